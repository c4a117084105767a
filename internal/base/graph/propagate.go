package graph

// Sets that include one another are closed one component at a time, as DeRemer
// and Pennello do for lookaheads. That takes one union for each node and edge.

import "github.com/cfgrade/cfgrade/internal/base/bitset"

// Propagate adds to the set of each node the sets of all nodes that it reaches.
func Propagate[N ~int | ~int32](sets []bitset.Set, edges [][]N) {
	components, _ := Components(edges)
	for _, members := range components {
		whole := &sets[members[0]]
		for _, v := range members {
			whole.AddAll(sets[v])
			for _, w := range edges[v] {
				whole.AddAll(sets[w])
			}
		}
		for _, v := range members[1:] {
			sets[v].AddAll(*whole)
		}
	}
}
