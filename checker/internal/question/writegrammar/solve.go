package writegrammar

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/rewrite/regex"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// solve applies the textbook methods to what students are given, and keeps the
// outcome only if it earns full marks. Otherwise it takes the model answer.
func solve(ctx context.Context, t *languagetask.Task) (question.Solution, error) {
	e := t.Exercise
	var candidates []func(*work.Budget) transform.Result
	if e.Grammar != nil {
		candidates = append(candidates, func(*work.Budget) transform.Result { return transform.Result{Grammar: e.Grammar.Grammar} })
	} else if e.Regex != nil {
		expr, err := regex.Parse(e.Regex.Text, e.Terminals)
		if err != nil {
			return question.Solution{}, err
		}
		candidates = append(candidates, func(*work.Budget) transform.Result {
			return transform.Result{Grammar: expr.Grammar(), Steps: expr.Steps()}
		}, expr.RightLinear)
	} else if target := question.Target(e); target.Automaton != nil {
		candidates = append(candidates, func(b *work.Budget) transform.Result { return fromAutomaton(target, b) })
	} else if target.Description != nil && target.Bound == 0 && e.Solution == nil {
		candidates = append(candidates, func(*work.Budget) transform.Result { return transform.Result{Grammar: target.Grammar} })
	}
	for _, start := range candidates {
		var result transform.Result
		b := work.New(ctx, work.Percent(100, e.Effort))
		if !b.Try(b.Left(), func() { result = t.Rewrite(ctx, start(b), b) }) {
			continue
		}
		if m, err := t.Mark(ctx, written(e, result.Grammar)); err == nil && finding.AllPassed(m.Checks) {
			return worked(e, result), nil
		}
	}
	if e.Solution == nil {
		return question.Solution{}, errors.New("no textbook method gives an answer to this exercise; write one under the key solution")
	}
	return question.Solution{Answer: written(e, e.Solution.Grammar)}, nil
}

// fromAutomaton is the textbook's construction, with letters for its nonterminals.
func fromAutomaton(l stated.Language, b *work.Budget) transform.Result {
	g, meanings := l.Automaton.Explained(b)
	result := transform.Result{Grammar: g, Steps: []transform.Step{{
		Title: "Take a nonterminal for each way to get a symbol off the stack",
		Explanation: "Each derives what the automaton can read on that way. A move gives a rule: what it reads, and then a nonterminal for each symbol " +
			"that it pushes. Those that derive nothing are left out. " + strings.Join(meanings, ". ") + ".",
		Grammar: g,
	}}}
	if len(l.Grammar.Rules()) < len(g.Rules()) {
		result.Grammar = l.Grammar
		result.Steps = append(result.Steps, transform.Step{
			Title: "Tidy up", Explanation: "Merge nonterminals that have the same rules, substitute those that only abbreviate, and rename the rest.", Grammar: l.Grammar,
		})
	}
	return result
}

// written prints g, with a line for each rule where bars are forbidden.
func written(e *exercises.Exercise, g *grammar.Grammar) string {
	if !slices.ContainsFunc(e.Require, func(r exercises.Requirement) bool { return !r.Alternatives }) {
		return g.String()
	}
	var lines []string
	for _, r := range g.Rules() {
		lines = append(lines, g.FormatRule(r))
	}
	return strings.Join(lines, "\n")
}

func worked(e *exercises.Exercise, result transform.Result) question.Solution {
	s := question.Solution{Answer: written(e, result.Grammar)}
	for _, step := range result.Steps {
		s.Steps = append(s.Steps, question.Step{Title: step.Title, Explanation: step.Explanation, Text: step.Grammar.String()})
	}
	return s
}
