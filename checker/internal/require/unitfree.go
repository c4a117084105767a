package require

import (
	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

var unitFree = requirement{
	name:     "unit-free",
	property: true,
	form:     true,
	stage:    normalFormStage,
	demand:   says("No rule has a lone nonterminal as its right side."),
	solve:    always(transform.UnitFree),
	check: func(a *attempt, _ exercises.Requirement) finding.Check {
		var offences []offence
		shapes := groupShapes{a.g, map[grammar.Symbol]shape{}}
		for _, r := range a.g.Rules() {
			if !a.g.IsHelper(r.Head) && shapes.of(r.Body).unit {
				why := "has a lone nonterminal on its right side"
				if len(r.Body) > 1 || a.g.IsHelper(r.Body[0]) {
					why = "can leave a lone nonterminal on its right side"
				}
				offences = append(offences, offence{r, why})
			}
		}
		if offences == nil {
			return finding.Holds("The grammar has no unit rule.")
		}
		return offending(a.g, "has unit rules", "of the form A -> B", offences)
	},
}

// A shape says what a right side can become once its EBNF groups are chosen,
// so that brackets hide no unit rule.
type shape struct{ empty, unit bool }

type groupShapes struct {
	g     *grammar.Grammar
	known map[grammar.Symbol]shape
}

func (s groupShapes) of(body []grammar.Symbol) shape {
	whole := shape{empty: true}
	for _, x := range body {
		part := s.symbol(x)
		whole = shape{whole.empty && part.empty, whole.empty && part.unit || whole.unit && part.empty}
	}
	return whole
}

func (s groupShapes) symbol(x grammar.Symbol) shape {
	if !s.g.IsHelper(x) {
		return shape{unit: !x.IsTerminal()}
	}
	if _, ok := s.known[x]; !ok {
		s.known[x] = shape{}
		for range 2 { // a repetition refers to itself
			for _, r := range s.g.RulesOf(x) {
				alternative := s.of(r.Body)
				s.known[x] = shape{s.known[x].empty || alternative.empty, s.known[x].unit || alternative.unit}
			}
		}
	}
	return s.known[x]
}
