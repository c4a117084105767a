package analysis

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Place is one symbol of a rule's right side. Evidence is a chain of places.
type Place struct {
	Rule  grammar.Rule
	Index int
}

// Symbol returns the symbol at p.
func (p Place) Symbol() grammar.Symbol { return p.Rule.Body[p.Index] }

// Before returns the symbols to the left of p.
func (p Place) Before() []grammar.Symbol { return p.Rule.Body[:p.Index] }

// After returns the symbols to the right of p.
func (p Place) After() []grammar.Symbol { return p.Rule.Body[p.Index+1:] }

// Leading returns the symbols that can come first in body: all up to and
// including the first that is not nullable.
func Leading(body []grammar.Symbol, nullable []bool) []grammar.Symbol {
	for i, x := range body {
		if x.IsTerminal() || !nullable[x] {
			return body[:i+1]
		}
	}
	return body
}

// leftChain finds a shortest chain of leading places from a rule of one of the
// sources down to target, by a search in breadth. It returns nil if there is none.
func leftChain(g *grammar.Grammar, nullable []bool, sources []grammar.Symbol, target grammar.Symbol) []Place {
	type visit struct {
		symbol grammar.Symbol
		via    Place
		parent int // -1 for a source
	}
	var visits []visit
	seen := make([]bool, len(nullable))
	enter := func(v visit) {
		if !v.symbol.IsTerminal() && !seen[v.symbol] {
			seen[v.symbol] = true
			visits = append(visits, v)
		}
	}
	for _, a := range sources {
		enter(visit{symbol: a, parent: -1})
	}
	for at := 0; at < len(visits); at++ { //nolint:intrange // the queue grows
		for _, r := range g.RulesOf(visits[at].symbol) {
			for i, x := range Leading(r.Body, nullable) {
				p := Place{r, i}
				if x == target {
					chain := []Place{p}
					for v := visits[at]; v.parent >= 0; v = visits[v.parent] {
						chain = append(chain, v.via)
					}
					slices.Reverse(chain)
					return chain
				}
				enter(visit{x, p, at})
			}
		}
	}
	return nil
}
