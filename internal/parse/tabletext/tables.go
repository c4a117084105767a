package tabletext

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
)

// Braces prints members as {a, b}.
func Braces(members []string) string { return "{" + strings.Join(members, ", ") + "}" }

// BlankLL1 has a row for each nonterminal, and a column for each terminal and the end marker.
func BlankLL1(g *grammar.Grammar) *Table {
	t := &Table{Columns: []string{""}}
	for i := range len(g.Terminals()) + 1 {
		t.Columns = append(t.Columns, explain.Terminal(g, grammar.Terminal(i)))
	}
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		t.AddRow(g.Format(a))
	}
	return t
}

// RuleSeparator stands between the rules in one cell.
func RuleSeparator(g *grammar.Grammar) string {
	if _, ok := g.FindTerminal(","); ok {
		return "\n"
	}
	return ", "
}

// LL1 prints the LL(1) table.
func LL1(g *grammar.Grammar, table *ll.Table) string { return FilledLL1(g, table).Markdown() }

// FilledLL1 lays out the LL(1) table.
func FilledLL1(g *grammar.Grammar, table *ll.Table) *Table {
	t := BlankLL1(g)
	for a, row := range t.Rows {
		for i := range row.Cells {
			for _, r := range table.Cell(grammar.Symbol(a), grammar.Terminal(i)) {
				row.Cells[i].Append(g.FormatRule(r), RuleSeparator(g))
			}
		}
	}
	return t
}

// BlankCYK has a row for each start and a column for each end, both counted from 1.
func BlankCYK(w grammar.Word) *Table {
	t := &Table{Columns: []string{"i, j"}}
	for i := range w {
		t.Columns = append(t.Columns, fmt.Sprintf("%d: %v", i+1, w[i:i+1]))
	}
	for from, heading := range t.Columns[1:] {
		cells := t.AddRow(heading)
		for i := range from {
			cells[i].Unused = true
		}
	}
	return t
}

// CYK prints the CYK table of w.
func CYK(g *grammar.Grammar, w grammar.Word, chart *cyk.Chart) string {
	t := BlankCYK(w)
	for from := range w {
		for to := from + 1; to <= len(w); to++ {
			var names []string
			for a := range grammar.Symbol(len(g.Nonterminals())) {
				if !g.IsHelper(a) && chart.Derives(a, from, to) {
					names = append(names, g.Format(a))
				}
			}
			t.Rows[from].Cells[to-1].Text = Braces(names)
		}
	}
	return t.Markdown()
}
