package likeness

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestMeasure(t *testing.T) {
	const anbn, endsInA = "S -> a S b | ε", "S -> a S | b S | a"
	for _, c := range []struct {
		language, answer string
		want             Likeness
	}{
		{anbn, "S -> a S b | a b", Likeness{Share: 1}},
		{anbn, "S -> a a S b b | ε", Likeness{Share: 0.5}},
		{anbn, "S -> a S | S b | ε", Likeness{IsGuess: true}},
		{anbn, "S -> a S | b S | c S | ε", Likeness{IsGuess: true}},
		{anbn, "S -> b S a | ε", Likeness{}},
		{endsInA, endsInA, Likeness{Share: 1}},
		{endsInA, "S -> a S | b S | ε", Likeness{IsGuess: true}},
		// Past length 1, the first letter says nothing of the last.
		{endsInA, "S -> S a | S b | a", Likeness{Share: 1.0 / mostLengths}},
	} {
		b := grammartest.Unlimited()
		got := NewScale(grammartest.Read(c.language), 20, b).Measure(grammartest.Read(c.answer), b)
		if math.Abs(got.Share-c.want.Share) > 1e-9 || got.IsGuess != c.want.IsGuess {
			t.Errorf("%s for %s: %+v, want %+v", c.answer, c.language, got, c.want)
		}
	}
}

func TestExamplesAndDifferencesAreTheOracles(t *testing.T) {
	const bound = 4
	other := grammartest.Read("S -> a S b | a | b S")
	otherWords := grammartest.Words(other, bound)
	grammartest.ForRandom(t, 500, func(g *grammar.Grammar) error {
		b, words := grammartest.Unlimited(), grammartest.Words(g, bound)
		has := func(w grammar.Word) bool { return words[grammartest.Key(w)] > 0 }
		s := NewScale(g, bound, b)
		if slices.ContainsFunc(s.Out, has) || slices.ContainsFunc(s.In, func(w grammar.Word) bool { return !has(w) }) || s.HasEmptyWord != has(nil) {
			return fmt.Errorf("in %v, out %v, ε %v", s.In, s.Out, s.HasEmptyWord)
		}
		if missing, extra := s.Difference(g, b); missing != nil || extra != nil {
			return fmt.Errorf("it differs from itself in %v or %v", missing, extra)
		}
		missing, extra := s.Difference(other, b)
		isMissing := has(missing) && otherWords[grammartest.Key(missing)] == 0
		isExtra := !has(extra) && otherWords[grammartest.Key(extra)] > 0
		if missing != nil && !isMissing || extra != nil && !isExtra {
			return fmt.Errorf("%v is not missing, or %v not extra", missing, extra)
		}
		return nil
	})
}
