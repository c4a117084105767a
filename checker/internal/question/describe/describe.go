// Package describe asks for the language of a grammar or an automaton, in set
// notation or as a regular expression. The language task judges it.
package describe

import (
	"context"
	"errors"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/setnotation"
)

// Kind is the question ask: describe.
var Kind = languagetask.Kind(exercises.AskDescribe, languagetask.Form{Demand: demand, Layout: layout, Convert: read, Solve: solve})

func demand(e *exercises.Exercise) string {
	switch {
	case e.PDA != nil:
		return "Describe the language that the automaton accepts"
	case e.Regex != nil:
		return "Describe the language of the regular expression"
	}
	return "Describe the language of the grammar"
}

func layout(*exercises.Exercise) string {
	return "Use set notation, like {x^i y^(2j) | i > j ≥ 0} or {w ∈ {x,y}* | #x(w) is even}, or a regular expression. An answer in words is marked by a person."
}

// solve takes the model answer, or else guesses descriptions until one passes.
func solve(ctx context.Context, t *languagetask.Task) (question.Solution, error) {
	if model := t.Exercise.Solution; model != nil {
		return question.Solution{Answer: strings.TrimSpace(model.Text)}, nil
	}
	var guesses []string
	b := work.New(ctx, work.Percent(100, t.Exercise.Effort))
	b.Try(b.Left(), func() { guesses = setnotation.Guess(t.Target, b) })
	for _, guess := range guesses {
		if m, err := t.Mark(ctx, guess); err == nil && finding.AllPassed(m.Checks) {
			return question.Solution{Answer: guess}, nil
		}
	}
	return question.Solution{}, errors.New("no description of this language was found; write one under the key solution")
}
