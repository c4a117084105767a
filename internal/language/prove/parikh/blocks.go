// Package parikh compares the words of two grammars that lie in a1* ... ak*.
// With each letter put in the earliest block that can take it, such a word is
// determined by the sizes of its blocks. So the two sets of words are equal
// exactly when their Parikh images are, which is decidable.
package parikh

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
)

// maxBlocks is the length of a vector. Exercises seldom need half of it.
const maxBlocks = 10

// Blocks lists the letters a1 ... ak, of which there are at most maxBlocks.
// Any choice is sound.
type Blocks []int

// automaton is in state i+1 inside block i, and in the last once a word fits no more.
func (b Blocks) automaton(letters int) *regular.DFA {
	d := &regular.DFA{Final: make([]bool, len(b)+2)}
	for q := range d.Final {
		row := make([]int, letters)
		for letter := range row {
			for row[letter] = max(q, 1); row[letter] <= len(b) && b[row[letter]-1] != letter; {
				row[letter]++
			}
		}
		d.Next = append(d.Next, row)
	}
	return d
}

// A Split is a language in two parts: the words that fit some blocks, and the rest.
type Split struct {
	image semilinear
	// Rest is a reduced grammar for the words that do not fit.
	Rest *bare.Grammar
}

// Split divides the words of g.
func (b Blocks) Split(g *bare.Grammar, budget *work.Budget) *Split {
	p := regular.NewProduct(g, b.automaton(g.Letters), budget)
	fitting := p.Grammar(func(q int) bool { return q <= len(b) }, len(b), func(_, to int) int { return to - 1 })
	rest := p.Grammar(func(q int) bool { return q > len(b) }, g.Letters, func(letter, _ int) int { return letter })
	return &Split{algebra{budget}.image(fitting.Merged(budget).Inlined(0, budget)), rest}
}

// SameFitting reports whether s and t, split by the same blocks, have the same words that fit.
func (s *Split) SameFitting(t *Split, budget *work.Budget) bool {
	a := algebra{budget}
	return a.includes(s.image, t.image) && a.includes(t.image, s.image)
}

// Guess returns blocks that may fit every word of g, or nil. It collects the
// longest patterns of runs that each nonterminal has, and interleaves those of
// the start symbol.
func Guess(g *bare.Grammar, budget *work.Budget) Blocks {
	patterns := make([][]Blocks, len(g.Rules))
	for changed := true; changed; {
		changed = false
		for a, forms := range slices.Backward(g.Rules) {
			for _, f := range forms {
				for _, p := range patternsOf(f, patterns, budget) {
					if len(p) > maxBlocks {
						return nil
					}
					var added bool
					patterns[a], added = addPattern(patterns[a], p, budget)
					changed = changed || added
				}
			}
		}
	}
	all := Blocks{}
	for _, p := range patterns[0] {
		all = interleave(all, p)
		if len(all) > maxBlocks {
			return nil
		}
	}
	return all
}

// Alphabetical returns one block a letter, or nil if there are too many.
func Alphabetical(letters int) Blocks {
	if letters > maxBlocks {
		return nil
	}
	b := make(Blocks, letters)
	for i := range b {
		b[i] = i
	}
	return b
}

func patternsOf(f bare.Form, known [][]Blocks, budget *work.Budget) []Blocks {
	patterns := []Blocks{{}}
	for _, x := range f {
		endings := []Blocks{{x.Index()}}
		if !x.IsTerminal() {
			endings = known[x]
		}
		var next []Blocks
		for _, begun := range patterns {
			for _, ending := range endings {
				p := slices.Compact(slices.Concat(begun, ending))
				if len(p) > maxBlocks {
					return []Blocks{p}
				}
				next, _ = addPattern(next, p, budget)
			}
		}
		patterns = next
	}
	return patterns
}

func addPattern(patterns []Blocks, p Blocks, budget *work.Budget) ([]Blocks, bool) {
	budget.Spend(4*work.Allocation + (work.Step+work.Call)*len(patterns))
	if slices.ContainsFunc(patterns, func(old Blocks) bool { return subsequence(p, old) }) {
		return patterns, false
	}
	return append(slices.DeleteFunc(patterns, func(old Blocks) bool { return subsequence(old, p) }), p), true
}

// interleave returns a short pattern that has x and y as subsequences.
func interleave(x, y Blocks) Blocks {
	switch {
	case subsequence(x, y):
		return y
	case subsequence(y, x):
		return x
	case x[0] == y[0]:
		return append(Blocks{x[0]}, interleave(x[1:], y[1:])...)
	case slices.Contains(x, y[0]):
		return append(Blocks{x[0]}, interleave(x[1:], y)...)
	}
	return append(Blocks{y[0]}, interleave(x, y[1:])...)
}
