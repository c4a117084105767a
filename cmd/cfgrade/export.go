package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/app/site"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/lms/autograder"
	"github.com/cfgrade/cfgrade/internal/lms/handout"
	"github.com/cfgrade/cfgrade/internal/render/sheet"
)

func exportCommand() *cli.Command {
	out := func(usage string) cli.Flag { return &cli.StringFlag{Name: "out", Usage: usage} }
	binary := &cli.StringFlag{Name: "binary", Usage: "pack `FILE`, a cfgrade for x86-64 Linux", DefaultText: "this cfgrade"}
	engine := &cli.StringFlag{Name: "engine", Usage: "grade with `FILE`, a cfgrade-engine.wasm of this version", DefaultText: "the built-in one, or compile it"}
	return &cli.Command{
		Name: "export", Category: authoring, Usage: "write a page, an answer sheet or a handout for students, or an autograder",
		Action: func(c *cli.Context) error {
			return usageError(c, errors.New("usage: cfgrade export site|sheet|student|gradescope|prairielearn ASSIGNMENT --out PATH"), true)
		},
		Subcommands: []*cli.Command{{
			Name: "site", Usage: "write the self-check page as one file that needs no server", ArgsUsage: "ASSIGNMENT --out FILE.html",
			Flags: []cli.Flag{out("write the page to `FILE`, such as practice.html"), engine}, Action: exporting(exportSite),
		}, {
			Name: "sheet", Usage: "write the tasks with a blank for each answer", ArgsUsage: "ASSIGNMENT --out FILE",
			Flags: []cli.Flag{out("write the sheet to `FILE`, which ends in .md, .tex or .docx")}, Action: exporting(exportSheet),
		}, {
			Name: "student", Usage: "write a copy without solutions, for check and serve", ArgsUsage: "ASSIGNMENT --out FILE",
			Flags: []cli.Flag{out("write the handout to `FILE`, such as handout.yaml")}, Action: exporting(exportStudent),
		}, {
			Name: "gradescope", Usage: "write a Gradescope autograder", ArgsUsage: "ASSIGNMENT --out FILE",
			Flags: []cli.Flag{out("write the zip to `FILE`, such as autograder.zip"), binary, visibilityFlag()}, Action: exporting(exportGradescope),
		}, {
			Name: "prairielearn", Usage: "write a PrairieLearn question", ArgsUsage: "ASSIGNMENT --out FOLDER",
			Flags: []cli.Flag{out("create the question as `FOLDER`, such as questions/hw4"), binary}, Action: exporting(exportPrairieLearn),
		}},
	}
}

// exporting makes the Action of an export, which writes out and says what to do with it.
func exporting(export func(c *cli.Context, grader *checker.Checker, out string) (next string, err error)) cli.ActionFunc {
	return func(c *cli.Context) error {
		if err := wantArgs(c, 1, 1); err != nil {
			return err
		}
		out := c.String("out")
		if out == "" || out == "-" {
			return usageError(c, errors.New("--out must name the path to write"), true)
		}
		if err := atomicfile.Guard(out, c.Args().First(), c.String("binary"), c.String("engine")); err != nil {
			return err
		}
		grader, err := loadChecker(c, c.Args().First())
		if err != nil {
			return err
		}
		next, err := export(c, grader, out)
		if err == nil {
			fmt.Fprintf(c.App.ErrWriter, "Wrote %s. %s\n", terminal.Line(out), next)
		}
		return err
	}
}

func makeHandout(c *cli.Context, grader *checker.Checker) ([]byte, error) {
	data, notes, err := handout.Make(c.Context, grader.Assignment())
	for _, note := range notes {
		warn(c.App.ErrWriter, note)
	}
	return data, err
}

func exportSite(c *cli.Context, grader *checker.Checker, out string) (string, error) {
	data, err := makeHandout(c, grader)
	if err != nil {
		return "", err
	}
	engine, err := site.FindEngine(c.Context, c.String("engine"), func(note string) { warn(c.App.ErrWriter, note) })
	if err != nil {
		return "", err
	}
	return "Put it on a course page, or send it to students. It holds no solution.", atomicfile.Write(out, func(w io.Writer) error {
		return site.Write(c.Context, w, data, engine)
	})
}

func exportSheet(_ *cli.Context, grader *checker.Checker, out string) (string, error) {
	write, err := sheet.WriterFor(out)
	if err != nil {
		return "", err
	}
	return "Students fill it in, and hand it in as it is or as a PDF.", atomicfile.Write(out, func(w io.Writer) error { return write(w, grader) })
}

func exportStudent(c *cli.Context, grader *checker.Checker, out string) (string, error) {
	data, err := makeHandout(c, grader)
	if err != nil {
		return "", err
	}
	return "Students give it to cfgrade check or cfgrade serve.", atomicfile.Write(out, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

func exportGradescope(c *cli.Context, grader *checker.Checker, out string) (string, error) {
	bundle, err := newBundle(c, grader)
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("Upload it under Configure Autograder, and set the autograder's points to %g. It holds the solutions.", bundle.Points()),
		atomicfile.Write(out, func(w io.Writer) error { return bundle.WriteGradescope(w, visibility(c)) })
}

func exportPrairieLearn(c *cli.Context, grader *checker.Checker, out string) (string, error) {
	bundle, err := newBundle(c, grader)
	if err != nil {
		return "", err
	}
	return "Commit it under your course's questions folder. It holds the solutions.", atomicfile.WriteFolder(out, bundle.WritePrairieLearn)
}

func newBundle(c *cli.Context, grader *checker.Checker) (*autograder.Bundle, error) {
	bundle, warnings, err := autograder.New(grader, c.String("binary"))
	for _, warning := range warnings {
		warn(c.App.ErrWriter, warning)
	}
	return bundle, err
}
