package checker

// A wrong grammar earns points × language × form, with both factors between 0
// and 1. docs/scoring.md gives the reasons for the numbers.

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// score turns the credit of a failing answer into marks, never full ones.
func score(e *exercises.Exercise, m question.Marking) (float64, string) {
	if e.Scoring == exercises.AllOrNothing {
		return 0, "0: this exercise gives full marks or none"
	}
	if m.Credit == 0 {
		return 0, "0: " + m.Working
	}
	marks := max(0, min(question.Round(e.Points*m.Credit), question.Round(e.Points-0.01)))
	return marks, fmt.Sprintf("%s = %s × %s", phrase.Number(marks), phrase.Number(e.Points), m.Working)
}
