package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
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
			&cli.StringFlag{Name: "to", Usage: "the `FORM`: " + strings.Join(checker.Forms(), ", ")},
			&cli.BoolFlag{Name: "steps", Usage: "show the work"},
			&cli.BoolFlag{Name: "drop-empty-word", Usage: "leave ε out of the language"},
			&cli.BoolFlag{Name: "new-start", Usage: "for cnf, keep the start symbol off every right side"},
			&cli.BoolFlag{Name: "indirect", Usage: "for left-factored, remove indirect common prefixes too"},
			effortFlag(),
		},
		Action: transformGrammar,
	}
}

// chosenForm returns the requirement that --to and its options stand for.
func chosenForm(c *cli.Context) (exercises.Requirement, error) {
	form := exercises.NewRequirement(c.String("to"))
	form.StartOnRight, form.Indirect = !c.Bool("new-start"), c.Bool("indirect")
	switch {
	case !slices.Contains(checker.Forms(), form.Name):
		return form, fmt.Errorf("--to must be %s", phrase.Choice(checker.Forms()))
	case c.Bool("new-start") && form.Name != "cnf":
		return form, fmt.Errorf("--new-start goes with --to cnf, not %s", form.Name)
	case c.Bool("indirect") && form.Name != "left-factored":
		return form, fmt.Errorf("--indirect goes with --to left-factored, not %s", form.Name)
	}
	return form, nil
}

func transformGrammar(c *cli.Context) error {
	form, err := chosenForm(c)
	if err := cmp.Or(wantArgs(c, 1, 1), err); err != nil {
		return err
	}
	g, err := readGrammar(c, c.Args().First(), grammar.Context{})
	if err != nil {
		return err
	}
	options := equivalence.Options{Effort: c.Float64("effort")}
	if c.Bool("drop-empty-word") {
		options.EmptyWord = equivalence.Drop
	}
	result, err := checker.Rewrite(c.Context, g, form, options)
	if errors.Is(err, checker.ErrWork) {
		err = grammartools.ErrWork // it names the flag
	}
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
