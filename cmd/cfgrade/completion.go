package main

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/exercises"
)

//go:embed completions
var completions embed.FS

func completionCommand() *cli.Command {
	return &cli.Command{
		Name: "completion", Category: installing, Usage: "print the script that completes commands in a shell", ArgsUsage: "bash|zsh|fish",
		Description: `Put the line for your shell in its start-up file:

   eval "$(cfgrade completion bash)"
   eval "$(cfgrade completion zsh)"
   cfgrade completion fish | source`,
		Flags: []cli.Flag{&cli.BoolFlag{Name: "next", Hidden: true}},
		Action: func(c *cli.Context) error {
			// The scripts ask this way. The library's own hidden flag would run the
			// half-typed command itself if a "--" stood before the cursor.
			if c.Bool("next") && c.Args().Present() {
				for _, word := range complete(commands(), c.Args().Slice()) {
					fmt.Fprintln(c.App.Writer, word)
				}
				return nil
			}
			if err := wantArgs(c, 1, 1); err != nil {
				return err
			}
			script, err := completions.ReadFile("completions/cfgrade." + c.Args().First())
			if err != nil {
				return fmt.Errorf("there is no completion for %q; choose bash, zsh or fish", c.Args().First())
			}
			_, err = c.App.Writer.Write(script)
			return err
		},
	}
}

// complete returns what the last of the typed words could become. With nothing,
// the shell offers files.
func complete(top []*cli.Command, typed []string) []string {
	before, last := typed[:len(typed)-1], typed[len(typed)-1]
	command := &cli.Command{Subcommands: top}
	for len(before) > 0 && command.Command(before[0]) != nil {
		command, before = command.Command(before[0]), before[1:]
	}
	var flag string
	if len(before) > 0 {
		flag, _ = strings.CutPrefix(before[len(before)-1], "--")
	}
	var words []string
	switch {
	case slices.Contains(before, "--"):
	case takesValue(command, flag):
		words = valuesOf(command, flag, before)
	case strings.HasPrefix(last, "-"):
		for _, f := range command.VisibleFlags() {
			words = append(words, "--"+f.Names()[0])
		}
		words = append(words, "--help")
	case command.Name == "init" && len(before) > 0:
		words = idsOf(exercises.Builtin())
	case command.Name == "completion":
		words = strings.Split(command.ArgsUsage, "|")
	case len(before) == 0:
		for _, sub := range command.Subcommands {
			words = append(words, sub.Name)
		}
	}
	return slices.DeleteFunc(words, func(word string) bool { return !strings.HasPrefix(word, last) })
}

// valuesOf returns the values of a flag, if they can be listed.
func valuesOf(command *cli.Command, name string, before []string) []string {
	switch name {
	case "exercise":
		// Loading anything else, such as a pipe, could keep the shell waiting.
		if strings.HasSuffix(before[0], ".yaml") || strings.HasSuffix(before[0], ".yml") {
			if a, err := exercises.Load(before[0]); err == nil {
				return idsOf(a)
			}
		}
	case "format":
		i := slices.IndexFunc(command.Flags, func(f cli.Flag) bool { return f.Names()[0] == name })
		_, formats, _ := strings.Cut(command.Flags[i].(cli.DocGenerationFlag).GetUsage(), ": ")
		return strings.Split(formats, ", ")
	}
	return nil
}

func idsOf(a *exercises.Assignment) (ids []string) {
	for _, e := range a.Exercises {
		ids = append(ids, e.ID)
	}
	return ids
}
