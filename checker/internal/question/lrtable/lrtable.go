// Package lrtable asks for the ACTION and GOTO table of an LR parser.
package lrtable

import (
	"cmp"
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// Kind is the question ask: lr-table.
var Kind = question.QuizOf("lr-table", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	automata, err := q.Automata(itemsets.Parser(q.Exercise.Question.Parser), b)
	if err != nil {
		return err
	}
	usual := automata[0]
	if err := q.NeedFewStates(usual); err != nil {
		return err
	}
	q.Demanded = []string{
		fmt.Sprintf("Fill in the %v table, ACTION and GOTO, with %s for the end of the input. A cell with a conflict holds all its actions.", usual.Parser, usual.Symbol(usual.End())),
		q.StartRuleDemand(usual.Augmented),
		q.NumberingDemand(usual.Augmented),
		"Write a table with a row for each state, numbered as you like, and a column for each symbol. Its entries are like s4, r2, s4/r2, acc and 7.",
	}
	q.Solution = solve(usual, b)
	q.Blank = func() *tabletext.Table { return question.OpenTable(usual.Blank(), len(usual.States), "", 0) }
	q.Judge = func(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		var choice question.Choice
		for _, a := range automata {
			if !choice.IsRight() {
				r.Rivals = append(r.Rivals, offer(&choice, r, a, text, b)...)
			}
		}
		return choice.Best()
	}
	return nil
})

// offer grades the last table of text. It returns the earlier ones, if they differ from it.
func offer(choice *question.Choice, scanner *scan.Reader, a *itemsets.Automaton, text string, b *work.Budget) (rivals []blocks.Rival) {
	r := &reader{lrscan.NewReader(a.Augmented, text, b), scanner}
	versions, err := r.read(scan.TicksAsWords(text))
	if err != nil {
		choice.Refuse(err)
		return nil
	}
	var sources []blocks.Table
	for _, v := range versions {
		sources = append(sources, v.sources...)
	}
	last := versions[len(versions)-1]
	for _, numbering := range r.Numberings(last.numbers(), sources...) {
		m, faults := mark(a, last, numbering, b)
		if faults > 0 {
			m.Checks[0].Details = append(m.Checks[0].Details, otherParser(a, last, numbering, b)...)
		}
		if numbering.Note != "" {
			m.Notes = append(m.Notes, grammar.Note{Message: numbering.Note})
		}
		if len(versions) > 1 {
			m.Notes = append(m.Notes, grammar.Note{Line: last.sources[0].First, Message: "The last of several tables was graded."})
		}
		choice.Offer(m, faults, cmp.Or(last.doubtAbout(faults), r.RunsOn(last.sources[len(last.sources)-1])), last.objection)
		if choice.IsRight() {
			break
		}
	}
	for _, v := range versions[:len(versions)-1] {
		keep := func(line int) bool { return lrscan.Within(v.sources, line) || !lrscan.Within(sources, line) }
		rivals = append(rivals, blocks.Rival{Why: fmt.Sprintf("with the table on line %d", v.sources[0].First), Text: blocks.KeepLines(text, keep)})
	}
	return rivals
}

// otherParser says so if a wrong table is the right one of another parser.
func otherParser(a *itemsets.Automaton, t *table, numbering lrscan.Numbering, b *work.Budget) (details []string) {
	const share = 10 // a remark may take a tenth of what is left
	b.Try(b.Left()/share, func() {
		for _, parser := range []itemsets.Parser{itemsets.LR0, itemsets.SLR1, itemsets.LALR1, itemsets.LR1} {
			other := itemsets.Build(a.Augmented, parser, b)
			if parser == a.Parser || len(other.States) != len(t.rows) {
				continue
			}
			if m, _ := mark(other, t, numbering, b); finding.AllPassed(m.Checks) {
				details = []string{fmt.Sprintf("This is the %v table, but the %v table is asked for.", parser, a.Parser)}
				return
			}
		}
	})
	return details
}

// numbers returns those by which the table names rules.
func (t *table) numbers() (used []int) {
	for _, e := range t.entries() {
		if e.move == itemsets.Reduce && e.number != spelledOut {
			used = append(used, e.number)
		}
	}
	return used
}

func solve(a *itemsets.Automaton, b *work.Budget) question.Solution {
	steps := []question.Step{question.AugmentStep(a.Augmented), question.ItemSetsStep(a)}
	where := "each of its lookaheads"
	switch a.Parser {
	case itemsets.LR0:
		where = "every terminal"
	case itemsets.SLR1:
		where = "each member of FOLLOW(A)"
		steps = append(steps, question.Step{Title: "Find the FOLLOW sets", Text: firstfollow.Worked(setsOf(a), firstfollow.Follow, a.Columns[len(a.ActionColumns()):], b)})
	}
	steps = append(steps, question.Step{Title: "Fill in the table", Explanation: fmt.Sprintf(
		"A transition is a shift under a terminal, and a goto under a nonterminal. A complete item A -> α . reduces under %s. The item %s accepts under %s.",
		where, a.Item(itemsets.Item{Dot: 1}), a.Symbol(a.End()))})
	b.Spend(len(a.States) * len(a.Columns) * len(a.Numbered))
	return question.Solution{Steps: steps, Answer: a.Table().Markdown()}
}
