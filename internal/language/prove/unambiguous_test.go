package prove

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestEdgesOfUnambiguity(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> aSa | bSb | a | b | ε":                                 true,
		"S -> PcD; P -> aPa | bPb | ε; D -> (D)D | ε":                true,
		"S -> EaR; E -> aDbE | ε; D -> aDbD | ε; R -> aR | aDbR | ε": true,
		"S -> a | U; U -> UU":                                        true, // no word uses U
		"S -> aSa | bSb | aa | ε":                                    false,
		"S -> PP; P -> aPa | bPb | ε":                                false,
		"S -> S | a":                                                 false,
		"S -> aAB; A -> ε | B; B -> ε":                               false,
		// The shortest word with two trees has 77 letters.
		"S -> A | B; A -> aaaaaaaA | aaaaaaa; B -> aaaaaaaaaaaB | aaaaaaaaaaa": false,
	} {
		if _, ok := Unambiguous(compact(text), testBudget()); ok != want {
			t.Errorf("%s: proved is %v", text, ok)
		}
	}
}

func TestUnambiguousAnswersAreProved(t *testing.T) {
	var score Score
	for _, f := range families(t) {
		for _, g := range f.grammars {
			if ambiguousWord(g) == nil {
				score.ProveUnambiguous(g.String(), g)
			}
		}
	}
	score.Require(t, 98)
}

// The oracle here shares no code with the enumeration of the near-miss tests.
func TestUnambiguousAgainstOracle(t *testing.T) {
	grammartest.ForAll(t, 200, func(g *grammar.Grammar) error {
		if proof, ok := Unambiguous(g, testBudget()); ok {
			for word, trees := range grammartest.Words(g, 5) {
				if trees > 1 {
					return fmt.Errorf("%s, but %q has %d trees", proof.Method, word, trees)
				}
			}
		}
		return nil
	})
}
