package equivalence

// A comparison tries its methods from cheapest to dearest: fingerprints,
// enumeration, every rule in every place, a proof, automata, then probes past
// the bound. They deal with non-empty words; ε is compared by itself, as exercises disagree about it.

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/fingerprint"
)

// A Comparison is the verdict on "the answer has the reference's words".
type Comparison struct {
	Verdict Verdict
	// Length is how far every word was covered.
	Length int
	// Coverage says what else was tried, when the verdict is Checked or Undecided.
	Coverage Coverage
	// Missing is a word of the reference that the answer lacks, and Extra the
	// reverse; nil if none was found. CYK has confirmed each on both grammars.
	// One that is no longer than Length is a shortest one.
	Missing, Extra grammar.Word
	// Other is set when Missing or Extra is ε, and another word is wrong in the
	// same way. It is to the non-empty words what that field is to all.
	Other grammar.Word
	// Reason names the argument of a proof, or of a refutation whose witness
	// is too long to write.
	Reason string
	// OnlyEmptyWord reports that ε differs and no other word was found to,
	// through the whole bound.
	OnlyEmptyWord bool
	// Similarity is set when the verdict is Refuted.
	Similarity Similarity
}

type comparer struct {
	Comparison
	ctx       context.Context
	reference *Reference
	answer    side
	// doubted is set by a difference that CYK had too little work to confirm.
	doubted bool
}

// Compare compares the words of answer with those of r. It fails only when a
// context is done.
func (r *Reference) Compare(ctx context.Context, answer *grammar.Grammar) (Comparison, error) {
	c := &comparer{ctx: ctx, reference: r, answer: newSide(answer)}
	c.Similarity.Words = 1 // until enumeration finds otherwise
	c.compareNonEmpty()
	c.compareEmptyWord()
	if c.Verdict == Refuted && !r.options.SkipSimilarity {
		c.measureShape()
	} else {
		c.Similarity = Similarity{}
	}
	if err := r.ctx.Err(); err != nil {
		return Comparison{}, err
	}
	return c.Comparison, ctx.Err()
}

func (c *comparer) try(share int64, f func(*work.Budget)) bool {
	return c.reference.try(c.ctx, share, f)
}

func (c *comparer) compareNonEmpty() {
	r, bound := c.reference, c.reference.MaxLength()
	var trees census
	if len(r.trees().sums) > 0 {
		c.try(fingerprintShare, func(b *work.Budget) { trees = takeCensus(c.answer.form, bound, b) })
	}
	agreed := trees.agreement(r.trees())
	c.Length, c.Coverage.Bound = agreed, bound
	if c.Length < bound {
		c.Coverage.Listed = c.enumerate(r.words(), enumerationShare)
		c.Length = max(agreed, c.Coverage.Listed)
	}
	if c.Verdict != Refuted && c.Length == agreed && trees.differsAt(r.trees(), agreed+1) {
		c.followFingerprint(agreed+1, fingerprintShare)
	}
	if c.Verdict != Refuted && !r.options.WithinBound {
		c.pastTheBound()
	}
	triedEnough := r.options.WithinBound || c.Coverage.Rules >= leastFragment
	if c.Verdict == Undecided && c.Length == bound && triedEnough && !c.doubted {
		c.Verdict = Checked
	}
}

// pastTheBound runs the methods that do not go by length, until one proves or refutes.
func (c *comparer) pastTheBound() {
	byStructure := c.newStructureSearch()
	methods := []func(){c.prove, byStructure.everyRule}
	if c.Length < UsualBound {
		slices.Reverse(methods) // most slips are still at large, and a proof is slow to fail
	}
	for _, method := range append(methods, c.decideByAutomata, c.probeLengths, byStructure.further, c.probeSizes) {
		if c.Verdict == Undecided {
			method()
		}
	}
}

func (c *comparer) prove() {
	r := c.reference
	if proof, ok := r.prover().Equal(c.answer.source, r.budget(c.ctx, proofShare)); ok {
		c.Verdict, c.Length, c.Reason = Proved, r.MaxLength(), proof.Method
	}
}

func (c *comparer) decideByAutomata() {
	r := c.reference
	d := r.prover().DecideEqual(c.answer.source, longestWitness, r.budget(c.ctx, automataShare))
	c.confirm(d.Words...)
	if d.Proof != nil {
		c.Verdict, c.Length, c.Reason = Proved, r.MaxLength(), d.Proof.Method
	} else if d.False && c.Verdict != Refuted {
		c.Verdict, c.Reason = Refuted, "Finite automata show that the languages differ, but only in words too long to write out."
	}
}

// confirm has CYK test each word, other than nil, that another method found to
// differ. It reports whether there was work enough for them all.
func (c *comparer) confirm(words ...grammar.Word) (all bool) {
	all = true
	for _, w := range words {
		if w == nil {
			continue
		}
		differs := false
		if c.try(confirmShare, func(b *work.Budget) { differs = c.test(w, b) }) && !differs {
			panic(fmt.Sprintf("equivalence: the search and CYK disagree about %v", w))
		}
		all = all && differs
	}
	c.doubted = c.doubted || !all
	return all
}

// enumerate compares the answer's words with the listed ones, and returns the
// length it reached.
func (c *comparer) enumerate(listed listing, share int64) (reached int) {
	var missing, extra grammar.Word
	var overlap overlap
	measuring := !c.reference.options.SkipSimilarity
	c.try(share, func(b *work.Budget) {
		store := listed.store.Layer(b)
		defer store.Release()
		language := enumerate.New(c.answer.form, store, b)
		for n := 1; n < len(listed.byLength); n++ {
			want, got := listed.byLength[n], language.Words(n)
			if missing == nil {
				missing = store.First(store.Subtract(want, got))
			}
			if extra == nil {
				extra = store.First(store.Subtract(got, want))
			}
			if measuring {
				overlap.add(store, want, got, len(c.answer.form.Grammar.Terminals()))
			}
			reached = n
			if missing != nil && extra != nil && !measuring {
				return
			}
		}
	})
	for _, w := range []grammar.Word{missing, extra} {
		if !c.confirm(w) {
			reached = min(reached, len(w)-1) // a difference that is not confirmed decides nothing
		}
	}
	if c.Verdict == Refuted {
		c.Similarity.Words, c.Similarity.Trivial = overlap.mean(), overlap.acceptsEverything()
	}
	return reached
}

// followFingerprint tests a word of that length whose tree counts differ. It is
// a counterexample unless one of the grammars is ambiguous.
func (c *comparer) followFingerprint(length int, share int64) {
	c.try(share, func(b *work.Budget) {
		c.test(fingerprint.Witness(c.reference.form, c.answer.form, length, b), b)
	})
}

// test parses w with both grammars as written, and records a difference. Every
// non-empty witness passes through here.
func (c *comparer) test(w grammar.Word, b *work.Budget) (differs bool) {
	wanted, got := c.reference.parser().Parse(w, b).Accepts(), c.answer.parser().Parse(w, b).Accepts()
	if wanted != got {
		c.record(w, wanted)
	}
	return wanted != got
}

func (c *comparer) record(w grammar.Word, wanted bool) {
	c.Verdict, c.Reason = Refuted, ""
	if witness := c.witness(wanted); *witness == nil || len(w) < len(*witness) {
		*witness = w
	}
}

func (c *comparer) witness(wanted bool) *grammar.Word {
	if wanted {
		return &c.Missing
	}
	return &c.Extra
}

func (c *comparer) compareEmptyWord() {
	convention := c.reference.options.EmptyWord
	wanted := convention == Keep && c.reference.form.Nullable(binarized.Start)
	if convention != Either && wanted != c.answer.form.Nullable(binarized.Start) {
		c.OnlyEmptyWord = c.Verdict == Checked || c.Verdict == Proved
		c.Other = *c.witness(wanted)
		c.record(grammar.Word{}, wanted)
	}
}
