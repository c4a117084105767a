package regular

// Each set of mutually recursive nonterminals becomes one automaton, in which
// a nonterminal may return to any place that uses it. That loses no word. It
// adds none if the set recurs only at the right ends of its rules, or only at
// the left ends, as there is then nothing to remember about the place. Nor does
// it for one nonterminal that recurs at either end, as in E -> E + E | - E | a:
// any such rule can apply round any other.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Languages makes minimal automata for the forms of one grammar, on demand.
type Languages struct {
	g          *bare.Grammar
	components [][]grammar.Symbol
	of         []int
	exact      []bool // by component
	automata   []*DFA // by nonterminal
	budget     *work.Budget
}

// NewLanguages prepares g, which must be reduced.
func NewLanguages(g *bare.Grammar, budget *work.Budget) *Languages {
	return newLanguages(g, budget, func(*Languages, []grammar.Symbol) bool { return false })
}

// newLanguages asks solve for exact automata where only the recursion of a
// component stands in the way.
func newLanguages(g *bare.Grammar, budget *work.Budget, solve func(l *Languages, members []grammar.Symbol) bool) *Languages {
	budget.Spend(g.PassCost())
	l := &Languages{g: g, automata: make([]*DFA, len(g.Rules)), budget: budget}
	l.components, l.of = g.Components()
	for c, members := range l.components {
		left, right, ends, parts := true, true, len(members) == 1, true
		for _, a := range members {
			for _, f := range g.Rules[a] {
				for i, x := range f {
					if x.IsTerminal() || l.of[x] != c {
						parts = parts && l.Exact(x)
					} else {
						left, right = left && i == 0, right && i == len(f)-1
						ends = ends && (i == 0 || i == len(f)-1)
					}
				}
			}
		}
		l.exact = append(l.exact, parts && (left || right || ends || solve(l, members)))
	}
	return l
}

// Exact reports whether the automata of these symbols have no extra words.
func (l *Languages) Exact(symbols ...grammar.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() && !l.exact[l.of[x]] })
}

// Of returns an automaton that has every word of the forms.
func (l *Languages) Of(forms ...bare.Form) *DFA {
	if len(forms) == 1 && len(forms[0]) == 1 && !forms[0][0].IsTerminal() {
		return l.nonterminal(forms[0][0])
	}
	n := &nfa{letters: l.g.Letters, budget: l.budget}
	start, final := n.state(), n.state()
	for _, f := range forms {
		l.spell(n, start, f, final, nil)
	}
	return n.determinise(start, final)
}

func (l *Languages) nonterminal(a grammar.Symbol) *DFA {
	if l.automata[a] != nil {
		return l.automata[a]
	}
	members := l.components[l.of[a]]
	n := &nfa{letters: l.g.Letters, budget: l.budget}
	for range 2 * len(members) {
		n.state()
	}
	for i, b := range members {
		for _, f := range l.g.Rules[b] {
			l.spell(n, 2*i, f, 2*i+1, members)
		}
	}
	entry := 2 * slices.Index(members, a)
	l.automata[a] = n.determinise(entry, entry+1)
	return l.automata[a]
}

// spell adds a path for f. Member i is entered at state 2i and left at 2i+1.
func (l *Languages) spell(n *nfa, from int, f bare.Form, to int, members []grammar.Symbol) {
	for _, x := range f {
		next := n.state()
		if i := slices.Index(members, x); i >= 0 {
			n.link(from, silent, 2*i)
			n.link(2*i+1, silent, next)
		} else if x.IsTerminal() {
			n.link(from, x.Index(), next)
		} else {
			n.insert(from, l.nonterminal(x), next)
		}
		from = next
	}
	n.link(from, silent, to)
}
