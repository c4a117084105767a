package analysis

// Two alternatives have a common prefix when they start with the same symbol,
// and an indirect one when their FIRST sets meet. Each search looks at every
// rule once, and remembers which rule of the head claimed each symbol.

import (
	"cmp"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A CommonPrefix is two alternatives of one nonterminal that start alike.
type CommonPrefix struct {
	Rules  [2]grammar.Rule
	Symbol grammar.Symbol // what both can start with
	// Heads counts the nonterminals that have such a pair.
	Heads int
}

// Length returns how many symbols the two right sides share as written.
func (p *CommonPrefix) Length() int {
	x, y, n := p.Rules[0].Body, p.Rules[1].Body, 0
	for n < len(x) && n < len(y) && x[n] == y[n] {
		n++
	}
	return n
}

// DirectPrefix finds two alternatives that start with the same symbol, or
// returns nil. It looks inside EBNF groups, so brackets hide no prefix.
func DirectPrefix(g *grammar.Grammar, budget *work.Budget) *CommonPrefix {
	// A group is optional when it can be left out as written, whatever the
	// author's nonterminals derive.
	optional := optionalGroups(g, budget)
	return commonPrefix(g, budget, func(r grammar.Rule) []grammar.Symbol {
		var starts []grammar.Symbol
		seen := map[grammar.Symbol]bool{}
		var open func(body []grammar.Symbol, inside grammar.Symbol)
		open = func(body []grammar.Symbol, inside grammar.Symbol) {
			for _, x := range Leading(body, optional) {
				budget.Spend(2*work.Lookup + work.Step)
				if seen[x] || x == inside && g.IsHelper(x) {
					continue
				}
				seen[x] = true
				starts = append(starts, x)
				if g.IsHelper(x) {
					for _, inner := range g.RulesOf(x) {
						open(inner.Body, x)
					}
				}
			}
		}
		open(r.Body, r.Head)
		return starts
	})
}

func optionalGroups(g *grammar.Grammar, budget *work.Budget) []bool {
	optional := make([]bool, len(g.Nonterminals()))
	for grew := true; grew; {
		grew = false
		for _, r := range g.Rules() {
			empty := g.IsHelper(r.Head) && !optional[r.Head]
			for _, x := range r.Body {
				empty = empty && !x.IsTerminal() && optional[x]
			}
			budget.Spend(work.Step + len(r.Body))
			if empty {
				optional[r.Head], grew = true, true
			}
		}
	}
	return optional
}

// IndirectPrefix finds two alternatives that can derive the same first
// terminal, or returns nil. Why tells how each derives it.
func (f *First) IndirectPrefix(budget *work.Budget) *CommonPrefix {
	return commonPrefix(f.g, budget, func(r grammar.Rule) []grammar.Symbol {
		var starts []grammar.Symbol
		for t := range f.Of(r.Body...).All() {
			starts = append(starts, grammar.Terminal(t))
		}
		return starts
	})
}

func commonPrefix(g *grammar.Grammar, budget *work.Budget, starts func(grammar.Rule) []grammar.Symbol) *CommonPrefix {
	var first *CommonPrefix
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		if p := commonPrefixOf(g, a, budget, starts); p != nil {
			first = cmp.Or(first, p)
			first.Heads++
		}
	}
	return first
}

func commonPrefixOf(g *grammar.Grammar, a grammar.Symbol, budget *work.Budget, starts func(grammar.Rule) []grammar.Symbol) *CommonPrefix {
	claimed := map[grammar.Symbol]int{}
	for _, r := range g.RulesOf(a) {
		for _, x := range starts(r) {
			budget.Spend(2*work.Lookup + work.Step)
			if id, ok := claimed[x]; ok {
				return &CommonPrefix{Rules: [2]grammar.Rule{g.Rules()[id], r}, Symbol: x}
			}
			claimed[x] = r.ID
		}
	}
	return nil
}
