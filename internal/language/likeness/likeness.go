// Package likeness measures how near a grammar comes to a language, on its short words.
//
// A Scale depends on those words alone, not on the rules that derive them, so a
// handout measures as its assignment does. Each measurement enumerates the
// grammar up to the scale's length.
package likeness

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// A scale ends at the first length with this many words, or after so many
// lengths that have any. One slip spoils nearly every longer word.
const (
	mostWords   = 200
	mostLengths = 8
)

// A Scale holds the short words of a language. ε is not measured. Goroutines may share it.
type Scale struct {
	// In and Out are a few words of each length that the language has, and that it lacks.
	In, Out      []grammar.Word
	HasEmptyWord bool

	store  *wordset.Store
	levels []level // from length 1
}

// A level holds the words of one length.
type level struct {
	words wordset.Set
	// A guess can be written down without thought: the language's outline, or
	// every word over its terminals. surplus holds the wrong words of each.
	surplus [2]wordset.Set
}

// NewScale lists the words of g, at most up to bound. Call it beneath a Try.
func NewScale(g *grammar.Grammar, bound int, b *work.Budget) *Scale {
	s := &Scale{store: wordset.NewStore(b)}
	language := enumerate.New(binarized.New(analysis.Reduce(g)), s.store, b)
	s.HasEmptyWord = language.Words(0) != wordset.None
	b.Try(b.Left()/2, func() { s.list(language, bound) })
	s.addGuesses(b)
	s.addExamples()
	s.store.Freeze()
	return s
}

func (s *Scale) list(language *enumerate.Language, bound int) {
	for lengths := 0; len(s.levels) < bound && lengths < mostLengths; {
		words := language.Words(len(s.levels) + 1)
		s.levels = append(s.levels, level{words: words})
		if words != wordset.None {
			lengths++
		}
		if lengths > 1 && s.store.Count(words).Exceeds(count.Of(mostWords)) {
			return
		}
	}
}

// each calls visit with each level and g's words of that length, while it returns true.
func (s *Scale) each(g *grammar.Grammar, b *work.Budget, visit func(store *wordset.Store, l level, got wordset.Set) bool) {
	store := s.store.Layer(b)
	defer store.Release()
	language := enumerate.New(binarized.New(analysis.Reduce(g)), store, b)
	for i, l := range s.levels {
		if !visit(store, l, language.Words(i+1)) {
			return
		}
	}
}

// Difference returns a word that g lacks and one that it has too many, at the
// first length where there is either. Call it beneath a Try.
func (s *Scale) Difference(g *grammar.Grammar, b *work.Budget) (missing, extra grammar.Word) {
	s.each(g, b, func(store *wordset.Store, l level, got wordset.Set) bool {
		missing, extra = store.First(store.Subtract(l.words, got)), store.First(store.Subtract(got, l.words))
		return got == l.words
	})
	return missing, extra
}

// A Likeness is how near a grammar comes to the language.
type Likeness struct {
	// Share is 1 for the same words, and 0 for no more than a guess has.
	Share float64
	// IsGuess reports that the grammar takes in a whole guess where the language
	// does not, at the longest length that has words.
	IsGuess bool
	// Lengths counts those that have words, and that the work allowed to be compared.
	Lengths int
}

// Measure compares g with the language, as far as the work reaches.
//
// The share is that of the words in both among those in either. But it is no more
// than g's share of the right words, less its share of a guess's wrong ones.
// Each of those is a mean over the lengths.
func (s *Scale) Measure(g *grammar.Grammar, b *work.Budget) Likeness {
	var found Likeness
	var inBoth, right mean
	var wrong [2]mean
	compare := func(store *wordset.Store, l level, got wordset.Set) {
		shared := store.Intersect(l.words, got)
		inBoth.add(store, shared, store.Union(l.words, got))
		if l.words == wordset.None {
			return
		}
		right.add(store, shared, l.words)
		for i, surplus := range l.surplus {
			wrong[i].add(store, store.Intersect(surplus, got), surplus)
		}
		found.IsGuess = l.takesInAGuess(store, got)
		found.Lengths++
	}
	b.Try(b.Left(), func() {
		s.each(g, b, func(store *wordset.Store, l level, got wordset.Set) bool {
			compare(store, l, got)
			return true
		})
	})
	found.Share = max(0, min(inBoth.value(), right.value()-wrong[0].value(), right.value()-wrong[1].value()))
	return found
}

func (l level) takesInAGuess(store *wordset.Store, got wordset.Set) bool {
	hasAll := func(words wordset.Set) bool {
		return words != wordset.None && store.Subtract(words, got) == wordset.None
	}
	return hasAll(l.words) && slices.ContainsFunc(l.surplus[:], hasAll)
}

// A mean is that of some shares, or 0.
type mean struct{ sum, terms float64 }

func (m *mean) add(store *wordset.Store, part, whole wordset.Set) {
	if whole != wordset.None {
		m.sum += store.Count(part).Over(store.Count(whole))
		m.terms++
	}
}

func (m mean) value() float64 { return m.sum / max(m.terms, 1) }
