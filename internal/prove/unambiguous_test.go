package prove

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/grammartest"
)

func TestArguments(t *testing.T) {
	const none, lr1, mirror, disjoint = -1, 0, 1, 2
	for text, want := range map[string]int{
		"E -> E+T | T; T -> T*F | F; F -> (E) | i":                           lr1,
		"S -> Axa | Bxb; A -> Ac | ε; B -> Bc | ε":                           mirror,
		"S -> aSa | bSb | a | b | ε":                                         disjoint,
		"S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b":             disjoint,
		"S -> PcD; P -> aPa | bPb | ε; D -> (D)D | ε":                        disjoint,
		"S -> EaR; E -> aDbE | ε; D -> aDbD | ε; R -> aR | aDbR | ε":         disjoint,
		"S -> aSa | bSb | aa | ε":                                            none,
		"S -> PP; P -> aPa | bPb | ε":                                        none,
		"S -> S | a":                                                         none,
		"S -> aAB; A -> ε | B; B -> ε":                                       none,
		"S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | a; C -> cC | c": none,
	} {
		proof, ok := Unambiguous(compact(text), testBudget())
		if ok != (want != none) || ok && proof.Method != arguments[want].method {
			t.Errorf("%s: got %q, want argument %d", text, proof.Method, want)
		}
	}
}

func TestUnambiguousAnswersAreProved(t *testing.T) {
	var score score
	for _, f := range families(t) {
		for _, g := range f.grammars {
			if ambiguousWord(g) == nil {
				_, proved := Unambiguous(g, testBudget())
				score.add(g.String(), proved)
			}
		}
	}
	score.require(t, 98)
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
