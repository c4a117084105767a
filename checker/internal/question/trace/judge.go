package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// A judge turns an alignment into faults. A row is one fault at most, and so is a gap.
type judge struct {
	*aligner
	topLeft bool
	links   []link
	faults  []fault
	missing int // rows
}

type fault struct {
	row, column int // for a gap, the row after it and noColumn
	message     string
	details     []string
}

const noColumn = -1

func (j *judge) fault(row, column int, message string, details ...string) {
	j.faults = append(j.faults, fault{row, column, message, details})
}

func (j *judge) checkRows() {
	next := 0        // the row that comes next
	var since []link // the moves since the last row, with its own
	for k, l := range j.links {
		if l.misnamed != noRow {
			j.wrongAction(l.misnamed, since)
		}
		switch {
		case l.isSurplus():
			j.fault(l.row, stackColumn, fmt.Sprintf("Row %d is one too many.", l.row+1), "At that point the parser has "+j.describe(l.at)+".")
			next = l.row + 1
			continue
		case l.row == noRow:
			isFree := k == 0 && j.maySkip(place{}) || k > 0 && j.maySkip(place{last: shift, row: next})
			isAfterEnd := k > 0 && j.links[k-1].move.kind&(accept|reject) != 0
			if !isFree && !isAfterEnd {
				j.gap(next, l, k > 0 && j.links[k-1].row == noRow && j.missing > 0, since)
			}
			since = append(since, l)
			continue
		case l.misfit:
			j.wrongConfiguration(l, since)
		}
		j.checkNamed(l.row, since)
		next, since = l.row+1, []link{l}
	}
}

// checkNamed holds an action to every rule and terminal that it names.
func (j *judge) checkNamed(next int, since []link) {
	i := j.named(next)
	if i < 0 || since == nil {
		return
	}
	a := j.rows[i].action
	unusedRule := j.skipSteps && slices.ContainsFunc(a.rules, func(rule int) bool {
		return !slices.ContainsFunc(since, func(l link) bool { return l.move == move{apply, rule} })
	})
	otherTerminal := a.matched != nil && !slices.ContainsFunc(since, func(l link) bool { return j.next(l.at) == a.matched[0] })
	if unusedRule && a.kinds&accept == 0 || otherTerminal {
		j.wrongAction(i, since)
	}
}

// checkEnding requires a trace with actions to say that it rejects.
func (j *judge) checkEnding(saysSoBelow bool) {
	last := len(j.rows) - 1
	hasActions := slices.ContainsFunc(j.rows, func(r row) bool { return r.action.kinds != 0 })
	isSilent := j.rows[last].texts[actionColumn] == "" || j.actionsLead && j.rows[last].action.kinds&(shift|apply) != 0 && j.rows[last].action.kinds&reject == 0
	if !j.inLanguage && hasActions && isSilent && !saysSoBelow && j.faults == nil {
		j.fault(last, actionColumn, "The trace stops in the right place, but does not say that this is an error.")
	}
}

// shortestToShow is the fewest rows of a run that must show one between its ends.
const shortestToShow = 4

func (j *judge) mark(saysErrorBelow bool) (question.Marking, int) {
	j.links = j.align()
	j.checkRows()
	if !j.isTopDown() && !j.anyParse {
		j.checkStates()
	}
	j.checkEnding(saysErrorBelow)
	if j.faults == nil && len(j.rows) <= 2 && len(j.links) >= shortestToShow {
		j.missing = len(j.links) - len(j.rows)
		j.fault(len(j.rows)-1, noColumn, "The trace shows only its two ends. Steps may be joined, but not all of them.")
	}
	slices.SortStableFunc(j.faults, func(x, y fault) int { return cmp.Or(x.row-y.row, min(x.column, 0)-min(y.column, 0)) })
	shown, wrongRows := j.asRead(), map[int]bool{}
	count := 0
	for _, f := range j.faults {
		if f.column == noColumn || !wrongRows[f.row] {
			count++
		}
		if f.column != noColumn {
			wrongRows[f.row] = true
			shown.Mark(&shown.Rows[f.row].Cells[f.column])
		}
	}
	check := finding.Holds("Every row is right.")
	if j.faults != nil {
		f := j.faults[0]
		summary := fmt.Sprintf("row %d is wrong", f.row+1)
		if f.column == noColumn {
			summary = "rows are missing"
		}
		check = question.FirstOf(finding.Wrong(j.rows[min(f.row, len(j.rows)-1)].line, summary, f.message, f.details...), count)
	}
	m := question.Marked(shown.Markdown(), check, len(j.rows)-len(wrongRows), len(j.rows)+j.missing, "row").WithTable(shown)
	m.IsWhole = j.rows[len(j.rows)-1].action.kinds&accept != 0
	return m, count
}

func blank() *tabletext.Table {
	return &tabletext.Table{Columns: []string{"Step", "Stack", "Input", "Action"}}
}

func (j *judge) asRead() *tabletext.Table {
	t := blank()
	for i, r := range j.rows {
		t.AddRow(strconv.Itoa(i+1), r.texts[:]...)
	}
	return t
}
