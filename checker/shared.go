package checker

// Students give FIRST and FOLLOW in one table, and item sets with their table,
// also where these are two exercises. One with no answer of its own looks there.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

func sharesAnswer(e, other *exercises.Exercise) bool {
	return haveSameGrammar(e, other) && e.Question.SharesAnswerWith(other.Question)
}

func haveSameGrammar(e, other *exercises.Exercise) bool {
	if e.About != nil || other.About != nil {
		return e.About == other.About
	}
	return e.Grammar != nil && other.Grammar != nil && e.Grammar.Grammar.String() == other.Grammar.Grammar.String()
}

// besideAnother grades e on the answer to another exercise, if that has a part for e.
func (r *run) besideAnother(e *exercises.Exercise, found outline.Work) (Result, bool) {
	var best Result
	for _, other := range r.wholeAssignment().Exercises {
		a, ok := found.Answers[other.ID]
		if !ok || a.Err != nil || !sharesAnswer(e, other) {
			continue
		}
		answer := answerIn(a, e, found)
		result, _ := r.Check(r.ctx, e, answer, r.options) // Grade looks at ctx itself
		if result.Score > best.Score && !r.isSamePart(e, other, answer, result) {
			result.Notes = slices.Insert(result.Notes, 0, fmt.Sprintf("The answer was found with that to %s.", other.ID))
			best = result
		}
	}
	return best, best.Score > 0
}

// isSamePart reports whether the result for e rests on the very text that answers
// the other exercise, as where sets have no heading to say which they are.
func (r *run) isSamePart(e, other *exercises.Exercise, answer Answer, result Result) bool {
	own, err := r.Check(r.ctx, other, answer, Options{})
	if err != nil { // the other exercise is not being graded
		return result.Status != Pass
	}
	unnamed := func(readAs, ask string) string { return strings.ReplaceAll(strings.ToLower(readAs), ask, "") }
	return unnamed(result.ReadAs, e.Question.Ask) == unnamed(own.ReadAs, other.Question.Ask)
}
