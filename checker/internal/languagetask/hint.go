package languagetask

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

// hint words the repair of a single rule after which the answer passes every check.
func (s *scorer) hint(ctx context.Context, a *attempt) *finding.Hint {
	m, g := s.mend(ctx, a), a.Grammar
	if m == nil || !finding.AllPassed(m.checks) {
		return nil
	}
	after := m.Apply(g)
	edits := m.Edits(g, after)
	if len(edits) != 1 || g.IsHelper(edits[0].Head) || !s.passesInFull(ctx, after) {
		return nil
	}
	edit := edits[0]
	if edit.Dropped == nil {
		return &finding.Hint{
			Message: fmt.Sprintf("One more rule for %s would make this right.", g.Format(edit.Head)),
			Lines:   finding.LinesOf(g.RulesOf(edit.Head)...), Edit: "Add " + after.FormatRule(*edit.Added) + ".",
		}
	}
	h := &finding.Hint{
		Message: fmt.Sprintf("One change to line %d, in the rules of %s, would make this right.", edit.Dropped.Pos.Line, g.Format(edit.Head)),
		Lines:   finding.LinesOf(*edit.Dropped), Edit: "Remove " + g.FormatRule(*edit.Dropped) + ".",
	}
	if edit.Added != nil {
		h.Edit = fmt.Sprintf("Change %s to %s.", g.FormatRule(*edit.Dropped), after.FormatRule(*edit.Added))
	}
	return h
}

// passesInFull runs the checks that an answer gets, which go further than a trial's.
func (s *scorer) passesInFull(ctx context.Context, g *grammar.Grammar) bool {
	passes, _ := s.passes.Get(g, 0, func(g *grammar.Grammar) (bool, error) {
		found, err := s.Reference.Compare(ctx, g)
		return agrees(found) && finding.AllPassed(s.MeetsAll(ctx, g)), cmp.Or(err, ctx.Err())
	})
	return passes
}

// forbidsBarIn reports a fault that no one edit mends, and that an edited copy hides.
func (s *scorer) forbidsBarIn(g *grammar.Grammar) bool {
	return slices.ContainsFunc(s.Exercise.Require, func(r exercises.Requirement) bool { return !r.Alternatives }) &&
		slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return r.AfterBar })
}
