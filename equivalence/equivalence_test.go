package equivalence

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// shortest returns the length of the shortest word of l that passes, or -1.
func shortest(l grammartest.Language, passes func(key string) bool) int {
	least := -1
	for key := range l {
		if n := len(grammartest.Word(key)); passes(key) && (least < 0 || n < least) {
			least = n
		}
	}
	return least
}

func holdWitness(t *rapid.T, kind string, w grammar.Word, bound int, l grammartest.Language, passes func(string) bool) {
	want := shortest(l, passes)
	switch {
	case want < 0 && w != nil && len(w) <= bound:
		t.Fatalf("%s word %v, but there is none", kind, w)
	case want >= 0 && (w == nil || len(w) != want || l[grammartest.Key(w)] == 0 || !passes(grammartest.Key(w))):
		t.Fatalf("%s word %q, want one of length %d", kind, w, want)
	}
}

// neighbour returns g with one rule dropped or added, which often changes little.
func neighbour(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	add := func(from *grammar.Grammar, r grammar.Rule) {
		body := make([]grammar.Symbol, len(r.Body))
		for i, x := range r.Body {
			body[i] = b.Import(from, x)
		}
		b.Add(b.Import(from, r.Head), body, r.Pos)
	}
	drop := rapid.IntRange(-len(g.Rules()), len(g.Rules())).Draw(t, "drop")
	for _, r := range g.Rules() {
		if r.ID != drop {
			add(g, r)
		}
	}
	if other := grammartest.Random().Draw(t, "donor"); drop < 0 {
		add(other, other.Rules()[len(other.Rules())-1])
	}
	return b.Grammar()
}

func TestWitnessesAreShortest(t *testing.T) {
	const bound = 6
	drawn, seen := 0, map[Verdict]int{}
	grammartest.Check(t, 400, func(t *rapid.T) {
		drawn++
		g := grammartest.Random().Draw(t, "reference")
		h := neighbour(t, g)
		t.Logf("%v\n\n%v", g, h)
		options := Options{MaxLength: bound, Effort: 0.02, SkipSimilarity: rapid.Bool().Draw(t, "skip similarity")}
		c, err := NewReference(context.Background(), g, options).Compare(context.Background(), h)
		hasBoth := c.Missing != nil && c.Extra != nil
		if err != nil || c.Length != bound && !hasBoth {
			t.Fatalf("%+v, %v", c, err)
		}
		seen[c.Verdict]++
		x, y := grammartest.Words(g, bound), grammartest.Words(h, bound)
		holdWitness(t, "missing", c.Missing, bound, x, func(w string) bool { return y[w] == 0 })
		holdWitness(t, "extra", c.Extra, bound, y, func(w string) bool { return x[w] == 0 })
		if (c.Verdict == Refuted) != (c.Missing != nil || c.Extra != nil) {
			t.Fatalf("the verdict and the witnesses disagree: %+v", c)
		}
	})
	if min(seen[Refuted], seen[Proved])*8 < drawn {
		t.Errorf("verdicts are too one-sided to test much: %v", seen)
	}
}

func TestAmbiguousWordsAreShortest(t *testing.T) {
	const bound = 6
	grammartest.Check(t, 400, func(t *rapid.T) {
		g := grammartest.Random().Draw(t, "g")
		t.Log(g)
		a, err := Unambiguous(context.Background(), g, Options{MaxLength: bound, Effort: 0.05})
		if err != nil || a.Verdict == Undecided {
			t.Fatalf("%+v, %v", a, err)
		}
		l := grammartest.Words(g, bound)
		holdWitness(t, "ambiguous", a.Word, bound, l, func(w string) bool { return l[w] > 1 })
	})
}

// doubling returns rules in which D0 derives just one word, of 2^n letters.
func doubling(n int, letter string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "\nD%d -> D%d D%d", i, i+1, i+1)
	}
	return fmt.Sprintf("%s\nD%d -> %s", text.String(), n, letter)
}

// modulusTrees returns rules in which M0 derives only ε, in 2^61 - 1 ways.
func modulusTrees() string {
	var text strings.Builder
	for i := range 60 {
		fmt.Fprintf(&text, "\nM%d -> ε | M%d | M%d Z", i, i+1, i+1)
	}
	return text.String() + "\nM60 -> ε\nZ -> ε"
}

func TestComparisons(t *testing.T) {
	const palindromes = "S -> a S a | b S b | ε"
	for name, c := range map[string]struct {
		reference, answer string
		options           Options
		want              Verdict
		missing, extra    int // lengths, or -1
	}{
		"finite for infinite":     {"S -> a S | ε", "S -> A A A A A A A A A A\nA -> a | ε", Options{MaxLength: 6}, Refuted, 11, -1},
		"only the bound counts":   {"S -> a S | ε", "S -> A A A A A A A A A A\nA -> a | ε", Options{MaxLength: 6, WithinBound: true}, Checked, -1, -1},
		"a rule past the bound":   {palindromes, "T -> S | b D0\n" + palindromes + doubling(7, "a"), Options{}, Refuted, -1, 129},
		"an unwritable extra":     {palindromes, "T -> S | D0\n" + palindromes + doubling(70, "c"), Options{}, Refuted, -1, -1},
		"only an unwritable word": {"S -> a", "S -> D0" + doubling(70, "a"), Options{}, Refuted, 1, -1},
		"trees hidden modulo p":   {"S -> a | b b", "S -> a | b b | M0 b" + modulusTrees(), Options{WithinBound: true}, Refuted, -1, 1},
		"fingerprints go far":     {palindromes, "S -> a A | b B | ε\nA -> S a\nB -> S b", Options{MaxLength: 200, WithinBound: true}, Checked, -1, -1},
		"fingerprints find words": {palindromes, "T -> S | b D0\n" + palindromes + doubling(6, "a"), Options{MaxLength: 70, Effort: 3, WithinBound: true}, Refuted, -1, 65},
		"out of work":             {palindromes, palindromes + " | S", Options{MaxLength: 200, Effort: 0.01, WithinBound: true}, Undecided, -1, -1},
		"ε dropped":               {palindromes, palindromes, Options{EmptyWord: Drop}, Refuted, -1, 0},
		"ε ignored":               {"S -> a S | ε", "S -> a S | a", Options{EmptyWord: Either, WithinBound: true}, Checked, -1, -1},
	} {
		got, err := NewReference(t.Context(), grammartest.Read(c.reference), c.options).Compare(t.Context(), grammartest.Read(c.answer))
		if err != nil || got.Verdict != c.want || length(got.Missing) != c.missing || length(got.Extra) != c.extra {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func length(w grammar.Word) int {
	if w == nil {
		return -1
	}
	return len(w)
}

func TestAmbiguityPastTheBound(t *testing.T) {
	g := grammartest.Read("S -> b | D0 E\nE -> E + E | x" + doubling(5, "a"))
	if a, _ := Unambiguous(t.Context(), g, Options{}); a.Verdict != Refuted || len(a.Word) != 37 {
		t.Errorf("got %+v, want a word of 37 letters", a)
	}
	if a, _ := Unambiguous(t.Context(), g, Options{WithinBound: true}); a.Verdict != Checked || a.Length != 20 {
		t.Errorf("within the bound got %+v, want checked to 20", a)
	}
}

func TestCancelledComparisonFails(t *testing.T) {
	g := grammartest.Read("S -> a S | ε")
	r := NewReference(t.Context(), g, Options{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := r.Compare(ctx, g); err == nil {
		t.Error("a cancelled comparison gave a verdict")
	}
	if c, err := r.Compare(t.Context(), g); err != nil || c.Verdict != Proved {
		t.Errorf("the next comparison gave %+v, %v", c, err)
	}
}

func TestBothKindsOfWitnessAreFound(t *testing.T) {
	const given, layers = "E -> E + E | E * E | ( E ) | a", "\nT -> T * F | F\nF -> ( E ) | a"
	r := NewReference(t.Context(), grammartest.Read(given), Options{SkipSimilarity: true})
	for answer, missing := range map[string]int{
		"E -> E + T | T | T T" + layers: -1,
		"S -> T T | T | T + T | T + T + T | T + T + T + T | E + E + E + E + E + E" + layers + "\nE -> E + T | T":                         9,
		"S -> T T | T | T + T | T + T + T | T + T + T + T | T + T + T + T + T | E + E + E + E + E + E + E" + layers + "\nE -> E + T | T": 11,
	} {
		if c, _ := r.Compare(t.Context(), grammartest.Read(answer)); length(c.Extra) != 2 || length(c.Missing) != missing {
			t.Errorf("%s: got %+v", answer, c)
		}
	}
}

func TestEmptyWitnessHasASecond(t *testing.T) {
	c, _ := NewReference(t.Context(), grammartest.Read("S -> a S | ε"), Options{}).Compare(t.Context(), grammartest.Read("S -> a a S | a"))
	if length(c.Missing) != 0 || length(c.Other) != 2 {
		t.Errorf("got %+v", c)
	}
}
