package checker

// A wrong grammar earns points × language × form, with both factors between 0
// and 1. docs/scoring.md gives the reasons for the numbers.

import (
	"context"
	"fmt"
	"math"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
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
func (t *task) credit(ctx context.Context, g *grammar.Grammar, found equivalence.Comparison, checks []Check) (float64, string) {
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

func (t *task) handedBack(ctx context.Context, g *grammar.Grammar) (same bool) {
	if given := t.exercise.Grammar; given != nil {
		b := work.New(ctx, work.Percent(evidenceShare, t.options.Effort))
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
	words, neighbours := round(found.Similarity.Words), round(found.Similarity.Neighbours)
	factor := float64(wordsWeight*words) + float64(neighboursWeight*neighbours)
	sum := fmt.Sprintf("%v × %v of the words shared + %v × %v of the neighbouring terminals shared", wordsWeight, words, neighboursWeight, neighbours)
	if found.Similarity.Trivial {
		factor, sum = factor*trivialFactor, sum+", over 8 for a trivial grammar"
	}
	factor = round(factor)
	return factor, fmt.Sprintf("%v (%s)", factor, sum)
}

// formFactor weighs the requirements. One that the given grammar meets already
// is no achievement, so it counts only when the answer breaks it.
func (t *task) formFactor(checks []Check) (float64, string) {
	floor, given := formFloorWritten, make([]Check, len(checks))
	if t.exercise.Grammar != nil {
		floor, given = formFloorGiven, t.given()
	}
	var earned, weight float64
	for i, c := range checks {
		w, before := t.exercise.Require[i].Weight, given[i]
		switch {
		case c.Status != Failed && before.Status == Passed:
			continue
		case c.Status != Failed:
			earned += w
		case 0 < c.faults && c.faults < before.faults:
			earned += float64(w * mendedWeight * (1 - float64(c.faults)/float64(before.faults)))
		}
		weight += w
	}
	if earned == weight {
		return 1, "1"
	}
	share := round(earned / weight)
	factor := round(floor + float64((1-floor)*share))
	return factor, fmt.Sprintf("%v (%v + %v × %v of the requirements met)", factor, floor, round(1-floor), share)
}

// round keeps two decimals, so that a sum can be checked as it is shown. The
// float64 conversions above keep processors from fusing operations, which
// could round a score differently from one machine to the next.
func round(x float64) float64 { return math.Round(100*x) / 100 }

// score turns the credit of a failing answer into marks, never full ones.
func score(e *exercises.Exercise, m marking) (float64, string) {
	if e.Scoring == exercises.AllOrNothing {
		return 0, "0: this exercise gives full marks or none"
	}
	if m.credit == 0 {
		return 0, "0: " + m.working
	}
	marks := max(0, min(round(e.Points*m.credit), round(e.Points-0.01)))
	return marks, fmt.Sprintf("%s = %s × %s", phrase.Number(marks), phrase.Number(e.Points), m.working)
}
