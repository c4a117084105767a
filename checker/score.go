package checker

import (
	"fmt"
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// finestStep is what scores are multiples of, unless the exercise has round_to.
const finestStep = 0.01

// score turns the credit of a failing answer into marks, and says why in a sentence.
func score(e *exercises.Exercise, m question.Marking) (marks float64, sentence string) {
	why := "this exercise gives full marks or none"
	if e.Scoring != exercises.AllOrNothing {
		marks, why = partOf(e.Points, m.Credit, max(e.RoundTo, finestStep)), m.Working
	}
	first, size := utf8.DecodeRuneInString(why)
	return marks, fmt.Sprintf("%c%s: %s of %s", unicode.ToUpper(first), why[size:], phrase.Number(marks), phrase.Number(e.Points))
}

// partOf returns the multiple of step that is nearest to that share of the points, but below them.
func partOf(points, share, step float64) float64 {
	// Binary fractions must not move a half, as in 0.35 ÷ 0.1, or a whole.
	const slack = 1e-9
	nearest := math.Floor(float64(points*share)/step + 0.5 + slack)
	belowFull := math.Ceil(points/step-slack) - 1
	return question.Round(step * max(0, min(nearest, belowFull)))
}
