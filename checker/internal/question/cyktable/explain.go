package cyktable

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// cellLabel names the cell of the CYK table for word[from:to].
func cellLabel(from, to int) string { return fmt.Sprintf("V[%d, %d]", from+1, to) }

// whyInCell is a sentence on why a derives word[from:to], or why it does not.
func whyInCell(g *grammar.Grammar, chart *cyk.Chart, a grammar.Symbol, from, to int) string {
	for _, r := range g.RulesOf(a) {
		ends, ok := split(chart, r.Body, from, to, func(x grammar.Symbol, i, j int) bool { return x == a && i == from && j == to })
		if !ok {
			continue
		}
		var parts []string
		for i, start := 0, from; i < len(ends); i, start = i+1, ends[i] {
			if x := r.Body[i]; start == ends[i] {
				parts = append(parts, g.Format(x)+" nullable")
			} else if !x.IsTerminal() {
				parts = append(parts, g.Format(x)+" in "+cellLabel(start, ends[i]))
			}
		}
		if parts == nil {
			return fmt.Sprintf("%s is in %s, because of %s.", g.Format(a), cellLabel(from, to), g.FormatRule(r))
		}
		return fmt.Sprintf("%s is in %s, because of %s, with %s.", g.Format(a), cellLabel(from, to), g.FormatRule(r), phrase.List(parts))
	}
	if to-from == 1 {
		return fmt.Sprintf("%s does not derive that terminal. %s", g.Format(a), explain.RulesOf(g, a))
	}
	return fmt.Sprintf("However that part of the word is split, the pieces match no right side of %s. %s", g.Format(a), explain.RulesOf(g, a))
}

// split returns where each symbol ends when body derives word[from:to], without
// the pieces that are circular.
func split(chart *cyk.Chart, body []grammar.Symbol, from, to int, circular func(x grammar.Symbol, i, j int) bool) ([]int, bool) {
	ways := map[int][]int{from: {}} // by where the symbols so far end
	for _, x := range body {
		longer := map[int][]int{}
		for i := from; i <= to; i++ {
			for j := i; j <= to && ways[i] != nil; j++ {
				if longer[j] == nil && chart.Derives(x, i, j) && !circular(x, i, j) {
					longer[j] = append(slices.Clip(ways[i]), j)
				}
			}
		}
		ways = longer
	}
	return ways[to], ways[to] != nil
}
