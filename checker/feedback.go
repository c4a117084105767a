package checker

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
)

// ForStudents returns a copy of the report with only what each exercise's
// feedback and hints keys let students see.
func (r *Report) ForStudents(a *exercises.Assignment) *Report {
	shown := *r
	shown.Students = slices.Clone(r.Students)
	for i, s := range r.Students {
		shown.Students[i] = s.ForStudent(a)
	}
	return &shown
}

// ForStudent is like [Report.ForStudents] for one student.
func (s Student) ForStudent(a *exercises.Assignment) Student {
	if len(s.Doubts) > 0 {
		// A doubt is addressed to the instructor, and may name somebody else.
		s.Doubts = []string{"A person has yet to confirm that the right files were graded."}
	}
	s.Results = slices.Clone(s.Results)
	for i, r := range s.Results {
		s.Results[i] = r.ForStudent(a.Find(r.Exercise))
	}
	return s
}

// ForStudent is like [Report.ForStudents] for one result of the exercise e.
// Without an exercise it shows only the verdicts.
func (r Result) ForStudent(e *exercises.Exercise) Result {
	if e == nil {
		e = &exercises.Exercise{Feedback: exercises.Verdict}
	}
	switch {
	case r.Hint == nil:
	case !e.OffersHints():
		r.Hint = nil
	case e.Hints == exercises.LineHints:
		r.Hint = &Hint{Message: r.Hint.Message, Lines: r.Hint.Lines}
	}
	r.Checks = slices.Clone(r.Checks)
	for i, c := range r.Checks {
		r.Checks[i] = c.cutTo(e.Feedback)
	}
	if e.Feedback != exercises.Full || e.Hints == exercises.NoHints {
		// Where to change something is a hint.
		r.Arithmetic, r.Changes = strings.Replace(r.Arithmetic, finding.ToLines(r.Changes), "", 1), nil
	}
	if e.Feedback == exercises.Verdict {
		r.Arithmetic = ""
	}
	return r
}

// cutTo copies what a level shows, so that below full a new field of Check
// stays hidden until it is listed here.
func (c Check) cutTo(level exercises.Feedback) Check {
	if level == exercises.Full {
		return c
	}
	if level == exercises.Verdict && c.Status == Failed {
		// The length at which the search stopped can tell that of the witness.
		return Check{Name: c.Name, Status: Failed, Summary: "fails " + c.Name, Message: "The answer fails this check. This exercise shows no more than that."}
	}
	shown := Check{Name: c.Name, Status: c.Status, Proved: c.Proved, Length: c.Length, Summary: c.Summary, Message: c.Message}
	if level == exercises.Witness {
		shown.Missing, shown.Extra, shown.Other, shown.Word, shown.Lines = c.Missing, c.Extra, c.Other, c.Word, c.Lines
		shown.Table = c.Table.withFirstMarkOnly()
	}
	return shown
}
