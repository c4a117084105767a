// Package tabletext lays out the LL(1) and CYK tables, in Markdown that reads back
// as an answer.
package tabletext

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
)

// Braces prints members as {a, b}.
func Braces(members []string) string { return "{" + strings.Join(members, ", ") + "}" }

// LL1 has a row for each nonterminal, and a column for each terminal and the end marker.
func LL1(g *grammar.Grammar, table *ll.Table) string {
	separator := ", "
	if _, ok := g.FindTerminal(","); ok {
		separator = " <br> "
	}
	rows := [][]string{{""}}
	for i := range len(g.Terminals()) + 1 {
		rows[0] = append(rows[0], explain.Terminal(g, grammar.Terminal(i)))
	}
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		row := []string{g.Format(a)}
		for i := range rows[0][1:] {
			var rules []string
			for _, r := range table.Cell(a, grammar.Terminal(i)) {
				rules = append(rules, g.FormatRule(r))
			}
			row = append(row, strings.Join(rules, separator))
		}
		rows = append(rows, row)
	}
	return markdown(rows)
}

// CYK has a row for each start and a column for each end, both counted from 1.
func CYK(g *grammar.Grammar, w grammar.Word, chart *cyk.Chart) string {
	rows := [][]string{{"i, j"}}
	for from := range w {
		rows[0] = append(rows[0], fmt.Sprintf("%d: %v", from+1, w[from:from+1]))
		row := append([]string{rows[0][from+1]}, make([]string, from)...)
		for to := from + 1; to <= len(w); to++ {
			var names []string
			for a := range grammar.Symbol(len(g.Nonterminals())) {
				if !g.IsHelper(a) && chart.Derives(a, from, to) {
					names = append(names, g.Format(a))
				}
			}
			row = append(row, Braces(names))
		}
		rows = append(rows, row)
	}
	return markdown(rows)
}

// markdown aligns the rows beneath the first, which is the heading.
func markdown(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i := range row {
			row[i] = strings.ReplaceAll(row[i], "|", `\|`)
			widths[i] = max(widths[i], terminal.Width(row[i]), 2)
		}
	}
	var ruler, lines []string
	for _, width := range widths {
		ruler = append(ruler, strings.Repeat("-", width))
	}
	for _, row := range append([][]string{rows[0], ruler}, rows[1:]...) {
		for i := range row {
			row[i] = terminal.Pad(row[i], widths[i])
		}
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
	}
	return strings.Join(lines, "\n")
}
