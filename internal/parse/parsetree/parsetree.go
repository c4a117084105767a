// Package parsetree holds parse trees as evidence, by name and apart from any
// grammar, and lays them out for drawing.
package parsetree

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// MaxSize is the most nodes that are worth drawing.
const MaxSize = 2000

// From returns t as its author would draw it, with EBNF groups spliced into
// the rules that hold them.
func From(g *grammar.Grammar, t *cyk.Tree) grammar.Tree { return converter{g: g}.node(t) }

// Pair returns two trees for one word, with their differences marked. It keeps
// EBNF groups as nodes if the trees differ only inside them.
func Pair(g *grammar.Grammar, x, y *cyk.Tree) []grammar.Tree {
	groups := equal(From(g, x), From(g, y))
	pair := func(t, other *cyk.Tree) grammar.Tree {
		c := converter{g: g, groups: groups, other: map[step]int{}}
		c.collect(other)
		return c.node(t)
	}
	return []grammar.Tree{pair(x, y), pair(y, x)}
}

// A step is a rule applied to a part of the word. split sums up where its children end.
type step struct{ rule, from, split, to int }

type converter struct {
	g      *grammar.Grammar
	groups bool
	other  map[step]int // the steps of the other tree, if there is one
}

func (c converter) children(t *cyk.Tree) []*cyk.Tree {
	if c.groups {
		return t.Children
	}
	return t.Written(c.g)
}

func (c converter) step(t *cyk.Tree) step {
	s := step{t.Rule, t.From, 0, t.To}
	for _, child := range c.children(t) {
		s.split = 31*s.split + child.To
	}
	return s
}

func (c converter) collect(t *cyk.Tree) {
	if !t.Symbol.IsTerminal() {
		c.other[c.step(t)]++
	}
	for _, child := range c.children(t) {
		c.collect(child)
	}
}

func (c converter) node(t *cyk.Tree) grammar.Tree {
	n := grammar.Tree{Symbol: c.g.Name(t.Symbol), Terminal: t.Symbol.IsTerminal()}
	if c.other != nil && !n.Terminal {
		c.other[c.step(t)]--
		n.Differs = c.other[c.step(t)] < 0
	}
	for _, child := range c.children(t) {
		n.Children = append(n.Children, c.node(child))
	}
	return n
}

func equal(x, y grammar.Tree) bool {
	return x.Symbol == y.Symbol && x.Terminal == y.Terminal && slices.EqualFunc(x.Children, y.Children, equal)
}

// Derivation returns the sentential forms of the leftmost or rightmost
// derivation of t, each printed as g prints it.
func Derivation(g *grammar.Grammar, t *cyk.Tree, rightmost bool) []string {
	var forms []string
	for _, form := range t.Derivation(g, rightmost) {
		forms = append(forms, g.Format(form...))
	}
	return forms
}
