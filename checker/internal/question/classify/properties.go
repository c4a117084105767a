// Package classify asks which properties a grammar has, or for its least lookahead.
package classify

import (
	"context"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: classify.
var Kind = question.QuizOf("classify", func(ctx context.Context, q *question.Quiz, b *work.Budget) error {
	asked := q.Exercise.Question
	switch {
	case (len(asked.Properties) == 0) == (asked.Smallest == ""):
		return q.Exercise.Errorf("ask", "ask: classify needs either properties, such as [ll1, slr1], or smallest: ll")
	case asked.Smallest != "":
		return askLeastK(ctx, q, b)
	}
	return askProperties(ctx, q, b)
})

var lookaheadClass = lazy.Regexp(`^(ll|lr)([1-9])$`)

// test checks the grammar of the quiz for one requirement.
func test(ctx context.Context, q *question.Quiz, name string, k int) (c finding.Check, demand string) {
	r := exercises.NewRequirement(name)
	r.K, r.EndMarker = k, q.Exercise.Question.EndMarker
	setting := require.Standalone(equivalence.Options{MaxLength: q.Exercise.MaxLength, Effort: q.Exercise.Effort})
	return setting.Meets(ctx, q.Grammar, r), require.Demand(r)
}

func askProperties(ctx context.Context, q *question.Quiz, b *work.Budget) error {
	e := q.Exercise
	var names, lines []string
	facts := map[string]finding.Check{}
	q.Demanded = []string{"Say whether each of these is true of the grammar. Write one a line, like " + e.Question.Properties[0] + ": yes."}
	for _, name := range e.Question.Properties {
		requirement, k := name, 1
		if m := lookaheadClass.FindStringSubmatch(name); m != nil {
			requirement, k = m[1], int(m[2][0]-'0')
		} else if !slices.Contains(require.Properties(), name) {
			return e.Errorf("properties", "%q is not a property; use %s, or a class such as ll2 or lr2", name, strings.Join(require.Properties(), ", "))
		}
		if slices.Contains(names, name) {
			return e.Errorf("properties", "%s is listed twice; keep one of them", name)
		}
		c, demand := test(ctx, q, requirement, k)
		if c.Status != finding.Failed && !c.Proved {
			return e.Errorf("properties", "whether the grammar is %s could not be proved, so answers cannot be graded. %s", name, c.Message)
		}
		if name == "lr0" {
			cautionEndMarker(q, b)
		}
		names, facts[name], lines = append(names, name), c, append(lines, verdictLine(name, c.Status == finding.Passed))
		q.Demanded = append(q.Demanded, name+": "+demand)
		q.Solution.Steps = append(q.Solution.Steps, worksOut(lines[len(lines)-1], c))
	}
	q.Solution.Answer = strings.Join(lines, "\n")
	q.Judge = func(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
		verdicts, err := reader{r}.verdicts(text, names)
		if err != nil {
			return question.Marking{}, err
		}
		var faults []finding.Check
		var readAs []string
		var tally question.Verdicts
		for _, name := range names {
			v, given := verdicts[name]
			holds := facts[name].Status == finding.Passed
			tally.Add(holds, given && v.Yes == holds)
			if !given {
				faults = append(faults, finding.Wrong(0, name+" is missing", "The answer says nothing about "+name+"."))
				continue
			}
			readAs = append(readAs, verdictLine(name, v.Yes))
			if v.Yes != holds {
				faults = append(faults, refutedBy(facts[name], v.Line, name+" is wrong", "The verdict “"+verdictLine(name, v.Yes)+"” is wrong."))
			}
		}
		c := append(faults, finding.Holds("Every verdict is right."))[0]
		return tally.Marking(strings.Join(readAs, "\n"), c, "verdict"), nil
	}
	return nil
}

func verdictLine(property string, yes bool) string {
	if yes {
		return property + ": yes"
	}
	return property + ": no"
}

func worksOut(title string, fact finding.Check) question.Step {
	return question.Step{Title: title, Explanation: strings.Join(append([]string{fact.Message}, fact.Details...), "\n")}
}

// refutedBy is a failure whose details are a fact about the exercise's grammar.
func refutedBy(fact finding.Check, line int, summary, message string) finding.Check {
	c := finding.Wrong(line, summary, message, append([]string{fact.Message}, fact.Details...)...)
	c.Trees = fact.Trees
	return c
}

func cautionEndMarker(q *question.Quiz, b *work.Budget) {
	if !q.Exercise.States("end_marker") && lr.LR0(q.Grammar, b) != nil && lr.LR0WithEndMarker(q.Grammar, b) == nil {
		q.Cautionf("this grammar is LR(0) with an end marker and not without; say which your course uses with end_marker: true or false")
	}
}
