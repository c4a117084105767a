package setnotation

// The solutions of linear constraints in natural numbers are finitely many bases
// plus any multiples of finitely many periods. Contejean and Devie's search finds
// both: it grows vectors breadth first, each time along an unknown that brings
// the left sides nearer to 0, and drops what lies above a solution. It always
// ends, though only the budget bounds how soon.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

type vector = []int

// solutions returns the bases and periods, as values of the unknowns.
func solutions(constraints []constraint, unknowns []unknown, budget *work.Budget) (bases, periods []vector) {
	columns := equations(constraints, unknowns)
	one := len(columns) - 1 // the unknown that multiplies the constants
	type candidate struct{ values, sums vector }
	var frontier []candidate
	for j, column := range columns {
		values := make(vector, len(columns))
		values[j] = 1
		frontier = append(frontier, candidate{values, column})
	}
	var minimal []vector
	for len(frontier) > 0 {
		for _, c := range frontier {
			if isNull(c.sums) {
				minimal = append(minimal, c.values)
			}
		}
		var next []candidate
		seen := map[string]bool{}
		for _, c := range frontier {
			budget.Spend(len(columns) * len(constraints))
			for j, column := range columns {
				if dot(c.sums, column) >= 0 || j == one && c.values[one] == 1 {
					continue
				}
				budget.Spend(len(columns) * (4*work.WordBytes + len(minimal))) // two vectors and a key
				values := slices.Clone(c.values)
				values[j]++
				key := fmt.Sprint(values)
				if !seen[key] && !slices.ContainsFunc(minimal, func(m vector) bool { return within(m, values) }) {
					seen[key] = true
					next = append(next, candidate{values, added(c.sums, 1, column)})
				}
			}
		}
		frontier = next
	}
	for _, m := range minimal {
		if m[one] == 1 {
			bases = append(bases, m[:len(unknowns)])
		} else {
			periods = append(periods, m[:len(unknowns)])
		}
	}
	return bases, periods
}

// equations returns the columns of a system whose right sides are 0: those of the
// unknowns, a slack for each constraint that is no equation, and the constants.
func equations(constraints []constraint, unknowns []unknown) []vector {
	column := func(entry func(constraint) int) vector {
		v := make(vector, len(constraints))
		for i, c := range constraints {
			v[i] = entry(c)
			if c.relation == divisible {
				v[i] = remainder(v[i], c.modulus) // so that the quotient is never negative
			}
		}
		return v
	}
	var columns []vector
	for _, u := range unknowns {
		columns = append(columns, column(func(c constraint) int { return c.coefficient(u) }))
	}
	for i, c := range constraints {
		if c.relation != isZero {
			slack := make(vector, len(constraints))
			slack[i] = -max(c.modulus, 1)
			columns = append(columns, slack)
		}
	}
	return append(columns, column(func(c constraint) int { return c.constant }))
}

// solvable reports whether the constraints can all hold, given some values, to
// which it adds. Equations in one unknown nearly always settle it.
func solvable(constraints []constraint, values map[unknown]int, budget *work.Budget) bool {
	for {
		var open []constraint
		known := len(values)
		for _, c := range constraints {
			budget.Spend(work.Allocation + work.Lookup*len(c.terms))
			c.linear = c.given(values)
			switch {
			case c.isConstant():
				if !c.holdsAt(c.constant) {
					return false
				}
			case len(c.terms) == 1 && c.relation == isZero:
				t := c.terms[0]
				if c.constant%t.times != 0 || -c.constant/t.times < 0 {
					return false
				}
				values[t.unknown] = -c.constant / t.times
			default:
				open = append(open, c)
			}
		}
		if open == nil {
			return true
		}
		if len(values) == known {
			bases, _ := solutions(open, unknownsOf(open), budget)
			return bases != nil
		}
		constraints = open
	}
}

func isNull(v vector) bool { return !slices.ContainsFunc(v, func(x int) bool { return x != 0 }) }

func dot(v, w vector) (sum int) {
	for i := range v {
		sum += v[i] * w[i]
	}
	return sum
}

// added returns v + factor × w.
func added(v vector, factor int, w vector) vector {
	sum := slices.Clone(v)
	for i := range sum {
		sum[i] += factor * w[i]
	}
	return sum
}

// within reports whether no entry of v is above that of w.
func within(v, w vector) bool {
	for i := range v {
		if v[i] > w[i] {
			return false
		}
	}
	return true
}

// isSumOf reports whether v is a sum of multiples of the periods, none of which is null.
func isSumOf(v vector, periods []vector, budget *work.Budget) bool {
	budget.Spend(work.Allocation + len(v)*len(periods))
	for i, p := range periods {
		if within(p, v) && isSumOf(added(v, -1, p), periods[i:], budget) {
			return true
		}
	}
	return isNull(v)
}
