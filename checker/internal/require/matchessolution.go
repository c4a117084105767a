package require

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/language/prove"
)

var matchesSolution = requirement{
	name:   "matches-solution",
	demand: says("It has exactly the rules that the method gives. Their order and the names of nonterminals are free."),
	check: func(a *attempt, _ exercises.Requirement) finding.Check {
		if a.setting.Exercise.Solution == nil {
			return finding.Check{Status: finding.Skipped, Summary: "not checked", Message: "A handout does not hold the solution, so the rules could not be compared with it."}
		}
		solution := a.setting.Exercise.Solution.Grammar
		if prove.Isomorphic(a.g, solution, a.budget) {
			return finding.Holds("The grammar has the expected rules, up to names and order.")
		}
		// Sizes are evidence that does not give the solution away.
		c := finding.Check{Status: finding.Failed, Summary: "not the expected rules", Message: "The grammar does not have the expected rules, under any renaming."}
		if got, want := sizeOf(a.g), sizeOf(solution); got != want {
			c.Details = []string{fmt.Sprintf("It has %s; the expected grammar has %s.", got, want)}
		} else {
			c.Details = []string{fmt.Sprintf("It has %s, as expected, so some right side differs.", got)}
		}
		return c
	},
}

func sizeOf(g *grammar.Grammar) string {
	rules, nonterminals := 0, 0
	for i := range g.Nonterminals() {
		if a := grammar.Symbol(i); !g.IsHelper(a) {
			rules, nonterminals = rules+len(g.RulesOf(a)), nonterminals+1
		}
	}
	return phrase.Count(rules, "rule") + " for " + phrase.Count(nonterminals, "nonterminal")
}
