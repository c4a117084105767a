// Package lritems asks for the item sets of an LR parser.
package lritems

import (
	"cmp"
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Kind is the question ask: lr-items.
var Kind = question.QuizOf("lr-items", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	parser, kernels := itemsets.Parser(q.Exercise.Question.Parser), q.Exercise.Question.Kernels
	named := parser
	if parser == itemsets.SLR1 {
		named = itemsets.LR0
	}
	automata, err := q.Automata(parser, b)
	if err != nil {
		return err
	}
	usual := automata[0]
	if err := q.NeedFewStates(usual); err != nil {
		return err
	}
	example, extent := "A -> a . B", "Give each state in full, with its closure."
	if parser.HasLookaheads() {
		example = "[A -> a . B, b/$]"
	}
	if kernels {
		extent = "The kernel of each state is enough."
	}
	q.Demanded = []string{
		fmt.Sprintf("Give the %v item sets. %s", named, extent),
		q.StartRuleDemand(usual.Augmented),
		fmt.Sprintf("Number the states as you like. Start each with its name, like I0:, and write its items like %s. Transitions, like goto(I0, a) = I1, may be left out.", example),
	}
	working := question.ItemSetsStep(usual)
	if !kernels {
		working.Text = ""
	}
	q.Solution = question.Solution{Steps: []question.Step{question.AugmentStep(usual.Augmented), working}, Answer: usual.Collection(kernels)}
	q.Blank = func() *tabletext.Table {
		return question.OpenTable(&tabletext.Table{Columns: []string{"State", "Items", "Transitions"}}, len(usual.States), "I", 0)
	}
	q.Judge = func(_ *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		var choice question.Choice
		for _, a := range automata {
			r := lrscan.NewReader(a.Augmented, text, b)
			for written := range readings(r, text) {
				j := judge{Automaton: a, kernels: kernels, budget: b}
				m, faults := j.mark(written)
				choice.Offer(m, faults, cmp.Or(r.Doubt, written.unread), written.unread)
				if choice.IsRight() {
					return choice.Best()
				}
			}
			if r.Doubt != nil {
				choice.Refuse(r.Doubt)
			}
		}
		choice.Refuse(scan.Errorf(0, "there are no item sets; start each with its name, like I0:, and write its items like %s", example))
		return choice.Best()
	}
	return nil
})
