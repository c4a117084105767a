package lms

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms/gradebook"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/reports"
)

// Settle puts the overrides into the report of the class's Submissions, and
// writes the upload if one is wanted.
func (c *Class) Settle(report *checker.Report) (*Outcome, error) {
	rows := map[string][]overrides.Override{}
	for _, o := range c.overrides {
		rows[o.Student] = append(rows[o.Student], o)
	}
	marks := map[string]gradebook.Mark{}
	for i, handedIn := range c.Students { // both lists are sorted by id
		s := &report.Students[i]
		marks[s.ID] = settle(s, handedIn, rows[s.ID])
		c.upload.Points = s.Points
	}
	if c.options.Gradebook == "" {
		return &Outcome{upload: c.joined.Upload(marks, c.upload)}, nil
	}
	for _, s := range report.ForStudents(c.assignment).Students {
		mark := marks[s.ID]
		mark.Comment = reports.Comment(s)
		marks[s.ID] = mark
	}
	o := &Outcome{upload: c.joined.Upload(marks, c.upload), path: c.options.Gradebook, column: c.upload.Column.Title}
	return o, atomicfile.Write(o.path, o.upload.Write)
}

// settle applies a student's rows of the overrides, and says what still waits.
func settle(s *checker.Student, handedIn submissions.Student, rows []overrides.Override) gradebook.Mark {
	scores, keep := 0, false
	for _, o := range rows {
		keep = keep || o.Keep
		if !o.Keep && s.Override(o.Exercise, o.Score, o.Comment) {
			scores++
		}
	}
	s.Doubts = append(slices.Clip(s.Doubts), doubtsOfMissing(s, handedIn)...)
	// A doubt is about the files, so a score for one exercise does not end it.
	if keep || scores == len(s.Results) {
		for _, doubt := range s.Doubts {
			s.Notes = append(s.Notes, "settled by a person: "+doubt)
		}
		s.Doubts = nil
	}
	return gradebook.Mark{Score: s.Score, Waiting: waiting(s), Doubts: s.Doubts, Overridden: scores > 0, AllOverridden: scores == len(s.Results)}
}

// waiting gives one line to the answers that wait for the same reason.
func waiting(s *checker.Student) []string {
	var lines []string
	sharing := map[string][]string{}
	for _, r := range s.Results {
		if !r.Waiting() {
			continue
		}
		why := fmt.Sprintf("%s: %s", r.Status, r.Message)
		if sharing[why] == nil {
			lines = append(lines, why)
		}
		sharing[why] = append(sharing[why], r.Exercise)
	}
	for i, why := range lines {
		lines[i] = strings.Join(sharing[why], ", ") + ": " + why
	}
	return lines
}

// doubtsOfMissing says why answers that were not found may exist after all.
func doubtsOfMissing(s *checker.Student, handedIn submissions.Student) []string {
	var missing, files []string
	for _, r := range s.Results {
		if r.Status == checker.Missing && r.Override == nil {
			missing = append(missing, r.Exercise)
		}
	}
	for _, f := range handedIn.Files {
		files = append(files, f.Name)
	}
	switch {
	case missing != nil && handedIn.Superseded != nil:
		return []string{fmt.Sprintf("the last attempt has no answer to %s, but an earlier one had %s", phrase.Choice(missing), strings.Join(handedIn.Superseded, ", "))}
	case len(missing) == len(s.Results) && files != nil:
		return []string{"no answer at all was found in " + phrase.Choice(files)}
	}
	return nil
}
