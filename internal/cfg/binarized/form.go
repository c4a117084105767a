// Package binarized splits long right sides into pairs without changing the
// number of trees of any word. Unlike Chomsky normal form it keeps ε-rules and
// unit rules, so the ambiguity they cause stays visible. The cost is
// O(|G| log |G|).
package binarized

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// SymbolCost is the work of New, for each symbol of a grammar.
const SymbolCost = 6*work.Allocation + 3*work.Lookup

// An Item is a nonterminal, a terminal, ε, or the tail of a right side.
// Nonterminals have the same numbers as in the grammar.
type Item int32

// Start is the item of the start symbol.
const Start = Item(grammar.Start)

// Kind says how an item's words are made.
type Kind uint8

// The kinds of item.
const (
	Sum    Kind = iota // a nonterminal: the words of any of its alternatives
	Pair               // a word of Left, then a word of Right
	Letter             // one terminal
	Empty              // ε
)

// A Node describes an item.
type Node struct {
	Kind         Kind
	Terminal     int    // Letter: its index in the grammar
	Left, Right  Item   // Pair
	Alternatives []Item // Sum: the right sides that derive some word
	Rules        []int  // Sum: the rule of each alternative

	// Min and Max bound the lengths of the item's words. Min may be
	// analysis.NoWord or VeryLong, and Max may be VeryLong or Unbounded.
	Min, Max int64
	// Cycle is set when the item derives itself and nothing else. It lists the
	// items on such cycles with it. They all have the same words, and each
	// word has infinitely many trees.
	Cycle []Item
}

// Fits reports whether length lies between the item's bounds.
func (n *Node) Fits(length int) bool { return n.Min <= int64(length) && int64(length) <= n.Max }

// A Form is a grammar in binary form. It never changes.
type Form struct {
	Grammar  *grammar.Grammar
	Shortest *analysis.Shortest
	Nodes    []Node
	// Order lists each item after those that can supply a whole word of it,
	// cycles aside, so one pass fills a table's entries for one length.
	Order []Item
	// Cyclic reports whether some item has a Cycle.
	Cyclic bool
}

// New returns the binary form of g.
func New(g *grammar.Grammar) *Form {
	f := &Form{Grammar: g, Shortest: analysis.NewShortest(g)}
	f.Nodes = make([]Node, len(g.Nonterminals()), len(g.Nonterminals())+len(g.Terminals())+2*len(g.Rules())+1)
	for a := range f.Nodes {
		f.Nodes[a].Min = f.Shortest.Length(grammar.Symbol(a))
	}
	for t := range g.Terminals() {
		f.add(Node{Kind: Letter, Terminal: t, Min: 1, Max: 1})
	}
	empty := f.add(Node{Kind: Empty})
	pairs := map[[2]Item]Item{}
	for _, r := range g.Rules() {
		if f.Shortest.Length(r.Body...) == analysis.NoWord {
			continue
		}
		tail := empty
		for i := len(r.Body) - 1; i >= 0; i-- {
			if x := f.Item(r.Body[i]); tail == empty {
				tail = x
			} else {
				tail = f.pair(pairs, x, tail)
			}
		}
		head := &f.Nodes[r.Head]
		head.Alternatives = append(head.Alternatives, tail)
		head.Rules = append(head.Rules, r.ID)
	}
	f.findCycles()
	f.findLongest()
	return f
}

// Item returns the item of a symbol of the grammar.
func (f *Form) Item(s grammar.Symbol) Item {
	if s.IsTerminal() {
		return Item(len(f.Grammar.Nonterminals()) + s.Index())
	}
	return Item(s)
}

// Nullable reports whether x derives ε.
func (f *Form) Nullable(x Item) bool { return f.Nodes[x].Min == 0 }

// Splits returns the least and greatest length of the left part, when a word
// of that length is shared between the two sides of a pair.
func (f *Form) Splits(pair *Node, length int) (first, last int) {
	left, right, n := &f.Nodes[pair.Left], &f.Nodes[pair.Right], int64(length)
	return int(min(max(left.Min, n-right.Max), n+1)), int(max(min(left.Max, n-right.Min), -1))
}

// SameCycle reports whether x and y lie on a cycle together.
func (f *Form) SameCycle(x, y Item) bool {
	a, b := f.Nodes[x].Cycle, f.Nodes[y].Cycle
	return a != nil && b != nil && a[0] == b[0]
}

func (f *Form) add(n Node) Item {
	f.Nodes = append(f.Nodes, n)
	return Item(len(f.Nodes) - 1)
}

func (f *Form) pair(known map[[2]Item]Item, left, right Item) Item {
	p, ok := known[[2]Item{left, right}]
	if !ok {
		p = f.add(Node{Kind: Pair, Left: left, Right: right, Min: analysis.AddLengths(f.Nodes[left].Min, f.Nodes[right].Min)})
		known[[2]Item{left, right}] = p
	}
	return p
}

// Suppliers returns the items whose words are words of x as they stand: the
// alternatives of a sum, and each side of a pair whose other side is nullable.
func (f *Form) Suppliers(x Item) []Item {
	n := &f.Nodes[x]
	if n.Kind != Pair {
		return n.Alternatives
	}
	var sides []Item
	if f.Nullable(n.Right) {
		sides = append(sides, n.Left)
	}
	if f.Nullable(n.Left) {
		sides = append(sides, n.Right)
	}
	return sides
}

func (f *Form) findCycles() {
	edges := make([][]Item, len(f.Nodes))
	for x := range edges {
		edges[x] = f.Suppliers(Item(x))
	}
	components, of := graph.Components(edges)
	f.Order = make([]Item, 0, len(f.Nodes))
	for i, members := range components {
		f.Order = append(f.Order, members...)
		for _, x := range members {
			for _, y := range edges[x] {
				if of[y] == i {
					f.Nodes[x].Cycle, f.Cyclic = members, true
				}
			}
		}
	}
}
