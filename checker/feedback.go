package checker

import (
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
)

// ForStudents returns a copy of the report with only what each exercise's
// feedback and hints keys let students see.
func (r *Report) ForStudents(a *exercises.Assignment) *Report {
	shown := *r
	shown.Students = slices.Clone(r.Students)
	for i := range shown.Students {
		s := &shown.Students[i]
		s.Results = slices.Clone(s.Results)
		for j, result := range s.Results {
			s.Results[j] = result.ForStudent(a.Find(result.Exercise))
		}
	}
	return &shown
}

// ForStudent is like [Report.ForStudents] for one result of the exercise e.
func (r Result) ForStudent(e *exercises.Exercise) Result {
	switch {
	case r.Hint == nil:
	case e.Hints == exercises.NoHints || e.Feedback != exercises.Full:
		r.Hint = nil
	case e.Hints == exercises.LineHints:
		r.Hint = &Hint{Message: r.Hint.Message, Lines: r.Hint.Lines}
	}
	if e.Feedback == exercises.Full {
		return r
	}
	r.Checks = slices.Clone(r.Checks)
	for i := range r.Checks {
		c := &r.Checks[i]
		c.Details, c.Derivation, c.Trees = nil, nil, nil
		if e.Feedback == exercises.Verdict && c.Status == Failed {
			// The length at which the search stopped can tell that of the witness.
			*c = Check{Name: c.Name, Status: Failed, Summary: "fails " + c.Name, Message: "The answer fails this check. This exercise shows no more than that."}
		}
	}
	if e.Feedback == exercises.Verdict {
		r.Arithmetic = ""
	}
	return r
}
