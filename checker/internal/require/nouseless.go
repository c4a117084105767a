package require

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var noUseless = requirement{
	name:     "no-useless",
	property: true,
	form:     true,
	aliases:  []string{"reduced", "no useless symbols"},
	stage:    tidyingStage,
	demand:   says("Every nonterminal occurs in the derivation of some word."),
	solve:    always(transform.NoUseless),
	check: func(a *attempt, _ exercises.Requirement) finding.Check {
		g := a.g
		useful, generating, reachable := analysis.Useful(g), analysis.Generating(g), analysis.Reachable(g)
		c := finding.Check{Status: finding.Failed}
		var names []string
		var rules []grammar.Rule
		for i := range g.Nonterminals() {
			// The empty language needs a start symbol too, with no rule.
			x := grammar.Symbol(i)
			if useful[x] || g.IsHelper(x) || len(g.Rules()) == 0 {
				continue
			}
			names = append(names, g.Format(x))
			if len(names) > finding.MaxListed {
				continue
			}
			own, why := g.RulesOf(x), "occurs only in rules that derive no word"
			switch {
			case len(own) == 0:
				why = "has no rules, so it derives no word"
				own = slices.DeleteFunc(slices.Clone(g.Rules()), func(r grammar.Rule) bool { return !slices.Contains(r.Body, x) })
			case !generating[x]:
				why = "derives no word: none of its rules ever ends in terminals alone"
			case !reachable[x]:
				why = "cannot be reached from " + g.Format(grammar.Start)
			}
			line := 0
			if len(own) > 0 {
				line = own[0].Pos.Line
			}
			rules = append(rules, own...)
			c.Details = append(c.Details, finding.AtLine(line, g.Format(x)+" "+why+"."))
		}
		if len(names) == 0 {
			return finding.Holds("Every nonterminal occurs in the derivation of some word.")
		}
		c.Faults = nonterminalFaults(g, len(names))
		c.Summary, c.Lines = "useless "+phrase.List(names), finding.LinesOf(rules...)
		c.Message = fmt.Sprintf("%s %s useless: no derivation of a word has %s.",
			phrase.List(names), phrase.Agree(len(names), "is", "are"), phrase.Agree(len(names), "it", "them"))
		return c
	},
}
