package require

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var cnf = requirement{
	name:             "cnf",
	property:         true,
	form:             true,
	mayLoseEmptyWord: true,
	aliases:          []string{"Chomsky", "Chomsky normal form"},
	stage:            normalFormStage,
	demand: func(r exercises.Requirement) string {
		const form = "It is in Chomsky normal form: every rule is A -> B C or A -> a. "
		if r.StartOnRight {
			return form + "The start symbol may also derive ε if it is on no right side."
		}
		return form + "The start symbol is on no right side, and may also derive ε."
	},
	solve: func(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
		return transform.CNF(g, r.StartOnRight, b), nil
	},
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		var offences []offence
		excuse := emptyRuleFault(a.g)
		for _, r := range a.g.Rules() {
			var why string
			switch {
			case a.g.IsHelper(r.Head):
			case slices.ContainsFunc(r.Body, a.g.IsHelper):
				why = "uses an EBNF operator"
			case isEmptyRule(r):
				why = excuse(r)
			case isUnitRule(r):
				why = "is a unit rule"
			case isLongRule(r):
				why = fmt.Sprintf("has %d symbols on its right side, not two", len(r.Body))
			case hasAccompaniedTerminal(r):
				why = "has a terminal that does not stand alone"
			case !required.StartOnRight && slices.Contains(r.Body, grammar.Start):
				why = "has the start symbol on its right side"
			}
			if why != "" {
				offences = append(offences, offence{r, why})
			}
		}
		if offences == nil {
			return finding.Holds("The grammar is in Chomsky normal form.")
		}
		c := offending(a.g, "not CNF", "not in Chomsky normal form", offences)
		c.Faults.Steps = stepsLeft(offences, isEmptyRule, isUnitRule, isLongRule, hasAccompaniedTerminal)
		return c
	},
}

func isEmptyRule(r grammar.Rule) bool { return len(r.Body) == 0 }
func isUnitRule(r grammar.Rule) bool  { return len(r.Body) == 1 && !r.Body[0].IsTerminal() }
func isLongRule(r grammar.Rule) bool  { return len(r.Body) > 2 }

func hasAccompaniedTerminal(r grammar.Rule) bool {
	return len(r.Body) > 1 && slices.ContainsFunc(r.Body, grammar.Symbol.IsTerminal)
}
