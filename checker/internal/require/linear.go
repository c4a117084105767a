package require

import (
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var (
	rightLinear = linear("right-linear", "last", transform.RightLinear)
	leftLinear  = linear("left-linear", "first", transform.LeftLinear)
)

// linear makes the requirement that a nonterminal may only come first, or last.
func linear(name, place string, solve func(*grammar.Grammar, *work.Budget) (transform.Result, error)) requirement {
	return requirement{
		name:     name,
		property: true,
		form:     true,
		stage:    linearStage,
		demand:   says("It is " + name + ": a right side has at most one nonterminal, and that comes " + place + "."),
		solve: func(g *grammar.Grammar, _ exercises.Requirement, b *work.Budget) (transform.Result, error) {
			return solve(g, b)
		},
		check: func(a *attempt, _ exercises.Requirement) finding.Check {
			offences := plainRuleOffences(a.g, func(r grammar.Rule) string {
				nonterminals := slices.DeleteFunc(slices.Clone(r.Body), grammar.Symbol.IsTerminal)
				switch {
				case len(nonterminals) == 0:
					return ""
				case len(nonterminals) > 1:
					return "has more than one nonterminal on its right side"
				case place == "first" && r.Body[0].IsTerminal(), place == "last" && r.Body[len(r.Body)-1].IsTerminal():
					return "has the nonterminal " + a.g.Format(nonterminals[0]) + ", which does not come " + place
				}
				return ""
			})
			if offences == nil {
				return finding.Holds("The grammar is " + name + ".")
			}
			return offending(a.g, "not "+name, "not "+name, offences)
		},
	}
}
