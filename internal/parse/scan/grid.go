package scan

// A parsing table is known by its axes: a row of symbols, and beneath it a column
// of names. It may lie either way round, and among titles, margins and working.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// Axes recognise the headings of a kind of table.
type Axes struct {
	// Columns returns the symbols that a heading stands for, or nil.
	Columns func(text string) []grammar.Symbol
	// IsName reports whether text names a row.
	IsName func(text string) bool
}

// A Grid is such a table.
type Grid struct {
	Cells       []Cell // row by row, the blank ones too
	First, Last int    // lines
	Ragged      bool
	// IsSpaced says that only blanks part its cells, so that an empty one may have been lost.
	IsSpaced bool
}

// A Cell is a text with its headings, which the Axes may not know.
type Cell struct {
	Line
	Name, Heading string
	Columns       []grammar.Symbol
}

// Grids returns the tables of text that have those axes, and the other blocks.
func (r *Reader) Grids(text string, axes Axes) (grids []Grid, others []Block) {
	isHeader := func(cells []string) bool { return axes.symbolsIn(cells) > 0 && !axes.isNamed(cells) }
	for _, b := range r.Blocks(text, isHeader) {
		grid := axes.grid(b)
		if grid.Cells == nil && b.Rows != nil { // bars may part only the names from the rest, or ACTION from GOTO
			grid = axes.grid(r.bySpaces(b, isHeader))
		}
		if grid.Cells == nil {
			others = append(others, b)
		} else {
			grids = append(grids, grid)
		}
	}
	return grids, others
}

// grid has no cells if b is none.
func (a Axes) grid(b Block) Grid {
	if b.Rows == nil {
		return Grid{}
	}
	cells, symbols := a.cells(b.Rows)
	if turned, more := a.cells(Transposed(b.Rows)); more > symbols {
		cells = turned
	}
	return Grid{cells, b.Number, b.last, b.Ragged, b.isSpaced}
}

// symbolsIn counts the symbols of a header. It is 0 unless they outnumber its other titles.
func (a Axes) symbolsIn(cells []string) int {
	symbols, titles := map[grammar.Symbol]bool{}, map[string]bool{}
	for i, text := range cells {
		columns := a.Columns(text)
		switch {
		case columns != nil:
			symbols[columns[0]] = true
		case i == 0 && strings.Count(text, "{") > strings.Count(text, "}"): // the commas are those of a set
			return 0
		case i == 0 || text == "":
		case blocks.HasArrow(text, blocks.RuleArrow):
			return 0
		default:
			titles[text] = true
		}
	}
	if len(titles) >= len(symbols) && (len(titles) > len(symbols) || len(symbols) < 2) {
		return 0
	}
	return len(symbols)
}

// isNamed reports whether cells start like a row of the body.
func (a Axes) isNamed(cells []string) bool { return a.IsName(cells[0]) && a.Columns(cells[0]) == nil }

// deepestHeader is more rows than stand above the body of any table.
const deepestHeader = 6

// cells returns those beneath the row with the most symbols, and the number of these. Both are zero if no row is named.
func (a Axes) cells(rows []Row) (cells []Cell, symbols int) {
	top := 0
	for i, row := range rows[:min(len(rows)-1, deepestHeader)] {
		if n := a.symbolsIn(row.Cells); n > symbols && (i == 0 || !a.isNamed(row.Cells)) {
			top, symbols = i, n
		}
	}
	if symbols == 0 {
		return nil, 0
	}
	corner, body := rows[top].Cells[0], rows[top+1:]
	header := a.header(rows[top], body)
	names := a.nameColumn(header, body)
	if names < 0 {
		return nil, 0
	}
	name := ""
	for i, row := range body {
		// A wide table goes on beneath another header, and a long one repeats its own.
		isHeader := !a.IsName(row.Cell(names)) && a.symbolsIn(row.Cells) >= min(2, symbols) && (row.Cells[0] == corner || row.Cells[0] == "")
		if isHeader && (row.Cells[0] != "" || !slices.Contains(row.Cells[1:], "")) {
			header, name = a.header(row, body[i+1:min(i+2, len(body))]), ""
			continue
		}
		if slices.ContainsFunc(rows[:top], func(title Row) bool { return slices.Equal(title.Cells, row.Cells) }) {
			continue
		}
		name = cmp.Or(row.Cell(names), name) // a row without one goes on from the row above
		for column := range max(len(header), len(row.Cells)) {
			var cell Cell
			if column < len(header) {
				cell = header[column]
			}
			cell.Line, cell.Name = Line{Number: row.Line, Text: row.Cell(column)}, name
			if column != names && name != "" {
				cells = append(cells, cell)
			}
		}
	}
	return cells, symbols
}

// header returns a Cell for each column.
func (a Axes) header(row Row, body []Row) (header []Cell) {
	for _, text := range row.Cells[:min(len(row.Cells), widestTable)] {
		header = append(header, Cell{Heading: text, Columns: a.Columns(text)})
	}
	isLonger := func(below Row) bool { return len(below.Cells) > len(header) }
	first := header[0].Columns
	isOnlyThere := first != nil && first[0].IsTerminal() && !slices.ContainsFunc(header[1:], func(c Cell) bool { return slices.Equal(c.Columns, first) })
	if isOnlyThere || first != nil && slices.ContainsFunc(body, isLonger) { // it has no corner
		header = slices.Insert(header, 0, Cell{})
	}
	return header
}

// nameColumn returns the column with the most names, or -1.
func (a Axes) nameColumn(header []Cell, body []Row) int {
	best, most := -1, 0
	for column, heading := range header {
		names := map[string]bool{}
		for _, row := range body {
			if (heading.Columns == nil || column == 0) && a.IsName(row.Cell(column)) {
				names[row.Cell(column)] = true
			}
		}
		if len(names) > most {
			best, most = column, len(names)
		}
	}
	return best
}
