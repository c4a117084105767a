package regular

// The subset construction. It can take time exponential in the number of states.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// silent is the letter of an ε-edge.
const silent = -1

type edge struct{ letter, to int }

type nfa struct {
	letters int
	edges   [][]edge
	budget  *work.Budget
}

func (n *nfa) state() int {
	n.budget.Spend(2*work.Allocation + work.Call)
	n.edges = append(n.edges, nil)
	return len(n.edges) - 1
}

func (n *nfa) link(from, letter, to int) {
	n.budget.Spend(work.Allocation + work.Call)
	n.edges[from] = append(n.edges[from], edge{letter, to})
}

// insert puts a copy of d between two states.
func (n *nfa) insert(from int, d *DFA, to int) {
	base := len(n.edges)
	n.link(from, silent, base)
	for q, row := range d.Next {
		n.state()
		for letter, next := range row {
			if next != Dead {
				n.link(base+q, letter, base+next)
			}
		}
		if d.Final[q] {
			n.link(base+q, silent, to)
		}
	}
}

// determinise returns the minimal DFA for the paths from start to final. Every
// state that start reaches must reach final, unless start reaches no other.
func (n *nfa) determinise(start, final int) *DFA {
	var subsets [][]int
	var key []byte
	ids := map[string]int{}
	seenAt, visit := make([]int, len(n.edges)), 0
	intern := func(todo []int) int {
		visit++
		var subset []int
		for i := 0; i < len(todo); i++ {
			q, matters := todo[i], todo[i] == final
			if seenAt[q] == visit {
				continue
			}
			seenAt[q] = visit
			n.budget.Spend(work.Step + work.Call + work.Walk(len(n.edges[q])))
			for _, e := range n.edges[q] {
				if e.letter == silent {
					todo = append(todo, e.to)
				} else {
					matters = true
				}
			}
			if matters {
				subset = append(subset, q)
			}
		}
		slices.Sort(subset)
		key = appendKey(key[:0], subset)
		id, ok := ids[string(key)]
		if !ok {
			n.budget.Spend(2*work.SliceBytes + work.Lookup + work.WordBytes*(len(subset)+n.letters))
			id = len(subsets)
			ids[string(key)], subsets = id, append(subsets, subset)
		}
		return id
	}
	d := &DFA{}
	targets := make([][]int, n.letters)
	for intern([]int{start}); len(d.Next) < len(subsets); {
		subset := subsets[len(d.Next)]
		for _, q := range subset {
			for _, e := range n.edges[q] {
				if e.letter != silent {
					targets[e.letter] = append(targets[e.letter], e.to)
				}
			}
		}
		row := make([]int, n.letters)
		for letter, to := range targets {
			row[letter] = Dead
			if len(to) > 0 {
				n.budget.Spend(2*work.Allocation + work.Lookup)
				row[letter], targets[letter] = intern(to), to[:0]
			}
		}
		d.Next, d.Final = append(d.Next, row), append(d.Final, slices.Contains(subset, final))
	}
	return d.minimal(n.budget)
}
