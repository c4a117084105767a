package checker

// What a person can do to a grade: write an answer out, set its score, or take
// a share off the total.

import (
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// A Correction is an answer as a person read it in what was handed in.
type Correction struct {
	Text    string `json:"text"`
	Comment string `json:"comment"`
}

// corrected replaces answers before any is graded, so that the exercises that
// are about one see its correction too.
func corrected(found outline.Work, corrections map[string]Correction) outline.Work {
	answers := map[string]outline.Answer{}
	maps.Copy(answers, found.Answers)
	for id, c := range corrections {
		answers[id] = outline.Answer{File: answers[id].File, Text: c.Text, FirstLine: 1}
	}
	found.Answers = answers
	return found
}

func (r *Result) record(c Correction) {
	r.Correction = &c
	note := strings.TrimSpace("A person wrote this answer out from what was handed in. " + c.Comment)
	r.Notes = append([]string{note}, r.Notes...)
}

// An Override records that a person set a Result's Score.
type Override struct {
	Computed float64 `json:"computed"` // the score that it replaced
	Comment  string  `json:"comment"`
}

// Override records that a person gave the student that score for the exercise.
// It reports whether the student has a result for it.
func (s *Student) Override(exercise string, score float64, comment string) bool {
	i := slices.IndexFunc(s.Results, func(r Result) bool { return r.Exercise == exercise })
	if i >= 0 {
		r := &s.Results[i]
		r.Override, r.Score = &Override{r.Score, comment}, score
		s.total()
	}
	return i >= 0
}

// A Penalty is what a late student's total lost.
type Penalty struct {
	Share  float64 `json:"share"` // from 0 to 1
	Points float64 `json:"points"`
}

// Penalize takes a share, from 0 to 1, off the student's total, in place of any
// earlier penalty. Each result keeps its score.
func (s *Student) Penalize(share float64) {
	s.Penalty = &Penalty{Share: share}
	s.total()
}
