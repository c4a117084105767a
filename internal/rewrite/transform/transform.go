// Package transform rewrites a grammar into a required form, by the methods of
// the textbooks. Each transformation keeps the language, ε included, names its
// new nonterminals readably and records its steps. One that has nothing to do
// returns the grammar it was given, with no steps.
package transform

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// A Step is one stage of the work, as a lecturer would show it.
type Step struct {
	Title       string
	Explanation string
	Grammar     *grammar.Grammar // after the step
}

// A Result is a transformed grammar and the way there.
type Result struct {
	Grammar *grammar.Grammar
	Steps   []Step
}

// A sheet is a transformation under way. A copy of it is a saved state, to
// which a method that fails can return.
type sheet struct {
	Result
	given  *grammar.Grammar
	budget *work.Budget
}

// begin starts a sheet with a grammar that has no EBNF in it.
func begin(g *grammar.Grammar, budget *work.Budget) *sheet {
	s := &sheet{Result{Grammar: g}, g, budget}
	s.nameGroups()
	return s
}

func (s *sheet) record(title, explanation string, g *grammar.Grammar) {
	s.Grammar = g
	s.Steps = append(slices.Clip(s.Steps), Step{title, explanation, g})
}

// show is for explanations. g.Format would read the grammar of each step back.
func show(g *grammar.Grammar, symbols ...grammar.Symbol) string {
	if len(symbols) == 0 {
		return "ε"
	}
	names := g.Word(symbols)
	for i, x := range symbols {
		if x.IsTerminal() && !notation.IsBareTerminal(names[i]) {
			names[i] = notation.Quote(names[i])
		}
	}
	return strings.Join(names, " ")
}

func showRule(g *grammar.Grammar, r grammar.Rule) string {
	return show(g, r.Head) + " -> " + show(g, r.Body...)
}

// namesWhere returns the names of the nonterminals whose flag has that value.
func namesWhere(g *grammar.Grammar, flags []bool, value bool) []string {
	var names []string
	for a, flag := range flags {
		if flag == value {
			names = append(names, show(g, grammar.Symbol(a)))
		}
	}
	return names
}

func anyRule(g *grammar.Grammar, test func(grammar.Rule) bool) bool {
	return slices.ContainsFunc(g.Rules(), test)
}

func startIsOnRight(g *grammar.Grammar) bool {
	return anyRule(g, func(r grammar.Rule) bool { return slices.Contains(r.Body, grammar.Start) })
}
