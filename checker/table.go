package checker

import (
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// A Table is an empty grid to fill in, or a student's answer with marks.
type Table struct {
	// Columns are the headings. The first stands over those of the rows.
	Columns []string `json:"columns"`
	Rows    []Row    `json:"rows"`
	// Open says that the student decides how many rows there are. Rows may be
	// added, and those left empty do not count.
	Open bool `json:"open,omitempty"`
}

// A Row has a cell for each column but the first.
type Row struct {
	Heading string `json:"heading"`
	Cells   []Cell `json:"cells"`
}

// A Cell is one place of a table. Its text may have several lines.
type Cell struct {
	Text  string `json:"text"`
	Wrong bool   `json:"wrong,omitempty"`
	// First marks the wrong cell that the check's message is about.
	First bool `json:"first,omitempty"`
	// Unused marks a place where nothing is to be written.
	Unused bool `json:"unused,omitempty"`
}

// Grid returns the empty table that an answer to e fills in. It returns nil if
// the answer is no table, or its headings depend on the student's own grammar.
func (c *Checker) Grid(e *exercises.Exercise) *Table {
	marker, err := c.marker(e)
	if err != nil || e.About != nil {
		return nil
	}
	return publishTable(marker.Grid())
}

// Markdown prints the table without its marks. A Grid that is filled in and
// printed so is an answer.
func (t *Table) Markdown() string {
	plain := &tabletext.Table{Columns: t.Columns}
	for _, r := range t.Rows {
		cells := plain.AddRow(r.Heading)
		for i := range min(len(cells), len(r.Cells)) {
			cells[i].Text = r.Cells[i].Text
		}
	}
	return plain.Markdown()
}

func publishTable(t *tabletext.Table) *Table {
	if t == nil {
		return nil
	}
	table := &Table{Columns: slices.Clone(t.Columns), Rows: make([]Row, len(t.Rows)), Open: t.Open}
	for i, r := range t.Rows {
		table.Rows[i] = Row{r.Heading, make([]Cell, len(r.Cells))}
		for j, c := range r.Cells {
			table.Rows[i].Cells[j] = Cell(c)
		}
	}
	return table
}

// withFirstMarkOnly copies t, to show one fault and hide the others.
func (t *Table) withFirstMarkOnly() *Table {
	if t == nil {
		return nil
	}
	shown := *t
	shown.Rows = slices.Clone(t.Rows)
	for i, r := range t.Rows {
		shown.Rows[i].Cells = slices.Clone(r.Cells)
		for j, c := range r.Cells {
			shown.Rows[i].Cells[j].Wrong = c.First
		}
	}
	return &shown
}
