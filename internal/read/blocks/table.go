package blocks

import "strings"

// A Table is a grid of cells. A cell that spans several places stands at each of them.
type Table struct {
	Rows        [][]Cell // of any lengths, without rulers
	First, Last int      // lines
}

// A Cell is one place of a Table.
type Cell struct {
	Text string // cleaned like a Line, and trimmed; "\n" parts its lines
	Line int
	// Spanned says that the place is covered by a cell to its left or above, whose Text it repeats.
	Spanned bool
}

// Signals are control characters with which the LaTeX and HTML stages mark the
// parts of a table. The text's own are removed first.
const (
	tableStart     = '\x11'
	htmlTableStart = '\x12' // here every cell has its end marked, also the last of a row
	cellEnd        = '\x13'
	rowEnd         = '\x14'
	tableEnd       = '\x15'
	wider          = '\x16' // the open cell spans one more column
	taller         = '\x17' // and one more row
	cellStart      = '\x18' // in HTML, which may leave the cell before it open
)

// maxSpan keeps a small text from making a huge table.
const maxSpan = 32

func isSignal(r rune) bool { return r >= tableStart && r <= cellStart }

func withoutSignals(text string) string {
	return strings.Map(func(r rune) rune {
		if isSignal(r) {
			return -1
		}
		return r
	}, text)
}

func spanSignals(columns, rows int) string {
	extra := func(size int) int { return min(max(size, 1), maxSpan) - 1 }
	return strings.Repeat(string(wider), extra(columns)) + strings.Repeat(string(taller), extra(rows))
}

func signalsAsSpaces(l Line) Line {
	if !strings.ContainsFunc(l.Text, isSignal) {
		return l
	}
	return l.rewrite(func(_, rest string) (int, string) {
		switch {
		case rest[0] == cellEnd:
			return 1, " "
		case isSignal(rune(rest[0])):
			return 1, ""
		}
		return 0, ""
	})
}

// A tableFinder builds the tables of LaTeX and HTML from the signals in lines.
type tableFinder struct {
	markdown     *markdown
	tables       []Table
	open, isHTML bool

	row           []Cell
	text          []byte // of the open cell
	line          int    // where the open cell's text starts
	columns, rows int    // that the open cell spans, beyond its own
	above         map[int]tallCell
}

// A tallCell reaches down into rows still to come.
type tallCell struct {
	Cell
	rows int
}

func (f *tableFinder) take(l Line) {
	if !f.open && !strings.ContainsFunc(l.Text, isSignal) {
		return
	}
	for i := range len(l.Text) {
		c := l.Text[i]
		if !f.open && (c == tableStart || c == htmlTableStart) {
			*f = tableFinder{markdown: f.markdown, tables: append(f.tables, Table{First: l.Number}), above: map[int]tallCell{}}
			f.open, f.isHTML = true, c == htmlTableStart
		}
		if f.open {
			f.tables[len(f.tables)-1].Last = l.Number
			f.takeByte(c, l.Number)
		}
	}
	f.text = append(f.text, ' ')
}

func (f *tableFinder) takeByte(c byte, line int) {
	switch c {
	case tableStart, htmlTableStart:
	case wider:
		f.columns = min(f.columns+1, maxSpan)
	case taller:
		f.rows = min(f.rows+1, maxSpan)
	case cellStart:
		if f.line > 0 {
			f.endCell(line)
		}
	case cellEnd:
		f.endCell(line)
	case rowEnd:
		f.endRow(line)
	case tableEnd:
		f.endRow(line)
		f.open = false
	default:
		if f.line == 0 && c > ' ' {
			f.line = line
		}
		f.text = append(f.text, c)
	}
}

func (f *tableFinder) endCell(line int) {
	cell := Cell{Line: line}
	if f.line > 0 {
		cell = Cell{Text: f.markdown.cellText(string(f.text)), Line: f.line}
	}
	// HTML leaves out the places that a cell above covers, and LaTeX leaves them blank.
	for f.isHTML && f.takeFromAbove() {
	}
	if cell.Text != "" || !f.takeFromAbove() {
		for i := range f.columns + 1 {
			cell.Spanned = i > 0
			f.above[len(f.row)] = tallCell{cell, f.rows}
			f.row = append(f.row, cell)
		}
	}
	f.text, f.line, f.columns, f.rows = f.text[:0], 0, 0, 0
}

func (f *tableFinder) takeFromAbove() bool {
	tall := f.above[len(f.row)]
	if tall.rows == 0 {
		return false
	}
	tall.Spanned = true
	tall.rows--
	f.above[len(f.row)] = tall
	f.row = append(f.row, tall.Cell)
	return true
}

func (f *tableFinder) endRow(line int) {
	if f.line > 0 || !f.isHTML && len(f.row) > 0 {
		f.endCell(line)
	}
	if len(f.row) > 0 {
		table := &f.tables[len(f.tables)-1]
		table.Rows = append(table.Rows, f.row)
	}
	f.row = nil
}

func (f *tableFinder) finish() []Table {
	if f.open {
		f.endRow(f.tables[len(f.tables)-1].Last)
	}
	var tables []Table
	for _, t := range f.tables {
		if len(t.Rows) > 0 {
			tables = append(tables, t)
		}
	}
	return tables
}

// cellText cleans the text of a cell of LaTeX or HTML.
func (m *markdown) cellText(text string) string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		if line = strings.TrimSpace(foldScripts(m.inline(Line{Text: line})).Text); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}
