package main

import (
	"io"
	"regexp"
	"strings"

	"github.com/urfave/cli/v2"
)

func manCommand() *cli.Command {
	return &cli.Command{
		Name: "man", Category: installing, Usage: "print the manual page, in roff",
		Description: `To read it without installing it:

   cfgrade man | man -l -`,
		Action: func(c *cli.Context) error {
			if err := wantArgs(c, 0, 0); err != nil {
				return err
			}
			app := newApp()
			app.Description = asMarkdown(app.Description)
			app.Commands = documented("cfgrade", app.Commands)
			const userCommands = 1
			page, err := app.ToManWithSection(userCommands)
			if err == nil {
				_, err = io.WriteString(c.App.Writer, page)
			}
			return err
		},
	}
}

// documented moves each command's arguments, description and flags to where
// the library's page shows them, and heads a subcommand with its parent's name.
func documented(path string, commands []*cli.Command) []*cli.Command {
	for _, command := range commands {
		name := path + " " + command.Name
		command.Subcommands = documented(name, command.Subcommands)
		command.Usage = strings.ToUpper(command.Usage[:1]) + command.Usage[1:] + "."
		if command.Subcommands == nil {
			command.Usage = "`" + strings.TrimSpace(name+" "+command.ArgsUsage) + "`\n\n" + command.Usage
		}
		command.Usage += "\n\n" + asMarkdown(command.Description)
		// The library would print --out="" where --help has --out DIR.
		for _, flag := range command.VisibleFlags() {
			usage, meaning, _ := strings.Cut(flag.String(), "\t")
			command.Usage += "\n\n**" + usage + "**\n: " + asMarkdown(meaning)
		}
		command.Flags = nil
		command.Name = strings.TrimPrefix(name, "cfgrade ")
	}
	return commands
}

// asMarkdown makes the indented examples of a help text into code, and keeps the rest as it is.
func asMarkdown(help string) string {
	markup := regexp.MustCompile(`[*_<>\[\]\\]`)
	var text strings.Builder
	for line := range strings.Lines(help) {
		if strings.HasPrefix(line, "   ") {
			text.WriteString(" " + line)
		} else {
			text.WriteString(markup.ReplaceAllString(line, `\$0`))
		}
	}
	return text.String()
}
