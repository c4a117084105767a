package require

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// plainRuleOffences returns the rules that use EBNF, and the others for which
// fault has something to say.
func plainRuleOffences(g *grammar.Grammar, fault func(grammar.Rule) string) []offence {
	var offences []offence
	for _, r := range g.Rules() {
		if g.IsHelper(r.Head) {
			continue
		}
		if i := slices.IndexFunc(r.Body, g.IsHelper); i >= 0 {
			offences = append(offences, offence{r, "uses EBNF in " + g.Format(r.Body[i])})
		} else if why := fault(r); why != "" {
			offences = append(offences, offence{r, why})
		}
	}
	return offences
}

// stepsLeft counts the kinds of fault that some rule still has. One step of a
// method removes each, and may well leave more faulty rules than it found.
func stepsLeft(offences []offence, kinds ...func(grammar.Rule) bool) (steps int) {
	for _, has := range kinds {
		if slices.ContainsFunc(offences, func(o offence) bool { return has(o.rule) }) {
			steps++
		}
	}
	return steps
}

func nonterminalFaults(g *grammar.Grammar, count int) finding.Faults {
	return finding.Faults{Count: count, Of: len(g.Nonterminals()), Noun: "nonterminal"}
}

// An offence is a rule that breaks a requirement. why continues a sentence
// that starts with the rule, as in "has three symbols on its right side".
type offence struct {
	rule grammar.Rule
	why  string
}

// offending is the failure of a requirement on the shape of each rule. what
// continues "2 rules are", as in "not in Chomsky normal form".
func offending(g *grammar.Grammar, summary, what string, offences []offence) finding.Check {
	slices.SortStableFunc(offences, func(x, y offence) int { return x.rule.Pos.Line - y.rule.Pos.Line })
	c := finding.Check{Status: finding.Failed, Summary: summary, Faults: finding.Faults{Count: len(offences), Of: len(g.Rules()), Noun: "rule"}}
	c.Message = fmt.Sprintf("%s %s %s.", phrase.Count(len(offences), "rule"), phrase.Agree(len(offences), "is", "are"), what)
	var rules []grammar.Rule
	for i, o := range offences {
		rules = append(rules, o.rule)
		if i < finding.MaxListed {
			c.Details = append(c.Details, finding.AtLine(o.rule.Pos.Line, finding.AsWritten(g, o.rule)+" "+o.why+"."))
		}
	}
	if more := len(offences) - finding.MaxListed; more > 0 {
		c.Details = append(c.Details, fmt.Sprintf("And %d more.", more))
	}
	c.Lines = finding.LinesOf(rules...)
	return c
}
