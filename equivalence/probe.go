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

// probeDepth is the length to which fingerprints and samples go on past the bound.
func probeDepth(bound int) int { return bound + 40 }

const samplesPerLength = 2

// probeLengths goes on by length, as far as a little work reaches.
func (c *comparer) probeLengths() {
	words := c.newEnumeration(c.reference.deepWords(), probeShare)
	defer words.store.Release()
	words.finish()
	if c.Verdict != Refuted {
		c.probeFingerprints()
	}
}

// probeSizes compares what holds even of words too long to write.
func (c *comparer) probeSizes() {
	r := c.reference
	c.probeLongest(r.form, c.answer.form, "The language has", "the grammar")
	c.probeLongest(c.answer.form, r.form, "The grammar derives", "the language")
	if c.Verdict != Refuted {
		c.probeAlphabets()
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

// samples returns words of each length past the bound, as far as half the budget goes.
func samples(form *binarized.Form, bound int, b *work.Budget) (words []grammar.Word) {
	b.Try(b.Left()/2, func() {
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
