package bare

// Two nonterminals are bisimilar when their rules are the same once bisimilar
// nonterminals are taken as one. They then have the same words, by induction
// on the height of a tree. Partition refinement finds the largest such
// relation in at most one O(|G| log |G|) round a nonterminal.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Bisimilar reports whether the start symbols of g and h are bisimilar.
func Bisimilar(g, h *Grammar, budget *work.Budget) bool {
	both := &Grammar{Rules: slices.Concat(g.Rules, h.shifted(len(g.Rules)))}
	class := both.classes(budget)
	return class[grammar.Start] == class[len(g.Rules)]
}

// Merged returns g, reduced, with one nonterminal for each set of bisimilar ones.
func (g *Grammar) Merged(budget *work.Budget) *Grammar {
	class := g.classes(budget)
	return g.renamed(class).Reduced(budget)
}

func (g *Grammar) renamed(to []grammar.Symbol) *Grammar {
	return g.mapped(func(f Form) Form { return rename(f, func(a grammar.Symbol) grammar.Symbol { return to[a] }) })
}

// classes maps each nonterminal to the first one that is bisimilar to it.
func (g *Grammar) classes(budget *work.Budget) []grammar.Symbol {
	class := make([]grammar.Symbol, len(g.Rules))
	order := make([]grammar.Symbol, len(g.Rules))
	for a := range order {
		order[a] = grammar.Symbol(a)
	}
	for size := g.Size(); ; {
		budget.Spend(5*work.Allocation + (SymbolBytes+work.Step)*size)
		rules := g.renamed(class).Rules
		for a := range rules {
			rules[a] = Set(rules[a])
		}
		differ := func(a, b grammar.Symbol) int { return slices.CompareFunc(rules[a], rules[b], compare) }
		slices.Sort(order)
		slices.SortStableFunc(order, differ)
		next := make([]grammar.Symbol, len(class))
		for i, a := range order {
			next[a] = a
			if i > 0 && differ(order[i-1], a) == 0 {
				next[a] = next[order[i-1]]
			}
		}
		if slices.Equal(next, class) {
			return class
		}
		class = next
	}
}
