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

// nodeBytes covers a Tree, and the choices of about two entries.
const nodeBytes = (4*work.WordBytes + work.SliceBytes) + 2*work.WordBytes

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
	b := &c.slate.builder
	b.chart, b.usual = c, nil
	for plans := [][]int{nil}; len(trees) < len(plans); {
		b.plan, b.choices, b.forks, b.built = plans[len(trees)], b.choices[:0], b.forks[:0], b.built[:0]
		b.build(entry{binarized.Start, 0, len(c.word)})
		trees = append(trees, b.built[0])
		for _, f := range b.forks {
			if len(plans) == limit {
				break
			}
			for _, option := range c.options(nil, f.entry) {
				if option != b.choices[f.at] && len(plans) < limit {
					c.budget.Spend(work.WordBytes * f.at)
					plans = append(plans, append(b.choices[:f.at:f.at], option))
				}
			}
		}
	}
	return trees
}

type treeBuilder struct {
	chart   *Chart
	usual   map[entry]int // on cycles
	plan    []int         // the first choices to make
	choices []int
	forks   []fork  // past the plan
	built   []*Tree // those that have no parent yet
	options []int

	nodes    block[Tree]
	children block[*Tree]
}

// A fork is an entry with several options, and the place of its choice.
type fork struct {
	entry entry
	at    int
}

// A block hands out pieces of one array, and starts a larger one when that is full.
type block[T any] struct{ used []T }

func (b *block[T]) take(n, bytesEach int, budget *work.Budget) []T {
	if len(b.used)+n > cap(b.used) {
		const least = 16
		size := max(n, 2*cap(b.used), least)
		budget.Spend(size * bytesEach)
		b.used = make([]T, 0, size)
	}
	from := len(b.used)
	b.used = b.used[:from+n]
	return b.used[from : from+n : from+n]
}

// build adds to built the trees of the symbols that e stands for.
func (b *treeBuilder) build(e entry) {
	c := b.chart
	c.budget.Spend(3 * work.Call)
	n := &c.form.Nodes[e.item]
	switch n.Kind {
	case binarized.Letter:
		b.add(Tree{Symbol: grammar.Terminal(n.Terminal), From: e.from, To: e.to}, len(b.built))
	case binarized.Pair:
		middle := b.choose(e)
		b.build(entry{n.Left, e.from, middle})
		b.build(entry{n.Right, middle, e.to})
	case binarized.Sum:
		choice, first := b.choose(e), len(b.built)
		b.build(entry{n.Alternatives[choice], e.from, e.to})
		b.add(Tree{Symbol: grammar.Symbol(e.item), Rule: n.Rules[choice], From: e.from, To: e.to}, first)
	}
}

// add makes t the parent of the trees built from that one on.
func (b *treeBuilder) add(t Tree, first int) {
	if n := len(b.built) - first; n > 0 {
		t.Children = b.children.take(n, work.WordBytes, b.chart.budget)
		copy(t.Children, b.built[first:])
	}
	node := &b.nodes.take(1, nodeBytes, b.chart.budget)[0]
	*node = t
	b.built = append(b.built[:first], node)
}

func (b *treeBuilder) choose(e entry) (choice int) {
	at := len(b.choices)
	if at < len(b.plan) {
		choice = b.plan[at]
	} else {
		b.options = b.chart.options(b.options[:0], e)
		choice = b.options[0]
		if len(b.options) > 1 {
			b.forks = append(b.forks, fork{e, at})
		}
		if b.chart.form.Nodes[e.item].Cycle != nil {
			choice = b.choiceOnCycle(e)
		}
	}
	b.choices = append(b.choices, choice)
	return choice
}

func (b *treeBuilder) choiceOnCycle(e entry) int {
	c := b.chart
	cycle := c.form.Nodes[e.item].Cycle
	if b.usual == nil {
		b.usual = map[entry]int{}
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
			for _, option := range c.options(nil, member) {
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
