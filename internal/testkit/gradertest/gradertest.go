// Package gradertest sets up assignments and classes, for tests.
package gradertest

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
)

// Checker prepares the assignment in a YAML text.
func Checker(t testing.TB, yaml string) *checker.Checker {
	t.Helper()
	a, err := exercises.Read("hw.yaml", strings.NewReader(yaml))
	if err != nil {
		t.Fatal(err)
	}
	grader, err := checker.New(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	return grader
}

// Student hands in one file.
func Student(id, text string) checker.Submission {
	return checker.Submission{ID: id, Files: []checker.File{{Name: "answers.txt", Read: func(int64) ([]byte, error) { return []byte(text), nil }}}}
}

// Grade grades a class, with hints.
func Grade(t testing.TB, grader *checker.Checker, class ...checker.Submission) *checker.Report {
	t.Helper()
	report, err := grader.Grade(t.Context(), class, checker.Options{Hints: true})
	if err != nil {
		t.Fatal(err)
	}
	return report
}
