package languagetask

// A wrong grammar earns points × language × form, with both factors between 0
// and 1. docs/scoring.md gives the reasons for the numbers.

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/prove"
)

const (
	onlyEmptyWord    = 0.9
	wordsWeight      = 0.6
	neighboursWeight = 0.2
	trivialFactor    = 0.125 // brings the most that a wrong language earns, 0.8, to a tenth

	formFloorGiven   = 0.1 // the language came with the exercise
	formFloorWritten = 0.5 // finding the language was half the task
	mendedWeight     = 0.5
)

// credit returns the share of the points that a failing grammar earns, and the sum behind it.
func (t *Task) credit(ctx context.Context, g *grammar.Grammar, found equivalence.Comparison, checks []finding.Check) (float64, string) {
	if t.handedBack(ctx, g) {
		return 0, "this is the given grammar, so no work on it shows"
	}
	language, languageSum := languageFactor(found)
	if len(checks) == 0 {
		return language, "language " + languageSum
	}
	form, formSum := t.formFactor(checks)
	return language * form, "language " + languageSum + " × form " + formSum
}

func (t *Task) handedBack(ctx context.Context, g *grammar.Grammar) (same bool) {
	if given := t.Exercise.Grammar; given != nil {
		b := work.New(ctx, work.Percent(evidenceShare, t.Options.Effort))
		b.Try(b.Left(), func() { same = prove.Isomorphic(g, given.Grammar, b) })
	}
	return same
}

func languageFactor(found equivalence.Comparison) (float64, string) {
	switch {
	case found.Verdict != equivalence.Refuted:
		return 1, "1"
	case found.OnlyEmptyWord:
		return onlyEmptyWord, fmt.Sprintf("%v (only ε differs)", onlyEmptyWord)
	}
	words, neighbours := question.Round(found.Similarity.Words), question.Round(found.Similarity.Neighbours)
	factor := float64(wordsWeight*words) + float64(neighboursWeight*neighbours)
	sum := fmt.Sprintf("%v × %v of the words shared + %v × %v of the neighbouring terminals shared", wordsWeight, words, neighboursWeight, neighbours)
	if found.Similarity.Trivial {
		factor, sum = factor*trivialFactor, sum+", over 8 for a trivial grammar"
	}
	factor = question.Round(factor)
	return factor, fmt.Sprintf("%v (%s)", factor, sum)
}

// formFactor weighs the requirements. One that the given grammar meets already
// is no achievement, so it counts only when the answer breaks it.
func (t *Task) formFactor(checks []finding.Check) (float64, string) {
	floor, given := formFloorWritten, make([]finding.Check, len(checks))
	if t.Exercise.Grammar != nil {
		floor, given = formFloorGiven, t.given()
	}
	var earned, weight float64
	for i, c := range checks {
		w, before := t.Exercise.Require[i].Weight, given[i]
		switch {
		case c.Status != finding.Failed && before.Status == finding.Passed:
			continue
		case c.Status != finding.Failed:
			earned += w
		case 0 < c.Faults && c.Faults < before.Faults:
			earned += float64(w * mendedWeight * (1 - float64(c.Faults)/float64(before.Faults)))
		}
		weight += w
	}
	if earned == weight {
		return 1, "1"
	}
	share := question.Round(earned / weight)
	factor := question.Round(floor + float64((1-floor)*share))
	return factor, fmt.Sprintf("%v (%v + %v × %v of the requirements met)", factor, floor, question.Round(1-floor), share)
}
