package scan

// Courses number and lay out the CYK table in many ways. The reader returns each
// reading that fits what was written, and the caller can tell them apart by their
// contents.

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Span is the part word[From:To].
type Span struct{ From, To int }

// A CYKReading is one way to read a table. A cell that was left out is not in Cells.
type CYKReading struct {
	Layout string // blank for cells named as the task does, or by their terminals
	Cells  map[Span]*Set
}

// A placed is a cell with the two numbers that place it.
type placed struct {
	x, y int
	set  *Set
}

type layout struct {
	name string
	span func(x, y int) Span
}

var numberings = []layout{
	{"", func(i, j int) Span { return Span{i - 1, j} }},
	{"numbered by start and length", func(i, n int) Span { return Span{i - 1, i - 1 + n} }},
	{"numbered by length and start", func(n, i int) Span { return Span{i - 1, i - 1 + n} }},
	{"numbered by end and start", func(j, i int) Span { return Span{i - 1, j} }},
	{"numbered by start and end, from 0", func(i, j int) Span { return Span{i, j + 1} }},
	{"numbered by the gaps between terminals", func(i, j int) Span { return Span{i, j} }},
	{"numbered by start, from 0, and length", func(i, n int) Span { return Span{i, i + n} }},
	{"numbered by length and start, from 0", func(n, i int) Span { return Span{i, i + n} }},
	{"numbered by start and the distance to the end", func(i, d int) Span { return Span{i - 1, i + d} }},
}

// TaskGrid is the Layout of the grid that the task describes.
const TaskGrid = "having a row for each start and a column for each end"

var arrangements = []layout{
	{TaskGrid, func(r, c int) Span { return Span{r, c + 1} }},
	{"having a row for each length and a column for each start", func(r, c int) Span { return Span{c, c + r + 1} }},
	{"having a row for each start and a column for each length", func(r, c int) Span { return Span{r, r + c + 1} }},
	{"having a row for each end and a column for each start", func(r, c int) Span { return Span{c, r + 1} }},
	{"having a row for each length and a column for each end", func(r, c int) Span { return Span{c - r, c + 1} }},
}

// CYKAdvice says how to write a table so that it has one reading.
const CYKAdvice = "write one cell a line, like V[1, 2] = {A, B} for terminals 1 to 2, or a table with a row for each start and a column for each end"

var (
	numberedCell = regexp.MustCompile(`(?:^|[\s,;])\pL*_?\s*(?:[\[({]?\s*(\d{1,4})\s*(?:,|\.\.|-|\]\s*\[|\s)\s*(\d{1,4})\s*[\])}]?|[\[({]?(\d)(\d)[\])}]?)\s*(?:\([^()]*\)\s*)?(?::=|=>|->|=|:|→)`)
	namedCell    = regexp.MustCompile(`^\s*(.+?)\s*(?::=|=>|->|=|:|→)([^=:]*)$`)
)

// CYKTable reads the table for word, as a grid or one cell a line.
func (r *Reader) CYKTable(text string, word grammar.Word) ([]CYKReading, error) {
	var numbered []placed
	var others []line
	named := map[Span]*Set{}
	for _, l := range r.lines(text) {
		text := r.withoutListMark(l.text)
		if isNamed, err := r.namedCell(line{l.number, text}, word, named); err != nil {
			return nil, err
		} else if isNamed {
			continue
		}
		cells, err := r.numberedCells(line{l.number, text})
		if err != nil {
			return nil, err
		}
		if numbered = append(numbered, cells...); cells == nil {
			others = append(others, l)
		}
	}
	var rows []row
	if numbered == nil && len(named) == 0 {
		rows, others = r.cykGrid(others)
	}
	for _, l := range others {
		if !slices.Equal(r.word(r.withoutLabel(l.text)), word) && !r.passOver(l) {
			return nil, errorf(l.number, "cannot read %s; %s", excerpt(l.text), CYKAdvice)
		}
	}
	var readings []CYKReading
	switch {
	case numbered != nil && len(named) > 0:
		return nil, errorf(numbered[0].set.Line, "some cells are named by numbers and some by terminals; %s", CYKAdvice)
	case len(named) > 0:
		return []CYKReading{{Cells: named}}, nil
	case numbered != nil:
		readings = fitting(numberings, numbered, len(word), "")
	case rows == nil:
		return nil, errorf(0, "there is no table; %s", CYKAdvice)
	default:
		var err error
		if readings, err = r.gridReadings(rows, len(word)); err != nil {
			return nil, err
		}
	}
	if readings == nil {
		return nil, errorf(0, "the cells do not make one table for a word of length %d; %s", len(word), CYKAdvice)
	}
	return readings, nil
}

// namedCell reads a line such as ab: {S}, which fills each cell for that part of the word.
func (r *Reader) namedCell(l line, word grammar.Word, cells map[Span]*Set) (bool, error) {
	m := namedCell.FindStringSubmatch(l.text)
	if m == nil {
		return false, nil
	}
	part := r.word(m[1])
	set, err := r.set(m[2], l.number, true)
	found := false
	for from := 0; len(part) > 0 && err == nil && from+len(part) <= len(word); from++ {
		span := Span{from, from + len(part)}
		if !slices.Equal(word[span.From:span.To], part) {
			continue
		}
		if earlier := cells[span]; earlier != nil && !earlier.equal(set) {
			return false, errorf(l.number, "%v has another set on line %d; %s", part, earlier.Line, CYKAdvice)
		}
		cells[span], found = set, true
	}
	return found, nil
}

func (r *Reader) numberedCells(l line) ([]placed, error) {
	var cells []placed
	names := numberedCell.FindAllStringSubmatchIndex(l.text, -1)
	if names == nil || strings.TrimSpace(r.withoutLabel(l.text[:names[0][0]])) != "" {
		return nil, nil
	}
	for i, m := range slices.Backward(names) {
		value := l.text[m[1]:]
		if i+1 < len(names) {
			value = strings.TrimRight(l.text[m[1]:names[i+1][0]], " \t,;")
		}
		if final := finalValue.FindStringSubmatch(value); final != nil {
			value = final[1]
		}
		set, err := r.set(value, l.number, true)
		if err != nil {
			return nil, err
		}
		if cells != nil && strings.TrimSpace(l.text[m[1]:names[i+1][0]]) == "" {
			// Only V[1,1] = V[2,2] = {A} is surely a chain.
			rest := l.text[m[1]:]
			if gap := strings.TrimSuffix(rest, strings.TrimLeft(rest, " \t")); !strings.HasSuffix(l.text[:m[1]], "=") || !isChainGap(gap) {
				return nil, blankOrChained(l)
			}
			set = cells[len(cells)-1].set
		}
		x, _ := strconv.Atoi(l.text[max(m[2], m[6]):max(m[3], m[7])]) // the pattern allows only digits
		y, _ := strconv.Atoi(l.text[max(m[4], m[8]):max(m[5], m[9])])
		cells = append(cells, placed{x, y, set})
	}
	return cells, nil
}

// fitting returns the readings that put every member in the table, and no two sets in one cell.
func fitting(layouts []layout, cells []placed, n int, suffix string) []CYKReading {
	var readings []CYKReading
	for _, l := range layouts {
		reading, fits := CYKReading{l.name + suffix, map[Span]*Set{}}, true
		for _, c := range cells {
			span := l.span(c.x, c.y)
			if span.From < 0 || span.From >= span.To || span.To > n {
				fits = fits && c.set.equal(&Set{})
				continue
			}
			fits = fits && (reading.Cells[span] == nil || reading.Cells[span].equal(c.set))
			reading.Cells[span] = c.set
		}
		if fits {
			readings = append(readings, reading)
		}
	}
	return readings
}

var bracedSet = regexp.MustCompile(`\{[^{}]*\}|∅`)

// cykGrid also takes a triangle of sets with only spaces between them, whose last row has one cell.
func (r *Reader) cykGrid(lines []line) (rows []row, rest []line) {
	for _, l := range lines {
		if cells := bracedSet.FindAllString(l.text, -1); cells != nil && strings.Trim(bracedSet.ReplaceAllString(l.text, ""), " \t") == "" {
			rows = append(rows, row{l.number, cells})
		} else {
			rest = append(rest, l)
		}
	}
	if rows != nil && !slices.ContainsFunc(rest, func(l line) bool { return strings.ContainsAny(l.text, "{|") }) {
		return rows, rest
	}
	rows, rest = r.grid(lines, "|\t;,")
	rest = slices.DeleteFunc(rest, func(l line) bool {
		isCell := rows != nil && r.cykCell(l.text, l.number) != nil
		if isCell {
			rows = append(rows, row{l.number, []string{l.text}})
		}
		return isCell
	})
	slices.SortFunc(rows, func(x, y row) int { return x.line - y.line })
	return rows, rest
}

// cykCell returns nil for anything but a set of nonterminals, such as a heading.
func (r *Reader) cykCell(text string, line int) *Set {
	if noEntry.MatchString(text) {
		return &Set{Line: line}
	}
	set, err := r.set(text, line, true)
	if err != nil || set.Empty || slices.ContainsFunc(set.Symbols, grammar.Symbol.IsTerminal) || set.Symbols == nil && set.Strays != nil {
		return nil
	}
	return set
}

// headings counts the cells that are no sets, in a row or column with no nonterminal.
func (r *Reader) headings(w row) int {
	n := 0
	for _, text := range w.cells {
		if set := r.cykCell(text, w.line); set == nil {
			n++
		} else if set.Symbols != nil {
			return 0
		}
	}
	return n
}

func (r *Reader) gridReadings(rows []row, n int) ([]CYKReading, error) {
	// Headings stand above or below. A row of empty cells has one of its own, so
	// the row with more goes first.
	for len(rows) > n {
		top, bottom := r.headings(rows[0]), r.headings(rows[len(rows)-1])
		if top > 0 && top >= bottom || bottom < 2 && strings.Join(rows[0].cells, "") == "" {
			rows = rows[1:]
			continue
		}
		if bottom == 0 {
			break
		}
		rows = rows[:len(rows)-1]
	}
	if len(rows) != n {
		return nil, errorf(0, "the table has %d rows of cells, and the word has %d terminals; %s", len(rows), n, CYKAdvice)
	}
	columns := transposed(rows)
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
			set := r.cykCell(row.cell(j), row.line)
			if set == nil {
				return nil, errorf(row.line, "cannot read the cell %s as a set of nonterminals", excerpt(row.cell(j)))
			}
			down, up = append(down, placed{i, j - first, set}), append(up, placed{n - 1 - i, j - first, set})
		}
	}
	return append(fitting(arrangements, down, n, ""), fitting(arrangements, up, n, ", from the bottom up")...), nil
}
