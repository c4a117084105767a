package require

import (
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var gnf = requirement{
	name:                 "gnf",
	property:             true,
	forbidsLeftRecursion: true,
	form:                 true,
	mayLoseEmptyWord:     true,
	aliases:              []string{"Greibach", "Greibach normal form"},
	stage:                normalFormStage,
	demand: says("It is in Greibach normal form: every right side is one terminal followed by any number of nonterminals. " +
		"The start symbol may also derive ε if it is on no right side."),
	solve: always(transform.GNF),
	check: func(a *attempt, _ exercises.Requirement) finding.Check {
		excuse := emptyRuleFault(a.g)
		offences := plainRuleOffences(a.g, func(r grammar.Rule) string {
			if len(r.Body) == 0 {
				return excuse(r)
			}
			if !r.Body[0].IsTerminal() {
				return "begins with the nonterminal " + a.g.Format(r.Body[0])
			}
			if i := slices.IndexFunc(r.Body[1:], grammar.Symbol.IsTerminal); i >= 0 {
				return "has the terminal " + a.g.Format(r.Body[1+i]) + " after its first symbol"
			}
			return ""
		})
		if offences == nil {
			return finding.Holds("The grammar is in Greibach normal form.")
		}
		c := offending(a.g, "not GNF", "not in Greibach normal form", offences)
		c.Faults.Steps = stepsLeft(offences, isEmptyRule, startsWithNonterminal, hasLaterTerminal)
		return c
	},
}

func startsWithNonterminal(r grammar.Rule) bool { return len(r.Body) > 0 && !r.Body[0].IsTerminal() }

func hasLaterTerminal(r grammar.Rule) bool {
	return len(r.Body) > 0 && slices.ContainsFunc(r.Body[1:], grammar.Symbol.IsTerminal)
}
