package require

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/require/grouping"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var precedence = requirement{
	name:  "precedence",
	stage: groupingStage,
	demand: func(r exercises.Requirement) string {
		sides := map[exercises.Associativity]string{exercises.Left: "to the left", exercises.Right: "to the right", exercises.None: "never chained"}
		var rows []string
		for _, level := range r.Levels {
			rows = append(rows, fmt.Sprintf("%s (%s)", strings.Join(level.Operators, " "), sides[level.Associativity]))
		}
		return "Its trees group operators by these levels, from loosest to tightest: " + strings.Join(rows, ", then ") + "."
	},
	prepare: func(ctx context.Context, s *Setting, r exercises.Requirement) error {
		return s.prepareJudge(ctx, r, func(b *work.Budget) (*grouping.Judge, error) {
			judge, err := grouping.Precedence(s.Target, r.Levels, s.forbidsLeftRecursion, b)
			if err == nil && slices.ContainsFunc(r.Levels, forbidsChains) {
				err = s.removeChains(ctx, r.Levels, b)
			}
			return judge, err
		})
	},
	check: checkGrouping,
	solve: func(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
		return grouping.Layered(g, r.Levels, b), nil
	},
}

func forbidsChains(level exercises.Level) bool { return level.Associativity == exercises.None }

// removeChains takes words such as a < b < c out of the target language. It
// makes sure that layering changes nothing else.
func (s *Setting) removeChains(ctx context.Context, levels []exercises.Level, b *work.Budget) error {
	chained := slices.Clone(levels)
	for i := range chained {
		if forbidsChains(chained[i]) {
			chained[i].Associativity = exercises.Left
		}
	}
	options, without := s.Options, grouping.Layered(s.Target, levels, b).Grammar
	options.EmptyWord = equivalence.Keep
	source := equivalence.NewReference(ctx, s.Target, options)
	for _, g := range []*grammar.Grammar{grouping.Layered(s.Target, chained, b).Grammar, without} {
		found, err := source.Compare(ctx, g)
		if err != nil || found.Verdict == equivalence.Proved || found.Verdict == equivalence.Checked {
			s.Target = without
			return err
		}
	}
	return errors.New("cannot tell which chains none takes out of this language; write every operator in the form E -> E < E")
}
