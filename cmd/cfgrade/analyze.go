package main

import (
	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func analyzeCommand() *cli.Command {
	return &cli.Command{
		Name: "analyze", Category: exploring, Usage: "show every property of a grammar", ArgsUsage: "FILE",
		Description: `Prints the shortest words, the nullable symbols, FIRST and FOLLOW, and whether
the grammar is unambiguous, in each normal form, LL(1) and in each LR class.
A property that is too costly is shown as undecided, and the others go on.`,
		Flags: []cli.Flag{maxLengthFlag(), effortFlag(), formatFlag("text", "json")},
		Action: func(c *cli.Context) error {
			if err := wantArgs(c, 1, 1); err != nil {
				return err
			}
			g, err := readGrammar(c, c.Args().First(), grammar.Context{})
			if err != nil {
				return err
			}
			a, err := checker.Analyze(c.Context, g, engineOptions(c))
			if err != nil {
				return err
			}
			if c.String("format") == "json" {
				return display.JSON(c.App.Writer, a)
			}
			return display.Analysis(c.App.Writer, a)
		},
	}
}
