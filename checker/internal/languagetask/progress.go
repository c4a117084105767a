package languagetask

// How far an answer meets the requirements.

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

const (
	// languageFound is what the right language earns where none was given.
	languageFound = 0.5
	// nearlyMet is the most for an answer that leaves a requirement unmet.
	nearlyMet = 0.8
)

// A progress is the factor that the requirements put on a credit.
type progress struct {
	share float64
	unmet []string // a clause for each requirement that is not met
}

// after applies p to what the language earns.
func (p progress) after(c credit) credit {
	if c.share > 0 && p.unmet != nil {
		c.share *= p.share
		c.why += "; " + strings.Join(p.unmet, "; ")
	}
	return c
}

// progress weighs the checks of the requirements. One that the given grammar
// meets already is no achievement, so it counts only when the answer does not.
func (s *scorer) progress(checks []finding.Check, converted bool) progress {
	floor, before := languageFound, make([]finding.Check, len(checks))
	if given := s.given(); given != nil && !converted {
		floor, before = 0, given.checks
	}
	var p progress
	var earned, total float64
	for i, c := range checks {
		weight := s.Exercise.Require[i].Weight
		if c.Status == finding.Passed && before[i].Status == finding.Passed {
			continue
		}
		total += weight
		if c.Status == finding.Passed {
			earned += weight
			continue
		}
		done, why := partlyMet(c, before[i])
		earned += float64(weight * done)
		p.unmet = append(p.unmet, why)
	}
	switch {
	case p.unmet == nil:
		p.share = 1
	case total == 0:
		p.share = nearlyMet
	default:
		p.share = min(floor+float64((1-floor)*earned/total), nearlyMet)
	}
	return p
}

// partlyMet returns the share of a requirement's faults that are gone, or of its steps
// that are done. They count from the given grammar, or with none, from all that could be.
func partlyMet(c, given finding.Check) (float64, string) {
	if c.Status != finding.Failed {
		return 0, c.Name + " could not be checked"
	}
	left, before := c.Faults, given.Faults
	breaks := phrase.Agree(left.Count, "breaks ", "break ") + c.Name
	byFaults, bySteps, byParts := mended(left.Count, before.Count), mended(left.Steps, before.Steps), mended(left.Count, left.Of)
	switch {
	case bySteps > byFaults:
		return bySteps, fmt.Sprintf("%d of the %d steps to %s %s left", left.Steps, before.Steps, c.Name, phrase.Agree(left.Steps, "is", "are"))
	case byFaults > 0:
		return byFaults, fmt.Sprintf("%s still %s, where %d did", phrase.Count(left.Count, left.Noun), breaks, before.Count)
	case byParts > 0 && given.Status == "":
		return byParts, fmt.Sprintf("%d of %s %s", left.Count, phrase.Count(left.Of, left.Noun), breaks)
	}
	return 0, c.Name + " is not met"
}

// mended is 0 where nothing was counted.
func mended(left, before int) float64 {
	if left == 0 || left >= before {
		return 0
	}
	return 1 - float64(left)/float64(before)
}
