package transform

// An EBNF group is already a nonterminal with rules of its own, so BNF only has
// to name it. The cost is linear.

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// BNF returns g without EBNF operators.
func BNF(g *grammar.Grammar, budget *work.Budget) Result { return begin(g, budget).Result }

func (s *sheet) nameGroups() {
	g := s.Grammar
	if !anyRule(g, func(r grammar.Rule) bool { return g.IsHelper(r.Head) }) {
		return
	}
	d := s.edit()
	named := make([]grammar.Symbol, len(g.Nonterminals())) // Start until the group has a name
	var notes []string
	var rewrite func(from, to, owner grammar.Symbol)
	rewrite = func(from, to, owner grammar.Symbol) {
		for _, old := range d.take(from) {
			var b body
			for _, x := range old {
				if g.IsHelper(x) {
					if named[x] == grammar.Start {
						named[x] = d.fresh(d.namer.numbered(g.Name(owner)), owner)
						notes = append(notes, fmt.Sprintf("%s for %s", d.format(named[x]), show(g, x)))
						rewrite(x, named[x], owner)
					}
					x = named[x]
				}
				b = append(b, x)
			}
			d.add(to, b)
		}
	}
	for a := range d.last() + 1 {
		if !g.IsHelper(a) {
			rewrite(a, a, a)
		}
	}
	for a := range d.last() + 1 {
		if g.IsHelper(a) {
			d.rules[a] = nil
		}
	}
	d.step("Name the EBNF groups", "Write "+phrase.List(notes)+". A repetition becomes a recursive rule, and an option an ε-rule.")
}
