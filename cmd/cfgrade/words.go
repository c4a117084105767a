package main

import (
	"cmp"
	"fmt"
	"math"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/internal/render/display"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

const (
	defaultWords = 20
	mostWords    = 1_000_000
	// The lengths at which a search stops unless --max-length says otherwise.
	longestWord, usualLength = 1000, 20
)

func wordsCommand() *cli.Command {
	return &cli.Command{
		Name: "words", Category: exploring, Usage: "list the shortest words of a grammar, automaton or description", ArgsUsage: "FILE",
		Description: `The words come one a line, shortest first, and within a length in dictionary
order. The exit code is 3 if the work allowed ran out before the list was complete.`,
		Flags: []cli.Flag{
			&cli.IntFlag{Name: "count", Aliases: []string{"n"}, Usage: "list up to `N` words", DefaultText: "20, or with --max-length all", Action: inRange("count", 1, mostWords)},
			&cli.IntFlag{Name: "max-length", Usage: "stop after length `N`", DefaultText: "1000, or 20 with --outside or --totals", Action: inRange("max-length", 0, longestWord)},
			&cli.BoolFlag{Name: "outside", Usage: "take the words over the same terminals that are not in the language"},
			&cli.BoolFlag{Name: "totals", Usage: "count the words of each length instead of listing them"},
			effortFlag(),
		},
		Action: words,
	}
}

func words(c *cli.Context) error {
	if err := wantArgs(c, 1, 1); err != nil {
		return err
	}
	n, maxLength, outside := defaultWords, longestWord, c.Bool("outside")
	if c.IsSet("max-length") {
		n, maxLength = math.MaxInt, c.Int("max-length")
	} else if outside || c.Bool("totals") {
		maxLength = usualLength
	}
	n = cmp.Or(c.Int("count"), n)
	l, _, err := readLanguage(c, c.Args().First(), nil, maxLength)
	if err != nil {
		return err
	}
	g, wanted := l.WithAllTerminals(), maxLength
	if l.Bound > 0 {
		maxLength = l.Bound
	}
	var exhausted error
	if c.Bool("totals") {
		totals, stopped := grammartools.Totals(g, maxLength, outside, toolBudget(c))
		exhausted, err = stopped, display.Totals(c.App.Writer, totals)
		n = math.MaxInt
	} else {
		found, stopped := grammartools.Words(g, n, maxLength, outside, toolBudget(c))
		exhausted, err = stopped, display.Words(c.App.Writer, g, found)
		n -= len(found)
		if stopped == nil && n > 0 && !c.IsSet("max-length") && maxLength == wanted {
			warn(c.App.ErrWriter, grammartools.Ending(g, maxLength, outside || l.Bound > 0))
		}
	}
	if exhausted == nil && n > 0 && maxLength < wanted {
		exhausted = fmt.Errorf("this description could be listed only up to length %d", maxLength)
	}
	if err == nil && exhausted != nil {
		return gaveUp(c, exhausted)
	}
	return err
}
