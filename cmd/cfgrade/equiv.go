package main

import (
	"errors"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func equivCommand() *cli.Command {
	return &cli.Command{
		Name: "equiv", Category: exploring, Usage: "compare the languages of two grammars", ArgsUsage: "A B",
		Description: `A and B are grammar files, and A is the reference: a missing word is one that
only A has, and an extra word one that only B has.

The exit code is 0 if they agree, 1 if they differ, and 3 if the work allowed
ran out first.`,
		Flags:  []cli.Flag{maxLengthFlag(), effortFlag(), formatFlag("text", "json")},
		Action: equiv,
	}
}

func equiv(c *cli.Context) error {
	if err := wantArgs(c, 2, 2); err != nil {
		return err
	}
	a, err := readGrammar(c, c.Args().Get(0), grammar.Context{})
	if err != nil {
		return err
	}
	b, err := readGrammar(c, c.Args().Get(1), grammar.Context{Terminals: a.Terminals()})
	if _, unreadable := errors.AsType[unreadableError](err); unreadable {
		warn(c.App.ErrWriter, err.Error())
		return exitFailed
	} else if err != nil {
		return err
	}
	found, err := checker.Compare(c.Context, a, b, engineOptions(c))
	if err != nil {
		return err
	}
	write := display.Comparison
	if c.String("format") == "json" {
		write = display.ComparisonJSON
	}
	if err := write(c.App.Writer, a, b, found); err != nil {
		return err
	}
	return map[checker.CheckStatus]error{checker.Failed: exitFailed, checker.Undecided: exitUndecided}[found.Status]
}
