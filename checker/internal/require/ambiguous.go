package require

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
)

var ambiguous = requirement{
	name:      "ambiguous",
	property:  true,
	negates:   "unambiguous",
	opposites: []string{"unambiguous"},
	demand: func(r exercises.Requirement) string {
		return "It is ambiguous: some word" + finding.UpToLength(r.UpTo) + " has two parse trees."
	},
	check: func(a *attempt, r exercises.Requirement) finding.Check {
		found := a.ambiguity(r.UpTo)
		c := finding.Check{Status: finding.Failed, Summary: "not ambiguous"}
		switch {
		case found.Verdict == equivalence.Refuted:
			c = a.twoTrees(found.Word)
			c.Status, c.Proved, c.Lines = finding.Passed, true, nil
		case found.Verdict == equivalence.Proved:
			c.Message = "No word has two parse trees. Proved for every length: " + found.Reason + "."
		case found.Verdict == equivalence.Checked && r.UpTo > 0:
			c.Message = fmt.Sprintf("No word up to length %d has two parse trees.", r.UpTo)
		default:
			c = finding.RanOut("No word%s has two parse trees, but a longer one may.", found.Length)
		}
		c.Length = new(max(found.Length, 0))
		return c
	},
}
