package main

import (
	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/internal/render/display"
)

func solveCommand() *cli.Command {
	return &cli.Command{
		Name: "solve", Category: authoring, Usage: "print worked answers", ArgsUsage: "ASSIGNMENT",
		Description: `Works each exercise by the textbook's method, or takes its solution where no
method applies. Every answer printed earns full marks.

The exit code is 3 if some exercise could not be solved.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "exercise", Usage: "only the exercise `ID`"},
			&cli.BoolFlag{Name: "answers", Usage: "print only the answers, as a file that check reads", DisableDefaultText: true},
		},
		Action: func(c *cli.Context) error {
			grader, err := loadChosen(c)
			if err != nil {
				return err
			}
			write := display.Solutions
			if c.Bool("answers") {
				write = display.Answers
			}
			unsolved, err := write(c.Context, c.App.Writer, grader)
			for _, why := range unsolved {
				warn(c.App.ErrWriter, why)
			}
			if err == nil && unsolved != nil {
				return exitUndecided
			}
			return err
		},
	}
}
