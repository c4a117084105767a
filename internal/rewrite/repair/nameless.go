package repair

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
)

// Nameless returns g with its nonterminals numbered, and a key that only such
// copies share. One search then serves all who made the same slip. The order of
// the rules stays, as it decides which of several repairs is found.
func Nameless(g *grammar.Grammar) (key string, nameless *grammar.Grammar) {
	b, text := grammar.NewBuilder(numbered(0)), fmt.Appendf(nil, "%q", g.Terminals())
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		text = strconv.AppendBool(text, g.IsHelper(a))
		if g.IsHelper(a) {
			b.Helper(numbered(a))
		} else {
			b.Nonterminal(numbered(a))
		}
	}
	for _, name := range g.Terminals() {
		b.Terminal(name) // in order, so terminals keep their numbers
	}
	for _, r := range g.Rules() {
		b.Add(r.Head, r.Body, grammar.Position{})
		text = fmt.Append(text, r.Head, r.Body)
	}
	return string(text), b.Grammar()
}

func numbered(a grammar.Symbol) string { return "N" + strconv.Itoa(int(a)) }

// For carries an edit of the Nameless copy of g over to g.
func (e *Edit) For(g *grammar.Grammar) *Edit {
	carried := &Edit{Head: e.Head, adds: e.adds, body: slices.Clone(e.body)}
	if e.Dropped != nil {
		carried.Dropped = &g.Rules()[e.Dropped.ID]
	}
	for i, x := range e.body {
		if !x.terminal {
			a, _ := e.Grammar.FindNonterminal(x.name)
			carried.body[i].name = g.Name(a)
		}
	}
	carried.Grammar = carried.apply(g)
	return carried
}
