// Package checker grades answers to exercises: one answer, or a whole class.
// It returns findings as records and prints nothing.
package checker

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// A Checker grades answers to one assignment. Goroutines may share it.
type Checker struct {
	assignment *exercises.Assignment
	markers    map[*exercises.Exercise]marker
}

// New prepares an assignment. It refuses, with [exercises.Errors], one that
// has a question without an answer or a solution that fails. The Checker is of
// no use once ctx is done.
func New(ctx context.Context, a *exercises.Assignment) (*Checker, error) {
	c, faults := prepare(ctx, a)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if faults = slices.DeleteFunc(faults, func(e *exercises.Error) bool { return e == nil }); len(faults) > 0 {
		return nil, faults
	}
	return c, nil
}

// prepare gives each exercise either a marker, or a fault at its place in the list.
func prepare(ctx context.Context, a *exercises.Assignment) (*Checker, exercises.Errors) {
	markers, errs := make([]marker, len(a.Exercises)), make([]error, len(a.Exercises))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, e := range a.Exercises {
		kind := questions[slices.IndexFunc(questions, func(q question) bool { return q.name == e.Question.Ask })]
		group.Go(func() error {
			markers[i], errs[i] = kind.prepare(ctx, e)
			return nil
		})
	}
	_ = group.Wait() // the errors are in errs, all of them
	c := &Checker{a, map[*exercises.Exercise]marker{}}
	faults := make(exercises.Errors, len(a.Exercises))
	for i, e := range a.Exercises {
		if errs[i] == nil {
			c.markers[e] = markers[i]
		} else if placed, ok := errors.AsType[*exercises.Error](errs[i]); ok {
			faults[i] = placed
		} else {
			faults[i] = e.Errorf("ask", "%v", errs[i])
		}
	}
	return c, faults
}

// Assignment returns what c grades.
func (c *Checker) Assignment() *exercises.Assignment { return c.assignment }

// Demands returns what an answer to e must do, in sentences for students.
// Here and below, e must be one of the assignment's exercises.
func (c *Checker) Demands(e *exercises.Exercise) []string { return c.markers[e].demands() }

// Solve returns a worked answer to e that earns full marks.
func (c *Checker) Solve(ctx context.Context, e *exercises.Exercise) (Solution, error) {
	s, err := c.markers[e].solve(ctx)
	if ctx.Err() != nil {
		return Solution{}, ctx.Err()
	}
	return s, err
}

// An Answer is a student's text for one exercise.
type Answer struct {
	Text      string
	File      string
	FirstLine int // of Text in File; 0 means 1
}

// Options say how to grade. The zero value is the default.
type Options struct {
	// Hints adds repairs to wrong grammars. They take time and change no score.
	Hints bool
	// Jobs is how many answers are graded at once. 0 means one a processor.
	Jobs int
	// PartOf, if set, is the whole assignment from which the Checker's was
	// taken. Answers to its other exercises are then passed over.
	PartOf *exercises.Assignment
	// Progress, if set, is told after each answer. Calls do not overlap.
	Progress func(done, total int)
}

// Check grades one answer. It fails only when ctx is done.
func (c *Checker) Check(ctx context.Context, e *exercises.Exercise, answer Answer, options Options) (r Result, err error) {
	r = newResult(e, answer)
	defer func() {
		// A fault of ours must cost the student nothing, and must not stop the class.
		if fault := recover(); fault != nil {
			r = newResult(e, answer)
			r.Status, r.Message = Review, fmt.Sprintf(ourFault, fault)
		}
		err = ctx.Err()
	}()
	// Empty lines in front make every position a line of the student's file.
	m, err := c.markers[e].mark(ctx, strings.Repeat("\n", r.FirstLine-1)+answer.Text)
	if err != nil {
		r.Status, r.Message = Unreadable, err.Error()
		return r, nil
	}
	r.ReadAs, r.Checks, r.Status = m.readAs, m.checks, statusOf(m.checks)
	for _, note := range m.notes {
		r.Notes = append(r.Notes, atLine(note.Line, note.Message))
	}
	switch r.Status {
	case Pass:
		r.Score = e.Points
	case Review:
		r.Message = unsettled(m.checks)
	default:
		r.Score, r.Arithmetic = score(e, m)
		if options.Hints && m.hint != nil {
			r.Hint = m.hint()
		}
	}
	return r, nil
}

const ourFault = "cfgrade itself failed on this answer (%v); please report that, and mark the answer by hand"

// maxKeptText bounds the memory that a class's results take.
const maxKeptText = 32 << 10

func newResult(e *exercises.Exercise, answer Answer) Result {
	r := Result{Exercise: e.ID, File: answer.File, Points: e.Points, Notes: []string{}, Checks: []Check{}, FirstLine: max(answer.FirstLine, 1)}
	if r.Text = strings.Clone(answer.Text[:min(len(answer.Text), maxKeptText)]); len(answer.Text) > maxKeptText {
		r.Text = strings.ToValidUTF8(r.Text, "") + "\n[the rest is not shown]"
	}
	return r
}

func statusOf(checks []Check) Status {
	status := Pass
	for _, c := range checks {
		if c.Status == Failed {
			return Fail
		}
		if c.Status != Passed {
			status = Review
		}
	}
	return status
}

func unsettled(checks []Check) string {
	var names, messages []string
	for _, c := range checks {
		if c.Status != Passed {
			names, messages = append(names, c.Name), append(messages, c.Message)
		}
	}
	return fmt.Sprintf("Nothing failed, but %s could not be settled. %s", phrase.List(names), strings.Join(slices.Compact(messages), " "))
}
