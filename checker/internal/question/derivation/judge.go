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
	pace, each := Pace{order, q.Exercise.Question.SkipSteps}, "one rule"
	if pace.SkipSteps {
		each = "one rule or several"
	}
	q.Demanded = []string{
		fmt.Sprintf("Give a %s of %s.", kind, finding.Quote(g, g.Word(goal.Word))),
		fmt.Sprintf("Start with %s, apply %s in each step, and put => between the steps.", g.Format(grammar.Start), each),
	}
	if q.HasOperators() {
		q.Demanded = append(q.Demanded, "Write a rule's repetitions and options out in the step that applies it, or copy them and write them out later.")
	}
	q.Solution.Answer = explain.Derivation(g, tree.Derivation(g, order == derive.Rightmost))
	q.Judge = func(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		d, err := readWithGroups(r, text, goal, order, b)
		if err != nil {
			return question.Marking{}, err
		}
		o := pace.Check(g, d, goal, b)
		if o.Doubt != nil {
			return question.Marking{}, o.Doubt
		}
		c := o.Check
		if c.Status == finding.Passed {
			c.Message = fmt.Sprintf("This is a %s of %s.", kind, finding.Quote(g, g.Word(goal.Word)))
		}
		m := question.Marked(explain.Derivation(g, d.Forms), c, o.right, o.steps, "step")
		m.IsWhole = d.isWhole(goal, b)
		return m, nil
	}
	return nil
})

// A Pace says what one step may do.
type Pace struct {
	Order     derive.Order
	SkipSteps bool
}

func (p Pace) allows(g *grammar.Grammar, from, to derive.Form, b *work.Budget) bool {
	b.Spend(len(from) * len(g.Rules()))
	return len(derive.Steps(g, from, to, p.Order)) > 0 || unfolds(g, from, to, p.Order) || p.SkipSteps && derive.Leads(g, from, to, p.Order, b)
}

// fewestToShow is the length of the shortest derivation that must show a form between its ends.
const fewestToShow = 3

// isWhole reports whether d ends with the goal, or with what a wrong step has made of it.
func (d *Derivation) isWhole(goal *derive.Goal, b *work.Budget) bool {
	const nearly = 0.8
	hasSlip := slices.ContainsFunc(d.links[1:], func(l link) bool { return !l.isRight })
	isNear := float64(goal.Shared(d.Last(), b)) >= nearly*float64(max(len(d.Last()), len(goal.Word)))
	return len(d.Forms) > fewestToShow && (slices.Equal(d.Last(), goal.Word) || hasSlip && isNear && isWord(d.Last()))
}

// An Outcome is what the check of a derivation finds.
type Outcome struct {
	// Check tells of the first fault that is not in doubt.
	Check finding.Check
	// Doubt is set if there is no such fault, and yet the derivation is not right as it was read.
	Doubt        *grammar.Error
	right, steps int
	faults       int
	// misread puts every fault in doubt: what seems to start in the middle may be a scrap, or a list of rules.
	misread *grammar.Error
}

func (o *Outcome) fail(doubt *grammar.Error, fault func() finding.Check) {
	o.faults++
	doubt = cmp.Or(o.misread, doubt)
	switch {
	case o.Check.Status != finding.Passed:
	case doubt == nil:
		o.Check, o.Doubt = fault(), nil
	case o.Doubt == nil:
		o.Doubt = doubt
	}
}

// Check finds the first fault of d, and counts its steps. A right step
// counts only if it comes nearer to the word than any before, so detours gain nothing.
func (p Pace) Check(g *grammar.Grammar, d *Derivation, goal *derive.Goal, b *work.Budget) Outcome {
	o := Outcome{Check: finding.Holds(""), Doubt: d.Err, misread: d.links[0].doubt}
	word := finding.Quote(g, g.Word(goal.Word))
	if !isStart(d.Forms[0]) {
		o.fail(nil, func() finding.Check {
			return finding.Wrong(d.Lines[0], "wrong start", fmt.Sprintf("The derivation starts with %s, not with the start symbol %s.", g.Format(d.Forms[0]...), g.Format(start...)))
		})
	}
	needed := goal.Distance(start, b)
	nearest, lost := needed, false
	for i, to := range d.Forms[1:] {
		from, line, step := d.Forms[i], d.Lines[i+1], fmt.Sprintf("step %d", i+1)
		distance, doubt := goal.Distance(to, b), d.links[i+1].doubt
		if d.links[i].isGuess {
			doubt = d.links[i].doubt
		}
		switch {
		case !p.allows(g, from, to, b):
			o.fail(doubt, func() finding.Check {
				return finding.Wrong(line, step+" is wrong", fmt.Sprintf("Step %d, %s, %s.", i+1, explain.Derivation(g, d.Forms[i:i+2]), p.whyWrong(g, from, to, b)))
			})
		case distance == derive.Never && !lost:
			o.fail(doubt, func() finding.Check {
				return finding.Wrong(line, step+" leads astray",
					fmt.Sprintf("Step %d, %s, follows a rule, but %s cannot be derived from there.", i+1, explain.Derivation(g, d.Forms[i:i+2]), word),
					whyDeadEnd(g, to, goal.Word)...)
			})
		case distance < nearest && p.SkipSteps:
			o.right += nearest - distance
		case distance < nearest:
			o.right++
		}
		nearest, lost = min(nearest, distance), distance == derive.Never
	}
	shown, wrong, lastLine := len(d.Forms)-1, o.faults, d.Lines[len(d.Lines)-1]
	if p.SkipSteps && wrong > 0 { // one long step must not outweigh the wrong ones
		o.right = min(o.right, needed*max(0, shown-wrong)/max(shown, 1))
	}
	o.steps = max(needed, o.right+wrong)
	switch {
	case wrong > 0:
	case !slices.Equal(d.Last(), goal.Word):
		o.fail(d.gap, func() finding.Check {
			return finding.Wrong(lastLine, "unfinished", fmt.Sprintf("The derivation stops at %s, before it reaches %s.", g.Format(d.Last()...), word),
				"Its steps are right so far. It needs at least "+phrase.Count(goal.Distance(d.Last(), b), "more step")+".")
		})
	case p.SkipSteps && shown == 1 && needed >= fewestToShow:
		o.right = 0
		o.fail(d.Err, func() finding.Check {
			return finding.Wrong(lastLine, "no step is shown", "The derivation shows only its two ends. Steps may be joined, but not all of them.")
		})
	}
	return o
}
