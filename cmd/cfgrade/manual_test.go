package main

import (
	"bytes"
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

// TestConsoleExamples runs each "$ cfgrade" line. In what follows it, a line
// of three dots stands for any lines.
func TestConsoleExamples(t *testing.T) {
	t.Setenv("COLUMNS", "100")
	ran := 0
	for path, page := range manual(t) {
		for _, block := range blocks(page, "console") {
			for _, example := range regexp.MustCompile(`(?m)^\$ `).Split(block, -1)[1:] {
				command, want, _ := strings.Cut(example, "\n")
				var args []string
				for _, arg := range regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(command, -1) {
					args = append(args, strings.Trim(arg, `"`))
				}
				var out bytes.Buffer
				app := newApp()
				app.Writer, app.ErrWriter = &out, &out
				err := app.RunContext(t.Context(), flagsFirst(app.Commands, args))
				pattern := strings.ReplaceAll(regexp.QuoteMeta("\n"+want), "\n\\.\\.\\.", "(?:\n.*)*")
				if _, quiet := errors.AsType[exitCode](err); err != nil && !quiet || !regexp.MustCompile(`\A`+pattern+`\z`).MatchString("\n"+out.String()) {
					t.Errorf("%s: %s: %v\n%s", path, command, err, &out)
				}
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
	for _, path := range []string{"docs/exercises.md", "docs/requirements.md"} {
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
