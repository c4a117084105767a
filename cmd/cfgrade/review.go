package main

import (
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/internal/app/desk"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/lms"
)

func reviewCommand() *cli.Command {
	return &cli.Command{
		Name: "review", Category: grading, Usage: "settle what waits for a person, in a browser",
		ArgsUsage: "ASSIGNMENT SUBMISSIONS... --overrides FILE",
		Description: `Serves the marking desk on this machine, and prints its address. It shows each
waiting answer as it was handed in, and groups wrong answers by their mistake.
Every decision is saved at once to the overrides, which grade then uses:

   cfgrade review hw4.yaml submissions.zip --overrides overrides.csv
   cfgrade grade hw4.yaml submissions.zip --overrides overrides.csv`,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "overrides", Usage: "save decisions to `FILE`, a .csv or .xlsx that is created if need be"},
			rosterFlag(),
			&cli.StringFlag{Name: "addr", Value: desk.DefaultAddress, Usage: "listen on `HOST:PORT`, which must be on loopback; port 0 takes any free one"},
		},
		Action: review,
	}
}

func review(c *cli.Context) error {
	if err := wantArgs(c, 2, -1); err != nil {
		return err
	}
	path := c.String("overrides")
	if path == "" || path == "-" {
		return usageError(c, errors.New("--overrides must name the file for the decisions, such as overrides.csv"), true)
	}
	grader, err := loadChecker(c, c.Args().First())
	if err != nil {
		return err
	}
	listener, err := desk.Listen(c.String("addr"))
	if err != nil {
		return err
	}
	defer listener.Close()
	class, err := lms.Open(grader.Assignment(), lms.Options{
		Assignment: c.Args().First(), Submissions: c.Args().Tail(), Roster: c.String("roster"), Overrides: path, CreateOverrides: true,
	})
	if err != nil {
		return err
	}
	defer class.Close()
	for _, warning := range class.Warnings {
		warn(c.App.ErrWriter, warning)
	}
	d := desk.New(grader, class)
	fmt.Fprintf(c.App.ErrWriter, "Marking %s. Each decision is saved to %s at once. Ctrl-C stops.\nOpen %s\n",
		terminal.Line(grader.Assignment().Title), terminal.Line(path), d.URL(listener))
	if !terminal.Is(c.App.Writer) { // a script wants the address alone
		fmt.Fprintln(c.App.Writer, d.URL(listener))
	}
	if err := d.Serve(c.Context, listener); err != nil {
		return err
	}
	if left, known := d.Left(); known && left > 0 {
		fmt.Fprintf(c.App.ErrWriter, "%s still %s. ", phrase.Count(left, "decision"), phrase.Agree(left, "waits", "wait"))
	}
	fmt.Fprintf(c.App.ErrWriter, "Run cfgrade grade with --overrides %s to use what was decided.\n", terminal.Line(path))
	return nil
}
