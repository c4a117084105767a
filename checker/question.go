package checker

import (
	"context"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

// A question is one value of an exercise's ask key. Each has its own file,
// ask_NAME.go, and a place in questions.
type question struct {
	name string
	// prepare does the work that all answers share. It fails, with an error
	// from Exercise.Errorf, if the question has no answer.
	prepare func(context.Context, *exercises.Exercise) (marker, error)
}

var questions = []question{
	askGrammar,
	askDerivation,
	askParseTree,
	askAmbiguousWord,
	askMembers,
	askSymbols,
	askFirst,
	askFollow,
	askLL1Table,
	askCYKTable,
	askClassify,
}

// A marker grades the answers to one exercise. Goroutines share it.
type marker interface {
	// demands says what an answer must do, in sentences for the student.
	demands() []string
	// mark grades a text whose lines are those of the student's file. An error
	// makes the answer unreadable; a *grammar.Error names the line.
	mark(ctx context.Context, text string) (marking, error)
	// solve returns an answer that earns full marks, and the way there.
	solve(context.Context) (Solution, error)
}

// A marking is what a marker found. The status follows from the checks.
type marking struct {
	readAs string
	notes  []grammar.Note
	checks []Check
	// credit is the share of the points, from 0 to 1, that the answer earns if
	// a check failed, and working the sum behind it, such as "3 of 4 sets right".
	credit  float64
	working string
	// hint, if set, searches for a hint. It is called only when one is wanted.
	hint func() *Hint
}

// A Solution is a worked answer.
type Solution struct {
	Steps  []Step
	Answer string // as a student would hand it in
}

// A Step is one stage of a worked answer.
type Step struct {
	Title       string
	Explanation string
	Text        string // a grammar or table, whose lines must not be wrapped
}
