package handout

// The words up to a length are one node of a wordset store, and the nodes
// beneath it are the states of their minimal automaton. That automaton depends
// on the words alone, so it shows nothing of how the solution derives them.

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

const (
	// maxTransitions keeps an exercise to about 200 KB of the handout.
	maxTransitions = 20_000
	// parseShare is the percentage of an answer's work that parsing a longest
	// word may take: half of what a comparison has for confirming a witness.
	parseShare = 5
)

// workable returns the automaton for the greatest length, up to bound, at which
// a student's check can both pass a right answer and confirm a wrong word.
func workable(ctx context.Context, e *exercises.Exercise, bound int) (*grammar.Grammar, int, error) {
	b := work.New(ctx, work.Percent(100, max(e.Effort, 1)))
	store := wordset.NewStore(b)
	var upTo []wordset.Set
	var longest []grammar.Word
	b.Try(b.Left(), func() {
		language := enumerate.New(binarized.New(analysis.Reduce(e.Solution.Grammar)), store, b)
		words, word := wordset.None, grammar.Word{}
		for n := 0; n <= bound; n++ {
			if exact := language.Words(n); exact != wordset.None {
				words, word = store.Union(words, exact), store.First(exact)
			}
			if _, ok := store.States(words, maxTransitions); !ok {
				return
			}
			upTo, longest = append(upTo, words), append(longest, word)
		}
	})
	// A long bound comes down in long steps.
	for length := len(upTo) - 1; length >= 1 && ctx.Err() == nil; length -= 1 + length/30 {
		if words := store.Grammar(upTo[length]); checks(ctx, e, words, length, longest[length]) {
			return words, length, nil
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, 0, err
	}
	return nil, 0, e.Errorf("effort", "the words of %s cannot be checked from a handout with the work allowed; raise effort", e.ID)
}

func checks(ctx context.Context, e *exercises.Exercise, words *grammar.Grammar, length int, longest grammar.Word) bool {
	b := work.New(ctx, work.Percent(parseShare, e.Effort))
	if !b.Try(b.Left(), func() { cyk.For(words).Parse(longest, b) }) {
		return false
	}
	// An extra word keeps the fingerprints from settling it, as a wrong or
	// ambiguous answer would. Only enumeration then reaches the full length.
	options := equivalence.Options{MaxLength: length, Effort: e.Effort, WithinBound: true}
	found, err := equivalence.NewReference(ctx, words, options).Compare(ctx, withExtraWord(e.Solution.Grammar))
	return err == nil && found.Length == length
}

func withExtraWord(g *grammar.Grammar) *grammar.Grammar {
	const unwritable = "\x00"
	b := grammar.NewBuilder(unwritable)
	b.Add(0, []grammar.Symbol{b.Terminal(unwritable)}, grammar.Position{})
	b.Add(0, []grammar.Symbol{b.Import(g, 0)}, grammar.Position{})
	for _, r := range g.Rules() {
		body := make([]grammar.Symbol, len(r.Body))
		for i, s := range r.Body {
			body[i] = b.Import(g, s)
		}
		b.Add(b.Import(g, r.Head), body, r.Pos)
	}
	return b.Grammar()
}

// about says what is unusual about an exercise's automaton.
func about(e *exercises.Exercise, words *grammar.Grammar, length, bound int) (notes []string) {
	if length < bound {
		notes = append(notes, fmt.Sprintf("%s: the handout holds the words up to length %d, not %d, to stay small and quick", e.ID, length, bound))
	}
	whole := binarized.New(analysis.Reduce(e.Solution.Grammar))
	switch {
	case !slices.ContainsFunc(words.Rules(), func(r grammar.Rule) bool { return len(r.Body) == 0 }):
		notes = append(notes, fmt.Sprintf("%s has no word up to length %d, so the handout can tell students little; raise max_length", e.ID, length))
	case whole.Nodes[binarized.Start].Max <= int64(length):
		notes = append(notes, e.ID+" has a finite language, so the handout lists all of it, and a student could turn that into an answer")
	}
	return notes
}
