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
}

func (p partial) rank() int { return p.cost + Absent*max(p.spare, -p.spare) }

// search returns a match that costs less than limit, or one without nodes.
func (c Copy) search(width, limit int, b *work.Budget) partial {
	closedBy := make([][]Edge, len(c.Unlike)) // the edges whose later end is that node
	for _, e := range c.Edges {
		later := max(e.From, e.To)
		closedBy[later] = append(closedBy[later], e)
	}
	described := len(slices.DeleteFunc(slices.Clone(c.Phantom), func(phantom bool) bool { return phantom }))
	beam := []partial{{spare: described - len(c.Unlike)}}
	type choice struct {
		partial // its nodes still lack the last
		last    int
	}
	var choices []choice
	var order []uint64 // of each choice, its rank and then its index
	taken := make([]bool, len(c.Phantom))
	for s, edges := range closedBy {
		choices, order = choices[:0], order[:0]
		for _, p := range beam {
			b.Spend((1 + len(taken)) * (work.Allocation + len(edges)))
			clear(taken)
			for _, r := range p.nodes {
				if r != None {
					taken[r] = true
				}
			}
			nodes := append(p.nodes[:s:s], None)
			for r := None; r < len(taken); r++ {
				if r != None && taken[r] {
					continue
				}
				nodes[s] = r
				if next := c.extended(p, nodes, edges); next.rank() < limit {
					order = append(order, uint64(next.rank())<<32|uint64(len(choices)))
					choices = append(choices, choice{next, r})
				}
			}
		}
		if len(choices) == 0 {
			return partial{}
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
