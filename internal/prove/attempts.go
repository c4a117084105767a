package prove

// The ways to prove an inclusion, with the cheapest and most often useful first.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/prove/bare"
	"github.com/cfgrade/cfgrade/internal/prove/counting"
	"github.com/cfgrade/cfgrade/internal/prove/parikh"
	"github.com/cfgrade/cfgrade/internal/prove/regular"
	"github.com/cfgrade/cfgrade/internal/prove/simulation"
)

// The methods, as students read them. None says what the reference looks like.
const (
	byRules     = "the two grammars simplify to the same rules"
	byAutomata  = "the two languages have the same finite automaton"
	byBlocks    = "the same numbers of letters can stand in each block of a word"
	byInduction = "induction on parse trees matches every rule"
	byCounting  = "counting letters shows how every word splits along a rule"
)

var attempts = []attempt{
	{byRules, sameRules, true},
	{byAutomata, sameAutomaton, true},
	{byInduction, simulates(1, 0), false},
	{byInduction, mirrored(simulates(1, 0)), false},
	{byInduction, simulates(1, 4), false},
	{byInduction, mirrored(simulates(1, 4)), false},
	{byRules, sameProperRules, true},
	{byBlocks, sameBlocks, true},
	{byCounting, counts, false},
	{byInduction, simulates(2, 4), false},
	{byInduction, mirrored(simulates(2, 4)), false},
	{byInduction, simulates(3, 8), false},
	{byInduction, mirrored(simulates(3, 8)), false},
}

func sameRules(x, y *language) bool { return bare.Bisimilar(x.Grammar, y.Grammar, x.budget) }

func sameProperRules(x, y *language) bool {
	return bare.Bisimilar(x.proper().Inlined(0, x.budget), y.proper().Inlined(0, x.budget), x.budget)
}

func sameAutomaton(x, y *language) bool {
	start := bare.Form{grammar.Start}
	l, m := regular.NewLanguages(x.Grammar, x.budget), regular.NewLanguages(y.Grammar, x.budget)
	return l.Exact(start...) && m.Exact(start...) && l.Of(start).Equal(m.Of(start))
}

func sameBlocks(x, y *language) bool {
	blocks := parikh.Guess(x.Grammar, x.budget)
	if blocks == nil {
		if blocks = parikh.Alphabetical(x.Letters); blocks == nil {
			return false
		}
	}
	s, t := blocks.Split(x.Grammar, x.budget), blocks.Split(y.Grammar, x.budget)
	return sameAutomaton(newLanguage(s.Rest, x.budget), newLanguage(t.Rest, x.budget)) && s.SameFitting(t, x.budget)
}

func counts(big, small *language) bool {
	return slices.ContainsFunc(counting.Candidates(big.proper(), big.budget), func(w counting.Weights) bool {
		return counting.Includes(big.proper(), small.proper(), w, big.budget)
	})
}

func simulates(depth, cases int) func(big, small *language) bool {
	return func(big, small *language) bool {
		return big.machine().Accepts(small.Grammar, simulation.Setting{Depth: depth, Cases: cases}, big.budget)
	}
}

// mirrored reads words from right to left.
func mirrored(includes func(big, small *language) bool) func(big, small *language) bool {
	return func(big, small *language) bool { return includes(big.mirror(), small.mirror()) }
}
