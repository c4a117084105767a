package lms

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms/gradebook"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
)

// Settled is a student's grade once their rows of the overrides are applied.
type Settled struct {
	checker.Student
	// FileDoubts are those of the student's Doubts that a keep row would end.
	FileDoubts []string
	// Reopened lists the exercises that wait because their row judged another answer.
	Reopened []string

	mark     gradebook.Mark
	warnings []string
}

// Settle applies the student's rows of the overrides, and says what still
// waits. It fails only when ctx is done.
func (k *Case) Settle(ctx context.Context, grader *checker.Checker, options checker.Options, rows []overrides.Override) (*Settled, error) {
	var standing, stale []overrides.Override
	for _, o := range rows {
		if o.Judged == "" || o.Judged.Holds(k.Tie(o.Exercise)) {
			standing = append(standing, o)
		} else {
			stale = append(stale, o)
		}
	}
	student, err := k.corrected(ctx, grader, options, standing)
	if err != nil {
		return nil, err
	}
	s := &Settled{Student: student}
	decided, keep := 0, false
	for _, o := range standing {
		switch o.Topic {
		case overrides.Files:
			keep = true
		case overrides.Lateness:
			s.Late = o.Late
		case overrides.Answer:
			decided++
			s.override(o, k.class.options.Overrides)
		}
	}
	if share := k.class.options.LatePenalty; s.Late && share > 0 {
		s.Penalize(share)
	}
	allDecided := decided == len(s.Results)
	// A doubt is about the files, so a score for one exercise does not end it.
	s.weighDoubts(k.HandedIn, keep || allDecided)
	s.mark = gradebook.Mark{
		Score: s.Score, Late: s.Late, Waiting: waiting(&s.Student), Doubts: s.FileDoubts,
		Overridden: decided > 0, AllOverridden: allDecided,
	}
	for _, o := range stale {
		s.reopen(o, k.class.options.Overrides)
	}
	return s, nil
}

// corrected returns a copy of the computed result, graded again if a row has a text.
func (k *Case) corrected(ctx context.Context, grader *checker.Checker, options checker.Options, rows []overrides.Override) (checker.Student, error) {
	submission := Submission(k.HandedIn)
	submission.Corrections = map[string]checker.Correction{}
	for _, o := range rows {
		switch {
		case o.Text == "":
		case o.HasScore: // the comment goes with the score
			submission.Corrections[o.Exercise] = checker.Correction{Text: o.Text}
		default:
			submission.Corrections[o.Exercise] = checker.Correction{Text: o.Text, Comment: o.Comment}
		}
	}
	if len(submission.Corrections) == 0 {
		s := k.Computed
		s.Results, s.Notes, s.Doubts = slices.Clone(s.Results), slices.Clip(s.Notes), slices.Clip(s.Doubts)
		return s, nil
	}
	report, err := grader.Grade(ctx, []checker.Submission{submission}, checker.Options{Hints: options.Hints, Jobs: 1})
	if err != nil {
		return checker.Student{}, err
	}
	return report.Students[0], nil
}

// Result returns the result for an exercise of the assignment.
func (s *Settled) Result(exercise string) checker.Result {
	return s.Results[slices.IndexFunc(s.Results, func(r checker.Result) bool { return r.Exercise == exercise })]
}

func (s *Settled) override(o overrides.Override, path string) {
	if !o.HasScore {
		return
	}
	computed := s.Result(o.Exercise)
	s.Override(o.Exercise, o.Score, o.Comment)
	if o.Judged == "" && !computed.Waiting() && o.Score < computed.Score {
		s.warnings = append(s.warnings, fmt.Sprintf("%s:%d gives %s %s for %s, but the answer earns %s; if it was handed in again since, remove the row",
			path, o.Line, s.ID, phrase.Number(o.Score), o.Exercise, phrase.Number(computed.Score)))
	}
}

func (s *Settled) weighDoubts(handedIn submissions.Student, settled bool) {
	s.Doubts = slices.Concat(s.Doubts, doubtsOfMissing(&s.Student, handedIn))
	if settled {
		for _, doubt := range s.Doubts {
			s.Notes = append(s.Notes, "settled by a person: "+doubt)
		}
		s.Doubts = nil
	}
	s.FileDoubts = slices.Clip(s.Doubts)
}

// reopen sets aside a row that judged another answer. Unless the new one
// passes, the person is asked again.
func (s *Settled) reopen(o overrides.Override, path string) {
	if o.Topic != overrides.Answer {
		return // any doubt about the new files is back
	}
	changed := fmt.Sprintf("the answer to %s has changed since a person decided on it", o.Exercise)
	if s.Result(o.Exercise).Status == checker.Pass {
		s.Notes = append(s.Notes, changed+", and now passes")
		s.warnings = append(s.warnings, fmt.Sprintf("%s:%d no longer applies: %s has handed in another answer to %s, which passes", path, o.Line, s.ID, o.Exercise))
		return
	}
	s.Reopened, s.Doubts = append(s.Reopened, o.Exercise), append(s.Doubts, changed)
	s.mark.Waiting = append(s.mark.Waiting, fmt.Sprintf("%s; decide again, or remove %s:%d", changed, path, o.Line))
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
	case missing != nil && handedIn.Renamed != "":
		return []string{fmt.Sprintf("there is no answer to %s, but the name %s suggests an earlier attempt, which Canvas leaves out of the download", phrase.Choice(missing), handedIn.Renamed)}
	case len(missing) == len(s.Results) && files != nil:
		return []string{"no answer at all was found in " + phrase.Choice(files)}
	}
	return nil
}
