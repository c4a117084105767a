package equivalence

// Probes look past the bound, at a small fixed cost. They can only refute.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
)

// probeDepth is the length to which probes go on past the bound.
func probeDepth(bound int) int { return bound + 40 }

const samplesPerLength = 2

func (c *comparer) probe() {
	r := c.reference
	for _, probe := range []func(){
		func() { c.enumerate(r.deepWords(), probeShare) },
		c.probeFingerprints,
		func() { c.testAll(r.probes()) },
		func() { c.testAll(probeWords(c.answer.form, r.MaxLength(), r.budget(c.ctx, probeShare))) },
		func() { c.probeLongest(r.form, c.answer.form, "The language has", "the grammar") },
		func() { c.probeLongest(c.answer.form, r.form, "The grammar derives", "the language") },
		c.probeAlphabets,
	} {
		probe()
		if c.Verdict == Refuted {
			return
		}
	}
}

func (c *comparer) probeFingerprints() {
	wanted := c.reference.deepTrees()
	var got census
	if len(wanted.sums) > 0 {
		c.try(probeShare, func(b *work.Budget) { got = takeCensus(c.answer.form, len(wanted.sums)-1, b) })
	}
	if n := got.agreement(wanted) + 1; n > c.Length && got.differsAt(wanted, n) {
		c.followFingerprint(n, fingerprintShare)
	}
}

func (c *comparer) testAll(words []grammar.Word) {
	c.try(2*probeShare, func(b *work.Budget) {
		for _, w := range words {
			if len(w) > c.Length && c.test(w, b) {
				return
			}
		}
	})
}

// probeWords returns a shortest word through each rule, then samples of each
// length past the bound, as far as the budget goes.
func probeWords(form *binarized.Form, bound int, b *work.Budget) (words []grammar.Word) {
	b.Try(b.Left()/2, func() {
		contexts := form.Shortest.Contexts()
		for _, r := range form.Grammar.Rules() {
			if length := contexts.Length(r.Head) + form.Shortest.Length(r.Body...); length <= longestWitness {
				b.Spend(20 * int(length))
				words = append(words, contexts.Embed(r.Head, form.Shortest.Word(r.Body...)))
			}
		}
	})
	slices.SortStableFunc(words, func(x, y grammar.Word) int { return len(x) - len(y) })
	b.Try(b.Left(), func() {
		sampler := enumerate.NewSampler(form, b)
		for n := bound + 1; n <= probeDepth(bound); n++ {
			for range samplesPerLength {
				if w := sampler.Word(binarized.Start, n); w != nil {
					words = append(words, w)
				}
			}
		}
	})
	return words
}

// probeLongest refutes when long has words longer than any of short, as an
// infinite language has beside a finite one.
func (c *comparer) probeLongest(long, short *binarized.Form, subject, other string) {
	limit := short.Nodes[binarized.Start].Max
	if long.Nodes[binarized.Start].Max <= limit {
		return
	}
	c.try(confirmShare, func(b *work.Budget) {
		sampler := enumerate.NewSampler(long, b)
		for n := limit + 1; n <= longestWitness && c.Verdict != Refuted; n++ {
			if w := sampler.Word(binarized.Start, int(n)); w != nil {
				c.test(w, b)
			}
		}
	})
	if c.Verdict != Refuted {
		c.Verdict, c.Reason = Refuted, fmt.Sprintf("%s words longer than any of %s.", subject, other)
	}
}

// probeAlphabets refutes when a terminal occurs in the words of one side only.
// Other probes find such a word unless it is too long to write.
func (c *comparer) probeAlphabets() {
	wanted, got := c.reference.form.Grammar, c.answer.form.Grammar
	for _, t := range slices.Concat(wanted.Terminals(), got.Terminals()) {
		if _, ok := wanted.FindTerminal(t); !ok {
			c.Verdict, c.Reason = Refuted, fmt.Sprintf("The grammar derives words with %q in them, and the language has none.", t)
		} else if _, ok := got.FindTerminal(t); !ok {
			c.Verdict, c.Reason = Refuted, fmt.Sprintf("The language has words with %q in them, and the grammar derives none.", t)
		}
	}
}
