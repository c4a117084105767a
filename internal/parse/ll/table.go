// Package ll builds the LL(1) table and decides whether a grammar is LL(k).
package ll

// The LL(1) table puts A -> α under each terminal of FIRST(α), and under each
// of FOLLOW(A) too if α is nullable. It costs O(|G| |T|).

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A Table is the LL(1) table of a grammar as written, useless rules included.
type Table struct {
	First  *analysis.First
	Follow *analysis.Follow

	g       *grammar.Grammar
	predict []bitset.Set // the columns of each rule
}

// NewTable builds the table of g.
func NewTable(g *grammar.Grammar, budget *work.Budget) *Table {
	first := analysis.NewFirst(g, budget)
	columns := len(g.Terminals()) + 1
	budget.Spend(work.WordBytes * len(g.Rules()) * bitset.Words(columns))
	t := &Table{first, first.Follow(budget), g, bitset.Many(len(g.Rules()), columns)}
	for _, r := range g.Rules() {
		first.AddTo(&t.predict[r.ID], r.Body...)
		if first.Nullable(r.Body...) {
			t.predict[r.ID].AddAll(t.Follow.Of(r.Head))
		}
	}
	return t
}

// Cell returns the rules for a under a terminal, which may be analysis.End.
func (t *Table) Cell(a, terminal grammar.Symbol) []grammar.Rule {
	var rules []grammar.Rule
	for _, r := range t.g.RulesOf(a) {
		if t.predict[r.ID].Has(terminal.Index()) {
			rules = append(rules, r)
		}
	}
	return rules
}

// Clash returns a cell that holds more than one rule.
func (t *Table) Clash() (a, terminal grammar.Symbol, found bool) {
	for a := range grammar.Symbol(len(t.g.Nonterminals())) {
		if terminal, found := t.clashIn(a); found {
			return a, terminal, true
		}
	}
	return 0, 0, false
}

// ClashingRows counts the nonterminals that have such a cell.
func (t *Table) ClashingRows() (rows int) {
	for a := range grammar.Symbol(len(t.g.Nonterminals())) {
		if _, found := t.clashIn(a); found {
			rows++
		}
	}
	return rows
}

func (t *Table) clashIn(a grammar.Symbol) (terminal grammar.Symbol, found bool) {
	var taken bitset.Set
	for _, r := range t.g.RulesOf(a) {
		if column, ok := taken.Common(t.predict[r.ID]); ok {
			return grammar.Terminal(column), true
		}
		taken.AddAll(t.predict[r.ID])
	}
	return 0, false
}
