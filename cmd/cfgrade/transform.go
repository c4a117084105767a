package main

import (
	"cmp"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/render/display"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

func transformCommand() *cli.Command {
	return &cli.Command{
		Name: "transform", Category: exploring, Usage: "rewrite a grammar into a normal form", ArgsUsage: "--to FORM FILE",
		Description: `The result has the same language, ε included, and meets the requirement that
FORM names. The exit code is 3 if the method finds no such grammar, which can
happen for ll1, the linear forms and --indirect, or if the work allowed ran out.`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "to", Usage: "the `FORM`: " + strings.Join(grammartools.FormNames(), ", ")},
			&cli.BoolFlag{Name: "steps", Usage: "show the work"},
			&cli.BoolFlag{Name: "drop-empty-word", Usage: "leave ε out of the language"},
			&cli.BoolFlag{Name: "new-start", Usage: "for cnf, keep the start symbol off every right side"},
			&cli.BoolFlag{Name: "indirect", Usage: "for left-factored, remove indirect common prefixes too"},
			effortFlag(),
		},
		Action: transformGrammar,
	}
}

func transformGrammar(c *cli.Context) error {
	target := grammartools.Target{Form: c.String("to"), NewStart: c.Bool("new-start"), Indirect: c.Bool("indirect"), WithoutEmpty: c.Bool("drop-empty-word")}
	if err := cmp.Or(wantArgs(c, 1, 1), target.Validate()); err != nil {
		return err
	}
	g, err := readGrammar(c, c.Args().First(), grammar.Context{})
	if err != nil {
		return err
	}
	result, err := grammartools.Transform(g, target, toolBudget(c))
	if err != nil {
		return gaveUp(c, err)
	}
	if len(result.Grammar.Rules()) == 0 {
		warn(c.App.ErrWriter, "the language is empty, so no rule is left")
	}
	if c.Bool("steps") {
		return display.Transformation(c.App.Writer, g, result)
	}
	return display.Grammar(c.App.Writer, result.Grammar)
}
