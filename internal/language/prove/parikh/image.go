package parikh

// The Parikh image is the least solution of the rules read as equations X = f(X)
// over sets of vectors. Newton's step X ← f'(X)* f(X), begun at f(0), reaches it
// within n steps for n mutually recursive nonterminals (Hopkins and Kozen;
// Esparza, Kiefer and Luttenberger), and in one if the equations are linear.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// image returns the letter counts of the words of g.
func (a algebra) image(g *bare.Grammar) semilinear {
	value := make([]semilinear, len(g.Rules))
	components, _ := g.Components()
	for _, members := range components {
		// The first step finds f(0) or more, and the theorem counts from there.
		for range len(members) + 1 {
			if a.newton(g, members, value) {
				break
			}
		}
	}
	return value[grammar.Start]
}

// newton takes one step, and reports whether the equations are linear.
func (a algebra) newton(g *bare.Grammar, members []grammar.Symbol, value []semilinear) (isLinear bool) {
	// Row i is X_i = Σ rows[i][j] X_j + rows[i][n].
	n := len(members)
	a.budget.Spend(work.WordBytes * n * n)
	rows := make([][]semilinear, n)
	isLinear = true
	for i, head := range members {
		rows[i] = make([]semilinear, n+1)
		for _, f := range g.Rules[head] {
			rows[i][n] = a.union(rows[i][n], a.evaluate(f, value)...)
			recursive := 0
			for place, x := range f {
				if j := slices.Index(members, x); j >= 0 {
					rows[i][j] = a.union(rows[i][j], a.evaluate(slices.Concat(f[:place], f[place+1:]), value)...)
					recursive++
				}
			}
			isLinear = isLinear && recursive <= 1
		}
	}
	a.solve(rows)
	for i, head := range members {
		value[head] = rows[i][n]
	}
	return isLinear
}

func (a algebra) evaluate(f bare.Form, value []semilinear) semilinear {
	var letters vector
	for _, x := range f {
		if x.IsTerminal() {
			letters[x.Index()]++
		}
	}
	result := semilinear{{base: letters}}
	for _, x := range f {
		if !x.IsTerminal() {
			result = a.sum(result, value[x])
		}
	}
	return result
}

// solve leaves the least solution in the last column, by Gauss-Jordan
// elimination with Arden's rule: X = A X + B gives X = A* B.
func (a algebra) solve(rows [][]semilinear) {
	for k, pivot := range rows {
		a.budget.Spend(len(rows))
		loop := a.star(pivot[k])
		pivot[k] = nil
		for j := range pivot {
			pivot[j] = a.sum(loop, pivot[j])
		}
		for _, row := range rows {
			if factor := row[k]; len(factor) > 0 {
				row[k] = nil
				for j := range row {
					row[j] = a.union(row[j], a.sum(factor, pivot[j])...)
				}
			}
		}
	}
}
