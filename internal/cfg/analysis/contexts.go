package analysis

// The shortest context of A is the shortest pair of words u, v such that the
// start symbol derives u A v. Dijkstra's method finds all in O(|G| log |G|).

import (
	"container/heap"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// Contexts knows a shortest context of each useful nonterminal.
type Contexts struct {
	shortest *Shortest
	via      []candidate // where the nonterminal occurs, and the context's length
	// widened is the nearest nonterminal on the way up whose place adds to the
	// context, or the start symbol.
	widened []grammar.Symbol
}

// Contexts finds the shortest contexts.
func (s *Shortest) Contexts() *Contexts {
	c := &Contexts{shortest: s, via: make([]candidate, len(s.length)), widened: make([]grammar.Symbol, len(s.length))}
	for a := range c.via {
		c.via[a].length = NoWord
	}
	if s.length[grammar.Start] == NoWord {
		return c
	}
	var ready queue
	settle := func(a grammar.Symbol, via candidate) {
		c.via[a] = via
		for _, r := range s.g.RulesOf(a) {
			whole := AddLengths(via.length, s.Length(r.Body...))
			for i, x := range r.Body {
				if whole == NoWord || x.IsTerminal() || c.via[x].length != NoWord {
					continue
				}
				around := whole
				if whole < VeryLong {
					around -= s.length[x]
				}
				heap.Push(&ready, candidate{around, r.ID, i})
			}
		}
	}
	settle(grammar.Start, candidate{})
	for len(ready) > 0 {
		via := heap.Pop(&ready).(candidate)
		if a := s.g.Rules()[via.rule].Body[via.place]; c.via[a].length == NoWord {
			c.widened[a] = a
			if head := s.g.Rules()[via.rule].Head; c.via[head].length == via.length {
				c.widened[a] = c.widened[head]
			}
			settle(a, via)
		}
	}
	return c
}

// Length returns the length of a's shortest context, or NoWord if a is useless.
func (c *Contexts) Length(a grammar.Symbol) int64 { return c.via[a].length }

// Around returns the shortest context of a. Check Length first.
func (c *Contexts) Around(a grammar.Symbol) (before, after grammar.Word) {
	left, right := c.TerminalsAround(a)
	return c.shortest.g.Word(left), c.shortest.g.Word(right)
}

// TerminalsAround is like Around, but returns the terminals as symbols.
func (c *Contexts) TerminalsAround(a grammar.Symbol) (before, after []grammar.Symbol) {
	for a = c.widened[a]; a != grammar.Start; {
		via := c.via[a]
		r := c.shortest.g.Rules()[via.rule]
		if left := c.shortest.AppendTerminals(nil, r.Body[:via.place]...); len(left) > 0 {
			before = append(left, before...)
		}
		after = c.shortest.AppendTerminals(after, r.Body[via.place+1:]...)
		a = c.widened[r.Head]
	}
	return before, after
}

// Embed returns w inside the shortest context of a. Check Length first.
func (c *Contexts) Embed(a grammar.Symbol, w grammar.Word) grammar.Word {
	before, after := c.Around(a)
	return append(append(before, w...), after...)
}

// Chain returns the places that lead from the start symbol down to a in its
// shortest context. Check Length first.
func (c *Contexts) Chain(a grammar.Symbol) []Place {
	var chain []Place
	for a != grammar.Start {
		p := Place{c.shortest.g.Rules()[c.via[a].rule], c.via[a].place}
		chain = append(chain, p)
		a = p.Rule.Head
	}
	slices.Reverse(chain)
	return chain
}
