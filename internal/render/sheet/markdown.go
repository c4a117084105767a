package sheet

import (
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/answersheet"
	"github.com/cfgrade/cfgrade/internal/render/prompt"
)

func writeMarkdown(w io.Writer, s sheet) error {
	parts := []string{"# " + escapeMarkdown(s.title), answersheet.Advice}
	for _, t := range s.tasks {
		blank := fenced("")
		if t.grid != nil {
			blank = t.grid.Markdown()
		}
		parts = append(parts, "## "+escapeMarkdown(t.heading), markdownBlocks(t.blocks), "### "+t.label, blank)
	}
	_, err := io.WriteString(w, strings.Join(parts, "\n\n")+"\n")
	return err
}

func fenced(text string) string { return "```\n" + text + "\n```" }

// Students read the source, so only what a preview would swallow is escaped.
var markdownMarks = lazy.Regexp("[*`]|<[A-Za-z/!]|\\B_|\\]\\(")

func escapeMarkdown(text string) string { return markdownMarks.ReplaceAllString(text, `\$0`) }

func markdownBlocks(blocks []prompt.Node) string {
	var parts []string
	for _, n := range blocks {
		parts = append(parts, markdownBlock(n))
	}
	return strings.Join(parts, "\n\n")
}

func markdownBlock(n prompt.Node) string {
	var lines []string
	switch n.Kind {
	case prompt.Listing:
		return fenced(n.Text)
	case prompt.List:
		for _, item := range n.Children {
			indent := "\n" + strings.Repeat(" ", len(item.Text)+1)
			lines = append(lines, item.Text+" "+strings.ReplaceAll(markdownBlocks(item.Children), "\n", indent))
		}
	case prompt.Table:
		for i, row := range n.Children {
			line := "|"
			for _, cell := range row.Children {
				line += " " + strings.ReplaceAll(markdownLine(cell.Children), "|", `\|`) + " |"
			}
			lines = append(lines, line)
			if i == 0 {
				lines = append(lines, "|"+strings.Repeat(" --- |", len(row.Children)))
			}
		}
	default:
		return markdownLine(n.Children)
	}
	return strings.Join(lines, "\n")
}

func markdownLine(line []prompt.Node) string {
	var text strings.Builder
	for _, n := range line {
		switch n.Kind {
		case prompt.Code:
			text.WriteString("`" + n.Text + "`")
		case prompt.Strong:
			text.WriteString("**" + markdownLine(n.Children) + "**")
		case prompt.Emphasis:
			text.WriteString("*" + markdownLine(n.Children) + "*")
		case prompt.Link:
			fmt.Fprintf(&text, "[%s](%s)", markdownLine(n.Children), n.Text)
		default:
			text.WriteString(escapeMarkdown(prompt.Plain([]prompt.Node{n})))
		}
	}
	return text.String()
}
