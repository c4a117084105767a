// Package cyk parses a word with the grammar as written, counts its parse
// trees and extracts them.
package cyk

// The chart holds, for each item and start position, the set of end positions
// as bits. Start positions are filled from right to left, and each new entry
// is pushed to the items that use it, so ε-rules, unit rules and cycles need
// no special pass. The worst case is O(|G| n³ / 64), and a sparse chart costs
// about as much as it has entries.

import (
	"iter"
	"math/bits"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// A Parser parses words of one grammar. Goroutines may share it.
type Parser struct {
	form     *binarized.Form
	supplies [][]binarized.Item // the items that have each item's words whole
	starts   [][]binarized.Item // the pairs whose left side each item is
	nullable []binarized.Item
}

// NewParser returns a parser for the grammar of form.
func NewParser(form *binarized.Form) *Parser {
	p := &Parser{form: form, supplies: make([][]binarized.Item, len(form.Nodes)), starts: make([][]binarized.Item, len(form.Nodes))}
	for i := range form.Nodes {
		x, n := binarized.Item(i), &form.Nodes[i]
		for _, y := range n.Alternatives {
			p.supplies[y] = append(p.supplies[y], x)
		}
		if n.Kind == binarized.Pair {
			p.starts[n.Left] = append(p.starts[n.Left], x)
			if form.Nullable(n.Left) {
				p.supplies[n.Right] = append(p.supplies[n.Right], x)
			}
		}
		if form.Nullable(x) {
			p.nullable = append(p.nullable, x)
		}
	}
	return p
}

// For returns a parser for g.
func For(g *grammar.Grammar) *Parser { return NewParser(binarized.New(g)) }

// Grammar returns the grammar that p parses with.
func (p *Parser) Grammar() *grammar.Grammar { return p.form.Grammar }

// A Chart records which symbols derive which parts of one word. Its methods
// draw on the budget that it was parsed with.
type Chart struct {
	parser *Parser
	form   *binarized.Form
	word   grammar.Word
	width  int // uint64s in one set of positions
	bits   []uint64
	slate  *Slate
	budget *work.Budget
}

// Parse fills the chart of w. A terminal that the grammar lacks matches nothing.
func (p *Parser) Parse(w grammar.Word, budget *work.Budget) *Chart {
	return new(Slate).Parse(p, w, budget)
}

// A Slate holds one chart and its trees at a time, so that many words take the memory of one.
// The zero Slate is ready for use, by one goroutine.
type Slate struct {
	bits    []uint64
	builder treeBuilder
}

// clearedPerUnit is how many uint64s are zeroed in one unit of work.
const clearedPerUnit = 16

func (s *Slate) wipe(size int, budget *work.Budget) []uint64 {
	if size > cap(s.bits) {
		budget.Spend(work.WordBytes * size)
		s.bits = make([]uint64, size)
	} else {
		budget.Spend(size / clearedPerUnit)
		clear(s.bits[:size])
	}
	return s.bits[:size]
}

// Parse is like that of p, but wipes out the chart that s returned before, and its trees.
func (s *Slate) Parse(p *Parser, w grammar.Word, budget *work.Budget) *Chart {
	items, width := len(p.form.Nodes), len(w)/64+1
	budget.Spend(5 * work.Allocation)
	c := &Chart{parser: p, form: p.form, word: w, width: width, budget: budget, slate: s}
	s.builder.nodes.used, s.builder.children.used = s.builder.nodes.used[:0], s.builder.children.used[:0]
	c.bits = s.wipe(items*(len(w)+2)*width+width, budget)
	// The spare row after the chart holds the entries not yet pushed on.
	fresh := func(x binarized.Item) []uint64 { return c.ends(x, len(w)+1) }
	moving := c.bits[len(c.bits)-width:]
	queue := make([]binarized.Item, 0, 16)
	add := func(x binarized.Item, from int, ends []uint64) {
		have, waiting := c.ends(x, from), fresh(x)
		var before, added uint64
		for i, e := range ends {
			e &^= have[i]
			before |= waiting[i]
			added |= e
			have[i] |= e
			waiting[i] |= e
		}
		if added != 0 && before == 0 {
			queue = append(queue, x)
		}
	}
	for from := len(w); from >= 0; from-- {
		for _, x := range p.nullable {
			c.ends(x, from)[from/64] |= 1 << (from % 64)
		}
		if from == len(w) {
			continue
		}
		if t, ok := p.form.Grammar.FindTerminal(w[from]); ok {
			clear(moving)
			moving[(from+1)/64] = 1 << ((from + 1) % 64)
			add(p.form.Item(t), from, moving)
		}
		for next := 0; next < len(queue); next++ { //nolint:intrange // the queue grows
			x := queue[next]
			copy(moving, fresh(x))
			clear(fresh(x))
			steps := 1 + len(p.supplies[x])
			for _, y := range p.supplies[x] {
				add(y, from, moving)
			}
			for _, y := range p.starts[x] {
				for middle := range positions(moving) {
					add(y, from, c.ends(p.form.Nodes[y].Right, middle))
					steps++
				}
			}
			budget.Spend(steps * (work.Step + work.Scan(width)))
		}
		queue = queue[:0]
	}
	return c
}

func (c *Chart) ends(x binarized.Item, from int) []uint64 {
	at := (from*len(c.form.Nodes) + int(x)) * c.width
	return c.bits[at : at+c.width]
}

func (c *Chart) has(x binarized.Item, from, to int) bool {
	return c.ends(x, from)[to/64]>>(to%64)&1 != 0
}

func positions(set []uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, chunk := range set {
			for ; chunk != 0; chunk &= chunk - 1 {
				if !yield(i*64 + bits.TrailingZeros64(chunk)) {
					return
				}
			}
		}
	}
}

// Accepts reports whether the word is in the language.
func (c *Chart) Accepts() bool { return c.has(binarized.Start, 0, len(c.word)) }

// Derives reports whether s derives word[from:to].
func (c *Chart) Derives(s grammar.Symbol, from, to int) bool {
	return c.has(c.form.Item(s), from, to)
}

// An entry is a fact of the chart: item derives word[from:to].
type entry struct {
	item     binarized.Item
	from, to int
}

// options appends the ways to derive e: the indexes of a sum's alternatives, or
// the positions at which a pair splits.
func (c *Chart) options(options []int, e entry) []int {
	n := &c.form.Nodes[e.item]
	for i, y := range n.Alternatives {
		if c.has(y, e.from, e.to) {
			options = append(options, i)
		}
	}
	if n.Kind == binarized.Pair {
		for middle := range positions(c.ends(n.Left, e.from)) {
			if middle <= e.to && c.has(n.Right, middle, e.to) {
				options = append(options, middle)
			}
		}
	}
	c.budget.Spend(work.Allocation + work.Call + len(n.Alternatives) + work.Walk(e.to-e.from))
	return options
}

// parts returns the entries that an option of e rests on.
func (c *Chart) parts(e entry, option int) []entry {
	n := &c.form.Nodes[e.item]
	if n.Kind == binarized.Sum {
		return []entry{{n.Alternatives[option], e.from, e.to}}
	}
	return []entry{{n.Left, e.from, option}, {n.Right, option, e.to}}
}
