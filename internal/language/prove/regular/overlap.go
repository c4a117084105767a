package regular

// Searches over pairs of states, breadth first, in O(n m) pairs.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// A pair is the states that a word leads to in two automata.
type pair struct {
	p, q int
	word *trail
}

// A trail is a word, last letter first. nil is ε.
type trail struct {
	letter int
	before *trail
}

const pairBytes = (3 + 2) * work.WordBytes

func (t *trail) form() bare.Form {
	word := bare.Form{}
	for ; t != nil; t = t.before {
		word = append(word, grammar.Terminal(t.letter))
	}
	slices.Reverse(word)
	return word
}

// advance returns the pairs that some word other than ε leads to from a pair of
// starts. With orDead, e may have no state left.
func advance(d, e *DFA, starts []pair, orDead bool, budget *work.Budget) []pair {
	width := len(e.Next) + 1
	budget.Spend(2*work.Allocation + len(d.Next)*width)
	seen := make([]bool, len(d.Next)*width)
	all := slices.Clone(starts)
	for i := 0; i < len(all); i++ {
		budget.Spend(pairBytes + work.Walk(len(d.Next[0])))
		for letter, p := range d.Next[all[i].p] {
			q := Dead
			if all[i].q != Dead {
				q = e.Next[all[i].q][letter]
			}
			if at := p*width + q - Dead; p != Dead && (orDead || q != Dead) && !seen[at] {
				seen[at] = true
				all = append(all, pair{p, q, &trail{letter, all[i].word}})
			}
		}
	}
	return all[len(starts):]
}

// accepted returns the word of the first pair in which both accept, or nil.
func accepted(d, e *DFA, pairs []pair) bare.Form {
	for _, at := range pairs {
		if d.Final[at.p] && e.Final[at.q] {
			return at.word.form()
		}
	}
	return nil
}

// Shared returns a shortest word of both d and e, or nil.
func Shared(d, e *DFA, budget *work.Budget) bare.Form {
	if d.Final[0] && e.Final[0] {
		return bare.Form{}
	}
	return accepted(d, e, advance(d, e, []pair{{}}, false, budget))
}

// Difference returns a shortest word other than ε that d has and e lacks, or nil.
func Difference(d, e *DFA, budget *work.Budget) bare.Form {
	for _, at := range advance(d, e, []pair{{}}, true, budget) {
		if d.Final[at.p] && (at.q == Dead || !e.Final[at.q]) {
			return at.word.form()
		}
	}
	return nil
}

// Overlap returns a word that splits in two ways into a word of d and a word of
// e, or nil. It is xvy, where d has x and xv, e has vy and y, and v is not ε.
func Overlap(d, e *DFA, budget *work.Budget) bare.Form {
	var afterX, afterV []pair
	for _, at := range append([]pair{{}}, advance(d, d.everything(), []pair{{}}, false, budget)...) {
		if d.Final[at.p] {
			afterX = append(afterX, at)
		}
	}
	for _, at := range advance(d, e, afterX, false, budget) {
		if d.Final[at.p] {
			afterV = append(afterV, pair{at.q, 0, at.word})
		}
	}
	if word := accepted(e, e, afterV); word != nil {
		return word
	}
	return accepted(e, e, advance(e, e, afterV, false, budget))
}

// everything returns the automaton of all words over the letters of d.
func (d *DFA) everything() *DFA {
	return &DFA{Next: [][]int{make([]int, len(d.Next[0]))}, Final: []bool{true}}
}
