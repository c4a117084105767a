// Package trace asks for the moves of a parser on a word, row by row.
package trace

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// The parsers that have no LR table.
const (
	ll1         = "ll1"
	shiftReduce = "shift-reduce"
)

// longestRun is several times the rows that anyone writes.
const longestRun = 500

// Kind is the question ask: trace.
var Kind = question.QuizOf("trace", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	word, err := q.Word()
	if err != nil {
		return err
	}
	automata, err := q.Automata(tableOf(q.Exercise.Question.Parser), b)
	if err != nil {
		return err
	}
	var quizzes []quiz
	for _, a := range automata {
		p := newParser(q.Exercise.Question.Parser, a, word, automata[0], b)
		search := &aligner{machine: &machine{parser: p, budget: b, frames: map[frame]*frame{}}, tallest: math.MaxInt}
		run := search.align()
		if run == nil && p.anyParse { // on a cycle the table never gets stuck
			search.free = true
			run = search.align()
		}
		if run == nil || len(run) > longestRun {
			return q.Exercise.Errorf("word", "the parser has no run of at most %d steps on this word; choose another", longestRun)
		}
		quizzes = append(quizzes, quiz{p, run, q.Exercise.Question.SkipSteps})
	}
	usual := quizzes[0]
	if usual.hasConflict {
		q.Cautionf("the table has a conflict; a trace may resolve it in any way that parses the word")
	}
	q.Demanded, q.Solution = usual.demands(q, word), usual.solve()
	q.Blank = func() *tabletext.Table { return question.OpenTable(blank(), len(usual.run), "", 1) }
	q.Judge = func(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		var choice question.Choice
		for _, each := range quizzes {
			if !choice.IsRight() {
				r.Rivals = append(r.Rivals, each.offer(&choice, r, text, b)...)
			}
		}
		choice.Refuse(scan.Errorf(0, "there is no trace of %s; write a Markdown or CSV table with the stack, the input that is left and the action in each row", finding.Quote(q.Grammar, word)))
		return choice.Best()
	}
	return nil
})

// tableOf returns the LR table that goes with a parser. Every bottom-up parse follows the SLR(1) table.
func tableOf(name string) itemsets.Parser {
	if name == ll1 || name == shiftReduce {
		return itemsets.SLR1
	}
	return itemsets.Parser(name)
}

// newParser spells the word in the grammar of a. If the exercise's grammar has an
// end marker of its own, the word may end with it or not.
func newParser(name string, a *itemsets.Automaton, word grammar.Word, usual *itemsets.Automaton, b *work.Budget) *parser {
	p := &parser{Augmented: a.Augmented, automaton: a, anyParse: name == shiftReduce}
	if name == ll1 {
		p.table = ll.NewTable(a.Grammar, b)
		_, _, p.hasConflict = p.table.Clash()
	} else if !p.anyParse {
		p.hasConflict = a.Conflicts() != nil
	}
	for _, own := range a.Terminals() {
		if _, shared := usual.FindTerminal(own); !shared && !slices.Contains(word, own) {
			word = append(slices.Clone(word), own)
		}
	}
	for _, name := range word {
		if t, ok := a.FindTerminal(name); ok {
			p.word = append(p.word, t)
		}
	}
	chart := cyk.For(a.Grammar).Parse(a.Word(p.word), b)
	p.inLanguage, p.viable = chart.Accepts(), chart.ViablePrefix()
	return p
}

type quiz struct {
	*parser
	run       []link
	skipSteps bool
}

func (z quiz) demands(q *question.Quiz, word grammar.Word) []string {
	name, actions := z.automaton.Parser.String(), "shift, reduce A -> a B"
	switch {
	case z.isTopDown():
		name, actions = "LL(1)", "A -> a B, match a"
	case z.anyParse:
		name = shiftReduce
	}
	pace := "Write a table with a row for each step"
	if z.skipSteps {
		pace = "Write a table in which a row may do several steps"
	}
	demands := []string{
		fmt.Sprintf("Trace the %s parser on %s, until it accepts or finds an error.", name, finding.Quote(q.Grammar, word)),
		fmt.Sprintf("%s: the stack, the input that is left, and the action, like %s, accept or error.", pace, actions),
	}
	if !z.isTopDown() && !z.anyParse {
		demands = append(demands, "The stack may hold symbols, states or both. Number the states as you like.", q.NumberingDemand(z.Augmented))
	}
	return demands
}

func (z quiz) solve() question.Solution {
	var s question.Solution
	showStates := !z.isTopDown() && !z.anyParse
	if z.isTopDown() {
		s.Steps = []question.Step{{Title: "Build the LL(1) table", Explanation: "The top of the stack is written at the left.", Text: tabletext.LL1(z.Grammar, z.table)}}
	} else if showStates {
		s.Steps = []question.Step{question.AugmentStep(z.Augmented), {Title: fmt.Sprintf("Build the %v table", z.automaton.Parser), Text: z.automaton.Table().Markdown()}}
	}
	t := blank()
	for i, l := range z.run {
		stack, action := z.stackText(l.at.frame, z.isTopDown()), z.moveText(l.at, l.move)
		if showStates {
			stack = "0"
			for _, f := range l.at.frames()[1:] {
				stack += fmt.Sprintf(" %s %d", z.Symbol(f.symbol), f.state)
			}
		}
		if showStates && l.move.kind == shift {
			action += fmt.Sprint(" ", z.run[i+1].at.state)
		}
		t.AddRow(strconv.Itoa(i+1), stack, z.inputText(l.at), action)
	}
	s.Answer = t.Markdown()
	return s
}

// offer grades the last trace of text in each way to read it, and returns the earlier ones.
func (z quiz) offer(choice *question.Choice, scanner *scan.Reader, text string, b *work.Budget) (rivals []blocks.Rival) {
	r := newReader(lrscan.NewReader(z.Augmented, text, b), scanner, z.parser)
	traces := r.traces()
	for _, earlier := range traces[:len(traces)-1] {
		keep := func(line int) bool { return line <= earlier[0].Last }
		rivals = append(rivals, blocks.Rival{Why: fmt.Sprintf("with the trace on line %d", earlier[0].First), Text: blocks.KeepLines(text, keep)})
	}
	const numberAndRule = 2 // a wider table is no list of rules
	withoutRules := slices.DeleteFunc(slices.Clone(r.Document.Tables), func(t blocks.Table) bool { return lrscan.Width(t.Rows) <= numberAndRule })
	m := &machine{parser: z.parser, budget: b, frames: map[frame]*frame{}, free: z.anyParse && !z.inLanguage}
	for _, t := range traces[len(traces)-1] {
		below := r.lineBelow(t)
		for found := range r.readings(t) {
			found.doubt = cmp.Or(found.doubt, r.miscut, r.RunsOn(t), r.strayRow(t))
			found.objection = cmp.Or(found.objection, z.hedge(found.rows), z.otherEnding(found.rows, below))
			numberings := []lrscan.Numbering{{}}
			if used := found.numbers(); used != nil {
				numberings = r.Numberings(used, slices.Concat(withoutRules, []blocks.Table{t})...)
			}
			z.offerReading(choice, m, found, numberings, !below.IsBlank())
		}
	}
	return rivals
}

// hedge objects to an action that names several moves where the parser has only one.
func (z quiz) hedge(rows []row) *grammar.Error {
	for _, r := range rows {
		a, ending := r.action, r.action.kinds&(accept|reject)
		namesSeveral := a.kinds&(shift|apply) == shift|apply || len(slices.Compact(slices.Clone(a.rules))) > 1 || len(a.numbers) > 1
		mayNameSeveral := ending != 0 || z.skipSteps || z.hasConflict
		if ending == accept|reject || namesSeveral && !mayNameSeveral {
			return scan.Errorf(r.line, unreadAction, scan.Excerpt(r.texts[actionColumn]))
		}
	}
	return nil
}

// otherEnding objects to a line that gives the wrong verdict, beneath rows that give none.
func (z quiz) otherEnding(rows []row, below blocks.Line) *grammar.Error {
	if rows[len(rows)-1].action.kinds&(accept|reject) != 0 || !lrscan.Contradicts(below.Text, z.inLanguage) {
		return nil
	}
	return scan.Errorf(below.Number, "cannot tell whether this is how the trace ends; write accept or error in its last row")
}

func (z quiz) offerReading(choice *question.Choice, m *machine, found reading, numberings []lrscan.Numbering, saysMore bool) {
	tallest := 0
	for _, l := range z.run {
		tallest = max(tallest, l.at.height)
	}
	for _, r := range found.rows {
		tallest = max(tallest, len(r.stack.symbols), len(r.stack.states))
	}
	for _, numbering := range numberings {
		rows := slices.Clone(found.rows)
		for i := range rows {
			rows[i].action = rows[i].action.numberedBy(numbering)
		}
		for _, actionsLead := range []bool{false, true} {
			if choice.IsRight() {
				return
			}
			j := judge{aligner: &aligner{m, rows, actionsLead, z.skipSteps, tallest + 1}, topLeft: found.topLeft}
			marking, faults := j.mark(saysMore)
			if numbering.Note != "" {
				marking.Notes = []grammar.Note{{Message: numbering.Note}}
			}
			choice.Offer(marking, faults, found.doubtAbout(marking, faults), found.objection)
		}
	}
}
