package prove

// The ways to prove an inclusion. Their order, and the settings worth a place,
// come from which pairs of testdata/families.txt and which outputs of package
// transform each proves, and at what cost.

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
	byRules        = "the two grammars simplify to the same rules"
	byAutomata     = "the two languages have the same finite automaton"
	byBlocks       = "the runs of equal letters can have the same lengths in both languages"
	byInduction    = "induction on parse trees matches every rule"
	byCounterparts = "every rule still holds with nonterminals swapped for their counterparts"
	byCounting     = "counting letters shows how every word splits along a rule"
)

// An inclusion reports whether it can prove that big has every word of small.
// They have the same letters, and both have ε or neither has.
type inclusion func(big, small *language) bool

type attempt struct {
	method   string
	includes inclusion
	// symmetric marks an attempt whose success proves both inclusions.
	symmetric bool
}

var (
	shallow  = simulation.Setting{Depth: 1}
	byCases  = simulation.Setting{Depth: 1, Cases: 4}
	thorough = simulation.Setting{Depth: 3, Cases: 8}
)

var attempts = []attempt{
	{byRules, sameRules, true},
	{byAutomata, sameAutomaton, true},
	{byInduction, simulates(shallow), false},
	{byRules, inlined(sameRules), true},
	{byInduction, mirrored(simulates(shallow)), false},
	{byInduction, inlined(simulates(shallow)), false},
	{byInduction, simulates(byCases), false},
	{byCounterparts, assuming(thorough.WithCorners()), false},
	{byCounting, counts, false},
	{byAutomata, sameSolution, true},
	{byBlocks, sameBlocks, true},
	{byCounterparts, assuming(shallow), false},
	{byCounterparts, mirrored(assuming(shallow.WithCorners())), false},
	{byCounterparts, substituting(byCases), false},
	{byInduction, reshaped(simulates(byCases)), false},
	{byInduction, mirrored(simulates(thorough)), false},
	{byInduction, simulates(thorough), false},
}

// mirrored reads the words of both sides from right to left.
func mirrored(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.mirror(), small.mirror()) }
}

func inlined(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.inlined(), small.inlined()) }
}

func reshaped(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.reshaped(), small.reshaped()) }
}

func sameRules(x, y *language) bool { return bare.Bisimilar(x.Grammar, y.Grammar, x.budget) }

func sameAutomaton(x, y *language) bool {
	return sameRegular(regular.NewLanguages(x.Grammar, x.budget), regular.NewLanguages(y.Grammar, x.budget))
}

func sameSolution(x, y *language) bool { return sameRegular(x.automata(), y.automata()) }

func sameRegular(x, y *regular.Languages) bool {
	start := bare.Form{grammar.Start}
	return x.Exact(start...) && y.Exact(start...) && x.Of(start).Equal(y.Of(start))
}

// sameBlocks counts the words that fit some blocks, and compares the rest by
// automata. Such a rest is what the complement of a^n b^n has beside a* b*.
func sameBlocks(x, y *language) bool {
	blocks := parikh.Guess(x.Grammar, x.budget)
	if blocks == nil {
		if blocks = parikh.Alphabetical(x.Letters); blocks == nil {
			return false
		}
	}
	s, t := blocks.Split(x.Grammar, x.budget), blocks.Split(y.Grammar, x.budget)
	return sameSolution(newLanguage(s.Rest, x.budget), newLanguage(t.Rest, x.budget)) && s.SameFitting(t, x.budget)
}

func counts(big, small *language) bool {
	return slices.ContainsFunc(counting.Candidates(big.proper(), big.budget), func(w counting.Weights) bool {
		return counting.Includes(big.proper(), small.proper(), w, big.budget)
	})
}

func simulates(setting simulation.Setting) inclusion {
	return func(big, small *language) bool {
		return big.machine().Prove(small.Grammar, []simulation.Claim{starts}, setting, big.budget) == nil
	}
}
