package checker

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/regex"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// solve applies the textbook methods to what students are given, and keeps the
// outcome only if it earns full marks. Otherwise it takes the model answer.
func (t *task) solve(ctx context.Context) (Solution, error) {
	e := t.exercise
	var candidates []func(*work.Budget) transform.Result
	if e.Grammar != nil {
		candidates = append(candidates, func(*work.Budget) transform.Result { return transform.Result{Grammar: e.Grammar.Grammar} })
	} else if e.Regex != nil {
		expr, err := regex.Parse(e.Regex.Text, e.Terminals)
		if err != nil {
			return Solution{}, err
		}
		candidates = append(candidates, func(*work.Budget) transform.Result {
			return transform.Result{Grammar: expr.Grammar(), Steps: expr.Steps()}
		}, expr.RightLinear)
	}
	for _, start := range candidates {
		var result transform.Result
		b := work.New(ctx, work.Percent(100, e.Effort))
		if !b.Try(b.Left(), func() { result = t.rewrite(ctx, start(b), b) }) {
			continue
		}
		if m, err := t.mark(ctx, t.written(result.Grammar)); err == nil && statusOf(m.checks) == Pass {
			return t.worked(result), nil
		}
	}
	if e.Solution == nil {
		return Solution{}, errors.New("no textbook method gives an answer to this exercise; write one under the key solution")
	}
	return Solution{Answer: t.written(e.Solution.Grammar)}, nil
}

// rewrite applies the transformation of each requirement that is not yet met.
// One can undo another, so it goes round a few times.
func (t *task) rewrite(ctx context.Context, result transform.Result, b *work.Budget) transform.Result {
	then := func(next transform.Result) {
		result = transform.Result{Grammar: next.Grammar, Steps: append(result.Steps, next.Steps...)}
	}
	if t.options.EmptyWord == equivalence.Drop && analysis.Nullable(result.Grammar)[0] {
		then(transform.WithoutEmptyWord(result.Grammar, b))
	}
	const rounds = 3
	for range rounds {
		for _, known := range requirements {
			i := slices.IndexFunc(t.exercise.Require, func(r exercises.Requirement) bool { return r.Name == known.name })
			if i < 0 || known.solve == nil || t.meets(ctx, result.Grammar, t.exercise.Require[i]).Status == Passed {
				continue
			}
			if next, err := known.solve(result.Grammar, t.exercise.Require[i], b); err == nil {
				then(next)
			}
		}
	}
	return result
}

// written prints g, with a line for each rule where bars are forbidden.
func (t *task) written(g *grammar.Grammar) string {
	if !slices.ContainsFunc(t.exercise.Require, func(r exercises.Requirement) bool { return !r.Alternatives }) {
		return g.String()
	}
	var lines []string
	for _, r := range g.Rules() {
		lines = append(lines, g.FormatRule(r))
	}
	return strings.Join(lines, "\n")
}

func (t *task) worked(result transform.Result) Solution {
	s := Solution{Answer: t.written(result.Grammar)}
	for _, step := range result.Steps {
		s.Steps = append(s.Steps, Step{step.Title, step.Explanation, step.Grammar.String()})
	}
	return s
}
