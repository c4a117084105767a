package regular

// Searches over pairs of states, in O(n m) pairs.

import "github.com/cfgrade/cfgrade/internal/base/work"

type pair struct{ p, q int }

// advance returns the pairs that some word other than ε leads to from a pair of starts.
func advance(d, e *DFA, starts []pair, budget *work.Budget) []pair {
	budget.Spend(20 + len(d.Next)*len(e.Next))
	seen := make([]bool, len(d.Next)*len(e.Next))
	all := append([]pair(nil), starts...)
	for i := 0; i < len(all); i++ {
		budget.Spend(4 + len(d.Next[0])/2)
		for letter, p := range d.Next[all[i].p] {
			if q := e.Next[all[i].q][letter]; p != Dead && q != Dead && !seen[p*len(e.Next)+q] {
				seen[p*len(e.Next)+q] = true
				all = append(all, pair{p, q})
			}
		}
	}
	return all[len(starts):]
}

func accepted(d, e *DFA, pairs []pair) bool {
	for _, at := range pairs {
		if d.Final[at.p] && e.Final[at.q] {
			return true
		}
	}
	return false
}

// Intersect reports whether d and e share a word.
func Intersect(d, e *DFA, budget *work.Budget) bool {
	return d.Final[0] && e.Final[0] || accepted(d, e, advance(d, e, []pair{{0, 0}}, budget))
}

// Overlap reports whether some word splits in two ways into a word of d and a
// word of e: whether d has x and xv, and e has vy and y, for some v other than ε.
func Overlap(d, e *DFA, budget *work.Budget) bool {
	var afterX, afterV []pair
	for p, final := range d.Final {
		if final {
			afterX = append(afterX, pair{p, 0})
		}
	}
	for _, at := range advance(d, e, afterX, budget) {
		if d.Final[at.p] {
			afterV = append(afterV, pair{at.q, 0})
		}
	}
	return accepted(e, e, afterV) || accepted(e, e, advance(e, e, afterV, budget))
}
