package lrtable

// A grid is known by a heading of symbols over rows that are named like states.
// ACTION and GOTO may stand apart: grids join into one table until one repeats a cell.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A table is ACTION and GOTO as the student wrote them.
type table struct {
	rows    []*row
	sources []blocks.Table
	doubt   *grammar.Error // about the layout, should the table be wrong
}

type row struct {
	name  string
	line  int
	cells map[grammar.Symbol]cell
}

type cell struct {
	entries []entry
	line    int
}

func (t *table) row(name string, line int) *row {
	for _, r := range t.rows {
		if r.name == name {
			return r
		}
	}
	t.rows = append(t.rows, &row{name, line, map[grammar.Symbol]cell{}})
	return t.rows[len(t.rows)-1]
}

func (r *row) add(x grammar.Symbol, line int, entries ...entry) {
	if len(entries) > 0 {
		r.cells[x] = cell{append(r.cells[x].entries, entries...), line}
	}
}

func (t *table) overlaps(other *table) bool {
	for _, r := range other.rows {
		i := slices.IndexFunc(t.rows, func(own *row) bool { return own.name == r.name })
		for x := range r.cells {
			if i >= 0 && t.rows[i].cells[x].entries != nil {
				return true
			}
		}
	}
	return false
}

func (t *table) join(other *table) {
	for _, r := range other.rows {
		for x, c := range r.cells {
			t.row(r.name, r.line).add(x, c.line, c.entries...)
		}
	}
	t.sources = append(t.sources, other.sources...)
	if t.doubt == nil {
		t.doubt = other.doubt
	}
}

type reader struct{ *lrscan.Reader }

const advice = "write a Markdown or CSV table with a row for each state and a column for each symbol, and entries like s4, r2, acc and 7"

// read returns each table of the answer. There is at least one.
func read(scanner *lrscan.Reader) ([]*table, error) {
	r := &reader{scanner}
	var parts []*table
	var taken []blocks.Table
	for _, source := range r.Document.Tables {
		part, err := r.grid(source)
		if err != nil {
			return nil, err
		}
		if part != nil {
			parts, taken = append(parts, part), append(taken, source)
		}
	}
	typed, err := r.typedGrids(slices.DeleteFunc(slices.Clone(r.Document.Lines), func(l blocks.Line) bool { return lrscan.Within(taken, l.Number) }))
	if err != nil {
		return nil, err
	}
	parts = append(parts, typed...)
	slices.SortStableFunc(parts, func(x, y *table) int { return x.sources[0].First - y.sources[0].First })
	if len(parts) == 0 {
		parts = r.namedCells()
	}
	var versions []*table
	rows := 0
	for _, part := range parts {
		rows += len(part.rows)
		r.Budget.Spend(rows * len(part.rows) * len(r.Columns))
		if len(versions) == 0 || versions[len(versions)-1].overlaps(part) {
			versions = append(versions, &table{})
		}
		versions[len(versions)-1].join(part)
	}
	if versions == nil {
		return nil, scan.Errorf(0, "there is no table; %s", advice)
	}
	return versions, nil
}

// heading reads a symbol, perhaps after a word as in "ACTION a" or "goto(E)".
func (r *reader) heading(text string) (grammar.Symbol, bool) {
	if x, ok := r.Symbol(text); ok {
		return x, true
	}
	if m := titled.FindStringSubmatch(text); m != nil {
		return r.Symbol(m[1] + m[2])
	}
	return 0, false
}

var titled = lazy.Regexp(`^\pL{4,}(?:\s*[(\[](\S+)[)\]]|[\s:._]+(.+))$`)

func (r *reader) symbolsIn(cells []blocks.Cell) int {
	seen := map[grammar.Symbol]bool{}
	for _, c := range cells {
		if x, ok := r.heading(c.Text); ok {
			seen[x] = true
		}
	}
	return len(seen)
}

// deepestHeading is how many rows can stand above the symbols, plus one.
const deepestHeading = 4

// headingRow returns the row with the most symbols, and their number.
func (r *reader) headingRow(rows [][]blocks.Cell) (at, symbols int) {
	for i, cells := range rows[:min(len(rows), deepestHeading)] {
		if n := r.symbolsIn(cells); n > symbols {
			at, symbols = i, n
		}
	}
	return at, symbols
}

// grid reads a table either way round. It returns nil for one that is no LR table.
func (r *reader) grid(source blocks.Table) (*table, error) {
	rows, turned := source.Rows, lrscan.Transposed(source.Rows)
	at, symbols := r.headingRow(rows)
	if turnedAt, more := r.headingRow(turned); more > symbols {
		rows, at, symbols = turned, turnedAt, more
	}
	if symbols == 0 || at+1 == len(rows) {
		return nil, nil
	}
	header, body := rows[at], rows[at+1:]
	if _, ok := r.heading(header[0].Text); ok && len(header) < lrscan.Width(body) { // it has no corner
		header = slices.Insert(slices.Clone(header), 0, blocks.Cell{Line: header[0].Line})
	}
	t, err := r.body(header, body)
	if t != nil {
		t.sources = []blocks.Table{source}
	}
	return t, err
}

// stateColumn returns the column that names the rows, with the names.
func (r *reader) stateColumn(header []blocks.Cell, body [][]blocks.Cell) (best int, names map[string]bool) {
	for column := range lrscan.Width(body) {
		if _, isSymbol := r.heading(lrscan.Text(header, column)); isSymbol && column > 0 {
			continue
		}
		found := map[string]bool{}
		for _, cells := range body {
			text := lrscan.Text(cells, column)
			_, isNonterminal := r.FindNonterminal(text)
			if name, _, ok := lrscan.StateName(text); ok {
				found[name] = !isNonterminal
			}
		}
		if len(found) > len(names) {
			best, names = column, found
		}
	}
	// Rows that are all named for nonterminals are those of another table.
	for _, isNoSymbol := range names {
		if isNoSymbol {
			for name := range names {
				names[name] = true
			}
			return best, names
		}
	}
	return 0, nil
}

func (r *reader) body(header []blocks.Cell, body [][]blocks.Cell) (*table, error) {
	states, names := r.stateColumn(header, body)
	if names == nil {
		return nil, nil
	}
	r.Budget.Spend(len(body) * len(names)) // a row is found by going through them
	t, wide := &table{}, &table{}          // wide has the actions that stand under no symbol
	var firstError error
	var current *row
	filled, unread := 0, 0
	fail := func(err *grammar.Error) {
		unread++
		if firstError == nil {
			firstError = err
		}
	}
	for _, cells := range body {
		title := lrscan.Text(cells, states)
		if name, _, ok := lrscan.StateName(title); ok {
			current = t.row(name, cells[states].Line)
		} else if r.symbolsIn(cells) == r.symbolsIn(header) || current == nil {
			continue // the heading again, on a new page
		} else if title != "" && title != "..." {
			fail(scan.Errorf(cells[0].Line, "this row starts with %s, which is not the name of a state; %s", scan.Excerpt(title), advice))
			continue
		}
		for column, c := range cells {
			x, underSymbol := r.heading(lrscan.Text(header, column))
			entries, ok := r.entries(c, names)
			switch {
			case column == states || c.Text == "":
			case underSymbol && !ok:
				fail(scan.Errorf(c.Line, "cannot read %s in state %s under %s; write entries like s4, r2, s4/r2, acc and 7", scan.Excerpt(c.Text), current.name, r.Augmented.Symbol(x)))
			case underSymbol:
				filled++
				current.add(x, c.Line, withoutSpread(c, x, entries)...)
			case r.holdsItems(c):
			case slices.ContainsFunc(entries, func(e entry) bool { return e.move == itemsets.Shift && e.target != current.name }):
				fail(scan.Errorf(c.Line, "%s stands under %s, which is not a symbol of the grammar; %s", scan.Excerpt(c.Text), scan.Excerpt(lrscan.Text(header, column)), advice))
			default:
				r.addToEveryTerminal(wide.row(current.name, c.Line), c.Line, entries)
			}
		}
	}
	if filled <= unread {
		return nil, nil
	}
	t.addRowWide(wide)
	t.dropErrorRoutines()
	return t, firstError
}

func (r *reader) holdsItems(c blocks.Cell) bool {
	return slices.ContainsFunc(r.Mentions(c.Line, c.Text), func(m lrscan.Mention) bool { return m.Dot != lrscan.NoDot })
}

// withoutSpread keeps a cell that spans a whole row out of the columns where it means nothing.
func withoutSpread(c blocks.Cell, x grammar.Symbol, entries []entry) []entry {
	if c.Spanned && !x.IsTerminal() {
		return nil
	}
	return entries
}

// addToEveryTerminal spreads the action of an LR(0) state over its row.
func (r *reader) addToEveryTerminal(to *row, line int, entries []entry) {
	for _, e := range entries {
		accepts := e.move == itemsets.Accept || e.number == spelledOut && e.rule == itemsets.StartRule
		for _, x := range r.ActionColumns() {
			if e.move != itemsets.Shift && (!accepts || x == r.End()) {
				to.add(x, line, e)
			}
		}
	}
}

// addRowWide takes a column of actions for the table's own, unless it has others. Then they are remarks.
func (t *table) addRowWide(wide *table) {
	for _, r := range t.rows {
		for _, c := range r.cells {
			if slices.ContainsFunc(c.entries, func(e entry) bool { return e.move == itemsets.Reduce }) {
				return
			}
		}
	}
	t.join(wide)
}

// dropErrorRoutines removes entries such as e1, unless e is this course's letter for a shift.
func (t *table) dropErrorRoutines() {
	isRoutine := func(e entry) bool { return e.word == "e" || strings.HasPrefix(e.word, "err") }
	otherShifts := false
	for _, r := range t.rows {
		for x, c := range r.cells {
			otherShifts = otherShifts || x.IsTerminal() && slices.ContainsFunc(c.entries, func(e entry) bool { return e.move == itemsets.Shift && !isRoutine(e) })
		}
	}
	for _, r := range t.rows {
		for x, c := range r.cells {
			if otherShifts && isRoutine(c.entries[0]) {
				delete(r.cells, x)
			}
		}
	}
}

// cellName matches ACTION[0, a] = and goto(I0, E):.
var cellName = lazy.Regexp(`\pL*\s*[\[(]\s*(` + lrscan.StatePattern + `)\s*(?:,|\]\s*\[)\s*(\S+?)\s*[\])]\s*(?::=|=>|->|=|:)`)

// namedCells reads a table that is written one cell at a time.
func (r *reader) namedCells() []*table {
	t, reduces := &table{}, false
	for _, l := range r.Document.Lines {
		places := cellName.FindAllStringSubmatchIndex(l.Text, -1)
		var entries []entry
		for i, at := range slices.Backward(places) {
			end := len(l.Text)
			if i+1 < len(places) {
				end = places[i+1][0]
			}
			value := blocks.Cell{Text: strings.TrimSpace(l.Text[at[1]:end]), Line: l.Number}
			x, isSymbol := r.Symbol(l.Text[at[4]:at[5]])
			if value.Text != "" { // else it is chained to the next
				entries, _ = r.entries(value, nil)
			}
			if !isSymbol || entries == nil || r.holdsItems(value) {
				if t.doubt == nil && !r.holdsItems(value) && !noEntry.MatchString(value.Text) {
					t.doubt = scan.Errorf(l.Number, "cannot read %s as a cell; write it like ACTION[0, a] = s4", scan.Excerpt(l.Text[at[0]:end]))
				}
				continue
			}
			name, _, _ := lrscan.StateName(l.Text[at[2]:at[3]])
			r.Budget.Spend(len(t.rows))
			t.row(name, l.Number).add(x, l.Number, entries...)
			t.sources = append(t.sources, blocks.Table{First: l.Number, Last: l.Number})
			reduces = reduces || entries[0].move != itemsets.Shift
		}
	}
	if !reduces { // these are the transitions of item sets
		return nil
	}
	return []*table{t}
}
