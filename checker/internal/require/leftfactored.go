package require

import (
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var leftFactored = requirement{
	name:     "left-factored",
	property: true,
	form:     true,
	stage:    parsingStage,
	demand: func(r exercises.Requirement) string {
		const direct = "It is left-factored: no two alternatives of a nonterminal start with the same symbol"
		if r.Indirect {
			return direct + ", or can derive the same first terminal."
		}
		return direct + "."
	},
	solve: func(g *grammar.Grammar, r exercises.Requirement, b *work.Budget) (transform.Result, error) {
		if r.Indirect {
			return transform.FullyLeftFactored(g, b)
		}
		return transform.LeftFactored(g, b), nil
	},
	check: func(a *attempt, required exercises.Requirement) finding.Check {
		g := a.g
		if p := analysis.DirectPrefix(g, a.budget); p != nil {
			shared := []grammar.Symbol{p.Symbol}
			if n := p.Length(); n > 0 {
				shared = p.Rules[0].Body[:n]
			}
			return commonPrefix(g, p, "both start with "+g.Format(shared...), "Write the common part once, and let a new nonterminal choose among what follows it.")
		}
		if !required.Indirect {
			return finding.Holds("No two alternatives start with the same symbol.")
		}
		first := analysis.NewFirst(g, a.budget)
		p := first.IndirectPrefix(a.budget)
		if p == nil {
			return finding.Holds("No two alternatives start with the same symbol or can derive the same first terminal.")
		}
		var details []string
		for _, r := range p.Rules {
			if chain := first.Why(p.Symbol, r.Body...); chain != nil {
				details = append(details, fmt.Sprintf("%s is in FIRST(%s), because of %s.", g.Format(p.Symbol), g.Format(r.Body...), explain.LeftChain(g, chain)))
			}
		}
		details = append(details, "Substitute for the leading nonterminals until the common prefix shows, and then factor it out.")
		return commonPrefix(g, p, "can both begin with "+g.Format(p.Symbol), details...)
	},
}

func commonPrefix(g *grammar.Grammar, p *analysis.CommonPrefix, what string, details ...string) finding.Check {
	return finding.Check{
		Status:  finding.Failed,
		Summary: "common prefix in " + g.Format(p.Rules[0].Head),
		Message: fmt.Sprintf("%s %s.", explain.Rules(g, p.Rules[:]...), what),
		Lines:   finding.LinesOf(p.Rules[:]...),
		Details: details,
		Faults:  nonterminalFaults(g, p.Heads),
	}
}
