package scan

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Block is a line or, if it has Rows, a table that starts on that line.
type Block struct {
	Line
	Rows []Row
	// Ragged says that blank cells were left out, so that columns are a guess.
	Ragged   bool
	last     int // line of the table
	isSpaced bool
}

// Lines returns the line, or each row of the table as one.
func (b Block) Lines() (lines []Line) {
	if b.Rows == nil {
		return []Line{b.Line}
	}
	for _, row := range b.Rows {
		lines = append(lines, row.Joined())
	}
	return lines
}

// RaggedTable is the doubt about such a table.
const RaggedTable = "cannot tell which column each cell is in; put | between the cells"

// A Row is one line of a table.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns a blank outside the row.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return r.Cells[i]
}

// Joined returns the row as a line.
func (r Row) Joined() Line {
	return Line{Number: r.Line, Text: strings.ReplaceAll(strings.Join(r.Cells, "  "), "\n", " ")}
}

// Blocks returns the lines and tables of text in their order. isHeader may be nil.
func (r *Reader) Blocks(text string, isHeader func(cells []string) bool) []Block {
	d := r.parse(text)
	var all []Block
	for lines := r.written(d.OutsideTables()); len(lines) > 0; {
		b, n := r.firstBlock(lines, isHeader)
		all, lines = append(all, b), lines[n:]
	}
	for _, t := range d.Tables {
		all = append(all, Block{Line: Line{Number: t.First}, Rows: rowsOf(t), last: t.Last})
	}
	slices.SortStableFunc(all, func(x, y Block) int { return x.Number - y.Number })
	return all
}

func rowsOf(t blocks.Table) (rows []Row) {
	for _, cells := range t.Rows {
		var row Row
		for _, cell := range cells {
			row.Line, row.Cells = max(row.Line, cell.Line), append(row.Cells, cell.Text)
		}
		if cells != nil {
			rows = append(rows, row)
		}
	}
	return rows
}

// widestTable keeps a wide header above many short rows from filling the memory.
const widestTable = 200

// Transposed swaps rows and columns. Each row keeps the line of the first.
func Transposed(rows []Row) []Row {
	width := len(slices.MaxFunc(rows, func(x, y Row) int { return len(x.Cells) - len(y.Cells) }).Cells)
	columns := make([]Row, min(width, widestTable))
	for i := range columns {
		columns[i].Line = rows[0].Line
		for _, r := range rows {
			columns[i].Cells = append(columns[i].Cells, r.Cell(i))
		}
	}
	return columns
}

var blankCell = lazy.Regexp(`(?i)^(-+|[_.×✗•·/\\]|error|erro|err|blank|synch?|n/a|出错|\{\s*\})?$`)

// IsBlankCell reports whether a cell says that it has nothing.
func (r *Reader) IsBlankCell(text string) bool {
	return blankCell.MatchString(text) || r.IsEmptySet(text)
}

// ByColumn returns the lines of the cells, one column after another.
func ByColumn(rows []Row) (lines []Line) {
	for _, column := range Transposed(rows) {
		for i, cell := range column.Cells {
			for text := range strings.Lines(cell) {
				lines = append(lines, Line{Number: rows[i].Line, Text: text})
			}
		}
	}
	return lines
}
