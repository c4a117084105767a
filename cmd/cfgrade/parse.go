package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/render/display"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

// longestTable is the longest word whose CYK table is shown unasked.
const longestTable = 10

func parseCommand() *cli.Command {
	return &cli.Command{
		Name: "parse", Category: exploring, Usage: "show a word's trees, derivations and CYK table", ArgsUsage: "FILE WORD",
		Description: `WORD is split into the terminals of the grammar in FILE, so aab and "id + id"
both work. Write ε or "" for the empty word. If FILE holds a pushdown automaton,
a run is shown instead, and for a language in set notation only the verdict.

The exit code is 0 if the word is in the language, 1 if it is not, and 3 if the
work allowed ran out first.`,
		Flags: []cli.Flag{
			&cli.IntFlag{Name: "trees", Value: 2, Usage: "draw up to `N` trees", Action: inRange("trees", 0, 1000)},
			&cli.BoolFlag{Name: "table", Usage: "show the CYK table; --table=false hides it", DefaultText: fmt.Sprintf("for words of up to %d terminals", longestTable)},
			effortFlag(),
		},
		Action: parse,
	}
}

func parse(c *cli.Context) error {
	if err := wantArgs(c, 2, -1); err != nil {
		return err
	}
	l, _, err := readLanguage(c, c.Args().First(), nil, 1)
	if err != nil {
		return err
	}
	g := l.WithAllTerminals()
	w, err := grammartools.ReadWord(g, strings.Join(c.Args().Tail(), " "))
	if err != nil {
		warn(c.App.ErrWriter, "the word is not in the language: "+err.Error())
		return exitFailed
	}
	if l.IsConverted() {
		return testWord(c, l, w)
	}
	table := c.Bool("table") || !c.IsSet("table") && len(w) <= longestTable
	found, err := grammartools.ParseWord(g, w, c.Int("trees"), table, toolBudget(c))
	if err != nil {
		return gaveUp(c, err)
	}
	if err := display.Parse(c.App.Writer, found); err != nil || !found.Count.IsZero() {
		return err
	}
	return exitFailed
}

func testWord(c *cli.Context, l stated.Language, w grammar.Word) error {
	found, err := grammartools.TestWord(l, w, toolBudget(c))
	if err != nil {
		return gaveUp(c, err)
	}
	if err := display.Membership(c.App.Writer, found); err != nil || found.IsIn {
		return err
	}
	return exitFailed
}

// toolBudget allows a few answers' worth of work, as a person asked for this one result.
func toolBudget(c *cli.Context) *work.Budget {
	return work.New(c.Context, work.Percent(300, c.Float64("effort")))
}

// gaveUp reports work that was left undecided.
func gaveUp(c *cli.Context, reason error) error {
	if err := c.Err(); err != nil {
		return err
	}
	warn(c.App.ErrWriter, reason.Error())
	return exitUndecided
}
