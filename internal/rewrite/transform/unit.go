package transform

// Each nonterminal takes the other rules of all that it reaches by unit rules.
// The cost, and the size of the result, is O(|N| |G|).

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// UnitFree returns g with no rule A -> B.
func UnitFree(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.removeUnits()
	return s.Result
}

func isUnit(r grammar.Rule) bool { return len(r.Body) == 1 && !r.Body[0].IsTerminal() }

func (s *sheet) removeUnits() {
	s.removeUnitsOf(func(grammar.Symbol) bool { return true }, "Remove the unit rules")
}

func (s *sheet) removeUnitsOf(chosen func(grammar.Symbol) bool, title string) {
	g := s.Grammar
	if !anyRule(g, func(r grammar.Rule) bool { return isUnit(r) && chosen(r.Head) }) {
		return
	}
	d := s.edit()
	var pairs []string
	for a := range d.last() + 1 {
		if !chosen(a) {
			continue
		}
		d.rules[a] = nil
		seen := map[grammar.Symbol]bool{a: true}
		var inherit func(b grammar.Symbol)
		inherit = func(b grammar.Symbol) {
			for _, r := range g.RulesOf(b) {
				s.budget.Spend(visitCost)
				if !isUnit(r) {
					d.add(a, r.Body)
				} else if c := r.Body[0]; !seen[c] {
					s.budget.Spend(ruleCost)
					seen[c] = true
					pairs = append(pairs, fmt.Sprintf("(%s, %s)", show(g, a), show(g, c)))
					inherit(c)
				}
			}
		}
		inherit(a)
	}
	explanation := "A rule that only repeats its head adds nothing: drop it."
	if len(pairs) > 0 {
		explanation = fmt.Sprintf("The unit %s %s: the first symbol derives the second by unit rules alone. Give the first every other rule of the second, then drop the unit rules.",
			phrase.Agree(len(pairs), "pair is", "pairs are"), phrase.List(pairs))
	}
	d.step(title, explanation)
}

// visitCost is a look at a rule, and at whether its right side was seen.
const visitCost = 1 + work.Lookup
