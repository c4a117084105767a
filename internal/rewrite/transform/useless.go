package transform

// Useless symbols go in two passes, each O(|G| log |G|). The order matters:
// removing what derives no word can leave other symbols unreachable.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// NoUseless returns g with only the nonterminals that help derive some word.
// An empty language keeps its start symbol, with no rule.
func NoUseless(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.removeUseless()
	return s.Result
}

func (s *sheet) removeUseless() {
	if len(s.Grammar.Rules()) == 0 {
		return
	}
	s.keepOnly(analysis.Generating(s.Grammar), "Remove the non-generating symbols", "No word can be derived from %s.")
	s.removeUnreachable()
}

func (s *sheet) removeUnreachable() {
	s.keepOnly(analysis.Reachable(s.Grammar), "Remove the unreachable symbols", "No derivation from the start symbol reaches %s.")
}

func (s *sheet) keepOnly(keep []bool, title, reason string) {
	gone := namesWhere(s.Grammar, keep, false)
	if len(gone) == 0 {
		return
	}
	d := s.edit()
	for a := range d.rules {
		d.rules[a] = slices.DeleteFunc(d.rules[a], func(b body) bool {
			return !keep[a] || slices.ContainsFunc(b, func(x grammar.Symbol) bool { return !x.IsTerminal() && !keep[x] })
		})
	}
	d.step(title, fmt.Sprintf(reason+" Drop every rule that mentions %s.", phrase.List(gone), phrase.Agree(len(gone), "it", "them")))
}
