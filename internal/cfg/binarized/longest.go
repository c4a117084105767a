package binarized

// An item has words of unbounded length when it reaches a recursion that adds
// a letter. One pass over the strongly connected components decides it.

import (
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Unbounded is the Max of an item with infinitely many words.
const Unbounded = 1 << 42

func (f *Form) findLongest() {
	edges := make([][]Item, len(f.Nodes))
	for x, n := range f.Nodes {
		edges[x] = n.Alternatives
		if n.Kind == Pair {
			edges[x] = []Item{n.Left, n.Right}
		}
	}
	components, of := graph.Components(edges)
	for i, members := range components {
		// The members' own Max is still 0 here, so this is the longest word
		// that needs no recursion.
		var longest int64
		for _, x := range members {
			n := &f.Nodes[x]
			longest = max(longest, n.Max)
			for _, y := range n.Alternatives {
				longest = max(longest, f.Nodes[y].Max)
			}
			if n.Kind == Pair {
				longest = max(longest, addLongest(f.Nodes[n.Left].Max, f.Nodes[n.Right].Max))
			}
		}
		hasLetter := func(x Item) bool { return f.Nodes[x].Max > 0 || of[x] == i && longest > 0 }
		for _, x := range members {
			n := &f.Nodes[x]
			pumps := func(recurring, beside Item) bool { return of[recurring] == i && hasLetter(beside) }
			if n.Kind == Pair && (pumps(n.Left, n.Right) || pumps(n.Right, n.Left)) {
				longest = Unbounded
			}
		}
		for _, x := range members {
			f.Nodes[x].Max = longest
		}
	}
}

func addLongest(x, y int64) int64 {
	if x == Unbounded || y == Unbounded {
		return Unbounded
	}
	return min(x+y, analysis.VeryLong)
}
