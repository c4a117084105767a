package require

import (
	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var maxNonterminals = requirement{
	name:  "max-nonterminals",
	stage: tidyingStage,
	demand: func(r exercises.Requirement) string {
		return "It has at most " + phrase.Count(r.N, "nonterminal") + "."
	},
	solve: func(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
		return transform.Substitute(g, r.N, b), nil
	},
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		var names []string
		var firstRules []grammar.Rule
		for x := range grammar.Symbol(len(a.g.Nonterminals())) {
			if rules := a.g.RulesOf(x); !a.g.IsHelper(x) {
				names, firstRules = append(names, a.g.Format(x)), append(firstRules, rules[:min(1, len(rules))]...)
			}
		}
		c := withinLimit(len(names), required.N, "nonterminal")
		if c.Status == finding.Failed {
			c.Lines, c.Details = finding.LinesOf(firstRules...), []string{"They are " + phrase.List(names) + "."}
		}
		return c
	},
}
