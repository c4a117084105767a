package languagetask

// What the given grammar hands to every student for nothing.

import (
	"context"
	"slices"
	"sync"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A givenGrammar is the one that students start from.
type givenGrammar struct {
	*grammar.Grammar
	checks []finding.Check // one for each requirement
	// needsOnlyDeleting reports that the task is to drop useless rules.
	needsOnlyDeleting bool
	// stubShare is the likeness to the language of the grammar without its offending rules.
	stubShare func() float64
	// isOneChangeAway reports that the task itself is as small as a slip.
	isOneChangeAway func() bool
}

func (s *scorer) studyGiven(ctx context.Context) *givenGrammar {
	if s.Exercise.Grammar == nil || s.Exercise.Question.Ask != exercises.AskGrammar {
		return nil
	}
	g := s.Exercise.Grammar.Grammar
	given := &givenGrammar{Grammar: g, checks: s.MeetsAll(ctx, g)}
	if reduced := analysis.Reduce(g); len(reduced.Rules()) < len(g.Rules()) {
		given.needsOnlyDeleting = finding.AllPassed(s.MeetsAll(ctx, reduced))
	}
	given.stubShare = sync.OnceValue(func() float64 { return s.measure(ctx, s.stub(ctx, g)).Share })
	given.isOneChangeAway = sync.OnceValue(func() bool {
		m := s.search(ctx, &attempt{Answer: Answer{Grammar: g}, found: equivalence.Comparison{Verdict: equivalence.Proved}, checks: given.checks})
		return m != nil && m.Size == 1 && finding.AllPassed(m.checks)
	})
	return given
}

// stub deletes the longest rule that a check objects to, until none does.
func (s *scorer) stub(ctx context.Context, g *grammar.Grammar) *grammar.Grammar {
	ctx, cancel := work.WithCeiling(ctx, work.Percent(trialShare, s.Options.Effort))
	defer cancel()
	const mostDeleted = 40
	rules := slices.Clone(g.Rules())
	for range mostDeleted {
		longest := -1
		for _, c := range s.ForTrials(true).MeetsAll(ctx, oneRuleALine(g, rules)) {
			for _, line := range c.Lines {
				if longest < 0 || len(rules[line-1].Body) > len(rules[longest].Body) {
					longest = line - 1
				}
			}
		}
		if longest < 0 || ctx.Err() != nil {
			break
		}
		rules = slices.Delete(rules, longest, longest+1)
	}
	return oneRuleALine(g, rules)
}

// oneRuleALine makes a grammar of some rules of g, so that a check's lines name rules.
func oneRuleALine(g *grammar.Grammar, rules []grammar.Rule) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for i, r := range rules {
		body := slices.Clone(r.Body)
		for k, x := range body {
			body[k] = b.Import(g, x)
		}
		b.Add(b.Import(g, r.Head), body, grammar.Position{Line: i + 1, Column: 1})
	}
	return b.Grammar()
}
