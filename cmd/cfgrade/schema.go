package main

import (
	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/exercises"
)

func schemaCommand() *cli.Command {
	return &cli.Command{
		Name: "schema", Category: authoring, Usage: "print the JSON Schema of exercise files, for an editor",
		Description: `Save it beside your assignment, and start the assignment with this line:

   # yaml-language-server: $schema=exercise.schema.json`,
		Action: func(c *cli.Context) error {
			if err := wantArgs(c, 0, 0); err != nil {
				return err
			}
			_, err := c.App.Writer.Write(exercises.Schema())
			return err
		},
	}
}
