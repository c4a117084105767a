package languagetask

// Credit for how little must change.

import (
	"context"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/memo"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

// searchShare is the percentage of an answer's work that goes on trying changes
// against examples. The trials of those that pass are counted apart.
const searchShare = 4

// A mending is a repair that gives the right language, with the checks of the requirements after it.
type mending struct {
	*repair.Repair
	checks []finding.Check
}

// creditForChanges is the zero credit if no small change helps. form is the answer's own.
func (s *scorer) creditForChanges(ctx context.Context, a *attempt, form progress) credit {
	if a.Converted {
		return s.creditForVariants(ctx, a, form)
	}
	m := s.mend(ctx, a)
	if m == nil {
		return credit{}
	}
	// Where the whole task is one change, the given grammar in disguise is as near as a slip.
	mayBeDisguise := form.unmet != nil && (a.hasRightLanguage() || a.found.OnlyEmptyWord || m.Size > 1)
	if given := s.given(); mayBeDisguise && given != nil && given.isOneChangeAway() {
		return credit{}
	}
	g := a.Grammar
	after := m.Apply(g)
	c, changes := credit{share: oneChange, lines: editedLines(g, m.Edits(g, after))}, "one change"
	changesAllRecursion := keepsNoRecursion(g, after, m.Repair)
	switch {
	case m.Large, changesAllRecursion && m.Size == 1:
		c.share, changes = largeChange, "one large change"
	case changesAllRecursion:
		c.share, changes = largeChange, "two large changes"
	case m.Size > 1:
		c.share, changes = twoChanges, "two changes"
	}
	form = s.progress(m.checks, false)
	c.why = wouldMend(changes, c.lines, form)
	lacksTheIdea := nests(after) && !nests(g) || len(analysis.Recursions(g)) == 0
	if changesAllRecursion && lacksTheIdea {
		c.share, c.why = ideaMissing, c.why+", but it lacks the kind of recursion that is needed"
	}
	return form.after(c)
}

func wouldMend(changes string, lines []int, form progress) string {
	if form.unmet != nil {
		return changes + finding.ToLines(lines) + " would make the language right"
	}
	return changes + finding.ToLines(lines) + " would make this right"
}

// editedLines takes a new rule to go on the first line of its head, or else where that is first used.
func editedLines(g *grammar.Grammar, edits []repair.Edit) []int {
	var rules []grammar.Rule
	for _, e := range edits {
		if e.Dropped != nil {
			rules = append(rules, *e.Dropped)
		} else if siblings := g.RulesOf(e.Head); len(siblings) > 0 {
			rules = append(rules, siblings[0])
		} else if i := slices.IndexFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, e.Head) }); i >= 0 {
			rules = append(rules, g.Rules()[i])
		}
	}
	return finding.LinesOf(rules...)
}

// keepsNoRecursion reports that the repaired grammar recurs, and by no recursive rule of the answer.
func keepsNoRecursion(g, after *grammar.Grammar, r *repair.Repair) bool {
	reachable := analysis.Reachable(after)
	isKept := func(p analysis.Place) bool { return r.Keeps(g, p.Rule.ID) && reachable[p.Rule.Head] }
	// A misspelt name hides the recursion that was meant.
	isUndefined := func(x grammar.Symbol) bool { return !x.IsTerminal() && len(g.RulesOf(x)) == 0 }
	isMisspelt := func(rule grammar.Rule) bool {
		return r.Keeps(g, rule.ID) && slices.ContainsFunc(rule.Body, isUndefined)
	}
	if slices.ContainsFunc(analysis.Recursions(g), isKept) || slices.ContainsFunc(g.Rules(), isMisspelt) {
		return false
	}
	return len(analysis.Recursions(after)) > 0
}

// mend searches for the repair that leaves a's grammar nearest to passing, or returns nil.
func (s *scorer) mend(ctx context.Context, a *attempt) *mending {
	m, _ := s.mendings.Recall(memo.CacheKey{Rules: repair.Key(a.Grammar)}, func() (*mending, error) { return s.search(ctx, a), ctx.Err() })
	return m
}

func (s *scorer) search(ctx context.Context, a *attempt) *mending {
	if s.isBeyondRepair(a.Grammar) {
		return nil
	}
	t, release := s.newTrial(ctx, a)
	defer release()
	b := work.New(ctx, work.Percent(searchShare, s.Options.Effort))
	repair.Search(a.Grammar, s.Exercise.Terminals, t.examples(), t.judge, b)
	return t.best
}

// creditForVariants tries the changes that the form of a converted answer offers.
func (s *scorer) creditForVariants(ctx context.Context, a *attempt, form progress) (c credit) {
	if a.Variants == nil || a.hasRightLanguage() || s.scale() == nil {
		return c
	}
	t, release := s.newTrial(ctx, a)
	defer release()
	s.try(ctx, variantShare, func(b *work.Budget) {
		examples := t.examples()
		for v := range a.Variants {
			b.Spend(symbolConverted * analysis.Size(v.Grammar))
			if !examples.Fit(v.Grammar, b) {
				continue
			}
			right, more := t.hasLanguage(v.Grammar)
			if right {
				c = credit{share: oneChange, lines: finding.LinesOf(grammar.Rule{Pos: grammar.Position{Line: v.Line}})}
				c.why = wouldMend("one change", c.lines, form)
			}
			if right || t.isSpent() {
				return
			}
			examples = repair.Examples{In: slices.Concat(more.In, examples.In), Out: slices.Concat(more.Out, examples.Out)}
		}
	})
	return form.after(c)
}

const (
	// variantShare is the percentage of an answer's work for its variants.
	variantShare = 3
	// symbolConverted is the work of making one symbol of a variant's grammar.
	symbolConverted = 10 * work.Allocation
)
