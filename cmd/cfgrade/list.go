package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func listCommand() *cli.Command {
	return &cli.Command{
		Name: "list", Category: authoring, Usage: "list the built-in exercises, or an assignment's", ArgsUsage: "[ASSIGNMENT]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "topic", Usage: "only topics that contain `TEXT`"},
			&cli.StringFlag{Name: "level", Usage: "only this `LEVEL`: easy, medium or hard"},
		},
		Action: func(c *cli.Context) (err error) {
			if err := wantArgs(c, 0, 1); err != nil {
				return err
			}
			a := exercises.Builtin()
			if c.Args().Present() {
				a, err = loadAssignment(c, c.Args().First())
				if err != nil {
					return err
				}
			}
			list := slices.DeleteFunc(slices.Clone(a.Exercises), func(e *exercises.Exercise) bool {
				return !strings.Contains(strings.ToLower(e.Topic), strings.ToLower(c.String("topic"))) || c.IsSet("level") && e.Level != c.String("level")
			})
			if len(list) == 0 {
				return errors.New("no exercise has that topic and level; leave the options out to see them all")
			}
			return display.List(c.App.Writer, list)
		},
	}
}
