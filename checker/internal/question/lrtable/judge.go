package lrtable

// Rows are matched with states by what they hold and where they lead, so that
// a wrong cell is one fault however the student numbered the states.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

type judge struct {
	*itemsets.Automaton
	numbering lrscan.Numbering

	// rows are the student's, and then an empty one for each state that is only named.
	rows []*row
	// written has their cells by column, with a shift naming an index of rows,
	// and truth has those of the automaton's states.
	written, truth [][][]itemsets.Action
	counterpart    []int // of each state, in rows
}

// action resolves an entry, and adds the row that it names if there is none.
func (j *judge) action(e entry, index map[string]int) itemsets.Action {
	switch e.move {
	case itemsets.Shift:
		if _, known := index[e.target]; !known {
			index[e.target] = len(j.rows)
			j.rows = append(j.rows, &row{name: e.target})
		}
		return itemsets.Action{Move: itemsets.Shift, N: index[e.target]}
	case itemsets.Reduce:
		rule := e.rule
		if e.number != spelledOut {
			rule = j.numbering.Rule(e.number)
		}
		if rule != itemsets.StartRule {
			return itemsets.Action{Move: itemsets.Reduce, N: rule}
		}
	}
	return itemsets.Action{Move: itemsets.Accept}
}

// stateAfterEnd returns the name of the row that is reached by shifting the end marker, and only accepts.
func (j *judge) stateAfterEnd(t *table) string {
	onlyAccepts := func(r *row) bool {
		return (&table{rows: []*row{r}}).count(func(_ grammar.Symbol, e entry) bool { return e.isShift() || j.action(e, nil).Move != itemsets.Accept }) == 0
	}
	for _, r := range t.rows {
		for _, e := range r.cells[j.End()].entries {
			isIt := func(after *row) bool { return after.name == e.target && onlyAccepts(after) }
			leadsThere := func(_ grammar.Symbol, other entry) bool { return other.target == e.target }
			if e.isShift() && slices.ContainsFunc(t.rows, isIt) && t.count(leadsThere) == 1 {
				return e.target
			}
		}
	}
	return ""
}

func (j *judge) prepare(t *table, b *work.Budget) {
	afterEnd, index := j.stateAfterEnd(t), map[string]int{}
	for _, r := range t.rows {
		if r.name != afterEnd {
			index[r.name], j.rows = len(j.rows), append(j.rows, r)
		}
	}
	for i := 0; i < len(j.rows); i++ { //nolint:intrange // rows are added
		b.Spend(len(j.Columns) * work.SliceBytes)
		cells := make([][]itemsets.Action, len(j.Columns))
		for column, x := range j.Columns {
			for _, e := range j.rows[i].cells[x].entries {
				if x == j.End() && e.move == itemsets.Shift && e.target == afterEnd {
					e.move = itemsets.Accept
				}
				cells[column] = append(cells[column], j.action(e, index))
			}
			slices.SortFunc(cells[column], itemsets.Action.Compare)
			cells[column] = slices.Compact(cells[column])
		}
		j.written = append(j.written, cells)
	}
	for state := range j.States {
		b.Spend(len(j.Columns) * (work.SliceBytes + len(j.States[state].Items)))
		cells := make([][]itemsets.Action, len(j.Columns))
		for column, x := range j.Columns {
			cells[column] = j.Cell(state, x)
		}
		j.truth = append(j.truth, cells)
	}
}

// alike compares two actions but for the states that they name.
func alike(x, y itemsets.Action) bool {
	return x.Move == y.Move && (x.Move == itemsets.Shift || x.N == y.N)
}

func (j *judge) match(b *work.Budget) {
	c := graph.Copy{Target: func(from, column int) (int, bool) {
		cell := j.written[from][column]
		if len(cell) == 0 || cell[0].Move != itemsets.Shift {
			return 0, false
		}
		return cell[0].N, true
	}}
	for _, r := range j.rows {
		c.Phantom = append(c.Phantom, r.cells == nil)
	}
	for state, truth := range j.truth {
		b.Spend(len(j.rows) * (work.WordBytes + len(truth)))
		costs := make([]int, len(j.rows))
		for i, written := range j.written {
			wrong := 0
			for column := range truth {
				if !slices.EqualFunc(truth[column], written[column], alike) {
					wrong++
				}
			}
			// Past two slips the cost hardly grows, so a row that is all wrong is still known by the ways to it.
			costs[i] = min(graph.Slip*min(wrong, 2)+max(wrong-2, 0), 2*graph.Absent-1)
		}
		c.Unlike = append(c.Unlike, costs)
		for _, t := range j.States[state].Transitions {
			c.Edges = append(c.Edges, graph.Edge{From: state, Label: slices.Index(j.Columns, t.On), To: t.To})
		}
	}
	j.counterpart = c.Match(b)
}

// expected returns a true cell with the student's rows for its states.
func (j *judge) expected(state, column int) []itemsets.Action {
	cell := slices.Clone(j.truth[state][column])
	for i, action := range cell {
		if action.Move == itemsets.Shift {
			cell[i].N = j.counterpart[action.N]
		}
	}
	return cell
}

func filled(cells [][]itemsets.Action) (n int) {
	for _, c := range cells {
		n += min(len(c), 1)
	}
	return n
}

// mark returns the marking of a table, and the number of its faults. A state that
// nothing leads to is no fault of its own: the cell that should lead there is.
func mark(a *itemsets.Automaton, t *table, numbering lrscan.Numbering, b *work.Budget) (question.Marking, int) {
	j := &judge{Automaton: a, numbering: numbering}
	j.prepare(t, b)
	j.match(b)
	shown := j.asRead()
	var faults question.Faults
	right, parts := 0, 0
	for state, i := range j.counterpart {
		if i == graph.None || j.rows[i].cells == nil {
			parts += filled(j.truth[state])
			if i != graph.None || state == 0 {
				faults.Add(func() finding.Check { return j.missingRow(state) })
			}
			continue
		}
		for column, written := range j.written[i] {
			want := j.expected(state, column)
			parts += min(len(want)+len(written), 1)
			if slices.Equal(want, written) {
				right += min(len(want), 1)
				continue
			}
			faults.Add(func() finding.Check { return j.wrongCell(state, column) })
			shown.Mark(&shown.Rows[i].Cells[column])
		}
	}
	for i, r := range shown.Rows {
		if !slices.Contains(j.counterpart, i) {
			parts += filled(j.written[i])
			faults.Add(func() finding.Check { return j.surplusRow(i) })
			for column := range r.Cells {
				if r.Cells[column].Text != "" {
					shown.Mark(&r.Cells[column])
				}
			}
		}
	}
	check := faults.Check("Every cell is right.")
	if faults.Count > 0 && len(shown.Rows) != len(j.States) {
		check.Details = append(check.Details, fmt.Sprintf("The %v table has %d states, and this one %d.", j.Parser, len(j.States), len(shown.Rows)))
	}
	return question.Marked(shown.Markdown(), check, right, parts, "cell").WithTable(shown), faults.Count
}

// short prints an action in the student's numbers.
func (j *judge) short(x grammar.Symbol, action itemsets.Action) string {
	n := ""
	switch action.Move {
	case itemsets.Shift:
		n = j.rows[action.N].name
	case itemsets.Reduce:
		number, ok := j.numbering.Number(action.N)
		n = strconv.Itoa(number)
		if !ok {
			n = "(" + j.Rule(action.N) + ")"
		}
	}
	return action.Move.Short(x, n)
}

// writtenText prints a cell of the student's. What names no rule stays as it was typed.
func (j *judge) writtenText(i, column int) string {
	x := j.Columns[column]
	var text tabletext.Cell
	for _, action := range j.written[i][column] {
		if action.N != lrscan.NoRule {
			text.Append(j.short(x, action), "/")
		}
	}
	for _, e := range j.rows[i].cells[x].entries {
		if e.move == itemsets.Reduce && j.action(e, nil).N == lrscan.NoRule {
			text.Append(e.text, "/")
		}
	}
	return text.Text
}

func (j *judge) asRead() *tabletext.Table {
	t := j.Blank()
	for i, r := range j.rows {
		if r.cells == nil {
			break
		}
		cells := t.AddRow(r.name)
		for column := range cells {
			cells[column].Text = j.writtenText(i, column)
		}
	}
	return t
}
