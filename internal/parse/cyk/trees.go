package cyk

// A tree is a sequence of choices, one at each entry in preorder. Every entry
// has a usual choice that leads to a finite tree even on a cycle. Other trees
// copy an earlier tree's choices up to some point, differ there, and go on
// with the usual ones; that lists every tree once, each in time linear in its
// size.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// nodeBytes covers a Tree, the pointer to it, and its entry and choice.
const nodeBytes = (4*work.WordBytes + work.SliceBytes) + work.WordBytes + 4*work.WordBytes

// A Tree is a parse tree for word[From:To].
type Tree struct {
	Symbol   grammar.Symbol
	Rule     int // the ID of the rule applied, for a nonterminal
	From, To int
	Children []*Tree // none for a terminal or an ε-rule
}

// Trees returns different parse trees of the word: all of them, up to limit.
func (c *Chart) Trees(limit int) []*Tree {
	if !c.Accepts() || limit < 1 {
		return nil
	}
	var trees []*Tree
	usual := map[entry]int{}
	for plans := [][]int{nil}; len(trees) < len(plans); {
		plan := plans[len(trees)]
		b := treeBuilder{chart: c, usual: usual, plan: plan}
		trees = append(trees, b.build(entry{binarized.Start, 0, len(c.word)}, nil)[0])
		for i := len(plan); i < len(b.entries) && len(plans) < limit; i++ {
			for _, option := range c.options(b.entries[i]) {
				if option != b.choices[i] && len(plans) < limit {
					plans = append(plans, append(b.choices[:i:i], option))
				}
			}
		}
	}
	return trees
}

type treeBuilder struct {
	chart   *Chart
	usual   map[entry]int
	plan    []int // the first choices to make
	entries []entry
	choices []int
}

// build appends the trees of the symbols that e stands for.
func (b *treeBuilder) build(e entry, trees []*Tree) []*Tree {
	c := b.chart
	c.budget.Spend(nodeBytes)
	n := &c.form.Nodes[e.item]
	switch n.Kind {
	case binarized.Empty:
		return trees
	case binarized.Letter:
		return append(trees, &Tree{Symbol: grammar.Terminal(n.Terminal), From: e.from, To: e.to})
	}
	var choice int
	if at := len(b.choices); at < len(b.plan) {
		choice = b.plan[at]
	} else {
		choice = b.usualChoice(e)
	}
	b.entries, b.choices = append(b.entries, e), append(b.choices, choice)
	parts := c.parts(e, choice)
	if n.Kind == binarized.Pair {
		return b.build(parts[1], b.build(parts[0], trees))
	}
	return append(trees, &Tree{grammar.Symbol(e.item), n.Rules[choice], e.from, e.to, b.build(parts[0], nil)})
}

func (b *treeBuilder) usualChoice(e entry) int {
	c := b.chart
	cycle := c.form.Nodes[e.item].Cycle
	if cycle == nil {
		return c.options(e)[0]
	}
	// Settle the cycle's members one by one, each on members settled before.
	unsettled := func(part entry) bool {
		_, ok := b.usual[part]
		return !ok && part.from == e.from && part.to == e.to && c.form.SameCycle(part.item, e.item)
	}
	for unsettled(e) {
		for _, x := range cycle {
			member := entry{x, e.from, e.to}
			c.budget.Spend(2*work.Lookup + 2*work.Call)
			if !unsettled(member) {
				continue
			}
			for _, option := range c.options(member) {
				c.budget.Spend(2*work.Allocation + 3*work.Lookup + work.Step)
				if !slices.ContainsFunc(c.parts(member, option), unsettled) {
					b.usual[member] = option
					break
				}
			}
		}
	}
	return b.usual[e]
}

// Derivation returns the sentential forms of the leftmost or rightmost
// derivation of t. EBNF groups are expanded within the step that brings them.
func (t *Tree) Derivation(g *grammar.Grammar, rightmost bool) [][]grammar.Symbol {
	var forms [][]grammar.Symbol
	for form := []*Tree{t}; ; {
		symbols, next := make([]grammar.Symbol, len(form)), -1
		for i, node := range form {
			symbols[i] = node.Symbol
			if !node.Symbol.IsTerminal() && (next < 0 || rightmost) {
				next = i
			}
		}
		forms = append(forms, symbols)
		if next < 0 {
			return forms
		}
		form = slices.Replace(form, next, next+1, form[next].Written(g)...)
	}
}

// Written returns the children of t with each EBNF group replaced by what it
// matched.
func (t *Tree) Written(g *grammar.Grammar) []*Tree { return t.appendWritten(nil, g) }

func (t *Tree) appendWritten(children []*Tree, g *grammar.Grammar) []*Tree {
	for _, child := range t.Children {
		if g.IsHelper(child.Symbol) {
			children = child.appendWritten(children, g)
		} else {
			children = append(children, child)
		}
	}
	return children
}

// Size returns the number of nodes in t.
func (t *Tree) Size() int {
	size := 1
	for _, child := range t.Children {
		size += child.Size()
	}
	return size
}
