package cyktable

// Courses number and lay out the CYK table in many ways. The reader returns each
// reading that fits what was written, and the caller can tell them apart by their
// contents.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A placed is a cell with the two numbers that place it.
type placed struct {
	x, y int
	Set  *scan.Set
}

type layout struct {
	name string
	span func(x, y int) span
}

var numberings = []layout{
	{"", func(i, j int) span { return span{i - 1, j} }},
	{"numbered by start and length", func(i, n int) span { return span{i - 1, i - 1 + n} }},
	{"numbered by length and start", func(n, i int) span { return span{i - 1, i - 1 + n} }},
	{"numbered by end and start", func(j, i int) span { return span{i - 1, j} }},
	{"numbered by start and end, from 0", func(i, j int) span { return span{i, j + 1} }},
	{"numbered by the gaps between terminals", func(i, j int) span { return span{i, j} }},
	{"numbered by start, from 0, and length", func(i, n int) span { return span{i, i + n} }},
	{"numbered by length and start, from 0", func(n, i int) span { return span{i, i + n} }},
	{"numbered by start and the distance to the end", func(i, d int) span { return span{i - 1, i + d} }},
}

// taskGrid is the Layout of the grid that the task describes.
const taskGrid = "having a row for each start and a column for each end"

var arrangements = []layout{
	{taskGrid, func(r, c int) span { return span{r, c + 1} }},
	{"having a row for each length and a column for each start", func(r, c int) span { return span{c, c + r + 1} }},
	{"having a row for each start and a column for each length", func(r, c int) span { return span{r, r + c + 1} }},
	{"having a row for each end and a column for each start", func(r, c int) span { return span{c, r + 1} }},
	{"having a row for each length and a column for each end", func(r, c int) span { return span{c - r, c + 1} }},
}

// fitting returns the readings that put every member in the table, and no two sets in one cell.
func fitting(layouts []layout, cells []placed, n int, suffix string) []tableReading {
	var readings []tableReading
	for _, l := range layouts {
		reading, fits := tableReading{l.name + suffix, map[span]*scan.Set{}}, true
		for _, c := range cells {
			span := l.span(c.x, c.y)
			if span.From < 0 || span.From >= span.To || span.To > n {
				fits = fits && c.Set.Equal(&scan.Set{})
				continue
			}
			fits = fits && (reading.Cells[span] == nil || reading.Cells[span].Equal(c.Set))
			reading.Cells[span] = c.Set
		}
		if fits {
			readings = append(readings, reading)
		}
	}
	return readings
}

// headings counts the cells that are no sets, in a row or column with no nonterminal.
func (r reader) headings(w scan.Row) int {
	n := 0
	for _, text := range w.Cells {
		if set := r.cykCell(text, w.Line); set == nil {
			n++
		} else if set.Symbols != nil {
			return 0
		}
	}
	return n
}

func (r reader) gridReadings(rows []scan.Row, n int) ([]tableReading, error) {
	// Stages that follow each other without a gap repeat the heading.
	for i, row := range slices.Backward(rows) {
		if slices.Equal(row.Cells, rows[0].Cells) && r.headings(row) > 1 && len(rows)-i > n {
			rows = rows[i:]
			break
		}
	}
	// Headings stand above or below. A row of empty cells has one of its own, so
	// the row with more goes first.
	for len(rows) > n {
		top, bottom := r.headings(rows[0]), r.headings(rows[len(rows)-1])
		if top > 0 && top >= bottom || bottom < 2 && strings.Join(rows[0].Cells, "") == "" {
			rows = rows[1:]
			continue
		}
		if bottom == 0 {
			break
		}
		rows = rows[:len(rows)-1]
	}
	if len(rows) != n {
		return nil, scan.Errorf(0, "the table has %d rows of cells, and the word has %d terminals; %s", len(rows), n, advice)
	}
	columns := scan.Transposed(rows)
	first, end := 0, len(columns)
	for first < end && r.headings(columns[first]) > 0 {
		first++
	}
	for end > first+n && r.headings(columns[end-1]) > 0 {
		end--
	}
	var down, up []placed
	for i, row := range rows {
		for j := first; j < end; j++ {
			set := r.cykCell(row.Cell(j), row.Line)
			if set == nil {
				return nil, scan.Errorf(row.Line, "cannot read the cell %s as a set of nonterminals", scan.Excerpt(row.Cell(j)))
			}
			down, up = append(down, placed{i, j - first, set}), append(up, placed{n - 1 - i, j - first, set})
		}
	}
	return append(fitting(arrangements, down, n, ""), fitting(arrangements, up, n, ", from the bottom up")...), nil
}
