package enumerate

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func holdAgainstOracle(t rapid.TB, g *grammar.Grammar, n int) {
	budget, form := grammartest.Unlimited(), binarized.New(g)
	store := wordset.NewStore(budget)
	language, totals, sampler := New(form, store, budget), NewTotals(form, budget), NewSampler(form, budget)
	oracle := grammartest.Words(g, n)
	for length := range n + 1 {
		var want, got []string
		ambiguous := false
		for key, trees := range oracle {
			if len(grammartest.Word(key)) == length {
				want, ambiguous = append(want, key), ambiguous || trees > 1
			}
		}
		slices.Sort(want)
		for w := range store.Words(language.Words(length)) {
			got = append(got, grammartest.Key(w))
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%v\nlength %d: got %q, want %q", g, length, got, want)
		}
		if w := language.AmbiguousWord(totals, binarized.Start, length); (w != nil) != ambiguous ||
			w != nil && (len(w) != length || oracle[grammartest.Key(w)] < 2) {
			t.Fatalf("%v\nlength %d: ambiguous word %q, want one: %v", g, length, w, ambiguous)
		}
		if w := sampler.Word(binarized.Start, length); (w != nil) != (want != nil) ||
			w != nil && !slices.Contains(want, grammartest.Key(w)) {
			t.Fatalf("%v\nlength %d: sampled %q from %q", g, length, w, want)
		}
	}
}

func TestTinyGrammars(t *testing.T) {
	for g := range grammartest.Tiny() {
		holdAgainstOracle(t, g, 5)
	}
}

func TestRandomGrammars(t *testing.T) {
	grammartest.Check(t, 500, func(t *rapid.T) { holdAgainstOracle(t, grammartest.Random().Draw(t, "g"), 6) })
}
