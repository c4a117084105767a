package require

// A list is written by recursion at one end of a rule. So the check looks for a
// cycle in the graph of first symbols, and in that of last ones. It takes linear time.

import (
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var ebnf = requirement{
	name:  "ebnf",
	stage: notationStage,
	demand: func(r exercises.Requirement) string {
		demand := "It uses EBNF: { } for every list and [ ] for every optional part. No rule is empty, and none leads back to its own nonterminal at its first or last symbol"
		if r.Except != nil {
			demand += ", except for " + phrase.List(r.Except)
		}
		return demand + "."
	},
	solve: func(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
		return transform.EBNF(g, r.Except, b)
	},
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		g := a.g
		first := recursesAt(g, required.Except, func(body []grammar.Symbol) grammar.Symbol { return body[0] })
		last := recursesAt(g, required.Except, func(body []grammar.Symbol) grammar.Symbol { return body[len(body)-1] })
		var offences []offence
		for _, r := range g.Rules() {
			switch {
			case len(r.Body) == 0 && !g.IsHelper(r.Head):
				offences = append(offences, offence{r, "is an ε-rule; make the rest optional with [ ], or repeat it with { }"})
			case len(r.Body) == 0 && isPlainGroup(g.Name(r.Head)):
				offences = append(offences, offence{r, "has ε for an alternative; make the rest optional with [ ]"})
			case !g.IsHelper(r.Head) && (first(r) || last(r)):
				offences = append(offences, offence{r, "is list recursion; repeat the item with { }"})
			}
		}
		if offences == nil {
			return finding.Holds("The grammar has no list recursion and no ε-rule.")
		}
		return offending(g, "not all EBNF", "still in need of an EBNF operator", offences)
	},
}

// isPlainGroup tells (x | y) from a group with an operator, by the helper's name.
func isPlainGroup(name string) bool { return name[len(name)-1] == ')' }

// recursesAt returns a test for the rules whose symbol at one end leads back to their head.
func recursesAt(g *grammar.Grammar, except []string, end func([]grammar.Symbol) grammar.Symbol) func(grammar.Rule) bool {
	counts := func(r grammar.Rule) bool {
		return len(r.Body) > 0 && !end(r.Body).IsTerminal() && !slices.Contains(except, g.Name(r.Head))
	}
	next := make([][]grammar.Symbol, len(g.Nonterminals()))
	for _, r := range g.Rules() {
		if counts(r) {
			next[r.Head] = append(next[r.Head], end(r.Body))
		}
	}
	_, component := graph.Components(next)
	return func(r grammar.Rule) bool { return counts(r) && component[r.Head] == component[end(r.Body)] }
}
