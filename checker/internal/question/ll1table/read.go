package ll1table

// An LL(1) table is a grid with terminals along one side and nonterminals along
// the other, or a list of named cells. Other tables and lines are working.

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type reader struct {
	*scan.Reader
	text   string
	budget *work.Budget
}

// A place is a row and a column. The end marker is analysis.End.
type place struct{ row, column grammar.Symbol }

// A cell is the text at a place.
type cell struct {
	place
	scan.Line
}

// A table is one version of the answer. A wide one may come in several grids.
type table struct {
	cells   []cell
	sources []blocks.Table // nil for named cells
	places  map[place]bool // of the grids
	ragged  bool
	spaced  bool // only blanks part its cells
	// astray is about something that is at no place, and may belong at any that the table lacks.
	astray *grammar.Error
	// adds says that it is a rule of the grammar, which cannot be passed over.
	adds bool
}

// read returns the last grid, or else the named cells.
func (r reader) read() (*table, error) {
	isName := func(text string) bool { _, ok := r.rowName(text); return ok }
	grids, others := r.Grids(r.text, scan.Axes{Columns: r.columns, IsName: isName})
	var versions []*table
	named, unread := r.namedCells(others)
	if grids == nil {
		unread = r.cellsInSentences(named, unread)
	}
	if named.cells != nil {
		versions = append(versions, named)
	}
	for _, grid := range grids {
		t := r.grid(grid)
		if len(versions) == 0 || !versions[len(versions)-1].takes(t) {
			versions = append(versions, t)
		}
	}
	if versions == nil {
		return nil, scan.Errorf(0, "there is no table; %s", r.advice())
	}
	for i := len(versions) - 2; i >= 0; i-- {
		r.OfferUpTo(versions[i+1].firstLine()-1, "with the table that starts on line %d", versions[i].firstLine())
	}
	last := versions[len(versions)-1]
	if last.ragged {
		r.Doubtf(last.firstLine(), scan.RaggedTable)
	}
	for _, c := range named.cells { // those beneath a grid add to it
		if _, ok := r.rulesIn(r.Trim(c.Text), c.row); ok && last != named && c.Number > last.firstLine() {
			last.cells = append(last.cells, c)
		}
	}
	// The table may go on in lines that were not read. A sentence is no row of a grid.
	unread = slices.DeleteFunc(unread, func(l scan.Line) bool {
		return l.Number < last.firstLine() || last.sources != nil && r.HasProse(l.Text) && r.Arrows(l.Text) == nil
	})
	if len(unread) > 0 && last.sources != nil && unread[0].Number == last.sources[len(last.sources)-1].Last+1 {
		r.Suspect(unread[0])
	}
	last.astray = cmp.Or(last.astray, r.Suspicion(unread...))
	return last, nil
}

func (t *table) firstLine() int {
	if t.sources == nil {
		return t.cells[0].Number
	}
	return t.sources[0].First
}

// takes adds a grid to t if they have no place in common.
func (t *table) takes(grid *table) bool {
	if t.sources == nil || slices.ContainsFunc(grid.cells, func(c cell) bool { return t.places[c.place] }) {
		return false
	}
	maps.Copy(t.places, grid.places)
	t.cells, t.sources = append(t.cells, grid.cells...), append(t.sources, grid.sources...)
	t.astray, t.adds, t.ragged = cmp.Or(t.astray, grid.astray), t.adds || grid.adds, t.ragged || grid.ragged
	return true
}

func (r reader) advice() string {
	return "write a Markdown or CSV table with a row for each nonterminal and a column for each terminal and " +
		explain.Terminal(r.Grammar, analysis.End(r.Grammar)) + ", or one cell a line like M[A, a] = A -> a B"
}

func (r reader) rowName(text string) (grammar.Symbol, bool) {
	return r.Nonterminal(scan.Respelled(r.Grammar, strings.TrimSuffix(text, ":")))
}

// columns reads a terminal or the end marker, or a list of them.
func (r reader) columns(text string) (terminals []grammar.Symbol) {
	text = text[strings.LastIndex(text, "\n")+1:] // beneath a title for all the columns
	parts := []string{text}
	if len(text) > len(`","`) || r.Free(",") {
		parts = r.Cut(text, ","+r.FreeOf("/|"))
	}
	for _, part := range parts {
		t, ok := r.Lookahead(part)
		if !ok {
			return nil
		}
		terminals = append(terminals, t)
	}
	return terminals
}

func (r reader) grid(grid scan.Grid) *table {
	t := &table{sources: []blocks.Table{{First: grid.First, Last: grid.Last}}, ragged: grid.Ragged, spaced: grid.IsSpaced, places: map[place]bool{}}
	for _, c := range r.withEndMarker(grid.Cells) {
		a, isRow := r.rowName(c.Name)
		switch {
		case isRow && c.Columns != nil:
			for _, column := range c.Columns {
				t.places[place{a, column}] = true
				t.cells = append(t.cells, cell{place{a, column}, c.Line})
			}
		case r.IsBlankCell(c.Text) || r.columns(c.Name) != nil: // some add rows for terminals
		case !isRow:
			t.astray = cmp.Or(t.astray, scan.Errorf(c.Number, "this row starts with %s, which is not a nonterminal; %s", scan.Excerpt(c.Name), r.advice()))
			t.adds = t.adds || r.IsGiven(c.Text)
		case c.Heading == "":
			r.Doubtf(c.Number, `this row has more cells than the heading; put a cell that holds a comma in quotes, and write a bar in a cell as \|`)
			t.astray, t.adds = r.Doubt, true
		default:
			t.astray = cmp.Or(t.astray, scan.Errorf(grid.First, "the heading %s is not a terminal; %s", scan.Excerpt(c.Heading), r.advice()))
			t.adds = t.adds || r.IsGiven(c.Text) || !r.HasProse(c.Heading) // unlike FIRST
		}
	}
	return t
}

// withEndMarker takes an unknown sign above the last column for the end marker, if no column has that.
func (r reader) withEndMarker(cells []scan.Cell) []scan.Cell {
	end, last := analysis.End(r.Grammar), cells[len(cells)-1]
	hasEnd := slices.ContainsFunc(cells, func(c scan.Cell) bool { return slices.Contains(c.Columns, end) })
	if hasEnd || last.Columns != nil || last.Heading == "" || strings.ContainsFunc(strings.ReplaceAll(last.Heading, "ε", ""), chars.IsAlphanumeric) {
		return cells
	}
	for i, c := range cells {
		if c.Heading == last.Heading {
			cells[i].Columns = []grammar.Symbol{end}
		}
	}
	return cells
}
