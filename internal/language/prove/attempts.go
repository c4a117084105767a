package prove

// The ways to prove an inclusion. Their order, and the settings worth a place,
// come from which pairs of testdata/families.txt and which outputs of package
// transform each proves, and at what cost.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/counting"
	"github.com/cfgrade/cfgrade/internal/language/prove/parikh"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
	"github.com/cfgrade/cfgrade/internal/language/prove/simulation"
)

// The methods, as students read them. None says what the reference looks like.
const (
	byRules        = "the two grammars simplify to the same rules"
	byAutomata     = "finite automata account for every word"
	byBlocks       = "the runs of letters can have the same lengths in both languages"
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
	deeper   = simulation.Setting{Depth: 2, Cases: 4}
	thorough = simulation.Setting{Depth: 3, Cases: 8}
)

// likelyAttempts is how many of the first attempts prove nearly all that students write.
const likelyAttempts = 6

var attempts = []attempt{
	{byRules, sameRules, true},
	{byAutomata, sameAutomaton, true},
	{byInduction, factored(simulates(shallow)), false},
	{byRules, inlined(sameRules), true},
	{byInduction, mirrored(factored(simulates(shallow))), false},
	{byInduction, inlined(simulates(shallow)), false},
	{byCounting, counts, false},
	{byBlocks, sameBlocks, true},
	{byInduction, simulates(byCases), false},
	{byCounterparts, assuming(thorough.WithCorners()), false},
	{byAutomata, regularPart, false},
	{byCounterparts, assuming(shallow), false},
	{byCounterparts, mirrored(assuming(shallow.WithCorners())), false},
	{byCounterparts, substituting(byCases), false},
	{byBlocks, folded(sameBlocks), true},
	{byInduction, reshaped(simulates(byCases)), false},
	{byInduction, mirrored(simulates(thorough)), false},
	{byInduction, simulates(thorough), false},
	{byCounterparts, inlined(factored(assuming(shallow.WithCorners()))), false},
	{byCounterparts, substituting(deeper), false},
}

// mirrored reads the words of both sides from right to left.
func mirrored(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.mirror(), small.mirror()) }
}

// factored gives the machine of big one stack where it had one for each rule.
// The operators that may still follow then lie on top, as nullable symbols.
func factored(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.factored(), small) }
}

// folded takes letters that the rules treat alike as one.
func folded(includes inclusion) inclusion {
	return func(big, small *language) bool {
		class := big.proper().Class(big.budget)
		fold := func(l *language) *language { return newLanguage(l.proper().Folded(class, l.budget), l.budget) }
		return len(class) > 1 && includes(fold(big), fold(small))
	}
}

func inlined(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.inlined(), small.inlined()) }
}

func reshaped(includes inclusion) inclusion {
	return func(big, small *language) bool { return includes(big.reshaped(), small.reshaped()) }
}

func sameRules(x, y *language) bool { return bare.Bisimilar(x.Grammar, y.Grammar, x.budget) }

func sameAutomaton(x, y *language) bool {
	start := bare.Form{grammar.Start}
	l, m := regular.NewLanguages(x.Grammar, x.budget), regular.NewLanguages(y.Grammar, x.budget)
	return l.Exact(start...) && m.Exact(start...) && l.Of(start).Equal(m.Of(start))
}

func regularPart(big, small *language) bool {
	return regular.Part(big.reshaped().Grammar, big.budget).Includes(small.proper(), big.budget)
}

// sameBlocks counts the words that fit some blocks, and compares the rest by
// automata. Such a rest is what the complement of a^n b^n has beside a* b*.
func sameBlocks(x, y *language) bool {
	blocks := parikh.Guess(x.Grammar, x.budget)
	if blocks == nil {
		blocks = parikh.Alphabetical(x.Letters)
		if blocks == nil {
			return false
		}
	}
	s, t := blocks.Split(x.Grammar, x.budget), blocks.Split(y.Grammar, x.budget)
	hasRest := func(whole *language, own, other *parikh.Split) bool {
		rest := newLanguage(other.Rest, x.budget)
		return len(rest.Rules[grammar.Start]) == 0 ||
			regular.Part(whole.Grammar, x.budget).Includes(rest.Grammar, x.budget) ||
			regularPart(newLanguage(own.Rest, x.budget), rest) // ε fits any blocks
	}
	return hasRest(x, s, t) && hasRest(y, t, s) && s.SameFitting(t, x.budget)
}

func counts(big, small *language) bool {
	g, h := big.inlined().Grammar, small.inlined().Grammar
	return slices.ContainsFunc(counting.Candidates(g, big.budget), func(w counting.Weights) bool {
		return counting.Includes(g, h, w, big.budget)
	})
}

func simulates(setting simulation.Setting) inclusion {
	return func(big, small *language) bool {
		return big.machine().Prove(small.Grammar, []simulation.Claim{starts}, setting, big.budget) == nil
	}
}
