package checker

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/notation"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// effortlessAnswers writes what anybody could hand in for e without reading its language.
func effortlessAnswers(e *exercises.Exercise) []string {
	var letters, repeated []string
	for _, t := range e.Terminals {
		letters, repeated = append(letters, notation.Quote(t)), append(repeated, notation.Quote(t)+" Any")
	}
	answers := []string{
		"Any -> ε",
		"Any -> " + letters[0],
		"Any -> " + strings.Join(letters, " | "),
		"Any -> " + strings.Join(repeated, " | ") + " | ε",
		"Any -> Any Any | " + strings.Join(letters, " | "),
		"Any -> One Any | ε\nOne -> " + strings.Join(letters, " | "),
	}
	if e.Grammar == nil || slices.ContainsFunc(e.Grammar.Grammar.Rules(), func(r grammar.Rule) bool { return e.Grammar.Grammar.IsHelper(r.Head) }) {
		return answers
	}
	given := e.Grammar.Grammar
	answers = append(answers, "New -> "+given.Format(grammar.Start)+"\n"+given.String(), given.String()+"\nSpare -> "+letters[0])
	if slices.ContainsFunc(e.Require, func(r exercises.Requirement) bool { return r.Name == "cnf" || r.Name == "unit-free" }) {
		return answers // where naming and substituting parts of rules is the work
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 4 {
		answers = append(answers, grammartest.Variant(given, random).String())
	}
	return answers
}

func TestEffortlessAnswersEarnNextToNothing(t *testing.T) {
	c := builtinChecker(t)
	for _, e := range c.assignment.Exercises {
		if e.Question.Ask != exercises.AskGrammar {
			continue
		}
		for _, answer := range effortlessAnswers(e) {
			if r, _ := c.Check(t.Context(), e, Answer{Text: answer}, Options{}); r.Status != Pass && r.Score > r.Points/10 {
				t.Errorf("%s: %q: %s", e.ID, answer, r.Arithmetic)
			}
		}
	}
}
