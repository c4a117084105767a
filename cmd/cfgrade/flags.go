package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

var flagPattern = lazy.Regexp(`(?s)^--?([A-Za-z][\w-]*)(=.*)?$`)

// flagsFirst moves a command's flags in front of its arguments, since the
// parser stops looking for flags at the first argument.
func flagsFirst(commands []*cli.Command, args []string) []string {
	var command *cli.Command
	start := 1
	for ; start < len(args); start++ {
		i := slices.IndexFunc(commands, func(c *cli.Command) bool { return c.HasName(args[start]) })
		if i < 0 {
			break
		}
		command, commands = commands[i], commands[i].Subcommands
	}
	if command == nil {
		return args
	}
	head, operands := slices.Clone(args[:start]), []string{"--"}
	for i := start; i < len(args); i++ {
		m := flagPattern.FindStringSubmatch(args[i])
		switch {
		case args[i] == "--":
			return slices.Concat(head, operands, args[i+1:])
		case m == nil:
			operands = append(operands, args[i])
		case m[1] == "help" || m[1] == "h":
			return append(args[:start:start], "--help")
		case m[2] != "" || !takesValue(command, m[1]):
			head = append(head, args[i])
		case i+1 == len(args):
			return append(head, args[i]) // the parser says that its value is missing
		default:
			head = append(head, args[i], args[i+1])
			i++
		}
	}
	return append(head, operands...)
}

func takesValue(command *cli.Command, name string) bool {
	return slices.ContainsFunc(command.Flags, func(f cli.Flag) bool {
		documented, ok := f.(cli.DocGenerationFlag)
		return ok && documented.TakesValue() && slices.Contains(f.Names(), name)
	})
}

func usageError(c *cli.Context, err error, _ bool) error {
	return fmt.Errorf("%w; see %s --help", err, c.Command.HelpName)
}

// wantArgs checks the number of arguments. A negative most means no limit.
func wantArgs(c *cli.Context, least, most int) error {
	if n := c.NArg(); n < least || most >= 0 && n > most {
		return usageError(c, fmt.Errorf("usage: %s %s", c.Command.HelpName, c.Command.ArgsUsage), true)
	}
	return nil
}

// formatFlag offers the given formats, the first by default.
func formatFlag(formats ...string) cli.Flag {
	return &cli.StringFlag{
		Name: "format", Value: formats[0], Usage: "write the result as `FORMAT`: " + strings.Join(formats, ", "),
		Action: func(_ *cli.Context, format string) error {
			if !slices.Contains(formats, format) {
				return fmt.Errorf("--format cannot be %q; choose %s", format, phrase.Choice(formats))
			}
			return nil
		},
	}
}

// inRange makes the Action of a flag that takes a number.
func inRange[Number int | float64](name string, least, most Number) func(*cli.Context, Number) error {
	return func(_ *cli.Context, n Number) error {
		if n >= least && n <= most {
			return nil
		}
		return fmt.Errorf("--%s must be from %v to %v", name, least, most)
	}
}

func maxLengthFlag() cli.Flag {
	return &cli.IntFlag{
		Name: "max-length", Usage: "cover every word up to length `N`", DefaultText: "20, or less for a large grammar",
		Action: inRange("max-length", 1, 1000),
	}
}

func effortFlag() cli.Flag {
	return &cli.Float64Flag{Name: "effort", Value: 1, Usage: "allow `N` times the usual work", Action: inRange("effort", 0.001, 1000)}
}

func engineOptions(c *cli.Context) equivalence.Options {
	return equivalence.Options{MaxLength: c.Int("max-length"), Effort: c.Float64("effort")}
}
