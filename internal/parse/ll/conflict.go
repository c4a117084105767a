package ll

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A Conflict is a moment at which a top-down parser cannot choose a rule.
type Conflict struct {
	// Grammar is the one asked about, less its useless rules. Rules belong to it.
	Grammar *grammar.Grammar
	// Rules are two alternatives of one nonterminal that both fit.
	Rules [2]grammar.Rule
	// Input is what the parser has read by then, or nil if too long to show.
	Input grammar.Word
	// Lookahead is what it sees next. If shorter than k, the input ends there.
	Lookahead grammar.Word
}

// Check returns a conflict that keeps g from being LL(k), or nil if it is
// LL(k). k is at least 1. Useless rules do not count: no input reaches them.
func Check(g *grammar.Grammar, k int, budget *work.Budget) *Conflict {
	g = analysis.Reduced(g)
	table := NewTable(g, budget)
	a, t, found := table.Clash()
	switch {
	case !found:
		return nil
	case k > 1:
		return checkFull(g, k, budget)
	}
	c := &Conflict{Grammar: g, Rules: [2]grammar.Rule(table.Cell(a, t)), Lookahead: grammar.Word{}}
	if t != analysis.End(g) {
		c.Lookahead = grammar.Word{g.Name(t)}
	}
	// A rule that fits only by deriving ε needs a context in which t follows a.
	var chain []analysis.Place
	if !table.First.Has(t, c.Rules[0].Body...) || !table.First.Has(t, c.Rules[1].Body...) {
		chain = table.Follow.Why(t, a)
		slices.Reverse(chain)
	}
	c.Input = inputBefore(g, a, chain)
	return c
}

// inputBefore returns a shortest input that leads to the head of the chain and
// down the chain to a, or nil if that is too long to show.
func inputBefore(g *grammar.Grammar, a grammar.Symbol, chain []analysis.Place) grammar.Word {
	if len(chain) > 0 {
		a = chain[0].Rule.Head
	}
	shortest := analysis.NewShortest(g)
	var read []grammar.Symbol
	for _, p := range append(shortest.Contexts().Chain(a), chain...) {
		read = append(read, p.Before()...)
	}
	return shortest.Example(read...)
}
