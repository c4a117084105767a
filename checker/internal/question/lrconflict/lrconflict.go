// Package lrconflict asks for a conflict of an LR table, or to say that it has none.
package lrconflict

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: lr-conflict.
var Kind = question.QuizOf("lr-conflict", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	automata, err := q.Automata(itemsets.Parser(q.Exercise.Question.Parser), b)
	if err != nil {
		return err
	}
	judges := make([]judge, len(automata))
	for i, a := range automata {
		b.Spend(len(a.States) * len(a.Columns) * len(a.Numbered))
		judges[i] = judge{a, a.Conflicts()}
	}
	usual := judges[0]
	q.Demanded = []string{
		fmt.Sprintf("Name a conflict of the %v table, or write none if it has none.", usual.Parser),
		"Give its kind and its terminal, like shift/reduce on a, or the items that conflict, or both.",
	}
	q.Solution = usual.solve()
	q.Judge = func(_ *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		var choice question.Choice
		for _, j := range judges {
			r := lrscan.NewReader(j.Augmented, text, b)
			found, err := read(r, j.Parser)
			if err != nil {
				choice.Refuse(err)
				continue
			}
			m, faults := j.mark(found, b)
			choice.Offer(m, faults, r.Doubt, nil)
		}
		return choice.Best()
	}
	return nil
})

func (j judge) solve() question.Solution {
	s := question.Solution{Steps: []question.Step{question.AugmentStep(j.Augmented)}, Answer: "none"}
	if len(j.States) <= question.MostReasons {
		table := question.Step{Title: "Fill in the table", Explanation: "No cell has two actions.", Text: j.Table().Markdown()}
		if j.conflicts != nil {
			table.Explanation = fmt.Sprintf("State %d has more than one action under %s.", j.conflicts[0].State, j.Symbol(j.conflicts[0].Terminal))
		}
		s.Steps = append(s.Steps, question.ItemSetsStep(j.Automaton), table)
	}
	if j.conflicts != nil {
		s.Answer = j.Conflict(j.conflicts[0])
	}
	return s
}
