package prove

// Colour refinement gives each nonterminal a hash of its surroundings that
// does not depend on names or order, so an isomorphism preserves it. A round
// costs O(|G|). Colours only guide: a collision costs time, never a verdict.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// maxRounds keeps refinement near linear on long chains of nonterminals.
const maxRounds = 12

// A colouring holds the colours of one grammar's symbols.
type colouring struct {
	nonterminal, terminal []uint64
}

func mix(h, x uint64) uint64 {
	h = (h ^ x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	return h ^ h>>29
}

func newColouring(g *grammar.Grammar) colouring {
	c := colouring{make([]uint64, len(g.Nonterminals())), make([]uint64, len(g.Terminals()))}
	for i, name := range g.Terminals() {
		c.terminal[i] = 7
		for _, r := range name {
			c.terminal[i] = mix(c.terminal[i], uint64(r))
		}
	}
	for a := range c.nonterminal {
		if g.IsHelper(grammar.Symbol(a)) {
			c.nonterminal[a] = 2
		}
	}
	c.nonterminal[grammar.Start]++
	c.refine(g)
	return c
}

// refine runs rounds until one splits no colour.
func (c *colouring) refine(g *grammar.Grammar) {
	for round, before := 0, 0; round < maxRounds; round++ {
		next := make([]uint64, len(c.nonterminal))
		for a, colour := range c.nonterminal {
			next[a] = mix(colour, 1)
		}
		for _, r := range g.Rules() {
			h := c.rule(r)
			next[r.Head] += h
			for i, x := range r.Body {
				if !x.IsTerminal() {
					next[x] += mix(h, uint64(i))
				}
			}
		}
		c.nonterminal = next
		distinct := len(slices.Compact(slices.Sorted(slices.Values(next))))
		if distinct == before {
			return
		}
		before = distinct
	}
}

func (c *colouring) rule(r grammar.Rule) uint64 {
	h := mix(3, c.nonterminal[r.Head])
	for _, x := range r.Body {
		if x.IsTerminal() {
			h = mix(h, c.terminal[x.Index()])
		} else {
			h = mix(h, c.nonterminal[x])
		}
	}
	return h
}

// size counts the symbols of g, heads included.
func size(g *grammar.Grammar) int {
	n := len(g.Nonterminals())
	for _, r := range g.Rules() {
		n += 1 + len(r.Body)
	}
	return n
}
