package cyk

// Trees are counted over the chart's entries, each once: O(|G| n³) operations
// on numbers. An entry on a cycle has infinitely many.

import (
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// knownBytes covers an entry and its count, in a table that is three fifths full.
const knownBytes = (3 + 3) * work.WordBytes * 5 / 3

// Count returns the number of parse trees of the word.
func (c *Chart) Count() count.Count {
	if !c.Accepts() {
		return count.Count{}
	}
	return c.count(entry{binarized.Start, 0, len(c.word)}, map[entry]count.Count{})
}

func (c *Chart) count(e entry, known map[entry]count.Count) count.Count {
	switch n := &c.form.Nodes[e.item]; {
	case n.Cycle != nil:
		return count.Infinite
	case n.Kind == binarized.Letter || n.Kind == binarized.Empty:
		return count.Of(1)
	}
	total, ok := known[e]
	if ok {
		return total
	}
	for _, option := range c.options(nil, e) {
		product := count.Of(1)
		for _, part := range c.parts(e, option) {
			product = product.Times(c.count(part, known))
		}
		total = total.Plus(product)
		c.budget.Spend(work.Allocation + 3*work.Lookup + total.Cost())
	}
	c.budget.Spend(knownBytes)
	known[e] = total
	return total
}
