package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/app/reportdir"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/lms"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/reports"
)

var formats = map[string]func(io.Writer, *checker.Report) error{
	"table": reports.Table,
	"text":  reports.Text,
	"json":  reports.JSON,
	"csv":   reports.CSV,
	"junit": reports.JUnit,

	"gradescope":   reports.Gradescope,
	"prairielearn": reports.PrairieLearn,
}

func gradeCommand() *cli.Command {
	return &cli.Command{
		Name: "grade", Category: grading, Usage: "grade a class", ArgsUsage: "ASSIGNMENT SUBMISSIONS...",
		Description: `SUBMISSIONS are folders, files and zips. Each file or subfolder is one student,
and its name without the extension is the student's id. In a subfolder, a file
named for an exercise answers it. One file may answer several under headings.
A CSV or .xlsx file of quiz or form responses has a student in each row.
Downloads from Canvas, Moodle, Blackboard, Brightspace, Gradescope and
PrairieLearn are recognised by their file names:

   cfgrade grade hw4.yaml submissions.zip --roster export.csv --gradebook upload.csv

The run ends with the list of students who need a look. They stay out of the
upload until cfgrade review settles them. The exit code is 0 whatever the scores.`,
		Flags: []cli.Flag{
			formatFlag("table", "text", "json", "csv", "junit"),
			&cli.StringFlag{Name: "out", Usage: "also write the class report and a page for each student to the folder `DIR`"},
			&cli.IntFlag{Name: "jobs", Usage: "grade `N` answers at once", DefaultText: "one for each processor", Action: inRange("jobs", 1, 1024)},
			&cli.BoolFlag{Name: "hints", Usage: "search for repair hints, which takes time", DefaultText: "only with --out or --format text"},
			rosterFlag(),
			&cli.StringFlag{Name: "gradebook", Usage: "write the marks to `FILE`, as the roster's system imports them"},
			&cli.StringFlag{Name: "column", Usage: "put the marks in the column `NAME`", DefaultText: "the assignment's title"},
			&cli.StringFlag{Name: "overrides", Usage: "take decisions from `FILE`, which cfgrade review writes, or a table of student,exercise,score,comment"},
			&cli.StringFlag{Name: "late-penalty", Usage: "take `PERCENT`, such as 10%, off a late submission's total"},
			&cli.BoolFlag{Name: "zero-missing", Usage: "upload 0 for students who sent nothing and have no grade", DisableDefaultText: true},
			&cli.BoolFlag{Name: "replace-grades", Usage: "upload a mark even where the roster has another", DisableDefaultText: true},
		},
		Action: grade,
	}
}

func rosterFlag() cli.Flag {
	return &cli.StringFlag{Name: "roster", Usage: "match submissions to `FILE`: a gradebook export, or a table of id,name"}
}

// latePenalty insists on the percent sign, as 0.5 could be a share, a percentage or points.
func latePenalty(c *cli.Context) (float64, error) {
	if !c.IsSet("late-penalty") {
		return 0, nil
	}
	digits, hasSign := strings.CutSuffix(c.String("late-penalty"), "%")
	percent, isNumber := spreadsheet.ParseNumber(strings.TrimSpace(digits))
	if !isNumber || percent < 0 || percent > 100 || !hasSign && percent != 0 {
		return 0, fmt.Errorf("--late-penalty cannot be %q; give a percentage from 0%% to 100%%, such as 10%%", c.String("late-penalty"))
	}
	return percent / 100, nil
}

func grade(c *cli.Context) error {
	if err := wantArgs(c, 2, -1); err != nil {
		return err
	}
	penalty, err := latePenalty(c)
	if err != nil {
		return err
	}
	grader, err := loadChecker(c, c.Args().First())
	if err != nil {
		return err
	}
	options := lms.Options{
		Assignment: c.Args().First(), Submissions: c.Args().Tail(),
		Roster: c.String("roster"), Overrides: c.String("overrides"), Gradebook: c.String("gradebook"),
		Column: c.String("column"), ZeroMissing: c.Bool("zero-missing"), ReplaceGrades: c.Bool("replace-grades"), LatePenalty: penalty,
	}
	out, err := reportdir.Open(c.String("out"), options.Inputs(), options.Gradebook)
	if err != nil {
		return err
	}
	defer out.Close()
	class, err := lms.Open(grader.Assignment(), options)
	if err != nil {
		return err
	}
	defer class.Close()
	for _, warning := range class.Warnings {
		warn(c.App.ErrWriter, warning)
	}
	show, erase := terminal.Progress(c.App.ErrWriter, "answers graded")
	format := c.String("format")
	hints := c.Bool("hints") || !c.IsSet("hints") && (format == "text" || c.String("out") != "")
	report, outcome, err := class.Grade(c.Context, grader, checker.Options{Jobs: c.Int("jobs"), Hints: hints, Progress: show})
	erase()
	if err != nil {
		return err
	}
	if err := out.Write(c.Context, grader, report, class.Students); err != nil {
		return err
	}
	if err := formats[format](c.App.Writer, report); err != nil {
		return err
	}
	fmt.Fprint(c.App.ErrWriter, terminal.Clean(out.Summary()))
	return outcome.Print(c.App.ErrWriter)
}
