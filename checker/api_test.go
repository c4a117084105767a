package checker_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

func TestForeignExercisesAreAnError(t *testing.T) {
	const exercise = "solution: S -> a"
	grader := gradertest.Checker(t, exercise)
	foreign := gradertest.Checker(t, exercise).Assignment().Exercises[0]
	for _, e := range []*exercises.Exercise{nil, foreign} {
		_, checkErr := grader.Check(t.Context(), e, checker.Answer{Text: "S -> a"}, checker.Options{})
		_, solveErr := grader.Solve(t.Context(), e)
		_, tryErr := grader.TryWord(t.Context(), e, "S -> a", "a")
		for _, err := range []error{checkErr, solveErr, tryErr} {
			if !errors.Is(err, checker.ErrUnknownExercise) {
				t.Errorf("got %v", err)
			}
		}
		if demands := grader.Demands(e); demands != nil {
			t.Errorf("demands %q", demands)
		}
	}
}

func TestExercisesBuiltByHand(t *testing.T) {
	g, _, _ := grammar.Read("S -> a S | ε", grammar.Context{})
	ask, source := exercises.Question{Ask: exercises.AskGrammar}, &exercises.Source{Grammar: g}
	for want, e := range map[string]*exercises.Exercise{
		"is nil":              nil,
		"no kind of question": {ID: "x"},
		"no Source":           {ID: "x", Question: ask, Solution: &exercises.Source{Text: "S -> a"}},
		"unknown requirement": {ID: "x", Question: ask, Solution: source, Require: []exercises.Requirement{{Name: "nice"}}},
		"NewRequirement":      {ID: "x", Question: ask, Solution: source, Require: []exercises.Requirement{{Name: "cnf"}}},
		"built by hand":       {ID: "x", Question: exercises.Question{Ask: "symbols"}, Grammar: source},
	} {
		_, err := checker.New(t.Context(), &exercises.Assignment{Exercises: []*exercises.Exercise{e}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := checker.New(t.Context(), nil); err == nil {
		t.Error("a nil assignment was accepted")
	}

	complete := &exercises.Exercise{ID: "x", Points: 4, Question: ask, Solution: source}
	grader, err := checker.New(t.Context(), &exercises.Assignment{Exercises: []*exercises.Exercise{complete}})
	if err != nil {
		t.Fatal(err)
	}
	r, err := grader.Check(t.Context(), complete, checker.Answer{Text: "S -> S a | ε"}, checker.Options{})
	if err != nil || r.Status != checker.Pass || r.Score != 4 {
		t.Errorf("got %+v, %v", r, err)
	}
}
