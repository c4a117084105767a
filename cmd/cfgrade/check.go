package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/reports"
)

func checkCommand() *cli.Command {
	return &cli.Command{
		Name: "check", Category: grading, Usage: "give one student full feedback", ArgsUsage: "ASSIGNMENT FILE...",
		Description: `The files, folders or zips are one student's work. A file named for an exercise
answers it, and one file may answer several under headings.

The exit code is 0 if all answers pass; 1 if one fails, is unreadable or is
missing; and otherwise 3 if one is undecided. With the formats gradescope and
prairielearn it is 0 whenever a result was written.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "exercise", Usage: "check only the exercise `ID`, whatever the file is called"},
			&cli.BoolFlag{Name: "watch", Usage: "check again on every save, until interrupted", DisableDefaultText: true},
			formatFlag("text", "json", "junit", "gradescope", "prairielearn"),
			visibilityFlag(),
		},
		Action: check,
	}
}

func check(c *cli.Context) error {
	least := 2
	if forPlatform(c) {
		least = 1 // a shell pattern may have matched nothing
	}
	if err := wantArgs(c, least, -1); err != nil {
		return err
	}
	write := formats[c.String("format")]
	if c.IsSet("visibility") {
		if c.String("format") != "gradescope" {
			return errors.New("--visibility is for Gradescope; add --format gradescope")
		}
		write = func(w io.Writer, r *checker.Report) error { return reports.GradescopeWith(w, r, visibility(c)) }
	}
	if c.Bool("watch") {
		return checkOnEverySave(c)
	}
	report, err := checkOnce(c)
	if err != nil {
		return err
	}
	if err := write(c.App.Writer, report); err != nil {
		return err
	}
	if forPlatform(c) {
		return nil
	}
	return outcome(report.Students[0])
}

func visibilityFlag() cli.Flag {
	choices := []string{string(reports.Visible), string(reports.AfterDueDate), string(reports.AfterPublished), string(reports.Hidden)}
	return &cli.StringFlag{
		Name: "visibility", Usage: "let Gradescope show results `WHEN`: " + strings.Join(choices, ", "), DefaultText: choices[0],
		Action: func(_ *cli.Context, choice string) error {
			if !slices.Contains(choices, choice) {
				return fmt.Errorf("--visibility cannot be %q; choose %s", choice, phrase.Choice(choices))
			}
			return nil
		},
	}
}

func visibility(c *cli.Context) reports.Visibility { return reports.Visibility(c.String("visibility")) }

// forPlatform reports whether the result goes to an autograding platform,
// which shows the student nothing if the grader fails.
func forPlatform(c *cli.Context) bool {
	return c.String("format") == "gradescope" || c.String("format") == "prairielearn"
}

// checkOnce grades the files as they are now, and returns what the student may see.
func checkOnce(c *cli.Context) (*checker.Report, error) {
	whole, err := loadAssignment(c, c.Args().First())
	if err != nil {
		return nil, err
	}
	chosen, err := only(c, whole)
	if err != nil {
		return nil, err
	}
	grader, err := checker.New(c.Context, chosen)
	if err != nil {
		return nil, err
	}
	files, closer, err := submissions.Files(c.Args().Tail(), forPlatform(c))
	if err != nil {
		return nil, err
	}
	defer closer.Close()
	first := filepath.Base(c.Args().Get(1))
	student := checker.Submission{ID: strings.TrimSuffix(first, filepath.Ext(first)), Files: lms.Files(files)}
	report, err := grader.Grade(c.Context, []checker.Submission{student}, checker.Options{Hints: true, PartOf: whole})
	if err != nil {
		return nil, err
	}
	return report.ForStudents(chosen), nil
}

func outcome(s checker.Student) (code error) {
	for _, r := range s.Results {
		switch r.Status {
		case checker.Pass:
		case checker.Review:
			code = exitUndecided
		default:
			return exitFailed
		}
	}
	return code
}
