package require

import (
	"cmp"
	"context"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// Apply rewrites g by the textbook method for r, which is one of Forms.
func Apply(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
	return findRequirement(r.Name).solve(g, r, b)
}

// Rewrite applies the transformation of each requirement that is not yet met.
// One can undo another, so it goes round a few times.
func (s *Setting) Rewrite(ctx context.Context, result transform.Result, b *work.Budget) transform.Result {
	then := func(next transform.Result) {
		result = transform.Result{Grammar: next.Grammar, Steps: append(result.Steps, next.Steps...)}
	}
	if s.Options.EmptyWord == equivalence.Drop && analysis.Nullable(result.Grammar)[grammar.Start] {
		then(transform.WithoutEmptyWord(result.Grammar, b))
	}
	const rounds = 3
	solvable := inSolvingOrder(s.Exercise.Require)
	for range rounds {
		for _, r := range solvable {
			if s.Meets(ctx, result.Grammar, r).Status == finding.Passed {
				continue
			}
			if next, err := Apply(result.Grammar, r, b); err == nil {
				then(next)
			}
		}
	}
	return result
}

// inSolvingOrder returns the requirements that have a method, by stage.
func inSolvingOrder(required []exercises.Requirement) []exercises.Requirement {
	solvable := slices.DeleteFunc(slices.Clone(required), func(r exercises.Requirement) bool { return findRequirement(r.Name).solve == nil })
	registered := Names()
	slices.SortFunc(solvable, func(x, y exercises.Requirement) int {
		byStage := cmp.Compare(findRequirement(x.Name).stage, findRequirement(y.Name).stage)
		return cmp.Or(byStage, cmp.Compare(slices.Index(registered, x.Name), slices.Index(registered, y.Name)))
	})
	return solvable
}
