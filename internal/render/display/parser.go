package display

import (
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// ParserTable writes a parser's rules, item sets, table and conflicts.
func ParserTable(w io.Writer, t *checker.ParserTable) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	isLR := len(t.States) > 0
	page.Heading("Rules")
	for n, rule := range t.Rules {
		if isLR {
			rule = fmt.Sprintf("(%d) %s", n, rule)
		}
		page.Block(2, rule)
	}
	if isLR {
		page.Heading("Item sets")
	}
	for n, s := range t.States {
		if n > 0 {
			page.Gap()
		}
		page.Block(2, fmt.Sprintf("I%d:", n))
		page.Block(4, strings.Join(s.Items, "\n"))
		for _, move := range s.Transitions {
			page.Block(4, fmt.Sprintf("goto(I%d, %s) = I%d", n, move.On, move.To))
		}
	}
	page.Heading("Table")
	page.Block(2, t.Table.Markdown())
	page.Heading("Conflicts")
	if len(t.Conflicts) == 0 {
		page.Paragraph(2, "There are none.")
	}
	for _, c := range t.Conflicts {
		page.Block(2, fmt.Sprintf("%s on %s, in row %s", c.Kind, c.Column, c.Row))
		page.Block(4, strings.Join(c.Between, "\n"))
	}
	return page.Print(w)
}
