package graph

// Matching a graph with a faulty copy of it, by a beam search: the nodes of the
// original are given their counterparts in order, and only the cheapest partial
// matches go on. That takes O(width n m d) for n and m nodes of degree d.

import (
	"math"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A Copy is a graph that should equal an original but for the order of its nodes.
// The original's nodes are best numbered in breadth from its root.
type Copy struct {
	// Unlike[s][r] is the cost of taking node r of the copy for node s of the
	// original. Below 2×Absent, that is better than leaving both out.
	Unlike [][]int
	// Edges are those of the original, and Target says where the copy's edge
	// with the same label leads.
	Edges  []Edge
	Target func(from, label int) (to int, ok bool)
	// Phantom marks the nodes of the copy that edges name, but nothing describes.
	Phantom []bool
}

// An Edge has a label that no other edge from its node has.
type Edge struct{ From, Label, To int }

// Costs of a match, on the scale of Unlike.
const (
	// Slip is an edge that leads to the wrong node.
	Slip = 11
	// Absent is a node of either graph that the other lacks.
	Absent = 15
)

// None stands for no node.
const None = -1

// Match returns for each node of the original its counterpart in the copy, or None.
func (c Copy) Match(b *work.Budget) []int {
	const widest, narrowest, steps = 128, 8, 500_000
	quick := c.search(1, math.MaxInt, b)
	if quick.cost == 0 {
		return quick.nodes
	}
	width := min(widest, max(narrowest, steps/(1+len(c.Unlike)*len(c.Phantom))))
	if better := c.search(width, quick.cost, b); better.nodes != nil {
		return better.nodes
	}
	return quick.nodes
}

// A partial matches the first nodes of the original.
type partial struct {
	nodes []int
	cost  int
	// spare is the described nodes of the copy that are left, less the nodes of
	// the original that are. Either way, so many will be absent.
	spare int
	// owed is the least that the nodes of the copy that are left will cost.
	owed int
}

// rank is a lower bound on the cost of a whole match that starts with p.
func (p partial) rank() int {
	return p.cost + Absent*max(p.spare, -p.spare) + max(0, p.owed-2*Absent*max(p.spare, 0))
}

// cheapest returns for each s and r the least that r costs, if it is not taken for a node up to s.
func (c Copy) cheapest() [][]int {
	least := make([][]int, len(c.Unlike))
	later := make([]int, len(c.Phantom))
	for r, phantom := range c.Phantom {
		if !phantom {
			later[r] = 2 * Absent
		}
	}
	for s, costs := range slices.Backward(c.Unlike) {
		least[s] = slices.Clone(later)
		for r := range later {
			later[r] = min(later[r], costs[r])
		}
	}
	return least
}

// A choice is a partial whose nodes still lack the last.
type choice struct {
	partial
	last int
}

// search returns a match that costs less than limit, or one without nodes.
func (c Copy) search(width, limit int, b *work.Budget) partial {
	closedBy := make([][]Edge, len(c.Unlike)) // the edges whose later end is that node
	for _, e := range c.Edges {
		later := max(e.From, e.To)
		closedBy[later] = append(closedBy[later], e)
	}
	described := len(slices.DeleteFunc(slices.Clone(c.Phantom), func(phantom bool) bool { return phantom }))
	beam, cheapest := []partial{{spare: described - len(c.Unlike)}}, c.cheapest()
	var choices []choice
	for s, edges := range closedBy {
		choices = choices[:0]
		for _, p := range beam {
			b.Spend((1 + len(c.Phantom)) * (work.Allocation + len(edges)))
			choices = c.appendChoices(choices, p, edges, cheapest[s], limit)
		}
		if len(choices) == 0 {
			return partial{}
		}
		order := make([]uint64, len(choices)) // of each choice, its rank and then its index
		for i, each := range choices {
			order[i] = uint64(each.rank())<<32 | uint64(i)
		}
		slices.Sort(order)
		beam = beam[:0]
		for _, key := range order[:min(width, len(order))] {
			chosen := choices[uint32(key)]
			chosen.nodes = append(chosen.nodes[:s:s], chosen.last)
			beam = append(beam, chosen.partial)
		}
	}
	best := beam[0]
	best.cost = best.rank()
	return best
}

// appendChoices adds each way to go on from p that may cost less than limit.
func (c Copy) appendChoices(choices []choice, p partial, edges []Edge, cheapest []int, limit int) []choice {
	taken := make([]bool, len(c.Phantom))
	p.owed = 0
	for _, r := range p.nodes {
		if r != None {
			taken[r] = true
		}
	}
	for r, cost := range cheapest {
		if !taken[r] {
			p.owed += cost
		}
	}
	nodes := append(slices.Clip(p.nodes), None)
	offer := func(r, settled int) {
		nodes[len(p.nodes)] = r
		next := c.extended(p, nodes, edges)
		next.owed -= settled
		if next.rank() < limit {
			choices = append(choices, choice{next, r})
		}
	}
	for r, cost := range cheapest {
		if !taken[r] && !c.Phantom[r] {
			offer(r, cost)
		}
	}
	offer(None, 0) // before the phantoms, so that one is taken only where an edge names it
	for r, phantom := range c.Phantom {
		if !taken[r] && phantom {
			offer(r, 0)
		}
	}
	return choices
}

// extended adds to p the cost of the last of nodes, and of the edges that it closes.
func (c Copy) extended(p partial, nodes []int, edges []Edge) partial {
	s := len(nodes) - 1
	if r := nodes[s]; r == None || c.Phantom[r] {
		p.cost, p.spare = p.cost+Absent, p.spare+1
	} else {
		p.cost += c.Unlike[s][r]
	}
	for _, e := range edges {
		if nodes[e.From] == None {
			continue
		}
		if to, ok := c.Target(nodes[e.From], e.Label); ok && to != nodes[e.To] {
			p.cost += Slip
		}
	}
	return p
}
