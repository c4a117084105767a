package require

import (
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var epsilonFree = requirement{
	name:             "epsilon-free",
	property:         true,
	form:             true,
	mayLoseEmptyWord: true,
	aliases:          []string{"ε-free", "λ-free", "lambda-free"},
	stage:            normalFormStage,
	demand:           says("No rule has ε as its right side. The start symbol may have such a rule if it is on no right side."),
	solve:            always(transform.EpsilonFree),
	check: func(a *attempt, _ exercises.Requirement) finding.Check {
		var offences []offence
		nullable, excuse := analysis.Nullable(a.g), emptyRuleFault(a.g)
		for _, r := range a.g.Rules() {
			// An optional EBNF group is no ε-rule, unless the whole rule can vanish.
			vanishes := !slices.ContainsFunc(r.Body, func(x grammar.Symbol) bool { return !a.g.IsHelper(x) || !nullable[x] })
			if vanishes && !a.g.IsHelper(r.Head) {
				if why := excuse(r); why != "" {
					offences = append(offences, offence{r, why})
				}
			}
		}
		if offences == nil {
			return finding.Holds("The grammar is ε-free.")
		}
		return offending(a.g, "has ε-rules", "not allowed in an ε-free grammar", offences)
	},
}

// emptyRuleFault returns a function that says why an ε-rule is not the one
// that normal forms allow, or returns "" if it is.
func emptyRuleFault(g *grammar.Grammar) func(grammar.Rule) string {
	use := slices.IndexFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, grammar.Start) })
	return func(r grammar.Rule) string {
		switch {
		case r.Head != grammar.Start:
			return "is an ε-rule, which only the start symbol may have"
		case use >= 0:
			return "is allowed only if " + g.Format(grammar.Start) + " is on no right side, but it is in " + finding.AsWritten(g, g.Rules()[use]) + "; add a new start symbol"
		}
		return ""
	}
}
