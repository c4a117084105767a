package parikh

// Semilinear sets of vectors, with union, sum and star. Star doubles the number
// of linear sets for each one it is given, so every result is simplified.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

const (
	vectorBytes = 4 * maxBlocks
	// copyLinear is the time to copy one linear set, of eight words.
	copyLinear = 4 * work.Step
)

// maxCount keeps sums far from overflow, and the recursion of spans shallow.
const maxCount = 1 << 12

// A vector counts the letters of a word in each block.
type vector [maxBlocks]int32

func (v vector) plus(w vector) vector {
	for i := range v {
		v[i] += w[i]
	}
	return v
}

// minus returns v - w, and whether no count is negative.
func (v vector) minus(w vector) (vector, bool) {
	for i := range v {
		v[i] -= w[i]
		if v[i] < 0 {
			return v, false
		}
	}
	return v, true
}

func compareVectors(v, w vector) int { return slices.Compare(v[:], w[:]) }

// A linear set is its base plus any sum of its periods, none of which is zero.
type linear struct {
	base    vector
	periods []vector
}

type semilinear []linear

type algebra struct{ budget *work.Budget }

// spans reports whether v is a sum of periods.
func (a algebra) spans(periods []vector, v vector) bool {
	if v == (vector{}) {
		return true
	}
	for i, p := range periods {
		a.budget.Spend(work.Call)
		if rest, ok := v.minus(p); ok && a.spans(periods[i:], rest) {
			return true
		}
	}
	return false
}

func (a algebra) linear(base vector, periods []vector) linear {
	a.budget.Spend(vectorBytes * (1 + len(periods)))
	if slices.Max(base[:]) > maxCount {
		a.budget.Exhaust()
	}
	// In this order a period comes after those that it is a sum of.
	slices.SortFunc(periods, compareVectors)
	kept := periods[:0]
	for _, p := range periods {
		if !a.spans(kept, p) {
			kept = append(kept, p)
		}
	}
	return linear{base, kept}
}

func (a algebra) spansAll(periods, others []vector) bool {
	return !slices.ContainsFunc(others, func(p vector) bool { return !a.spans(periods, p) })
}

// join returns a linear set that is the union of x and y, if it sees one.
func (a algebra) join(x, y linear) (linear, bool) {
	a.budget.Spend(work.Call)
	gap, ok := y.base.minus(x.base)
	switch {
	case !ok:
	case a.spans(x.periods, gap) && a.spansAll(x.periods, y.periods):
		return x, true
	case slices.Contains(y.periods, gap) && a.spansAll(y.periods, x.periods) && a.spansAll(append(slices.Clip(x.periods), gap), y.periods):
		// y is the part that uses the period gap, and x the part that does not.
		return linear{x.base, y.periods}, true
	}
	return linear{}, false
}

func (a algebra) union(x semilinear, more ...linear) semilinear {
	a.budget.Spend(2*work.Allocation + work.Call + copyLinear*len(x))
	x = slices.Clone(x)
	for _, l := range more {
		for i := 0; i < len(x); i++ {
			both, ok := a.join(x[i], l)
			if !ok {
				both, ok = a.join(l, x[i])
			}
			if ok {
				x, l, i = slices.Delete(x, i, i+1), both, -1
			}
		}
		x = append(x, l)
	}
	return x
}

func (a algebra) sum(x, y semilinear) semilinear {
	var all []linear
	for _, l := range x {
		for _, m := range y {
			all = append(all, a.linear(l.base.plus(m.base), slices.Concat(l.periods, m.periods)))
		}
	}
	return a.union(nil, all...)
}

// star returns the sums of any number of vectors of x.
func (a algebra) star(x semilinear) semilinear {
	result := semilinear{{}}
	for _, l := range x {
		some := a.linear(l.base, append(slices.Clone(l.periods), l.base))
		result = a.sum(result, a.union(semilinear{{}}, some))
	}
	return result
}
