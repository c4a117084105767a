package require

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var (
	ll1 = requirement{name: "ll1", property: true, form: true, forbidsLeftRecursion: true, stage: parsingStage, demand: demandLL, solve: predictive, check: checkLL}
	llK = requirement{name: "ll", forbidsLeftRecursion: true, stage: parsingStage, demand: demandLL, solve: predictive, check: checkLL}
)

func demandLL(r exercises.Requirement) string {
	return fmt.Sprintf("It is LL(%d): a top-down parser can always choose its rule from %s of lookahead.", r.K, phrase.Count(r.K, "terminal"))
}

// predictive aims at LL(1), which lies within LL(k) and LR(1).
func predictive(g *grammar.Grammar, _ exercises.Requirement, b *work.Budget) (transform.Result, error) {
	return transform.LL1(g, b)
}

func checkLL(a *attempt, required exercises.Requirement) finding.Check {
	class := fmt.Sprintf("LL(%d)", required.K)
	conflict := ll.Check(a.g, required.K, a.budget)
	if conflict == nil {
		return finding.Holds("The grammar is " + class + ".")
	}
	g, rules := conflict.Grammar, conflict.Rules[:]
	c := finding.Check{Status: finding.Failed, Summary: "not " + class, Lines: finding.LinesOf(rules...)}
	c.Message = fmt.Sprintf("The grammar is not %s: %sa parser cannot choose between %s.", class, moment(g, conflict.Input, conflict.Lookahead, required.K), explain.Rules(g, rules...))
	a.budget.Try(a.budget.Left(), func() {
		if required.K == 1 {
			table, t := ll.NewTable(g, a.budget), analysis.End(g)
			c.Faults = nonterminalFaults(g, table.ClashingRows())
			if len(conflict.Lookahead) > 0 {
				t, _ = g.FindTerminal(conflict.Lookahead[0])
			}
			for _, r := range rules {
				c.Details = append(c.Details, fmt.Sprintf("%s fits: %s.", g.FormatRule(r), explain.Sets{Grammar: g, First: table.First, Follow: table.Follow}.Predicts(r, t)))
			}
		}
	})
	if cycle := analysis.LeftRecursion(g); cycle != nil {
		c.Details = append(c.Details, fmt.Sprintf("%s is left-recursive, because of %s. No lookahead is enough for that.", g.Format(cycle[0].Rule.Head), explain.LeftChain(g, cycle)))
	} else if n := (&analysis.CommonPrefix{Rules: conflict.Rules}).Length(); n > 0 {
		c.Details = append(c.Details, fmt.Sprintf("Both start with %s. Factor that out.", g.Format(rules[0].Body[:n]...)))
	}
	return c
}

// moment tells what a parser has read and what it sees, as the start of a clause.
// input is nil if it is too long to show.
func moment(g *grammar.Grammar, input, lookahead grammar.Word, k int) string {
	text := ""
	if len(input) > 0 {
		text = "after reading " + finding.Quote(g, input) + ", "
	} else if input != nil {
		text = "at the start, "
	}
	switch {
	case k == 0:
		return text
	case len(lookahead) == 0:
		return text + "with no input left, "
	case len(lookahead) < k:
		return text + "with only " + finding.Quote(g, lookahead) + " left, "
	}
	return text + "with " + finding.Quote(g, lookahead) + " next, "
}
