package checker

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var askDerivation = quizOf("derivation", func(_ context.Context, q *quiz, b *work.Budget) error {
	goal, tree, err := q.goal(b)
	if err != nil {
		return err
	}
	g, order := q.g, derive.Order(cmp.Or(q.exercise.Question.Order, string(derive.AnyOrder)))
	kind := "derivation"
	if order != derive.AnyOrder {
		kind = string(order) + " derivation"
	}
	q.demand = []string{
		fmt.Sprintf("Give a %s of %s.", kind, quote(g.Word(goal.Word))),
		fmt.Sprintf("Start with %s, apply one rule in each step, and put => between the steps.", g.Format(grammar.Start)),
	}
	q.solution.Answer = explain.Derivation(g, tree.Derivation(g, order == derive.Rightmost))
	q.judge = func(r *scan.Reader, text string, b *work.Budget) (marking, error) {
		all, err := r.Derivations(text)
		if err != nil {
			return marking{}, err
		}
		if len(all) > 1 {
			return marking{}, &grammar.Error{Line: all[1].Lines[0], Message: "a second derivation starts here; keep only the one to be graded"}
		}
		c, right, steps := checkDerivation(g, all[0], goal, order, b)
		if c.Status == Passed {
			c.Message = fmt.Sprintf("This is a %s of %s.", kind, quote(g.Word(goal.Word)))
		}
		return marked(explain.Derivation(g, all[0].Forms), c, right, steps, "step"), nil
	}
	return nil
})

// goal returns the word that is asked about, with a tree for it.
func (q *quiz) goal(b *work.Budget) (*derive.Goal, *cyk.Tree, error) {
	w, err := q.word()
	if err != nil {
		return nil, nil, err
	}
	parser := cyk.For(q.g)
	trees := parser.Parse(w, b).Trees(1)
	if trees == nil {
		return nil, nil, q.exercise.Errorf("word", "%s is not in the language, so %s has no answer: %s", quote(w), q.exercise.ID, explain.Rejection(parser, w, b))
	}
	if trees[0].Size() > parsetree.MaxSize {
		return nil, nil, q.exercise.Errorf("word", "the tree of this word has more than %d nodes; choose a shorter word", parsetree.MaxSize)
	}
	return derive.NewGoal(q.g, w, b), trees[0], nil
}

// checkDerivation finds the first fault of d, and counts its steps. A right step
// counts only if it comes nearer to the word than any before, so detours gain nothing.
func checkDerivation(g *grammar.Grammar, d *scan.Derivation, goal *derive.Goal, order derive.Order, b *work.Budget) (c Check, right, steps int) {
	c = holds("")
	faults := 0
	fail := func(fault func() Check) {
		if faults++; faults == 1 {
			c = fault()
		}
	}
	start, word := derive.Form{grammar.Start}, quote(g.Word(goal.Word))
	if !slices.Equal(d.Forms[0], start) {
		fail(func() Check {
			return wrong(d.Lines[0], "wrong start", fmt.Sprintf("The derivation starts with %s, not with the start symbol %s.", g.Format(d.Forms[0]...), g.Format(start...)))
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
			fail(func() Check {
				return wrong(line, step+" is wrong", fmt.Sprintf("Step %d, %s, %s.", i+1, explain.Derivation(g, d.Forms[i:i+2]), explain.BadStep(g, from, to, order)))
			})
		case distance == derive.Never && !lost:
			fail(func() Check {
				return wrong(line, step+" leads astray",
					fmt.Sprintf("Step %d, %s, follows a rule, but %s cannot be derived from there.", i+1, explain.Derivation(g, d.Forms[i:i+2]), word),
					explain.DeadEnd(g, to, goal.Word)...)
			})
		case distance < nearest:
			right++
		}
		nearest, lost = min(nearest, distance), distance == derive.Never
	}
	if faults == 0 && !slices.Equal(d.Last(), goal.Word) {
		c = wrong(d.Lines[len(d.Lines)-1], "unfinished", fmt.Sprintf("The derivation stops at %s, before it reaches %s.", g.Format(d.Last()...), word),
			"Its steps are right so far. It needs at least "+phrase.Count(goal.Distance(d.Last(), b), "more step")+".")
	}
	return c, right, max(needed, right+faults)
}
