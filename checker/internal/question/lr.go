package question

// What the questions about LR parsers share.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Automata returns the automaton for each way to augment the grammar, the usual one first.
func (q *Quiz) Automata(parser itemsets.Parser, b *work.Budget) ([]*itemsets.Automaton, error) {
	if err := q.NeedPlainRules(); err != nil {
		return nil, err
	}
	if slices.Contains(analysis.Useful(q.Grammar), false) {
		q.Cautionf("the grammar has useless symbols; their rules count here, as in the usual construction, though parser generators drop them")
	}
	var all []*itemsets.Automaton
	// The exercise's own copy knows the order in which the rules were written.
	for _, g := range itemsets.Augment(q.Exercise.Language().Grammar) {
		all = append(all, itemsets.Build(g, parser, b))
	}
	return all, nil
}

// mostStates is several times what anyone works out by hand.
const mostStates = 300

// NeedFewStates refuses an automaton that nobody could write out.
func (q *Quiz) NeedFewStates(a *itemsets.Automaton) error {
	if len(a.States) > mostStates {
		return q.Exercise.Errorf("grammar", "the %v automaton has %d states, and at most %d can be asked for; choose a smaller grammar", a.Parser, len(a.States), mostStates)
	}
	return nil
}

// StartRuleDemand says how the grammar is augmented.
func (q *Quiz) StartRuleDemand(g *itemsets.Augmented) string {
	switch {
	case q.Exercise.About != nil:
		return "Add a new start rule, like S' -> S."
	case g.OwnStartRule:
		return "The grammar has its start rule already."
	}
	return fmt.Sprintf("Add the start rule %s.", g.Rule(itemsets.StartRule))
}

// NumberingDemand says what the numbers of rules mean.
func (q *Quiz) NumberingDemand(g *itemsets.Augmented) string {
	const unless = ", unless you list them with numbers of your own."
	if q.Exercise.About != nil {
		return "Rules are numbered from 1 in the order in which you wrote them" + unless
	}
	return "The rules are numbered " + strings.Join(g.RuleList()[1:], "  ") + unless
}

// AugmentStep is the first step of every worked answer about an LR parser.
func AugmentStep(g *itemsets.Augmented) Step {
	return Step{
		Title:       "Augment the grammar, and number its rules",
		Explanation: fmt.Sprintf("The parser accepts where it would reduce by %s.", g.Rule(itemsets.StartRule)),
		Text:        strings.Join(g.RuleList(), "\n"),
	}
}

// ItemSetsStep is the step that builds the automaton.
func ItemSetsStep(a *itemsets.Automaton) Step {
	how := "I0 is the closure of the start item. Moving the dot over one symbol gives the kernel of another state, and its closure the rest."
	if a.Parser.HasLookaheads() {
		how += " The closure of [A -> α . B β, a] gives the items of B the lookaheads FIRST(β a)."
	}
	if a.Parser == itemsets.LALR1 {
		how += " States that differ only in their lookaheads are merged."
	}
	return Step{Title: "Build the item sets", Explanation: how, Text: a.Collection(false)}
}

// A Choice keeps the best of several readings of one answer. An answer that
// is wrong in every reading is wrong in the student's.
type Choice struct {
	best   Marking
	faults int
	found  bool
	doubt  *grammar.Error
	err    error
}

// Offer considers one reading. Earlier ones win a tie. A doubt is about something that it left out
// and that may mend it, and an objection about something that may spoil it. Either may be nil.
func (c *Choice) Offer(m Marking, faults int, doubt, objection *grammar.Error) {
	if faults == 0 {
		doubt = objection
	}
	better := cmp.Or(cmp.Compare(c.best.Credit, m.Credit), faults-c.faults, markedCells(m)-markedCells(c.best)) < 0
	if !c.IsRight() && (!c.found || better || faults == 0) {
		c.best, c.faults, c.doubt, c.found = m, faults, doubt, true
	}
}

func markedCells(m Marking) (n int) {
	if len(m.Checks) == 0 || m.Checks[0].Table == nil {
		return 0
	}
	for _, row := range m.Checks[0].Table.Rows {
		for _, cell := range row.Cells {
			if cell.Wrong {
				n++
			}
		}
	}
	return n
}

// Refuse notes why one way of reading failed.
func (c *Choice) Refuse(err error) {
	c.err = cmp.Or(c.err, err)
}

// IsRight reports whether a reading has no fault, so that no other need be tried.
func (c *Choice) IsRight() bool { return c.found && c.faults == 0 }

// Best returns the marking of the best reading.
func (c *Choice) Best() (Marking, error) {
	switch {
	case !c.found:
		return Marking{}, c.err
	case c.doubt != nil:
		return c.best, c.doubt
	}
	return c.best, nil
}

// FirstOf says after a message how many faults there are, if there are several.
func FirstOf(c finding.Check, faults int) finding.Check {
	if faults > 1 {
		c.Message += fmt.Sprintf(" That is the first of %d faults.", faults)
	}
	return c
}

// OpenTable gives t numbered rows to fill in: more than are needed, as their number is part of the answer.
func OpenTable(t *tabletext.Table, needed int, prefix string, first int) *tabletext.Table {
	const rowsAtATime = 8
	t.Open = true
	for i := range (needed/rowsAtATime + 1) * rowsAtATime {
		t.AddRow(fmt.Sprint(prefix, first+i))
	}
	return t
}

// Faults counts those of an answer. Only the first is explained.
type Faults struct {
	Count int
	first finding.Check
}

// Add counts one more.
func (f *Faults) Add(explain func() finding.Check) {
	f.Count++
	if f.Count == 1 {
		f.first = explain()
	}
}

// Check tells of the first fault, or else gives the praise.
func (f *Faults) Check(praise string) finding.Check {
	if f.Count == 0 {
		return finding.Holds(praise)
	}
	return FirstOf(f.first, f.Count)
}
