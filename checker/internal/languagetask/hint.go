package languagetask

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/memo"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

// hint words the repair of a single rule after which the answer passes every check.
func (s *scorer) hint(ctx context.Context, a *attempt) *finding.Hint {
	if h := s.hintFrom(ctx, a.Grammar, s.mend(ctx, a)); h != nil || a.hasRightLanguage() || s.isBeyondRepair(a.Grammar) {
		return h
	}
	// The score's repair may span two rules, and its search is brief.
	m, _ := s.hints.Recall(memo.CacheKey{Rules: repair.Key(a.Grammar)}, func() (*mending, error) {
		t, release := s.newTrial(ctx, a)
		defer release()
		t.mustPass = true
		repair.SearchOneRule(a.Grammar, s.Exercise.Terminals, t.examples(), t.judge, work.New(ctx, work.Percent(hintShare, s.Options.Effort)))
		return t.best, ctx.Err()
	})
	return s.hintFrom(ctx, a.Grammar, m)
}

// hintShare is the percentage of an answer's work for the hint's own search.
const hintShare = 2

func (s *scorer) hintFrom(ctx context.Context, g *grammar.Grammar, m *mending) *finding.Hint {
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

func (s *scorer) isBeyondRepair(g *grammar.Grammar) bool {
	return s.scale() == nil || s.forbidsBarIn(g)
}

// forbidsBarIn reports a fault that no one edit mends, and that an edited copy hides.
func (s *scorer) forbidsBarIn(g *grammar.Grammar) bool {
	return slices.ContainsFunc(s.Exercise.Require, func(r exercises.Requirement) bool { return !r.Alternatives }) &&
		slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return r.AfterBar })
}
