package checker

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var askClassify = quizOf("classify", func(ctx context.Context, q *quiz, b *work.Budget) error {
	asked := q.exercise.Question
	switch {
	case (len(asked.Properties) == 0) == (asked.Smallest == ""):
		return q.exercise.Errorf("ask", "ask: classify needs either properties, such as [ll1, slr1], or smallest: ll")
	case asked.Smallest != "":
		return q.askLeastK(ctx, b)
	}
	return q.askProperties(ctx, b)
})

// yesNoProperties are the requirements that need no options and no solution.
var yesNoProperties = []string{
	"ambiguous", "bnf", "cnf", "epsilon-free", "gnf", "lalr1", "left-factored", "left-linear", "ll1", "lr0", "lr1",
	"no-left-recursion", "no-useless", "right-linear", "slr1", "unambiguous", "unit-free",
}

var lookaheadClass = regexp.MustCompile(`^(ll|lr)([1-9])$`)

// test checks the grammar of the quiz for one requirement.
func (q *quiz) test(ctx context.Context, name string, k int) (c Check, demand string) {
	r := exercises.NewRequirement(name)
	r.K, r.EndMarker = k, q.exercise.Question.EndMarker
	t := &task{options: equivalence.Options{MaxLength: q.exercise.MaxLength, Effort: q.exercise.Effort}}
	return t.meets(ctx, q.g, r), findRequirement(name).demand(r)
}

func (q *quiz) askProperties(ctx context.Context, b *work.Budget) error {
	e := q.exercise
	var names, lines []string
	facts := map[string]Check{}
	q.demand = []string{"Say whether each of these is true of the grammar. Write one a line, like " + e.Question.Properties[0] + ": yes."}
	for _, name := range e.Question.Properties {
		requirement, k := name, 1
		if m := lookaheadClass.FindStringSubmatch(name); m != nil {
			requirement, k = m[1], int(m[2][0]-'0')
		} else if !slices.Contains(yesNoProperties, name) {
			return e.Errorf("properties", "%q is not a property; use %s, or a class such as ll2 or lr2", name, strings.Join(yesNoProperties, ", "))
		}
		if slices.Contains(names, name) {
			return e.Errorf("properties", "%s is listed twice; keep one of them", name)
		}
		c, demand := q.test(ctx, requirement, k)
		if c.Status != Failed && !c.Proved {
			return e.Errorf("properties", "whether the grammar is %s could not be proved, so answers cannot be graded. %s", name, c.Message)
		}
		if name == "lr0" {
			q.cautionEndMarker(b)
		}
		names, facts[name], lines = append(names, name), c, append(lines, verdictLine(name, c.Status == Passed))
		q.demand = append(q.demand, name+": "+demand)
		q.solution.Steps = append(q.solution.Steps, worksOut(lines[len(lines)-1], c))
	}
	q.solution.Answer = strings.Join(lines, "\n")
	q.judge = func(r *scan.Reader, text string, _ *work.Budget) (marking, error) {
		verdicts, err := r.Verdicts(text, names)
		if err != nil {
			return marking{}, err
		}
		var faults []Check
		var readAs []string
		for _, name := range names {
			v, given := verdicts[name]
			if !given {
				faults = append(faults, wrong(0, name+" is missing", "The answer says nothing about "+name+"."))
				continue
			}
			if readAs = append(readAs, verdictLine(name, v.Yes)); v.Yes != (facts[name].Status == Passed) {
				faults = append(faults, refutedBy(facts[name], v.Line, name+" is wrong", "The verdict “"+verdictLine(name, v.Yes)+"” is wrong."))
			}
		}
		c := append(faults, holds("Every verdict is right."))[0]
		return marked(strings.Join(readAs, "\n"), c, len(names)-len(faults), len(names), "verdict"), nil
	}
	return nil
}

func verdictLine(property string, yes bool) string {
	if yes {
		return property + ": yes"
	}
	return property + ": no"
}

func worksOut(title string, fact Check) Step {
	return Step{Title: title, Explanation: strings.Join(append([]string{fact.Message}, fact.Details...), "\n")}
}

// refutedBy is a failure whose details are a fact about the exercise's grammar.
func refutedBy(fact Check, line int, summary, message string) Check {
	c := wrong(line, summary, message, append([]string{fact.Message}, fact.Details...)...)
	c.Trees = fact.Trees
	return c
}

func (q *quiz) cautionEndMarker(b *work.Budget) {
	if !q.exercise.States("end_marker") && lr.LR0(q.g, b) != nil && lr.LR0WithEndMarker(q.g, b) == nil {
		q.cautionf("this grammar is LR(0) with an end marker and not without; say which your course uses with end_marker: true or false")
	}
}
