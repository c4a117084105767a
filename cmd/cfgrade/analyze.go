package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func analyzeCommand() *cli.Command {
	return &cli.Command{
		Name: "analyze", Category: exploring, Usage: "show every property of a grammar", ArgsUsage: "FILE",
		Description: `Prints the shortest words, the nullable symbols, FIRST and FOLLOW, and whether
the grammar is unambiguous, in each normal form, LL(1) and in each LR class.
A property that is too costly is shown as undecided, and the others go on.

With --parser it prints that parser's item sets, table and conflicts instead.
The exit code is then 3 if they are too costly to build.`,
		Flags: []cli.Flag{parserFlag(), maxLengthFlag(), effortFlag(), formatFlag("text", "json")},
		Action: func(c *cli.Context) error {
			if err := wantArgs(c, 1, 1); err != nil {
				return err
			}
			g, err := readGrammar(c, c.Args().First(), grammar.Context{})
			if err != nil {
				return err
			}
			if c.IsSet("parser") {
				return analyzeParser(c, g)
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

func parserFlag() cli.Flag {
	return &cli.StringFlag{
		Name: "parser", Usage: "print the table of parser `P`: " + strings.Join(checker.Parsers(), ", "),
		Action: func(_ *cli.Context, parser string) error {
			if !slices.Contains(checker.Parsers(), parser) {
				return fmt.Errorf("--parser cannot be %q; choose %s", parser, phrase.Choice(checker.Parsers()))
			}
			return nil
		},
	}
}

func analyzeParser(c *cli.Context, g *grammar.Grammar) error {
	table, err := checker.BuildParser(c.Context, g, c.String("parser"), engineOptions(c))
	switch {
	case errors.Is(err, checker.ErrTooCostly):
		warn(c.App.ErrWriter, "the work allowed ran out before the table was built; --effort allows more")
		return exitUndecided
	case err != nil:
		return err
	case c.String("format") == "json":
		return display.JSON(c.App.Writer, table)
	}
	return display.ParserTable(c.App.Writer, table)
}
