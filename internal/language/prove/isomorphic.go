package prove

// Isomorphism by individualisation and refinement: where colours tie, pair one
// nonterminal with each candidate in turn and refine again. A yes rests on
// equal spellings alone. Grammars without symmetry need no backtracking; the
// worst case is exponential, as for graphs.

import (
	"cmp"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// spellCost is the work, for each symbol, of colouring, ordering and spelling a grammar.
const spellCost = 6*work.Sorting + 4*work.Allocation

// Isomorphic reports whether a and b have the same rules, up to their order
// and the names of nonterminals. Start maps to start, and an EBNF group only
// to a group. Call it beneath a Try: it has no third answer.
func Isomorphic(a, b *grammar.Grammar, budget *work.Budget) bool {
	return len(a.Rules()) == len(b.Rules()) && match(a, b, newColouring(a), newColouring(b), budget)
}

func match(a, b *grammar.Grammar, ca, cb colouring, budget *work.Budget) bool {
	budget.Spend(spellCost * (size(a) + size(b)))
	xs, ys := ca.order(a), cb.order(b)
	if spell(a, xs) == spell(b, ys) {
		return true
	}
	ca.sort(xs)
	cb.sort(ys)
	if !slices.EqualFunc(xs, ys, func(x, y grammar.Symbol) bool { return ca.nonterminal[x] == cb.nonterminal[y] }) {
		return false
	}
	for i := 0; i+1 < len(xs); i++ {
		tied := ca.nonterminal[xs[i]]
		if tied != ca.nonterminal[xs[i+1]] {
			continue
		}
		fixed := ca.single(a, xs[i])
		return slices.ContainsFunc(ys, func(y grammar.Symbol) bool {
			return cb.nonterminal[y] == tied && match(a, b, fixed, cb.single(b, y), budget)
		})
	}
	return false
}

func (c *colouring) sort(symbols []grammar.Symbol) {
	slices.SortStableFunc(symbols, func(x, y grammar.Symbol) int { return cmp.Compare(c.nonterminal[x], c.nonterminal[y]) })
}

// single returns the colouring that results when a gets a colour of its own.
func (c *colouring) single(g *grammar.Grammar, a grammar.Symbol) colouring {
	next := colouring{slices.Clone(c.nonterminal), c.terminal}
	next.nonterminal[a] = mix(next.nonterminal[a], 5)
	next.refine(g)
	return next
}
