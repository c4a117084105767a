package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/submissions"
	"github.com/cfgrade/cfgrade/internal/terminal"
	"github.com/cfgrade/cfgrade/reports"
)

var formats = map[string]func(io.Writer, *checker.Report) error{
	"table": reports.Table,
	"text":  reports.Text,
	"json":  reports.JSON,
	"csv":   reports.CSV,
}

func gradeCommand() *cli.Command {
	return &cli.Command{
		Name: "grade", Category: grading, Usage: "grade a class", ArgsUsage: "ASSIGNMENT SUBMISSIONS...",
		Description: `SUBMISSIONS are folders, files and zips. Each file or subfolder is one student,
and its name without the extension is the student's id. In a subfolder, a file
named for an exercise answers it. One file may answer several under headings.

The exit code is 0 whatever the scores.`,
		Flags: []cli.Flag{
			formatFlag("table", "text", "json", "csv"),
			&cli.IntFlag{Name: "jobs", Usage: "grade `N` answers at once", DefaultText: "one for each processor", Action: inRange("jobs", 1, 1024)},
			&cli.BoolFlag{Name: "hints", Usage: "add repair hints to JSON output; they take time", DisableDefaultText: true},
		},
		Action: grade,
	}
}

func grade(c *cli.Context) error {
	if err := wantArgs(c, 2, -1); err != nil {
		return err
	}
	grader, err := loadChecker(c, c.Args().First())
	if err != nil {
		return err
	}
	var ids []string
	for _, e := range grader.Assignment().Exercises {
		ids = append(ids, e.ID)
	}
	class, err := submissions.Open(c.Args().Tail(), ids...)
	if err != nil {
		return err
	}
	defer class.Close()
	for _, warning := range class.Warnings {
		warn(c.App.ErrWriter, warning)
	}
	handedIn := make([]checker.Submission, len(class.Students))
	for i, s := range class.Students {
		handedIn[i] = checker.Submission{ID: s.ID, Name: s.Name, Late: s.Late, Notes: s.Notes, Doubts: s.Doubts, Files: checkerFiles(s.Files)}
	}
	show, erase := terminal.Progress(c.App.ErrWriter, "answers graded")
	format := c.String("format")
	report, err := grader.Grade(c.Context, handedIn, checker.Options{Jobs: c.Int("jobs"), Hints: format == "text" || c.Bool("hints"), Progress: show})
	erase()
	if err != nil {
		return err
	}
	return formats[format](c.App.Writer, report)
}
