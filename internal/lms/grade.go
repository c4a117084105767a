package lms

import (
	"cmp"
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/lms/gradebook"
	"github.com/cfgrade/cfgrade/reports"
)

// Grade grades the class, applies the overrides, and writes the upload if one is wanted.
func (c *Class) Grade(ctx context.Context, grader *checker.Checker, options checker.Options) (*checker.Report, *Outcome, error) {
	all := make([]checker.Submission, len(c.Students))
	for i, s := range c.Students {
		all[i] = Submission(s)
	}
	report, err := grader.Grade(ctx, all, options)
	if err != nil {
		return nil, nil, err
	}
	settled, rows := make([]*Settled, len(all)), c.Overrides.ByStudent()
	var group errgroup.Group
	group.SetLimit(cmp.Or(max(options.Jobs, 0), runtime.GOMAXPROCS(0)))
	for i, computed := range report.Students { // both lists are sorted by id
		group.Go(func() (err error) {
			settled[i], err = c.Case(i, computed).Settle(ctx, grader, options, rows[computed.ID])
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, nil, err
	}
	outcome, marks := &Outcome{options: c.options}, map[string]gradebook.Mark{}
	for i, s := range settled {
		if c.options.Gradebook != "" {
			s.mark.Comment = reports.Comment(s.ForStudent(c.assignment))
		}
		report.Students[i], marks[s.ID], c.upload.Points = s.Student, s.mark, s.Points
		outcome.warnings = append(outcome.warnings, s.warnings...)
	}
	outcome.upload = c.joined.Upload(marks, c.upload)
	if c.options.Gradebook == "" {
		return report, outcome, nil
	}
	outcome.column = c.upload.Column.Title
	return report, outcome, atomicfile.Write(c.options.Gradebook, outcome.upload.Write)
}
