package require

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/require/grouping"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var nearestElse = requirement{
	name:  "nearest-else",
	stage: groupingStage,
	demand: func(r exercises.Requirement) string {
		return fmt.Sprintf("In its trees, each %s belongs to the nearest open %s.", r.Else, r.If)
	},
	prepare: func(ctx context.Context, s *Setting, r exercises.Requirement) error {
		return s.prepareJudge(ctx, r, func(b *work.Budget) (*grouping.Judge, error) {
			return grouping.NearestElse(s.Target, r.If, r.Else, b)
		})
	},
	check: checkGrouping,
	solve: func(g *grammar.Grammar, r exercises.Requirement, _ *work.Budget) (transform.Result, error) {
		return grouping.Matched(g, r.Else), nil
	},
}
