package main

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
)

// manual returns each page by its path, and moves to the repository's root.
func manual(t *testing.T) map[string]string {
	t.Chdir("../..")
	paths, _ := filepath.Glob("docs/*.md")
	pages := map[string]string{}
	for _, path := range append(paths, "README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = string(text)
	}
	return pages
}

func blocks(page, language string) (texts []string) {
	for _, m := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```$").FindAllStringSubmatch(page, -1) {
		texts = append(texts, m[1])
	}
	return texts
}

// An example is a "$ " line and what it prints, where a line of three dots stands for any lines.
type example struct {
	command, want string
	stopAt        string // the output at which a user would press Ctrl-C
}

func examplesIn(block string) (examples []example) {
	for _, text := range regexp.MustCompile(`(?m)^\$ `).Split(block, -1)[1:] {
		command, want, _ := strings.Cut(text, "\n")
		examples = append(examples, example{command: command, want: want})
	}
	return examples
}

// A screen is what a command has printed.
type screen struct {
	text    strings.Builder
	written func(text string)
}

func (s *screen) Write(p []byte) (int, error) {
	s.text.Write(p)
	s.written(s.text.String())
	return len(p), nil
}

func (e example) run(t *testing.T, page string) {
	var args []string
	for _, arg := range regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(e.command, -1) {
		args = append(args, strings.Trim(arg, `"`))
	}
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	out := &screen{written: func(text string) {
		if e.stopAt != "" && strings.Contains(text, e.stopAt) {
			interrupt()
		}
	}}
	var err error
	if args[0] == "cat" {
		var data []byte
		data, err = os.ReadFile(args[1])
		out.text.WriteString(strings.NewReplacer("\r", "", "\ufeff", "").Replace(string(data)))
	} else {
		app := newApp()
		app.Writer, app.ErrWriter = out, out
		err = app.RunContext(ctx, flagsFirst(app.Commands, args))
	}
	_, quiet := errors.AsType[exitCode](err)
	pattern := strings.ReplaceAll(regexp.QuoteMeta("\n"+e.want), "\n\\.\\.\\.", "(?:\n.*)*")
	if err != nil && !quiet || !regexp.MustCompile(`\A`+pattern+`\z`).MatchString("\n"+out.text.String()) {
		t.Errorf("%s: %s: %v\n%s", page, e.command, err, &out.text)
	}
}

func TestConsoleExamples(t *testing.T) {
	t.Setenv("COLUMNS", "100")
	ran := 0
	pages := manual(t)
	delete(pages, filepath.FromSlash(walkPage)) // it writes files, so TestWalk runs it elsewhere
	for path, page := range pages {
		for _, block := range blocks(page, "console") {
			for _, e := range examplesIn(block) {
				e.run(t, path)
				ran++
			}
		}
	}
	if ran == 0 {
		t.Error("no examples were found")
	}
}

func TestExerciseExamplesAreSound(t *testing.T) {
	pages := manual(t)
	for _, path := range []string{"docs/exercises.md", "docs/requirements.md", "docs/prompts.md"} {
		for _, block := range blocks(pages[filepath.FromSlash(path)], "yaml") {
			a, err := exercises.Read(path, strings.NewReader(block))
			if err != nil {
				t.Fatal(err)
			}
			audits, _ := checker.Lint(t.Context(), a)
			for _, audit := range audits {
				if audit.Fault != nil || audit.Warnings != nil {
					t.Errorf("%s: %v %v", path, audit.Fault, audit.Warnings)
				}
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for path, page := range manual(t) {
		for _, m := range regexp.MustCompile(`\]\(([\w./-]+\w)(#[\w-]+)?\)`).FindAllStringSubmatch(page, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), m[1])); errors.Is(err, fs.ErrNotExist) {
				t.Errorf("%s links to %s, which does not exist", path, m[1])
			}
		}
	}
}

func TestManualNamesEverything(t *testing.T) {
	var whole strings.Builder
	for _, page := range manual(t) {
		whole.WriteString(page)
	}
	var names []string
	for _, command := range commands() {
		names = append(names, command.Name)
		for _, c := range append(command.Subcommands, command) {
			for _, flag := range c.VisibleFlags() {
				names = append(names, "--"+flag.Names()[0])
			}
		}
	}
	for _, name := range append(exercises.RequirementNames(), exercises.QuestionNames()...) {
		names = append(names, "`"+name)
	}
	for _, name := range names {
		if !strings.Contains(whole.String(), name) {
			t.Errorf("the manual does not mention %s", name)
		}
	}
}
