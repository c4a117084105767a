package graph

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/base/bitset"
)

const nodes = 4

// everyGraph calls f with each graph on four nodes, and with which node reaches
// which by Warshall's method.
func everyGraph(f func(edges [][]int, reaches [nodes][nodes]bool)) {
	for code := range 1 << (nodes * nodes) {
		edges := make([][]int, nodes)
		var reaches [nodes][nodes]bool
		for v := range nodes {
			reaches[v][v] = true
			for w := range nodes {
				if code>>(v*nodes+w)&1 != 0 {
					edges[v], reaches[v][w] = append(edges[v], w), true
				}
			}
		}
		for via := range nodes {
			for v := range nodes {
				for w := range nodes {
					reaches[v][w] = reaches[v][w] || reaches[v][via] && reaches[via][w]
				}
			}
		}
		f(edges, reaches)
	}
}

func TestComponents(t *testing.T) {
	everyGraph(func(edges [][]int, reaches [nodes][nodes]bool) {
		components, of := Components(edges)
		listed := 0
		for c, members := range components {
			for _, v := range members {
				listed++
				for w := range nodes {
					if of[v] != c || (of[w] == c) != (reaches[v][w] && reaches[w][v]) || reaches[v][w] && of[w] > c {
						t.Fatalf("%v has components %v", edges, components)
					}
				}
			}
		}
		if listed != nodes {
			t.Fatalf("%v has components %v", edges, components)
		}
	})
}

func TestPropagate(t *testing.T) {
	everyGraph(func(edges [][]int, reaches [nodes][nodes]bool) {
		sets := make([]bitset.Set, nodes)
		for v := range sets {
			sets[v].Add(v)
		}
		Propagate(sets, edges)
		for v := range nodes {
			for w := range nodes {
				if sets[v].Has(w) != reaches[v][w] {
					t.Fatalf("%v gives %b", edges, sets)
				}
			}
		}
	})
}
