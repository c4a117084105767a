// Package equivalence answers two questions that no program can always answer:
// do two grammars have the same words, and does a word have two parse trees?
// Each answer therefore says how far it goes, as a [Verdict].
//
// Limits count work, not time, so the same input gives the same answer on any
// machine.
package equivalence

import (
	"strconv"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A Verdict is what is known of a claim about every word.
type Verdict int

// The verdicts, from least to most in favour of the claim.
const (
	Undecided Verdict = iota // the work allowed ran out before the bound, or before every rule was tried
	Refuted                  // false, with evidence
	Checked                  // true of every word up to the bound, and of the longer ones tried
	Proved                   // true of every word
)

// String returns undecided, refuted, checked or proved.
func (v Verdict) String() string { return nameOf(int(v), "undecided", "refuted", "checked", "proved") }

func nameOf(value int, names ...string) string {
	if value < 0 || value >= len(names) {
		return strconv.Itoa(value)
	}
	return names[value]
}

// Coverage says what lies behind a verdict that is no proof, besides its length.
type Coverage struct {
	// Bound is the length that was aimed at.
	Bound int
	// Listed is the length up to which the words were enumerated. Fingerprints
	// covered any from there to the length of the verdict.
	Listed int
	// Rules is how many rules at a time were tried in every way that they fit
	// together, nested and side by side, however long the word. From 2 up, every
	// rule was tried in every place. It is 0 under Options.WithinBound.
	Rules int
}

// EmptyWord says how ε counts in a comparison.
type EmptyWord int

// The conventions for ε.
const (
	Keep   EmptyWord = iota // ε counts like any word
	Drop                    // the target is the reference's language without ε
	Either                  // ε is ignored
)

// String returns keep, drop or either, as an exercise file has it.
func (e EmptyWord) String() string { return nameOf(int(e), "keep", "drop", "either") }

// Options set the bound and the work allowed. The zero value is the default.
type Options struct {
	// MaxLength is the bound: every word up to it is covered. 0 means 20, or
	// for a Reference too large for that, the length that it can reach.
	MaxLength int
	// Effort multiplies the work allowed. 0 means 1.
	Effort float64
	// EmptyWord applies to comparisons.
	EmptyWord EmptyWord
	// WithinBound makes longer words count for nothing. Otherwise a longer
	// counterexample, if one turns up, refutes the claim as well.
	WithinBound bool
	// SkipSimilarity leaves Comparison.Similarity zero, which saves time.
	SkipSimilarity bool
}

// UsualBound is the bound where Options set none and the grammar allows it.
const UsualBound = 20

const (
	// longestWitness is the longest word worth building: CYK is cubic, and
	// nobody checks a longer one by hand.
	longestWitness = 1000
)

// percent returns that share of the work allowed for one answer.
func (o Options) percent(share int64) int64 { return work.Percent(share, o.Effort) }
