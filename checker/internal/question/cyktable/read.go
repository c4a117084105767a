package cyktable

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type reader struct{ *scan.Reader }

// A span is the part word[From:To].
type span struct{ From, To int }

// A tableReading is one way to read a table. A cell that was left out is not in Cells.
type tableReading struct {
	Layout string // blank for cells named as the task does, or by their terminals
	Cells  map[span]*scan.Set
}

// advice says how to write a table so that it has one reading.
const advice = "write one cell a line, like V[1, 2] = {A, B} for terminals 1 to 2, or a table with a row for each start and a column for each end"

var (
	numberedCell = lazy.Regexp(`(?:\pL+_? ?)?(?:(?:[\[({]\s*)?(\d{1,4})\s*(?:,|\.\.|-|\]\s*\[|\s)\s*(\d{1,4})\s*[\])}]?|[\[({]?(\d)(\d)[\])}]?)(?:\s*\([^()]*\))?` + scan.Sign)
	namedCell    = lazy.Regexp(`^\s*(\S.*?)` + scan.Sign)
)

// table reads the table for word: the last grid of its size, or else the cells on
// lines of their own. Other grids are stages, or about something else.
func (r reader) table(text string, word grammar.Word) ([]tableReading, error) {
	var numbered, named []placed
	var grids []scan.Block
	var run, others []scan.Line
	var lineErr error
	for _, b := range append(r.JoinSets(r.Blocks(text, r.isHeader)), scan.Block{}) {
		l := scan.Line{Number: b.Number, Text: r.WithoutListMark(b.Text)}
		if b.Text != "" && r.isRow(b.Text) {
			run = append(run, b.WithMarker())
			continue
		}
		grids, run = append(grids, r.typedGrid(run, len(word)), b), nil
		byNumbers, err := r.numberedCells(l)
		byWord := r.namedCells(l, word)
		if byNumbers == nil && byWord == nil {
			others = append(others, l)
		}
		numbered, named, lineErr = append(numbered, byNumbers...), append(named, byWord...), cmp.Or(lineErr, err)
	}
	readings, gridErr := r.lastGrid(grids, len(word))
	switch {
	case readings != nil:
		return readings, nil
	case numbered == nil && named == nil || lineErr != nil:
		return nil, cmp.Or(lineErr, gridErr)
	case numbered != nil:
		readings = fitting(numberings, r.lastVersions(numbered), len(word), "")
	default:
		readings = fitting(numberings[:1], r.lastVersions(named), len(word), "")
	}
	if readings == nil {
		return nil, misfit(len(word))
	}
	r.Suspect(others...)
	return readings, nil
}

func misfit(length int) error {
	return scan.Errorf(0, "the cells do not make one table for a word of length %d; %s", length, advice)
}

// lastGrid reads the last grid that suits a word of that length, and offers the earlier ones.
func (r reader) lastGrid(grids []scan.Block, length int) (readings []tableReading, err error) {
	fewestRows := math.MaxInt // of a later grid that cannot be read
	for _, grid := range slices.Backward(grids) {
		if !r.isGrid(grid.Rows) {
			continue
		}
		more, unreadable := r.gridReadings(grid.Rows, length)
		first, last := grid.Rows[0].Line, grid.Rows[len(grid.Rows)-1].Line
		switch {
		case more == nil:
			err, fewestRows = cmp.Or(err, unreadable, misfit(length)), min(fewestRows, len(grid.Rows))
		case readings != nil:
			r.OfferUpTo(last+1, "with the table on line %d", first)
		case grid.Ragged || fewestRows <= len(grid.Rows):
			r.Doubtf(first, "cannot tell whether this is the whole table, with every cell in its column; %s", advice)
			fallthrough
		default:
			readings = more
		}
	}
	return readings, cmp.Or(err, error(scan.Errorf(0, "there is no table; %s", advice)))
}

func (r reader) lastVersions(cells []placed) (kept []placed) {
	seen := map[[2]int]*scan.Set{}
	for _, c := range slices.Backward(cells) {
		if later := seen[[2]int{c.x, c.y}]; later == nil {
			seen[[2]int{c.x, c.y}], kept = c.Set, append(kept, c)
		} else if !later.Equal(c.Set) {
			r.Doubtf(later.Line, "this cell has another set on line %d; keep the final one", c.Set.Line)
		}
	}
	return kept
}

// namedCells reads a line such as ab: {S}, which fills each cell for that part of the word.
func (r reader) namedCells(l scan.Line, word grammar.Word) (cells []placed) {
	for _, e := range r.Entries(l, namedCell) {
		part := r.Terminals(e.Name[0])
		set, err := r.Set(r.Final(e.Text), l.Number, true)
		for from := 0; len(part) > 0 && err == nil && from+len(part) <= len(word); from++ {
			if slices.Equal(word[from:from+len(part)], part) {
				cells = append(cells, placed{from + 1, from + len(part), set})
			}
		}
	}
	return cells
}

func (r reader) numberedCells(l scan.Line) (cells []placed, err error) {
	for _, e := range r.Entries(l, numberedCell) {
		set, err := r.Set(r.Final(e.Text), l.Number, true)
		if err != nil {
			return nil, err
		}
		if _, result, _ := strings.Cut(r.Final(e.Text), "}"); !r.IsAside(result) { // the braces may hold only the working, as in {AB} -> S
			r.Suspect(scan.Line{Number: l.Number, Text: result})
		}
		x, _ := strconv.Atoi(e.Name[0]) // the pattern allows only digits
		y, _ := strconv.Atoi(e.Name[1])
		cells = append(cells, placed{x, y, set})
	}
	return cells, nil
}

// isRow reports whether text has nothing but cells, after a heading if any.
func (r reader) isRow(text string) bool {
	words := r.Words(text)
	return !strings.ContainsAny(text, "=:") && r.Arrows(text) == nil && !slices.ContainsFunc(words[min(1, len(words)-1):], func(f scan.Field) bool {
		return r.IsProse(f) && !f.Quoted && !r.IsBlankCell(f.Text)
	})
}

// isHeader reports whether cells number the columns, or give their terminals.
func (r reader) isHeader(cells []string) bool {
	return len(cells) > 2 && !slices.ContainsFunc(cells[1:], func(text string) bool {
		_, notNumber := strconv.Atoi(text)
		return notNumber != nil && len(r.Terminals(text)) != 1
	})
}

// typedGrid cuts lines at the first separator that two of them have. With spaces
// a blank cell does not show, unless the rows make a triangle.
func (r reader) typedGrid(lines []scan.Line, length int) scan.Block {
	for _, separator := range scan.Separators {
		var b scan.Block
		widths := map[int]bool{}
		cut := 0
		for _, l := range lines {
			if cells := r.Cells(l.Text, separator); !blocks.IsRuler(l.Text) {
				b.Rows, cut = append(b.Rows, scan.Row{Line: l.Number, Cells: cells}), cut+min(len(cells)-1, 1)
				widths[len(cells)] = true
			}
		}
		if b.Ragged = separator == scan.Spaces && len(widths) > 1 && len(widths) < length; cut >= min(2, length-1) {
			return b
		}
	}
	return scan.Block{}
}

// isGrid reports whether some cell is a set of nonterminals, and none is a rule.
func (r reader) isGrid(rows []scan.Row) bool {
	anyCell := func(test func(string) bool) bool {
		return slices.ContainsFunc(rows, func(row scan.Row) bool { return slices.ContainsFunc(row.Cells, test) })
	}
	return !anyCell(r.IsGiven) && anyCell(func(text string) bool {
		set := r.cykCell(text, 0)
		return set != nil && (set.Symbols != nil || text == "{}")
	})
}

// cykCell returns nil for anything but a set of nonterminals, such as a heading.
func (r reader) cykCell(text string, line int) *scan.Set {
	if r.IsBlankCell(text) {
		return &scan.Set{Line: line}
	}
	set, err := r.Set(r.Final(text), line, true)
	if err != nil || set.IsForeign() || slices.ContainsFunc(set.Symbols, grammar.Symbol.IsTerminal) {
		return nil
	}
	return set
}
