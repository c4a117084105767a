package main

import (
	"errors"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func equivCommand() *cli.Command {
	return &cli.Command{
		Name: "equiv", Category: exploring, Usage: "compare the languages of two grammars, automata or descriptions", ArgsUsage: "A B",
		Description: `A and B are files that each hold a grammar, a pushdown automaton or a language
in set notation. A is the reference: a missing word is one that only A has, and
an extra word one that only B has.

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
	options := engineOptions(c)
	a, first, err := readLanguage(c, c.Args().Get(0), nil, options.MaxLength)
	if err != nil {
		return err
	}
	b, second, err := readLanguage(c, c.Args().Get(1), a.Terminals(), options.MaxLength)
	if _, unreadable := errors.AsType[unreadableError](err); unreadable {
		warn(c.App.ErrWriter, err.Error())
		return exitFailed
	} else if err != nil {
		return err
	}
	found, err := checker.CompareTexts(c.Context, first.text, second.text, options)
	if err != nil {
		return err
	}
	write := display.Equivalence
	if c.String("format") == "json" {
		write = display.EquivalenceJSON
	}
	if err := write(c.App.Writer, a, b, found); err != nil {
		return err
	}
	return map[checker.CheckStatus]error{checker.Failed: exitFailed, checker.Undecided: exitUndecided}[found.Status]
}
