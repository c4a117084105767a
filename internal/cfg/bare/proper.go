package bare

// The textbook removal of ε-rules and unit rules. A rule with k nullable
// symbols can become 2^k rules, so each is charged as it is made.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Proper returns a reduced grammar with no ε-rule and no unit rule for the
// words of g other than ε.
func (g *Grammar) Proper(budget *work.Budget) *Grammar {
	return g.WithoutEmpty(budget).withoutUnits(budget).Reduced(budget)
}

// WithoutEmpty takes ε from each nonterminal. They keep their numbers.
func (g *Grammar) WithoutEmpty(budget *work.Budget) *Grammar {
	nullable := g.Nullable(budget)
	h := &Grammar{Letters: g.Letters}
	for _, forms := range g.Rules {
		var all []Form
		for _, f := range forms {
			all = append(all, expand(f, budget, func(a grammar.Symbol) []Form {
				if nullable[a] {
					return []Form{{a}, {}}
				}
				return []Form{{a}}
			})...)
		}
		h.Add(slices.DeleteFunc(all, func(f Form) bool { return len(f) == 0 })...)
	}
	return h
}

// expand returns every way to replace each nonterminal of f by one of its choices.
func expand(f Form, budget *work.Budget, choices func(grammar.Symbol) []Form) []Form {
	forms := []Form{nil}
	for _, x := range f {
		endings := []Form{{x}}
		if !x.IsTerminal() {
			endings = choices(x)
		}
		next := make([]Form, 0, len(forms))
		for _, begun := range forms {
			for _, ending := range endings {
				budget.Spend(2*work.Allocation + work.Sorting + SymbolBytes*(len(begun)+len(ending)))
				next = append(next, slices.Concat(begun, ending))
			}
		}
		forms = Set(next)
	}
	return forms
}

func (g *Grammar) withoutUnits(budget *work.Budget) *Grammar {
	h := &Grammar{Letters: g.Letters}
	reachedFrom := make([]int, len(g.Rules))
	for a := range g.Rules {
		var all []Form
		reachedFrom[a] = a + 1
		for todo := (Form{grammar.Symbol(a)}); len(todo) > 0; todo = todo[1:] {
			budget.Spend((2*work.Sorting + work.Call) * len(g.Rules[todo[0]]))
			for _, f := range g.Rules[todo[0]] {
				if len(f) != 1 || f[0].IsTerminal() {
					all = append(all, f)
				} else if reachedFrom[f[0]] != a+1 {
					reachedFrom[f[0]] = a + 1
					todo = append(todo, f[0])
				}
			}
		}
		h.Add(all...)
	}
	return h
}
