package checker

import (
	"context"
	"sync"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
)

var prepareBuiltins = sync.OnceValues(func() (*Checker, error) { return New(context.Background(), exercises.Builtin()) })

func builtinChecker(t testing.TB) *Checker {
	t.Helper()
	c, err := prepareBuiltins()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestBuiltinsAreSound(t *testing.T) {
	audits, err := Lint(t.Context(), exercises.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	var transformations, proved int
	for _, a := range audits {
		e := a.Exercise
		if a.Fault != nil || a.Warnings != nil || a.Solution.Score != e.Points {
			t.Fatalf("%s: %v %v", e.ID, a.Fault, a.Warnings)
		}
		if e.Title == "" || e.Prompt == "" || e.Topic == "" || e.Level == "" {
			t.Errorf("%s lacks a title, prompt, topic or level", e.ID)
		}
		if e.Solution != nil && e.Language() != e.Solution {
			transformations++
			if a.Solution.Checks[0].Proved {
				proved++
			}
		}
	}
	t.Logf("%d exercises; %d of %d transformations proved", len(audits), proved, transformations)
	if proved*10 < transformations*9 {
		t.Error("too few are proved")
	}
}

func TestBuiltinsRejectATypicalMistake(t *testing.T) {
	c := builtinChecker(t)
	mistakes := readYAML[map[string][2]string](t, "testdata/mistakes.yaml")
	for _, e := range c.assignment.Exercises {
		if !e.Question.AnsweredWithLanguage() {
			continue
		}
		check, answer := mistakes[e.ID][0], mistakes[e.ID][1]
		r, _ := c.Check(t.Context(), e, Answer{Text: answer}, Options{})
		caught := false
		for _, found := range r.Checks {
			caught = caught || found.Name == check && found.Status == Failed
		}
		if !caught || r.Score >= e.Points {
			t.Errorf("%s: %q should fail %q, but got %s %s %+v", e.ID, answer, check, r.Status, r.Message, r.Checks)
		}
	}
}

func TestSolveEarnsFullMarks(t *testing.T) {
	c := builtinChecker(t)
	for _, e := range c.assignment.Exercises {
		s, err := c.Solve(t.Context(), e)
		if r, _ := c.Check(t.Context(), e, Answer{Text: s.Answer}, Options{}); err != nil || r.Status != Pass {
			t.Errorf("%s: %v: %q gets %s", e.ID, err, s.Answer, r.Status)
		}
		// These topics have no textbook method, or only one that can fail.
		free := map[string]bool{"Writing a grammar": true, "Ambiguity": true, "LL and LR grammars": true}
		if e.Question.Ask == exercises.AskGrammar && s.Steps == nil && !free[e.Topic] {
			t.Errorf("%s: no steps are shown", e.ID)
		}
	}
}
