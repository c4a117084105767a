package cyktable

// Courses number and lay out the CYK table in many ways. The reader returns each
// reading that fits what was written, and the caller can tell them apart by their
// contents.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/checker/internal/question/ll1table"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

// A span is the part word[From:To].
type span struct{ From, To int }

// A tableReading is one way to read a table. A cell that was left out is not in Cells.
type tableReading struct {
	Layout string // blank for cells named as the task does, or by their terminals
	Cells  map[span]*scan.Set
}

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

// advice says how to write a table so that it has one reading.
const advice = "write one cell a line, like V[1, 2] = {A, B} for terminals 1 to 2, or a table with a row for each start and a column for each end"

var (
	numberedCell = regexp.MustCompile(`(?:^|[\s,;])\pL*_?\s*(?:[\[({]?\s*(\d{1,4})\s*(?:,|\.\.|-|\]\s*\[|\s)\s*(\d{1,4})\s*[\])}]?|[\[({]?(\d)(\d)[\])}]?)\s*(?:\([^()]*\)\s*)?(?::=|=>|->|=|:|→)`)
	namedCell    = regexp.MustCompile(`^\s*(.+?)\s*(?::=|=>|->|=|:|→)([^=:]*)$`)
)

// table reads the table for word, as a grid or one cell a line.
func (r reader) table(text string, word grammar.Word) ([]tableReading, error) {
	var numbered []placed
	var others []scan.Line
	named := map[span]*scan.Set{}
	for _, l := range r.Lines(text) {
		text := r.WithoutListMark(l.Text)
		if isNamed, err := r.namedCell(scan.Line{Number: l.Number, Text: text}, word, named); err != nil {
			return nil, err
		} else if isNamed {
			continue
		}
		cells, err := r.numberedCells(scan.Line{Number: l.Number, Text: text})
		if err != nil {
			return nil, err
		}
		numbered = append(numbered, cells...)
		if cells == nil {
			others = append(others, l)
		}
	}
	var rows []scan.Row
	if numbered == nil && len(named) == 0 {
		rows, others = r.cykGrid(others)
	}
	for _, l := range others {
		if !slices.Equal(r.Terminals(r.WithoutLabel(l.Text)), word) && !r.PassOver(l) {
			return nil, scan.Errorf(l.Number, "cannot read %s; %s", scan.Excerpt(l.Text), advice)
		}
	}
	var readings []tableReading
	switch {
	case numbered != nil && len(named) > 0:
		return nil, scan.Errorf(numbered[0].Set.Line, "some cells are named by numbers and some by terminals; %s", advice)
	case len(named) > 0:
		return []tableReading{{Cells: named}}, nil
	case numbered != nil:
		readings = fitting(numberings, numbered, len(word), "")
	case rows == nil:
		return nil, scan.Errorf(0, "there is no table; %s", advice)
	default:
		var err error
		readings, err = r.gridReadings(rows, len(word))
		if err != nil {
			return nil, err
		}
	}
	if readings == nil {
		return nil, scan.Errorf(0, "the cells do not make one table for a word of length %d; %s", len(word), advice)
	}
	return readings, nil
}

// namedCell reads a line such as ab: {S}, which fills each cell for that part of the word.
func (r reader) namedCell(l scan.Line, word grammar.Word, cells map[span]*scan.Set) (bool, error) {
	m := namedCell.FindStringSubmatch(l.Text)
	if m == nil {
		return false, nil
	}
	part := r.Terminals(m[1])
	set, err := r.Set(m[2], l.Number, true)
	found := false
	for from := 0; len(part) > 0 && err == nil && from+len(part) <= len(word); from++ {
		span := span{from, from + len(part)}
		if !slices.Equal(word[span.From:span.To], part) {
			continue
		}
		if earlier := cells[span]; earlier != nil && !earlier.Equal(set) {
			return false, scan.Errorf(l.Number, "%v has another set on line %d; %s", part, earlier.Line, advice)
		}
		cells[span], found = set, true
	}
	return found, nil
}

func (r reader) numberedCells(l scan.Line) ([]placed, error) {
	var cells []placed
	names := numberedCell.FindAllStringSubmatchIndex(l.Text, -1)
	if names == nil || strings.TrimSpace(r.WithoutLabel(l.Text[:names[0][0]])) != "" {
		return nil, nil
	}
	for i, m := range slices.Backward(names) {
		value := l.Text[m[1]:]
		if i+1 < len(names) {
			value = strings.TrimRight(l.Text[m[1]:names[i+1][0]], " \t,;")
		}
		if final := firstfollow.FinalValue.FindStringSubmatch(value); final != nil {
			value = final[1]
		}
		set, err := r.Set(value, l.Number, true)
		if err != nil {
			return nil, err
		}
		if cells != nil && strings.TrimSpace(l.Text[m[1]:names[i+1][0]]) == "" {
			// Only V[1,1] = V[2,2] = {A} is surely a chain.
			rest := l.Text[m[1]:]
			if gap := strings.TrimSuffix(rest, strings.TrimLeft(rest, " \t")); !strings.HasSuffix(l.Text[:m[1]], "=") || !ll1table.IsChainGap(gap) {
				return nil, ll1table.BlankOrChained(l)
			}
			set = cells[len(cells)-1].Set
		}
		x, _ := strconv.Atoi(l.Text[max(m[2], m[6]):max(m[3], m[7])]) // the pattern allows only digits
		y, _ := strconv.Atoi(l.Text[max(m[4], m[8]):max(m[5], m[9])])
		cells = append(cells, placed{x, y, set})
	}
	return cells, nil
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

var bracedSet = regexp.MustCompile(`\{[^{}]*\}|∅`)

// cykGrid also takes a triangle of sets with only spaces between them, whose last row has one cell.
func (r reader) cykGrid(lines []scan.Line) (rows []scan.Row, rest []scan.Line) {
	for _, l := range lines {
		if cells := bracedSet.FindAllString(l.Text, -1); cells != nil && strings.Trim(bracedSet.ReplaceAllString(l.Text, ""), " \t") == "" {
			rows = append(rows, scan.Row{Line: l.Number, Cells: cells})
		} else {
			rest = append(rest, l)
		}
	}
	if rows != nil && !slices.ContainsFunc(rest, func(l scan.Line) bool { return strings.ContainsAny(l.Text, "{|") }) {
		return rows, rest
	}
	rows, rest = r.Grid(lines, "|\t;,")
	rest = slices.DeleteFunc(rest, func(l scan.Line) bool {
		isCell := rows != nil && r.cykCell(l.Text, l.Number) != nil
		if isCell {
			rows = append(rows, scan.Row{Line: l.Number, Cells: []string{l.Text}})
		}
		return isCell
	})
	slices.SortFunc(rows, func(x, y scan.Row) int { return x.Line - y.Line })
	return rows, rest
}

// cykCell returns nil for anything but a set of nonterminals, such as a heading.
func (r reader) cykCell(text string, line int) *scan.Set {
	if ll1table.NoEntry.MatchString(text) {
		return &scan.Set{Line: line}
	}
	set, err := r.Set(text, line, true)
	if err != nil || set.Empty || slices.ContainsFunc(set.Symbols, grammar.Symbol.IsTerminal) || set.Symbols == nil && set.Strays != nil {
		return nil
	}
	return set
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
