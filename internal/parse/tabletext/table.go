// Package tabletext lays out the tables of parsing, and prints them in Markdown
// that reads back as an answer.
package tabletext

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// A Table is a grid with headings: an empty one to fill in, a worked one, or a
// student's with marks.
type Table struct {
	Columns []string // the first stands over the headings of the rows
	Rows    []Row
	// Open says that the student decides how many rows there are.
	Open   bool
	marked bool
}

// A Row has a cell for each column but the first.
type Row struct {
	Heading string
	Cells   []Cell
}

// A Cell is one place of a table. Its text may have several lines.
type Cell struct {
	Text   string
	Wrong  bool
	First  bool // it holds the fault that the feedback explains
	Unused bool // nothing is to be written here
}

// AddRow adds a row that starts with those texts, and returns its cells.
func (t *Table) AddRow(heading string, texts ...string) []Cell {
	cells := make([]Cell, len(t.Columns)-1)
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Rows = append(t.Rows, Row{heading, cells})
	return cells
}

// Append adds one more entry to the cell.
func (c *Cell) Append(text, separator string) {
	if c.Text != "" {
		c.Text += separator
	}
	c.Text += text
}

// Mark marks a cell of t as wrong. The first to be marked must be the one that
// the feedback explains.
func (t *Table) Mark(c *Cell) {
	c.Wrong = true
	c.First = c.First || !t.marked
	t.marked = true
}

// Markdown prints the table with its columns aligned, and without its marks.
func (t *Table) Markdown() string {
	rows := [][]string{slices.Clone(t.Columns)}
	for _, r := range t.Rows {
		row := []string{r.Heading}
		for _, c := range r.Cells {
			row = append(row, c.Text)
		}
		rows = append(rows, row)
	}
	escape := strings.NewReplacer("|", `\|`, "\n", " <br> ")
	widths := make([]int, len(t.Columns))
	for _, row := range rows {
		for i := range row {
			row[i] = escape.Replace(row[i])
			widths[i] = max(widths[i], terminal.Width(row[i]), 2)
		}
	}
	var ruler, lines []string
	for _, width := range widths {
		ruler = append(ruler, strings.Repeat("-", width))
	}
	for _, row := range slices.Insert(rows, 1, ruler) {
		for i := range row {
			row[i] = terminal.Pad(row[i], widths[i])
		}
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
	}
	return strings.Join(lines, "\n")
}
