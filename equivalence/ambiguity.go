package equivalence

// The search for an ambiguous word goes by length. At each length it asks the
// most deeply nested nonterminals first, each about the part of the length
// that its shortest context leaves: their word sets are far smaller than the
// start symbol's, and a word found that way is still a shortest one.

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// An Ambiguity is the verdict on "no word has two parse trees".
type Ambiguity struct {
	Verdict Verdict
	// Length is how far every word is known to have at most one tree.
	Length int
	// Coverage says what else was tried, when the verdict is Checked or Undecided.
	Coverage Coverage
	// Word has two trees, as CYK has confirmed; nil unless Refuted. It is a
	// shortest such word if it is no longer than Length + 1.
	Word grammar.Word
	// Reason names the argument of a proof.
	Reason string
}

const (
	ambiguityShare          = 25
	ambiguityProofShare     = 7
	ambiguityStructureShare = 20
	// glance is the work of a first search, which finds most ambiguous words
	// sooner than an attempt at a proof gives up.
	glance       = 300_000
	glanceLength = 9
)

// Unambiguous decides whether some word has two trees in g as written. It
// fails only when ctx is done.
func Unambiguous(ctx context.Context, g *grammar.Grammar, options Options) (Ambiguity, error) {
	return searchAmbiguity(ctx, g, options).Ambiguity, ctx.Err()
}

// Unambiguous is like the function of that name, but can go further for a
// grammar whose parse counts are those of r, where r is unambiguous.
func (r *Reference) Unambiguous(ctx context.Context, g *grammar.Grammar, options Options) (Ambiguity, error) {
	s := searchAmbiguity(ctx, g, options)
	if s.Verdict == Undecided && s.Length >= 0 {
		var trees census
		r.try(ctx, fingerprintShare, func(b *work.Budget) { trees = takeCensus(s.form, r.MaxLength(), b) })
		if agreed := trees.agreement(r.trees()); agreed > s.Length {
			s.Length = max(s.Length, min(agreed, r.ambiguity().Length, s.bound))
		}
		s.passIfCovered()
	}
	return s.Ambiguity, cmp.Or(r.ctx.Err(), ctx.Err())
}

type ambiguitySearch struct {
	Ambiguity
	side
	options  Options
	bound    int
	doubted  bool // there is an ambiguous word that CYK has not confirmed
	budget   *work.Budget
	contexts *analysis.Contexts
	inner    []grammar.Symbol // most deeply nested first
	store    *wordset.Store
	language *enumerate.Language
	totals   *enumerate.Totals
}

func searchAmbiguity(ctx context.Context, g *grammar.Grammar, options Options) *ambiguitySearch {
	if proof, ok := prove.Deterministic(g, work.New(ctx, min(glance, options.percent(probeShare)))); ok {
		s := &ambiguitySearch{bound: cmp.Or(options.MaxLength, UsualBound)}
		s.proved(proof)
		return s
	}
	b := work.New(ctx, options.percent(ambiguityShare+confirmShare))
	s := newAmbiguitySearch(g, options, b)
	defer s.store.Release()
	var found grammar.Word
	b.Try(glance, func() { found = s.byLength(min(s.bound, glanceLength)) })
	if found == nil {
		if proof, ok := prove.Unambiguous(g, work.New(ctx, options.percent(ambiguityProofShare))); ok {
			s.proved(proof)
			return s
		}
		b.Try(options.percent(ambiguityShare), func() { found = s.byLength(s.bound) })
	}
	s.Coverage = Coverage{Bound: s.bound, Listed: max(s.Length, 0)}
	if found == nil {
		found = s.pastTheBound(ctx)
	}
	if found != nil && b.Try(b.Left(), func() { s.confirm(found) }) {
		s.Verdict, s.Word = Refuted, found
	}
	s.doubted = s.doubted || found != nil
	s.passIfCovered()
	return s
}

func (s *ambiguitySearch) proved(proof prove.Proof) {
	s.Ambiguity = Ambiguity{Verdict: Proved, Length: s.bound, Reason: proof.Method}
}

func (s *ambiguitySearch) passIfCovered() {
	triedEnough := s.options.WithinBound || s.Coverage.Rules >= leastFragment
	if s.Verdict == Undecided && s.Length == s.bound && triedEnough && !s.doubted {
		s.Verdict = Checked
	}
}

// pastTheBound runs the methods that do not go by the length of the word.
func (s *ambiguitySearch) pastTheBound(ctx context.Context) (found grammar.Word) {
	longest := longestWitness
	if s.options.WithinBound {
		longest = s.bound
	}
	if s.Length >= longest {
		return nil
	}
	d := prove.DecideUnambiguous(s.form.Grammar, longest, work.New(ctx, s.options.percent(automataShare)))
	if d.Proof != nil {
		s.proved(*d.Proof)
		return nil
	}
	if d.Words != nil {
		return d.Words[0]
	}
	s.doubted = d.False && !s.options.WithinBound
	s.budget.Try(s.options.percent(probeShare), func() { found = s.insideOut(probeDepth(s.bound), longest) })
	if found == nil {
		found = s.byStructure(longest, work.New(ctx, s.options.percent(ambiguityStructureShare)))
	}
	if s.options.WithinBound {
		s.Coverage.Rules = 0
	}
	return found
}

func newAmbiguitySearch(g *grammar.Grammar, options Options, b *work.Budget) *ambiguitySearch {
	s := &ambiguitySearch{
		Ambiguity: Ambiguity{Length: -1}, side: newSide(g), options: options, bound: cmp.Or(options.MaxLength, UsualBound),
		budget: b, store: wordset.NewStore(b),
	}
	s.contexts, s.totals = s.form.Shortest.Contexts(), enumerate.NewTotals(s.form, b)
	for a := range s.form.Grammar.Nonterminals() {
		s.inner = append(s.inner, grammar.Symbol(a))
	}
	slices.SortStableFunc(s.inner, func(x, y grammar.Symbol) int {
		return cmp.Compare(s.contexts.Length(y), s.contexts.Length(x))
	})
	return s
}

// through returns a word in whose derivation a has two trees for a part of
// that length, or nil.
func (s *ambiguitySearch) through(a grammar.Symbol, length int) grammar.Word {
	if s.language == nil {
		s.language = enumerate.New(s.form, s.store, s.budget)
	}
	s.budget.Spend(work.Call)
	if w := s.language.AmbiguousWord(s.totals, binarized.Item(a), length); w != nil {
		return s.contexts.Embed(a, w)
	}
	return nil
}

// byLength goes on from Length, and returns a shortest ambiguous word or nil.
func (s *ambiguitySearch) byLength(bound int) grammar.Word {
	for ; s.Length < bound; s.Length++ {
		for _, a := range s.inner {
			if room := int64(s.Length+1) - s.contexts.Length(a); room >= 0 {
				if w := s.through(a, int(room)); w != nil {
					return w
				}
			}
		}
	}
	return nil
}

// insideOut goes by the length of the ambiguous part, however long its context.
func (s *ambiguitySearch) insideOut(depth, longest int) grammar.Word {
	for length := range depth + 1 {
		for _, a := range s.inner {
			if whole := s.contexts.Length(a) + int64(length); whole > int64(s.Length) && whole <= int64(longest) {
				if w := s.through(a, length); w != nil {
					return w
				}
			}
		}
	}
	return nil
}

func (s *ambiguitySearch) confirm(w grammar.Word) {
	if !s.parser().Parse(w, s.budget).Count().Exceeds(count.Of(1)) {
		panic(fmt.Sprintf("equivalence: the search and CYK disagree about the trees of %v", w))
	}
}
