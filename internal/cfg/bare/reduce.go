package bare

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Reduced returns g without useless symbols, repeated rules and rules A -> A.
func (g *Grammar) Reduced(budget *work.Budget) *Grammar {
	budget.Spend(g.PassCost() + work.Walk(work.Sorting*g.Size()))
	generating := g.deriving(true, budget)
	barren := func(x grammar.Symbol) bool { return !x.IsTerminal() && !generating[x] }
	order := []grammar.Symbol{grammar.Start}
	number := make([]grammar.Symbol, len(g.Rules))
	renumber := func(a grammar.Symbol) grammar.Symbol {
		if a != grammar.Start && number[a] == 0 {
			number[a] = grammar.Symbol(len(order))
			order = append(order, a)
		}
		return number[a]
	}
	h := &Grammar{Letters: g.Letters}
	for len(h.Rules) < len(order) {
		a := order[len(h.Rules)]
		forms := make([]Form, 0, len(g.Rules[a]))
		for _, f := range g.Rules[a] {
			if !slices.ContainsFunc(f, barren) && !slices.Equal(f, Form{a}) {
				forms = append(forms, rename(f, renumber))
			}
		}
		h.Add(Set(forms)...)
	}
	return h
}
