// Package derivation asks for a derivation of a word.
package derivation

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: derivation.
var Kind = question.QuizOf("derivation", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	goal, tree, err := q.Goal(b)
	if err != nil {
		return err
	}
	g, order := q.Grammar, derive.Order(cmp.Or(q.Exercise.Question.Order, string(derive.AnyOrder)))
	kind := "derivation"
	if order != derive.AnyOrder {
		kind = string(order) + " derivation"
	}
	q.Demanded = []string{
		fmt.Sprintf("Give a %s of %s.", kind, finding.Quote(g, g.Word(goal.Word))),
		fmt.Sprintf("Start with %s, apply one rule in each step, and put => between the steps.", g.Format(grammar.Start)),
	}
	q.Solution.Answer = explain.Derivation(g, tree.Derivation(g, order == derive.Rightmost))
	q.Judge = func(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		d, err := Read(r, text, goal.Word, order)
		if err != nil {
			return question.Marking{}, err
		}
		c, right, steps := Check(g, d, goal, order, b)
		if c.Status == finding.Passed {
			c.Message = fmt.Sprintf("This is a %s of %s.", kind, finding.Quote(g, g.Word(goal.Word)))
		}
		return question.Marked(explain.Derivation(g, d.Forms), c, right, steps, "step"), nil
	}
	return nil
})

// Check finds the first fault of d, and counts its steps. A right step
// counts only if it comes nearer to the word than any before, so detours gain nothing.
func Check(g *grammar.Grammar, d *Derivation, goal *derive.Goal, order derive.Order, b *work.Budget) (c finding.Check, right, steps int) {
	c = finding.Holds("")
	faults := 0
	fail := func(fault func() finding.Check) {
		faults++
		if faults == 1 {
			c = fault()
		}
	}
	start, word := derive.Form{grammar.Start}, finding.Quote(g, g.Word(goal.Word))
	if !slices.Equal(d.Forms[0], start) {
		fail(func() finding.Check {
			return finding.Wrong(d.Lines[0], "wrong start", fmt.Sprintf("The derivation starts with %s, not with the start symbol %s.", g.Format(d.Forms[0]...), g.Format(start...)))
		})
	}
	needed := goal.Distance(start, b)
	nearest, lost := needed, false
	for i, to := range d.Forms[1:] {
		from, line, step := d.Forms[i], d.Lines[i+1], fmt.Sprintf("step %d", i+1)
		b.Spend(len(from) * len(g.Rules()))
		distance := goal.Distance(to, b)
		switch {
		case len(derive.Steps(g, from, to, order)) == 0:
			fail(func() finding.Check {
				return finding.Wrong(line, step+" is wrong", fmt.Sprintf("Step %d, %s, %s.", i+1, explain.Derivation(g, d.Forms[i:i+2]), whyWrongStep(g, from, to, order)))
			})
		case distance == derive.Never && !lost:
			fail(func() finding.Check {
				return finding.Wrong(line, step+" leads astray",
					fmt.Sprintf("Step %d, %s, follows a rule, but %s cannot be derived from there.", i+1, explain.Derivation(g, d.Forms[i:i+2]), word),
					whyDeadEnd(g, to, goal.Word)...)
			})
		case distance < nearest:
			right++
		}
		nearest, lost = min(nearest, distance), distance == derive.Never
	}
	if faults == 0 && !slices.Equal(d.Last(), goal.Word) {
		c = finding.Wrong(d.Lines[len(d.Lines)-1], "unfinished", fmt.Sprintf("The derivation stops at %s, before it reaches %s.", g.Format(d.Last()...), word),
			"Its steps are right so far. It needs at least "+phrase.Count(goal.Distance(d.Last(), b), "more step")+".")
	}
	return c, right, max(needed, right+faults)
}
