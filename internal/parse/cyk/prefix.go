package cyk

// How far a word can be read is a fixpoint over the chart: for each item and
// start position, the furthest point up to which the text begins one of the
// item's words. Each round costs O(|G| n²), and few rounds are needed.

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// ViablePrefix returns the length of the longest prefix of the word that
// begins some word of the language.
func (c *Chart) ViablePrefix() int {
	items := len(c.form.Nodes)
	c.budget.Spend(work.WordBytes * items * (len(c.word) + 1))
	reach := make([]int, items*(len(c.word)+1))
	for from := len(c.word); from >= 0; from-- {
		row := reach[from*items:]
		for changed := true; changed; {
			changed = false
			for _, x := range c.form.Order {
				n, furthest := &c.form.Nodes[x], from
				switch n.Kind {
				case binarized.Letter:
					if from < len(c.word) && c.has(x, from, from+1) {
						furthest++
					}
				case binarized.Pair:
					furthest = max(furthest, row[n.Left])
					for middle := range positions(c.ends(n.Left, from)) {
						furthest = max(furthest, reach[middle*items+int(n.Right)])
						c.budget.Spend(work.Step)
					}
				default:
					for _, y := range n.Alternatives {
						furthest = max(furthest, row[y])
					}
				}
				if furthest > row[x] {
					row[x], changed = furthest, true
				}
			}
			c.budget.Spend(items)
		}
	}
	return reach[binarized.Start]
}

// Expected returns the terminals that can follow the first n of the word.
func (c *Chart) Expected(n int) []string {
	var expected []string
	for _, t := range c.form.Grammar.Terminals() {
		longer := append(append(grammar.Word{}, c.word[:n]...), t)
		if c.parser.Parse(longer, c.budget).ViablePrefix() > n {
			expected = append(expected, t)
		}
	}
	return expected
}
