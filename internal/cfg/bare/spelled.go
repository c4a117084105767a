package bare

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Tidied returns g without what a construction leaves behind: useless symbols,
// copies of a nonterminal, and names that only abbreviate.
func (g *Grammar) Tidied(budget *work.Budget) *Grammar {
	g = g.Reduced(budget)
	for {
		size := g.Size()
		g = g.Merged(budget).Inlined(0, budget)
		if only := g.Rules[grammar.Start]; len(only) == 1 && len(only[0]) == 1 && !only[0][0].IsTerminal() {
			// S -> A: let S take the place of A.
			rules := slices.Clone(g.Rules)
			rules[grammar.Start] = rules[only[0][0]]
			g = (&Grammar{Letters: g.Letters, Rules: rules}).Merged(budget)
		}
		if g.Size() >= size {
			return g
		}
	}
}

// Spelled returns g for people to read, with those names for its terminals and
// S, A, B and so on for its nonterminals, which keep their numbers.
func (g *Grammar) Spelled(terminals []string, budget *work.Budget) *grammar.Grammar {
	const costOfSymbol = 20 // hashing its rule, and copying it
	budget.Spend(costOfSymbol * g.Size())
	names := freshNames(len(g.Rules), terminals)
	b := grammar.NewBuilder(names[grammar.Start])
	for _, name := range names {
		b.Nonterminal(name)
	}
	for a, forms := range g.Rules {
		// People put the rule that ends a recursion last.
		forms = slices.Clone(forms)
		slices.SortStableFunc(forms, func(x, y Form) int { return len(y) - len(x) })
		for _, f := range forms {
			body := slices.Clone(f)
			for i, x := range body {
				if x.IsTerminal() {
					body[i] = b.Terminal(terminals[x.Index()])
				}
			}
			b.Add(grammar.Symbol(a), body, grammar.Position{})
		}
	}
	return b.Grammar()
}

// freshNames avoids the capitals that look like digits or ε.
func freshNames(n int, taken []string) []string {
	const capitals = "SABCDFGHJKLMNPQRTUVWXYZ"
	var names []string
	for i := 0; len(names) < n; i++ {
		name := "N" + strconv.Itoa(i-len(capitals)+1)
		if i < len(capitals) {
			name = capitals[i : i+1]
		}
		if !slices.Contains(taken, name) {
			names = append(names, name)
		}
	}
	return names
}
