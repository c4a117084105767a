package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/app/server"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

func serveCommand() *cli.Command {
	return &cli.Command{
		Name: "serve", Category: grading, Usage: "let students check their answers in a browser", ArgsUsage: "[ASSIGNMENT]",
		Description: `With no ASSIGNMENT, it serves the built-in exercises. The server stores nothing
and never shows a solution. Scripts can use POST /api/check.

Only this machine can reach it, unless --addr says otherwise:

   cfgrade serve hw1.yaml --addr :8080`,
		Flags:  []cli.Flag{&cli.StringFlag{Name: "addr", Value: server.DefaultAddress, Usage: "listen on `HOST:PORT`; port 0 takes any free one"}},
		Action: serve,
	}
}

func serve(c *cli.Context) (err error) {
	if err := wantArgs(c, 0, 1); err != nil {
		return err
	}
	var a *exercises.Assignment
	if c.Args().Present() {
		a, err = loadAssignment(c, c.Args().First())
	} else {
		a = exercises.Builtin()
	}
	if err != nil {
		return err
	}
	s, err := server.New(c.Context, a)
	if err != nil {
		return err
	}
	listener, whereabouts, err := server.Listen(c.String("addr"))
	if err != nil {
		return err
	}
	fmt.Fprintf(c.App.ErrWriter, "Serving %s at %s. Ctrl-C stops.\n", terminal.Line(a.Title), whereabouts)
	return s.Serve(c.Context, listener)
}
