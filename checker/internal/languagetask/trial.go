package languagetask

// A changed grammar that gets the examples right goes on trial: first on all the
// short words, then on the requirements, and then on every word up to the bound.
// Each stage has a limit of its own, which does not count remembered findings as
// free, so other answers cannot decide how far a search gets.

import (
	"context"
	"slices"
	"sync"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

const (
	// trialShare is the percentage of an answer's work for the requirements of all changed grammars.
	trialShare = 10
	// shortShare is that for one look at the short words.
	shortShare = 1

	mostLooks = 32
	// looksForBetter is how many more there are once some change gives the right language.
	looksForBetter  = 8
	mostComparisons = 6
)

type trial struct {
	*scorer
	ctx     context.Context
	attempt *attempt
	best    *mending
	// mustPass says that the right language alone is of no use.
	mustPass bool
	// isDeep says that the words up to the bound tell too little about the answer.
	isDeep bool

	looks, comparisons int
	// rounds is done once the requirements have had their share.
	rounds context.Context
	// requirements are checked in haste, unless that would miss the answer's own fault.
	requirements func() *require.Setting
}

func (s *scorer) newTrial(ctx context.Context, a *attempt) (*trial, context.CancelFunc) {
	rounds, cancel := work.WithCeiling(ctx, work.Percent(trialShare, s.Options.Effort))
	requirements := sync.OnceValue(func() *require.Setting {
		hasty := s.ForTrials(true)
		for i, c := range a.checks {
			if c.Word != nil && c.Status == finding.Failed && hasty.Meets(rounds, a.Grammar, s.Exercise.Require[i]).Status != finding.Failed {
				return s.ForTrials(false)
			}
		}
		return hasty
	})
	isDeep := max(len(a.found.Missing), len(a.found.Extra)) > s.Options.MaxLength
	return &trial{scorer: s, ctx: ctx, attempt: a, isDeep: isDeep, rounds: rounds, requirements: requirements}, cancel
}

func (t *trial) isSpent() bool {
	return t.looks >= mostLooks || t.comparisons >= mostComparisons || t.rounds.Err() != nil
}

// judge keeps the first repair that passes every check, or else the first that has the right language.
func (t *trial) judge(r *repair.Repair, g *grammar.Grammar) (done bool, more repair.Examples) {
	mustPass := t.mustPass || t.attempt.hasRightLanguage() || t.best != nil
	if mustPass && t.isStillAmbiguous(g) {
		return false, more
	}
	right, more := t.hasShortWords(g)
	if !right {
		return t.isSpent(), more
	}
	m := &mending{Repair: r}
	for _, required := range t.Exercise.Require {
		c := t.requirements().Meets(t.rounds, g, required)
		if t.rounds.Err() != nil || mustPass && c.Status != finding.Passed {
			return t.isSpent(), more
		}
		m.checks = append(m.checks, c)
	}
	passes := finding.AllPassed(m.checks)
	if t.worsens(m.checks) {
		return t.isSpent(), more
	}
	right, more = t.hasAllWords(g)
	if right {
		t.best, t.looks = m, max(t.looks, mostLooks-looksForBetter)
	}
	return right && passes || t.isSpent(), more
}

// worsens reports a change that gets the words back by undoing work on a requirement.
func (t *trial) worsens(after []finding.Check) bool {
	for i, before := range t.attempt.checks {
		breaks := after[i].Status == finding.Failed && before.Status == finding.Passed
		if breaks || before.Status == finding.Failed && after[i].Faults.Count > before.Faults.Count {
			return true
		}
	}
	return false
}

// isStillAmbiguous spares the requirements a change that leaves the answer's ambiguous word as it was.
func (t *trial) isStillAmbiguous(g *grammar.Grammar) (still bool) {
	i := slices.IndexFunc(t.attempt.checks, func(c finding.Check) bool { return c.Name == "unambiguous" && c.Word != nil })
	if i >= 0 {
		t.try(t.ctx, shortShare, func(b *work.Budget) {
			parser := earley.New(g, b)
			still = parser.Trees(parser.Read(t.attempt.checks[i].Word)) > 1
		})
	}
	return still
}

func (t *trial) hasLanguage(g *grammar.Grammar) (bool, repair.Examples) {
	if right, more := t.hasShortWords(g); !right {
		return false, more
	}
	return t.hasAllWords(g)
}

func (t *trial) hasShortWords(g *grammar.Grammar) (bool, repair.Examples) {
	t.looks++
	var found equivalence.Comparison
	finished := t.try(t.ctx, shortShare, func(b *work.Budget) { found.Missing, found.Extra = t.scale().Difference(g, b) })
	if !finished {
		t.looks = mostLooks
	}
	isRightSoFar := func() bool { return finished && found.Missing == nil && found.Extra == nil }
	if isRightSoFar() && t.isDeep && !t.Options.WithinBound {
		t.try(t.ctx, shortShare, func(b *work.Budget) { found.Missing = firstLacked(t.Target, g, b) })
		t.try(t.ctx, shortShare, func(b *work.Budget) { found.Extra = firstLacked(g, t.Target, b) })
	}
	return isRightSoFar(), witnesses(found)
}

// hasAllWords goes past the bound only for an answer that needs it.
func (t *trial) hasAllWords(g *grammar.Grammar) (bool, repair.Examples) {
	t.comparisons++
	reference, upTo := t.bounded(), t.Options.MaxLength
	if t.isDeep {
		reference, upTo = t.Reference, 0
	}
	found, _ := t.verdicts.Get(g, upTo, func(g *grammar.Grammar) (equivalence.Comparison, error) {
		if !t.isDeep && t.isPlainlyRight(g) {
			return equivalence.Comparison{Verdict: equivalence.Proved}, t.ctx.Err()
		}
		return reference.Compare(t.ctx, g)
	})
	if found.Verdict == equivalence.Undecided {
		t.comparisons = mostComparisons // the next would cost as much, and tell as little
	}
	return agrees(found), witnesses(found)
}

// isPlainlyRight tries a brief proof, which costs less than listing every word up to the bound.
func (t *trial) isPlainlyRight(g *grammar.Grammar) bool {
	wantsEmptyWord := t.Options.EmptyWord == equivalence.Keep && analysis.Nullable(t.Target)[grammar.Start]
	if analysis.Nullable(g)[grammar.Start] != wantsEmptyWord {
		return false
	}
	b := work.New(t.ctx, work.Percent(trialShare, t.Options.Effort))
	proofs := prove.NewReference(t.Target).Search(g, 0, b)
	return proofs.NoneMissing() && proofs.NoneExtra()
}
