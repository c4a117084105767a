package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func lintCommand() *cli.Command {
	return &cli.Command{
		Name: "lint", Category: authoring, Usage: "check an assignment before handing it out", ArgsUsage: "ASSIGNMENT",
		Description: `Shows how each grammar was read, grades each solution, and warns of what would
make an exercise unfair or its grades unsure.

The exit code is 2 if grade would refuse the assignment, and otherwise 0.`,
		Action: func(c *cli.Context) error {
			if err := wantArgs(c, 1, 1); err != nil {
				return err
			}
			a, err := loadAssignment(c, c.Args().First())
			if err != nil {
				return err
			}
			audits, err := checker.Lint(c.Context, a)
			if err != nil {
				return err
			}
			if err := display.Lint(c.App.Writer, audits); err != nil {
				return err
			}
			if slices.ContainsFunc(audits, func(a checker.Audit) bool { return a.Fault != nil }) {
				return exitUsage
			}
			return nil
		},
	}
}
