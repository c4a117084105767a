package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/internal/app/watch"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// checkOnEverySave is check --watch. Only the first check can fail it: later,
// a broken file is one that is being edited.
func checkOnEverySave(c *cli.Context) error {
	if slices.Contains(c.Args().Slice(), "-") {
		return errors.New("--watch cannot watch standard input; name a file")
	}
	first := true
	err := watch.Each(c.Context, c.Args().Slice(), func() error {
		report, err := checkOnce(c)
		if err != nil && (first || c.Err() != nil) {
			return err
		}
		first = false
		terminal.Clear(c.App.Writer)
		if err != nil {
			warn(c.App.ErrWriter, err.Error())
		} else if err := formats[c.String("format")](c.App.Writer, report); err != nil {
			return err
		}
		fmt.Fprintf(c.App.ErrWriter, "\nChecked at %s. Save to check again; Ctrl-C stops.\n", time.Now().Format(time.TimeOnly))
		return nil
	})
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
