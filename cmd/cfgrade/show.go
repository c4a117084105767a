package main

import (
	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func showCommand() *cli.Command {
	return &cli.Command{
		Name: "show", Category: authoring, Usage: "print the tasks as students should see them", ArgsUsage: "ASSIGNMENT",
		Flags: []cli.Flag{&cli.StringFlag{Name: "exercise", Usage: "only the exercise `ID`"}},
		Action: func(c *cli.Context) error {
			grader, err := loadChosen(c)
			if err != nil {
				return err
			}
			return display.Tasks(c.App.Writer, grader)
		},
	}
}

// loadChosen prepares the one argument, narrowed by --exercise.
func loadChosen(c *cli.Context) (*checker.Checker, error) {
	if err := wantArgs(c, 1, 1); err != nil {
		return nil, err
	}
	a, err := loadAssignment(c, c.Args().First())
	if err != nil {
		return nil, err
	}
	a, err = only(c, a)
	if err != nil {
		return nil, err
	}
	return checker.New(c.Context, a)
}
