package display

import (
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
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
func Transformation(w io.Writer, given *grammar.Grammar, result checker.Rewriting) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	page.Heading("The given grammar")
	before := given.String()
	rules(page, before)
	for i, step := range result.Steps {
		page.Heading(fmt.Sprintf("Step %d: %s", i+1, step.Title))
		page.Paragraph(2, step.Explanation)
		page.Gap()
		after := step.Text
		changes(page, strings.Split(before, "\n"), strings.Split(after, "\n"))
		before = after
	}
	if len(result.Steps) == 0 {
		page.Gap()
		page.Paragraph(0, "It is in that form already.")
	} else {
		page.Heading("The result")
		rules(page, before)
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
			mark := "▸ "
			for _, part := range folded(line, page.Width-4) {
				page.Raw("  " + page.Paint(terminal.Bold, mark+terminal.Line(part)))
				mark = "  "
			}
		case len(after) <= slideLines:
			rules(page, line)
		default:
			hidden++
		}
	}
	if hidden > 0 {
		page.Paragraph(4, "("+phrase.Count(hidden, "line")+" as before)")
	}
}

func rules(page *terminal.Page, text string) {
	for line := range strings.SplitSeq(text, "\n") {
		page.Block(4, strings.Join(folded(line, page.Width-4), "\n"))
	}
}

// folded breaks the line of a nonterminal between alternatives, to fit the width.
func folded(line string, width int) []string {
	head, _, _ := strings.Cut(line, " -> ")
	alternatives := strings.Split(line, " | ")
	lines := alternatives[:1:1]
	for _, alternative := range alternatives[1:] {
		if longer := lines[len(lines)-1] + " | " + alternative; terminal.Width(longer) <= width {
			lines[len(lines)-1] = longer
		} else {
			lines = append(lines, strings.Repeat(" ", terminal.Width(head))+"  | "+alternative)
		}
	}
	return lines
}
