package display

import (
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

// Membership writes what an automaton or a description makes of a word.
func Membership(w io.Writer, m grammartools.Membership) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	verdict, title := "is", "An accepting run"
	if !m.IsIn {
		verdict, title = "is not", "One such run"
	}
	page.Paragraph(0, strings.TrimSpace(fmt.Sprintf("“%s” %s in the language. %s", m.Word, verdict, m.Why)))
	if m.Run == nil {
		return page.Print(w)
	}
	page.Heading(title)
	width := 0
	for _, c := range m.Run.Configurations {
		width = max(width, terminal.Width(c.String()))
	}
	page.Block(4, m.Run.Configurations[0].String())
	for i, move := range m.Run.Moves {
		c := m.Run.Configurations[i+1].String()
		page.Block(2, fmt.Sprintf("⊢ %s%s   by %v", c, strings.Repeat(" ", width-terminal.Width(c)), move))
	}
	return page.Print(w)
}
