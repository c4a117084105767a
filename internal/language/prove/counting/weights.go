package counting

// Guesses at weights worth trying. A poor guess costs time, never soundness.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Weights gives each letter a weight. A word's weight is the sum over its letters.
type Weights []int

// Candidates returns weights under which each nonterminal of g has words of one
// weight only. If there are none, it returns small differences between counts.
func Candidates(g *bare.Grammar, budget *work.Budget) []Weights {
	if g.Letters < 2 || g.Letters > maxLetters {
		return nil
	}
	mixed := func(w Weights) bool { return slices.Min(w) < 0 && slices.Max(w) > 0 }
	if all := slices.DeleteFunc(invariants(g, budget), func(w Weights) bool { return !mixed(w) }); len(all) > 0 {
		return all
	}
	ratios := [][2]int{{1, 1}}
	if g.Letters <= 3 {
		ratios = append(ratios, [2]int{2, 1}, [2]int{1, 2}, [2]int{3, 1}, [2]int{1, 3})
	}
	var all []Weights
	for _, ratio := range ratios {
		for up := range g.Letters {
			for down := range up {
				budget.Spend(work.WordBytes * g.Letters)
				w := make(Weights, g.Letters)
				w[up], w[down] = ratio[0], -ratio[1]
				all = append(all, w)
			}
		}
	}
	if g.Letters == 3 {
		all = append(all, Weights{1, 1, -1}, Weights{1, -1, 1}, Weights{-1, 1, 1})
	}
	return all
}

// invariants returns a basis of the weights that give the same weight to every
// rule of a nonterminal, less those that are too large to track.
func invariants(g *bare.Grammar, budget *work.Budget) []Weights {
	basis := make([]Weights, g.Letters)
	for letter := range basis {
		basis[letter] = make(Weights, g.Letters)
		basis[letter][letter] = 1
	}
	sample := make([][]int, len(g.Rules)) // the letter counts of one word of each nonterminal
	for changed := true; changed; {
		budget.Spend(g.Size() * (work.Allocation + g.Letters))
		changed = false
		for a, forms := range slices.Backward(g.Rules) {
			for _, f := range forms {
				counts := letterCounts(f, sample, g.Letters)
				if counts != nil && sample[a] == nil {
					sample[a], changed = counts, true
				} else if counts != nil {
					basis = restrict(basis, combine(1, counts, -1, sample[a]))
				}
			}
		}
	}
	return basis
}

func letterCounts(f []grammar.Symbol, sample [][]int, letters int) []int {
	counts := make([]int, letters)
	for _, x := range f {
		switch {
		case x.IsTerminal():
			counts[x.Index()]++
		case sample[x] == nil:
			return nil
		default:
			counts = combine(1, counts, 1, sample[x])
		}
	}
	return counts
}

// restrict keeps the part of the basis that gives weight 0 to the counts.
func restrict(basis []Weights, counts []int) []Weights {
	weigh := func(w Weights) (sum int) {
		for i, n := range counts {
			sum += w[i] * n
		}
		return sum
	}
	i := slices.IndexFunc(basis, func(w Weights) bool { return weigh(w) != 0 })
	if i < 0 {
		return basis
	}
	var kept []Weights
	for j, w := range basis {
		if j == i {
			continue
		}
		w = combine(weigh(basis[i]), w, -weigh(w), basis[i])
		divisor := 0
		for _, n := range w {
			for n != 0 {
				divisor, n = n, divisor%n
			}
		}
		for k := 0; divisor != 0 && k < len(w); k++ {
			w[k] /= divisor
		}
		if slices.Max(w) <= maxWindow && slices.Min(w) >= -maxWindow {
			kept = append(kept, w)
		}
	}
	return kept
}

// combine returns a·x + b·y.
func combine(a int, x []int, b int, y []int) []int {
	sum := make([]int, len(x))
	for i := range sum {
		sum[i] = a*x[i] + b*y[i]
	}
	return sum
}
