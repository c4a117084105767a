package languagetask

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/memo"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

// hintShare is the percentage of an answer's work that the search for a repair
// may use, with all the checks that it runs.
const hintShare = 25

// hint looks for one edit after which g passes every check.
func (t *Task) hint(ctx context.Context, g *grammar.Grammar, found equivalence.Comparison) *finding.Hint {
	if found.Missing == nil && found.Extra == nil || t.forbidsBarIn(g) {
		return nil
	}
	key, nameless := repair.Nameless(g)
	edit, _ := t.repairs.Recall(memo.CacheKey{Rules: key}, func() (*repair.Edit, error) {
		return t.repair(ctx, nameless, repair.Fault{Missing: found.Missing, Extra: found.Extra}), ctx.Err()
	})
	if edit == nil {
		return nil
	}
	edit = edit.For(g)
	if edit.Dropped == nil {
		return &finding.Hint{
			Message: fmt.Sprintf("One more rule for %s would make this right.", g.Format(edit.Head)),
			Lines:   finding.LinesOf(g.RulesOf(edit.Head)...), Edit: "Add " + edit.Added() + ".",
		}
	}
	h := &finding.Hint{
		Message: fmt.Sprintf("One change to line %d, in the rules of %s, would make this right.", edit.Dropped.Pos.Line, g.Format(edit.Head)),
		Lines:   finding.LinesOf(*edit.Dropped), Edit: "Remove " + g.FormatRule(*edit.Dropped) + ".",
	}
	if added := edit.Added(); added != "" {
		h.Edit = fmt.Sprintf("Change %s to %s.", g.FormatRule(*edit.Dropped), added)
	}
	return h
}

// forbidsBarIn reports a fault that no one edit mends, and that an edited copy hides.
func (t *Task) forbidsBarIn(g *grammar.Grammar) bool {
	return slices.ContainsFunc(t.Exercise.Require, func(r exercises.Requirement) bool { return !r.Alternatives }) &&
		slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return r.AfterBar })
}

func (t *Task) repair(ctx context.Context, g *grammar.Grammar, fault repair.Fault) (edit *repair.Edit) {
	allowed := work.Percent(hintShare, t.Options.Effort)
	ctx, cancel := work.WithCeiling(ctx, allowed)
	defer cancel()
	b := work.New(ctx, allowed)
	b.Try(allowed, func() {
		edit = repair.Search(g, t.Exercise.Terminals, fault, func(edited *grammar.Grammar) (bool, repair.Fault) { return t.passes(ctx, edited, b) }, b)
	})
	return edit
}

// passes runs the checks that an answer gets. It goes past the memo, whose
// contents must not decide how far the search gets.
func (t *Task) passes(ctx context.Context, g *grammar.Grammar, b *work.Budget) (bool, repair.Fault) {
	// This stands for the passes over g that no budget counts, and for what many
	// small budgets spend before the ceiling hears of it.
	b.Spend(50_000 + 1000*analysis.Size(g))
	fresh := &Task{Setting: t.Forgetful()}
	found, err := fresh.compare(ctx, g)
	if err != nil || found.Verdict != equivalence.Proved && found.Verdict != equivalence.Checked {
		return false, repair.Fault{Missing: found.Missing, Extra: found.Extra}
	}
	return finding.AllPassed(fresh.MeetsAll(ctx, g)) && ctx.Err() == nil, repair.Fault{}
}
