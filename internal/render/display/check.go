package display

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
)

var marks = map[checker.CheckStatus]struct {
	sign  string
	style terminal.Style
}{
	checker.Passed:    {"✓", terminal.Green},
	checker.Failed:    {"✗", terminal.Red},
	checker.Undecided: {"?", terminal.Yellow},
	checker.Skipped:   {"-", terminal.Faint},
}

// Check adds a check with all its evidence to a page.
func Check(page *terminal.Page, indent int, c checker.Check) {
	mark := marks[c.Status]
	page.Labelled(indent, mark.style, mark.sign+" ", c.Name+": "+c.Message)
	indent += 4
	for _, detail := range c.Details {
		page.Paragraph(indent, detail)
	}
	if cells := wrongCells(c.Table); len(cells) > 1 {
		page.Paragraph(indent, "The wrong cells are "+phrase.List(cells)+".")
	}
	if c.Derivation != nil {
		page.Paragraph(indent, "The extra word is derived like this:")
		Derivation(page, indent+2, c.Derivation)
	}
	if c.Trees != nil {
		page.Gap()
		parsetree.Draw(page, indent, c.Trees...)
		page.Gap()
	}
}

// wrongCells names each marked cell by its row and column.
func wrongCells(t *checker.Table) (cells []string) {
	if t == nil {
		return nil
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			if cell.Wrong {
				cells = append(cells, fmt.Sprintf("[%s, %s]", row.Heading, t.Columns[i+1]))
			}
		}
	}
	return cells
}

// Derivation adds sentential forms to a page: on one line if they fit, and
// otherwise one step to a line.
func Derivation(page *terminal.Page, indent int, forms []string) {
	if line := strings.Join(forms, " => "); indent+terminal.Width(line) <= page.Width {
		page.Paragraph(indent, line)
		return
	}
	label := forms[0] + " => "
	for _, form := range forms[1:] {
		page.Labelled(indent, "", label, form)
		label = strings.Repeat(" ", terminal.Width(forms[0])) + " => "
	}
}
