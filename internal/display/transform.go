package display

import (
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/english"
	"github.com/cfgrade/cfgrade/internal/terminal"
	"github.com/cfgrade/cfgrade/internal/transform"
)

// slideLines is the longest grammar that each step shows in full.
const slideLines = 16

// Grammar writes g alone, so that another command can read it.
func Grammar(w io.Writer, g *grammar.Grammar) error {
	page := &terminal.Page{}
	page.Block(0, g.String())
	return page.Print(w)
}

// Transformation writes the given grammar, each step and the result.
func Transformation(w io.Writer, given *grammar.Grammar, result transform.Result) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	page.Heading("The given grammar")
	before := given.String()
	page.Block(4, before)
	for i, step := range result.Steps {
		page.Heading(fmt.Sprintf("Step %d: %s", i+1, step.Title))
		page.Paragraph(2, step.Explanation)
		page.Gap()
		after := step.Grammar.String()
		changes(page, strings.Split(before, "\n"), strings.Split(after, "\n"))
		before = after
	}
	if len(result.Steps) == 0 {
		page.Gap()
		page.Paragraph(0, "It is in that form already.")
	} else {
		page.Heading("The result")
		page.Block(4, before)
	}
	return page.Print(w)
}

// changes marks the lines that are new. Of a long grammar it shows only those.
func changes(page *terminal.Page, before, after []string) {
	old := map[string]bool{}
	for _, line := range before {
		old[line] = true
	}
	hidden := 0
	for _, line := range after {
		switch {
		case !old[line]:
			page.Raw("  " + page.Paint(terminal.Bold, "▸ "+terminal.Line(line)))
		case len(after) <= slideLines:
			page.Block(4, line)
		default:
			hidden++
		}
	}
	if hidden > 0 {
		page.Paragraph(4, "("+english.Count(hidden, "line")+" as before)")
	}
}
