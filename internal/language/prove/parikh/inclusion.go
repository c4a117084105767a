package parikh

// A linear set is a regular language when its vectors are read in binary, low
// bits first: each step guesses one bit of the multiple of each period, and the
// state is the carry. No multiple exceeds the vector's largest count, so the
// carry is zero at the end exactly for members. Inclusion of semilinear sets is
// then inclusion of automata, which takes exponential time at worst.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A carry is a state of the automaton for one linear set.
type carry struct {
	set   int
	value vector
}

// A column holds one bit of each count.
type column uint16

type transition struct {
	bits column
	to   int
}

type binaryAutomaton struct {
	algebra
	sums    [][]vector // by linear set: the sums of subsets of its periods
	carries []carry
	number  map[carry]int
	moves   [][]transition // by state, nil until needed
}

func (b *binaryAutomaton) add(l linear) int {
	sums := []vector{{}}
	for _, p := range l.periods {
		b.budget.Spend(vectorBytes * len(sums))
		for _, s := range sums {
			sums = append(sums, s.plus(p))
		}
		slices.SortFunc(sums, compareVectors)
		sums = slices.Compact(sums)
	}
	b.sums = append(b.sums, sums)
	return b.state(carry{len(b.sums) - 1, l.base})
}

func (b *binaryAutomaton) state(c carry) int {
	q, ok := b.number[c]
	if !ok {
		b.budget.Spend(vectorBytes + work.MapEntry + work.SliceBytes)
		q = len(b.carries)
		b.number[c], b.carries, b.moves = q, append(b.carries, c), append(b.moves, nil)
	}
	return q
}

func (b *binaryAutomaton) transitions(q int) []transition {
	if c := b.carries[q]; b.moves[q] == nil {
		var moves []transition
		for _, s := range b.sums[c.set] {
			b.budget.Spend(work.Lookup + maxBlocks + work.Allocation)
			var bits column
			s = s.plus(c.value)
			for i := range s {
				bits |= column(s[i]&1) << i
				s[i] >>= 1
			}
			moves = append(moves, transition{bits, b.state(carry{c.set, s})})
		}
		b.moves[q] = moves
	}
	return b.moves[q]
}

func (b *binaryAutomaton) final(q int) bool { return b.carries[q].value == vector{} }

// after returns the sorted states that bits leads to.
func (b *binaryAutomaton) after(states []int, bits column) []int {
	var next []int
	for _, q := range states {
		moves := b.transitions(q)
		b.budget.Spend(2*work.Call + work.Scan(len(moves)))
		for _, t := range moves {
			if t.bits == bits {
				next = append(next, t.to)
			}
		}
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// includes reports whether big has every vector of small.
func (a algebra) includes(big, small semilinear) bool {
	b := &binaryAutomaton{algebra: a, number: map[carry]int{}}
	var starts []int
	for _, l := range big {
		starts = append(starts, b.add(l))
	}
	type pair struct {
		small int
		big   []int
	}
	var todo []pair
	for _, l := range small {
		todo = append(todo, pair{b.add(l), starts})
	}
	// A pair is safe to skip once its state has been seen with fewer of big's.
	seen := map[int][][]int{}
	for ; len(todo) > 0; todo = todo[1:] {
		at := todo[0]
		a.budget.Spend(work.SliceBytes + len(seen[at.small])*(work.Step+work.Scan(len(at.big))))
		if slices.ContainsFunc(seen[at.small], func(old []int) bool { return subsequence(old, at.big) }) {
			continue
		}
		if b.final(at.small) && !slices.ContainsFunc(at.big, b.final) {
			return false
		}
		seen[at.small] = append(seen[at.small], at.big)
		for _, t := range b.transitions(at.small) {
			todo = append(todo, pair{t.to, b.after(at.big, t.bits)})
		}
	}
	return true
}

// subsequence reports whether x is y with some members left out. For sorted
// lists, that is being a subset.
func subsequence(x, y []int) bool {
	for _, q := range y {
		if len(x) > 0 && x[0] == q {
			x = x[1:]
		}
	}
	return len(x) == 0
}
