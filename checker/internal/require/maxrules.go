package require

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

var maxRules = requirement{
	name: "max-rules",
	demand: func(r exercises.Requirement) string {
		return "It has at most " + phrase.Count(r.N, "rule") + ". Each alternative counts as one."
	},
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		rules := slices.DeleteFunc(slices.Clone(a.g.Rules()), func(r grammar.Rule) bool { return a.g.IsHelper(r.Head) })
		c := withinLimit(len(rules), required.N, "rule")
		if c.Status == finding.Failed {
			c.Lines, c.Details = finding.LinesOf(rules...), []string{"Each alternative counts as one rule."}
		}
		return c
	},
}

func withinLimit(n, limit int, noun string) finding.Check {
	message := fmt.Sprintf("The grammar has %s, and may have %d.", phrase.Count(n, noun), limit)
	if n <= limit {
		return finding.Holds(message)
	}
	return finding.Check{Status: finding.Failed, Summary: phrase.Count(n, noun), Message: message, Faults: finding.Faults{Count: n - limit, Of: n, Noun: noun}}
}
