// Package finding holds what a check finds, and the helpers that word it. The
// checker publishes findings as its own Check and Hint, which document each field.
package finding

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Wrong is the failure of a quiz. line is 0 for something that was left out.
func Wrong(line int, summary, message string, details ...string) Check {
	c := Check{Status: Failed, Summary: summary, Message: message, Details: details}
	if line > 0 {
		c.Lines = []int{line}
	}
	return c
}

// RanOut is an undecided check that got as far as length, which format mentions.
func RanOut(format string, length int) Check {
	if length < 1 {
		return Unsettled("The work allowed ran out before any length was covered. A higher effort allows more.")
	}
	c := Unsettled(fmt.Sprintf(format, UpToLength(length)) + " A higher effort allows more.")
	c.Summary = fmt.Sprintf("undecided past length %d", length)
	return c
}

// Holds is a pass that is certain.
func Holds(message string) Check { return Check{Status: Passed, Proved: true, Message: message} }

func Unsettled(message string) Check {
	return Check{Status: Undecided, Summary: "undecided", Message: message}
}

// AllPassed reports whether the checks make a pass.
func AllPassed(checks []Check) bool {
	return !slices.ContainsFunc(checks, func(c Check) bool { return c.Status != Passed })
}

// AnyFailed reports whether the checks make a fail.
func AnyFailed(checks []Check) bool {
	return slices.ContainsFunc(checks, func(c Check) bool { return c.Status == Failed })
}

// A Status is the outcome of one check.
type Status string

// The outcomes of a check.
const (
	Passed    Status = "pass"
	Failed    Status = "fail"
	Undecided Status = "undecided" // the work allowed ran out
	Skipped   Status = "skipped"   // it could not be run
)

// A Check is the finding on one requirement or one part of a question.
type Check struct {
	Name   string
	Status Status
	Proved bool // of a pass: it holds for every length
	Length *int // how far every word was covered

	Summary                     string // a few words, for a table
	Message                     string // full sentences, with the witness
	Missing, Extra, Other, Word grammar.Word
	Lines                       []int

	Details    []string
	Derivation []string // of Extra
	Trees      []grammar.Tree
	Table      *tabletext.Table // the student's own, with its wrong cells marked

	Faults Faults // of a requirement, where they can be counted
}

// Faults are what breaks a requirement, so that mending some earns credit.
type Faults struct {
	Count, Of int
	Noun      string // such as "rule"
	// Steps, where a method has several, counts those that are still to do.
	Steps int
}

// A Hint points at one small change that would make an answer pass every check.
type Hint struct {
	Message string
	Lines   []int
	Edit    string // the change itself
}
