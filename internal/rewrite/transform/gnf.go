package transform

// Greibach normal form. Without left recursion the nonterminals can be ordered
// so that each leads only to earlier ones, and substituting in that order puts
// a terminal first in every rule. If that grows too much, the left-corner method
// comes first, after which the result has size O(|N| |G|^2).

import (
	"fmt"
	"math"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// GNF returns g in Greibach normal form.
func GNF(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.makeProper()
	proper := *s
	s.removeLeftRecursion()
	s.removeEpsilon()
	if !s.terminalsFirst(room(proper.Grammar)) {
		*s = proper
		s.leftCorner()
		s.removeEpsilon()
		s.terminalsFirst(math.MaxInt)
	}
	s.removeUnreachable()
	s.replaceTerminals(1, "A terminal may only come first.")
	return s.Result
}

// terminalsFirst reports false if it would add more symbols than there is room for.
func (s *sheet) terminalsFirst(room int) bool {
	order, _ := graph.Components(analysis.LeftCorners(s.Grammar))
	d := s.edit()
	for _, component := range order {
		a := component[0]
		names, ok := d.substituteLeading(a, func(grammar.Symbol) bool { return true }, &room)
		if !ok {
			return false
		}
		if len(names) > 0 {
			d.detail("Substitute in the rules of "+d.format(a),
				fmt.Sprintf("Every alternative of %s begins with a terminal. Write those alternatives wherever %s a rule of %s.",
					phrase.List(names), phrase.Agree(len(names), "it begins", "one of them begins"), d.format(a)))
		}
	}
	d.finish()
	return true
}
