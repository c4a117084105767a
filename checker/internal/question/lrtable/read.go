package lrtable

// A grid is known by a heading of symbols over rows that are named like states.
// ACTION and GOTO may stand apart: grids join into one table until one repeats a cell.

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A table is ACTION and GOTO as the student wrote them.
type table struct {
	rows      []*row
	sources   []blocks.Table
	doubt     *grammar.Error   // about the layout, should the table be wrong
	unread    []*grammar.Error // one for each cell that could not be read, and so is a fault
	objection *grammar.Error   // about an action that is in no cell, should the table be right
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

// entries yields each entry with its column, in no order.
func (t *table) entries() iter.Seq2[grammar.Symbol, entry] {
	return func(yield func(grammar.Symbol, entry) bool) {
		for _, r := range t.rows {
			for x, c := range r.cells {
				if slices.ContainsFunc(c.entries, func(e entry) bool { return !yield(x, e) }) {
					return
				}
			}
		}
	}
}

func (t *table) count(test func(grammar.Symbol, entry) bool) (n int) {
	for x, e := range t.entries() {
		if test(x, e) {
			n++
		}
	}
	return n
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
	t.doubt, t.unread = cmp.Or(t.doubt, other.doubt), append(t.unread, other.unread...)
	t.objection = cmp.Or(t.objection, other.objection)
}

// doubtAbout returns what keeps so many faults from being a fail, or nil.
func (t *table) doubtAbout(faults int) *grammar.Error {
	if len(t.unread) > 0 && (faults <= len(t.unread) || !question.AreFew(len(t.unread), len(t.rows))) {
		return t.unread[0]
	}
	return t.doubt
}

type reader struct {
	*lrscan.Reader
	scanner *scan.Reader
}

const advice = "write a Markdown or CSV table with a row for each state and a column for each symbol, and entries like s4, r2, acc and 7"

// read returns each table of the answer. There is at least one.
func (r *reader) read(text string) ([]*table, error) {
	isName := func(text string) bool { _, _, ok := lrscan.StateName(text); return ok }
	grids, _ := r.scanner.Grids(text, scan.Axes{Columns: r.heading, IsName: isName})
	var parts []*table
	for _, grid := range grids {
		part, err := r.grid(grid)
		if err != nil {
			return nil, err
		}
		if part != nil {
			parts = append(parts, part)
		}
	}
	isGoto := func(x grammar.Symbol, _ entry) bool { return !x.IsTerminal() }
	if len(parts) == 0 {
		parts = r.namedCells()
	} else if len(parts) == 1 && parts[0].count(isGoto) == 0 && cellName.MatchString(text) {
		parts[0].doubt = scan.Errorf(parts[0].sources[0].First, "cannot tell whether the gotos are given apart from this table; %s", advice)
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
func (r *reader) heading(text string) []grammar.Symbol {
	x, ok := r.Symbol(text)
	if m := titled.FindStringSubmatch(text); !ok && m != nil {
		x, ok = r.Symbol(m[1] + m[2])
	}
	if !ok {
		return nil
	}
	return []grammar.Symbol{x}
}

var titled = lazy.Regexp(`^\pL{4,}(?:\s*[(\[](\S+)[)\]]|[\s:._]+(.+))$`)

// stateNames returns those of the rows. It is nil if all are nonterminals, as in a table of another kind.
func (r *reader) stateNames(grid scan.Grid) map[string]bool {
	names, anyIsNoSymbol := map[string]bool{}, false
	for _, c := range grid.Cells {
		if name, _, ok := lrscan.StateName(c.Name); ok {
			_, isNonterminal := r.FindNonterminal(c.Name)
			names[name], anyIsNoSymbol = true, anyIsNoSymbol || !isNonterminal
		}
	}
	if !anyIsNoSymbol {
		return nil
	}
	return names
}

// grid returns nil for one that is no LR table.
func (r *reader) grid(grid scan.Grid) (*table, error) {
	names := r.stateNames(grid)
	if names == nil {
		return nil, nil
	}
	r.Budget.Spend(len(grid.Cells) * len(names)) // a row is found by going through them
	t := &table{sources: []blocks.Table{{First: grid.First, Last: grid.Last}}}
	wide := &table{} // has the actions that stand under no symbol
	var misplaced []*grammar.Error
	filled := 0
	for i, c := range grid.Cells {
		name, _, isState := lrscan.StateName(c.Name)
		if !isState {
			if !noEntry.MatchString(c.Text) && c.Name != "..." {
				misplaced = append(misplaced, scan.Errorf(c.Number, "this row starts with %s, which is not the name of a state; %s", scan.Excerpt(c.Name), advice))
			}
			continue
		}
		current := t.row(name, c.Number)
		entries, ok := r.entries(c.Line, names)
		shifts := slices.ContainsFunc(entries, func(e entry) bool { return e.move == itemsets.Shift && e.target != name })
		switch {
		case c.Text == "":
		case c.Columns != nil && !ok:
			t.unread = append(t.unread, scan.Errorf(c.Number, "cannot read %s in state %s under %s; write entries like s4, r2, s4/r2, acc and 7", scan.Excerpt(c.Text), name, r.Augmented.Symbol(c.Columns[0])))
			current.add(c.Columns[0], c.Number, entry{move: itemsets.Reduce, number: spelledOut, rule: lrscan.NoRule, text: c.Text})
		case c.Columns != nil && !c.Columns[0].IsTerminal() && !shifts && r.spansActions(grid.Cells[:i], c):
		case c.Columns != nil:
			filled++
			current.add(c.Columns[0], c.Number, entries...)
		case r.HasItems(c.Line):
		case shifts:
			misplaced = append(misplaced, underNoSymbol(c))
		default:
			if entries != nil && r.PlainWords(c.Heading) == 0 { // a column of remarks has a title
				wide.objection = cmp.Or(wide.objection, underNoSymbol(c))
			}
			r.addToEveryTerminal(wide.row(name, c.Number), c.Number, entries)
		}
	}
	switch {
	case filled <= len(t.unread)+len(misplaced):
		return nil, nil
	case misplaced != nil:
		return nil, misplaced[0]
	case grid.Ragged || grid.IsSpaced && t.count(r.isSkewed) > 0:
		t.doubt = scan.Errorf(grid.First, scan.RaggedTable)
	}
	// A column of actions is the table's own, unless it has others.
	if t.count(func(_ grammar.Symbol, e entry) bool { return e.move == itemsets.Reduce }) > 0 {
		t.objection = wide.objection
	} else {
		wide.objection = nil
		t.join(wide)
	}
	t.settleWords()
	return t, nil
}

func underNoSymbol(c scan.Cell) *grammar.Error {
	return scan.Errorf(c.Number, "%s stands under %s, which is not a symbol of the grammar; %s", scan.Excerpt(c.Text), scan.Excerpt(c.Heading), advice)
}

// spansActions reports whether c only repeats what the cells before it have under every terminal.
func (r *reader) spansActions(before []scan.Cell, c scan.Cell) bool {
	run := before[max(0, len(before)-len(r.ActionColumns())):]
	return len(run) > 0 && !slices.ContainsFunc(run, func(other scan.Cell) bool { return other.Text != c.Text })
}

// isSkewed reports whether an action stands where none of its kind can, as when empty cells were lost on the way.
func (r *reader) isSkewed(x grammar.Symbol, e entry) bool {
	if !x.IsTerminal() {
		return e.move != itemsets.Shift || e.word == "s"
	}
	return e.move == itemsets.Shift && e.word == "" || e.move == itemsets.Accept && x != r.End()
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

// settleWords looks at the words of shifts that are not the table's usual one. Such an e1 is
// a routine for errors. Any other may be this course's word for a reduction, or a remark.
func (t *table) settleWords() {
	if t.count(func(x grammar.Symbol, e entry) bool { return x.IsTerminal() && e.isShift() && !e.isRoutine() }) == 0 {
		return // e is this course's letter for a shift
	}
	isPlain := func(_ grammar.Symbol, e entry) bool { return lrscan.MeansShift(e.word) }
	isOdd := func(x grammar.Symbol, e entry) bool { return x.IsTerminal() && e.isShift() && !isPlain(x, e) }
	for _, r := range t.rows {
		maps.DeleteFunc(r.cells, func(_ grammar.Symbol, c cell) bool { return len(c.entries) == 1 && c.entries[0].isRoutine() })
	}
	if t.count(isPlain) > 0 && t.count(isOdd) > 1 { // one is a slip
		t.doubt = cmp.Or(t.doubt, scan.Errorf(t.sources[0].First, "cannot tell what some entries mean; write them like s4, r2, s4/r2, acc and 7"))
	}
}

// cellName matches ACTION[0, a] = and goto(I0, E):.
var cellName = lazy.Regexp(`\pL*\s*[\[(]\s*(` + lrscan.StatePattern + `)\s*(?:,|\]\s*\[)\s*(\S+?)\s*[\])]` + scan.Sign)

// namedCells reads a table that is written one cell at a time.
func (r *reader) namedCells() []*table {
	t, reduces := &table{}, false
	for _, l := range r.Document.Lines {
		for _, e := range r.scanner.Entries(l, cellName) {
			x, isSymbol := r.Symbol(e.Name[1])
			entries, _ := r.entries(e.Line, nil)
			switch {
			case r.HasItems(e.Line) || noEntry.MatchString(strings.TrimSpace(e.Text)):
			case !isSymbol || entries == nil:
				t.doubt = cmp.Or(t.doubt, scan.Errorf(l.Number, "cannot read %s as a cell; write it like ACTION[0, a] = s4", scan.Excerpt(l.Text)))
				t.objection = t.doubt
			default:
				name, _, _ := lrscan.StateName(e.Name[0])
				r.Budget.Spend(len(t.rows))
				t.row(name, l.Number).add(x, l.Number, entries...)
				t.sources = append(t.sources, blocks.Table{First: l.Number, Last: l.Number})
				reduces = reduces || entries[0].move != itemsets.Shift
			}
		}
	}
	if !reduces { // these are the transitions of item sets
		return nil
	}
	return []*table{t}
}
