package require

import (
	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var bnf = requirement{
	name:     "bnf",
	property: true,
	form:     true,
	stage:    notationStage,
	demand: func(r exercises.Requirement) string {
		if r.Alternatives {
			return "It is plain BNF: no rule has a repetition, an option or a group."
		}
		return "It is in canonical form: no rule has a repetition, an option, a group or a bar. Write each alternative as a rule of its own."
	},
	solve: always(transform.BNF),
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		offences := plainRuleOffences(a.g, func(r grammar.Rule) string {
			if !required.Alternatives && r.AfterBar {
				return "stands after a bar; write it as a rule of its own"
			}
			return ""
		})
		switch {
		case offences == nil && required.Alternatives:
			return finding.Holds("The grammar has no EBNF operator.")
		case offences == nil:
			return finding.Holds("The grammar has no EBNF operator and no bar.")
		case required.Alternatives:
			return offending(a.g, "uses EBNF", "not plain BNF", offences)
		}
		return offending(a.g, "not canonical", "not in canonical form", offences)
	},
}
