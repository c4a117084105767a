package prove

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/grammartest"
	"github.com/cfgrade/cfgrade/internal/transform"
	"github.com/cfgrade/cfgrade/internal/work"
)

func TestMethods(t *testing.T) {
	for _, c := range []struct{ reference, answer, method string }{
		{"S -> aSb | ε", "T -> aTb | ε | U; U -> aU", byRules},
		{"S -> aSb | ε", "S -> AB | AX; X -> SB; A -> a; B -> b", byInduction},
		{"S -> AB; A -> aA | ε; B -> bB | ε", "S -> aS | B; B -> Bb | ε", byAutomata},
		{"S -> aaS | abS | baS | bbS | ε", "S -> TST | ε; T -> a | b", byInduction + ", and " + byAutomata},
		{"S -> aSb | T; T -> aTbb | ε", "S -> aSbb | T; T -> aTb | ε", byBlocks},
		{"E -> E+E | E*E | (E) | i", "E -> E+T | T; T -> T*F | F; F -> (E) | i", byInduction},
		{"S -> iS | iSeS | x", "S -> M | U; M -> iMeM | x; U -> iS | iMeU", byInduction + ", and " + byCounterparts},
		{"S -> a | aS | Sa | bSS | SbS | SSb", "S -> EaR; E -> aEbE | bEaE | ε; R -> aR | aRbR | ε", byInduction + ", and " + byCounting},
		{"S -> aSb | ε", "S -> aSc | ε", ""},
		{"S -> aS | ε", "S -> S", ""},
		// The first word to differ has 31 letters.
		{"S -> aS | ε", "S -> ε | a | AS; A -> a" + strings.Repeat("a", 30), ""},
	} {
		if proof, ok := NewReference(compact(c.reference)).Equal(compact(c.answer), testBudget()); proof.Method != c.method || ok != (c.method != "") {
			t.Errorf("%s against %s: got %q, %v; want %q", c.answer, c.reference, proof.Method, ok, c.method)
		}
	}
}

func TestRightAnswersAreProved(t *testing.T) {
	var score score
	for _, f := range families(t) {
		for i, g := range f.grammars {
			for j, h := range f.grammars[:i] {
				score.prove(fmt.Sprintf("%s %d, %d", f.name, j, i), h, g)
			}
		}
	}
	score.require(t, 97)
}

func TestTransformationsAreProved(t *testing.T) {
	var grammars []*grammar.Grammar
	for _, f := range families(t) {
		grammars = append(grammars, f.grammars[0])
	}
	for _, form := range transform.Forms() {
		t.Run(form.Name, func(t *testing.T) {
			var score score
			for _, g := range grammars {
				budget := grammartest.Unlimited()
				var result transform.Result
				var err error
				if budget.Try(deepWork, func() { result, err = form.Apply(g, budget) }) && err == nil {
					score.prove(g.String(), g, result.Grammar)
				}
			}
			score.require(t, 95)
		})
	}
}

// A score counts the right answers that were proved.
type score struct {
	tried  int
	missed []string
}

func (s *score) prove(name string, reference, answer *grammar.Grammar) {
	_, proved := NewReference(reference).Equal(answer, testBudget())
	s.add(name, proved)
}

func (s *score) add(name string, proved bool) {
	if s.tried++; !proved {
		s.missed = append(s.missed, name)
	}
}

func (s *score) require(t *testing.T, percent int) {
	t.Helper()
	t.Logf("proved %d of %d; missed %q", s.tried-len(s.missed), s.tried, s.missed)
	if s.tried == 0 || 100*len(s.missed) > (100-percent)*s.tried {
		t.Errorf("want %d%%", percent)
	}
}

// Whatever the budget, a search ends within it and says the same each time.
func TestEveryBudgetIsSafe(t *testing.T) {
	reference := NewReference(compact("S -> aSb | bX | Xa; X -> aX | bX | ε"))
	wrong := compact("S -> aSb | bX | Xaa; X -> XX | a | b | ε")
	for units := int64(0); units < 3_000_000; units += units/2 + 1 {
		var used []int64
		for range 2 {
			budget := work.New(t.Context(), units)
			if _, ok := reference.Equal(wrong, budget); ok {
				t.Fatalf("a false proof on %d units", units)
			}
			if _, ok := Unambiguous(wrong, budget); ok {
				t.Fatalf("a false proof of unambiguity on %d units", units)
			}
			used = append(used, budget.Used())
		}
		if len(slices.Compact(used)) != 1 {
			t.Errorf("two runs on %d units used %v", units, used)
		}
	}
}

// BenchmarkExpressions proves the language and unambiguity of a typical answer.
func BenchmarkExpressions(b *testing.B) {
	reference := NewReference(compact("E -> E+E | E*E | (E) | i"))
	for name, text := range map[string]string{
		"left":     "E -> E+T | T; T -> T*F | F; F -> (E) | i",
		"right":    "E -> T+E | T; T -> F*T | F; F -> (E) | i",
		"factored": "E -> TX; X -> +TX | ε; T -> FY; Y -> *FY | ε; F -> (E) | i",
	} {
		answer := compact(text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, equal := reference.Equal(answer, testBudget())
				if _, unambiguous := Unambiguous(answer, testBudget()); !equal || !unambiguous {
					b.Fatal("no proof")
				}
			}
		})
	}
}
