package itemsets

// The subset construction on items, in breadth. LR(1) tells kernels apart by their
// lookaheads too. LALR(1) does not: it adds the lookaheads to the state that it
// has, and visits that again. The states can be exponentially many.

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A Parser is a way to build the table.
type Parser string

// The parsers, as exercises spell them.
const (
	LR0   Parser = "lr0"
	SLR1  Parser = "slr1"
	LALR1 Parser = "lalr1"
	LR1   Parser = "lr1"
)

// String returns the name as textbooks print it.
func (p Parser) String() string {
	return map[Parser]string{LR0: "LR(0)", SLR1: "SLR(1)", LALR1: "LALR(1)", LR1: "LR(1)"}[p]
}

// HasLookaheads reports whether the parser's items carry lookaheads.
func (p Parser) HasLookaheads() bool { return p == LALR1 || p == LR1 }

// An Entry is an item with all its lookaheads in one state, by terminal index.
type Entry struct {
	Item
	Lookaheads bitset.Set
}

// A Set holds each item once.
type Set []Entry

// Find returns the entry of an item.
func (s Set) Find(it Item) (Entry, bool) {
	for _, e := range s {
		if e.Item == it {
			return e, true
		}
	}
	return Entry{}, false
}

// Add adds e or its lookaheads, and reports whether any of that is new.
func (s *Set) Add(e Entry) bool {
	for i := range *s {
		if (*s)[i].Item == e.Item {
			return (*s)[i].Lookaheads.AddAll(e.Lookaheads)
		}
	}
	*s = append(*s, Entry{e.Item, slices.Clone(e.Lookaheads)})
	return true
}

// Kernel returns the items of s that no closure adds.
func (s Set) Kernel() Set {
	return slices.DeleteFunc(slices.Clone(s), func(e Entry) bool { return !e.InKernel() })
}

// Key is the same for equal sets.
func (s Set) Key() string { return s.key(true) }

// Core is the same for sets that differ in lookaheads only.
func (s Set) Core() string { return s.key(false) }

func (s Set) key(withLookaheads bool) string {
	sorted := slices.Clone(s)
	slices.SortFunc(sorted, func(x, y Entry) int { return cmp.Or(x.Rule-y.Rule, x.Dot-y.Dot) })
	var key []byte
	for _, e := range sorted {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(e.Rule)), uint64(e.Dot))
		if withLookaheads {
			key = e.Lookaheads.AppendKey(key)
		}
	}
	return string(key)
}

// A State is an item set, kernel first, with its transitions.
type State struct {
	Items       Set
	Transitions []Transition
	Parent      int // on a shortest way from state 0
}

// A Transition leads to another state.
type Transition struct {
	On grammar.Symbol
	To int
}

// An Automaton is the collection of item sets. State 0 is the start.
type Automaton struct {
	*Augmented
	Parser Parser
	States []State
	First  *analysis.First
	Follow *analysis.Follow
}

// entryCost is the bytes of an entry with one word of lookaheads, and of its key.
const entryCost = 2 * (3*work.WordBytes + work.SliceBytes)

// comparedPerUnit is how many items are looked through in one unit of work.
const comparedPerUnit = 8

// Build constructs the automaton.
func Build(g *Augmented, parser Parser, b *work.Budget) *Automaton {
	first := analysis.NewFirst(g.Grammar, b)
	a := &Automaton{Augmented: g, Parser: parser, First: first, Follow: first.Follow(b)}
	var start Entry
	if parser.HasLookaheads() {
		start.Lookaheads.Add(g.End().Index())
	}
	a.States = []State{{Items: Set{start}}}
	known := map[string]int{}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		items := a.Closure(a.States[from].Items, b)
		var transitions []Transition
		for _, x := range a.Next(items) {
			kernel := a.Goto(items, x)
			b.Spend(len(items) + entryCost*len(kernel))
			key := kernel.key(parser == LR1)
			to, found := known[key]
			if !found {
				to, known[key] = len(a.States), len(a.States)
				a.States = append(a.States, State{Parent: from})
			}
			grew := false
			for _, e := range kernel {
				grew = a.States[to].Items.Add(e) || grew
			}
			if grew && !slices.Contains(queue[1:], to) {
				queue = append(queue, to)
			}
			transitions = append(transitions, Transition{x, to})
		}
		a.States[from].Transitions = transitions
	}
	for i := range a.States {
		a.States[i].Items = a.Closure(a.States[i].Items, b)
	}
	return a
}

// Closure returns a copy of kernel with the items that it calls for.
func (a *Automaton) Closure(kernel Set, b *work.Budget) Set {
	var items Set
	for _, e := range kernel {
		items.Add(e)
	}
	for again := true; again; {
		again = false
		for i := 0; i < len(items); i++ { //nolint:intrange // the set grows
			rest := a.Rest(items[i].Item)
			if len(rest) == 0 || rest[0].IsTerminal() {
				continue
			}
			lookaheads := a.Passed(items[i])
			for _, rule := range a.NumbersOf(rest[0]) {
				b.Spend(work.Allocation + len(items)/comparedPerUnit)
				again = items.Add(Entry{Item{rule, 0}, lookaheads}) && a.Parser.HasLookaheads() || again
			}
		}
	}
	b.Spend(entryCost * len(items))
	return items
}

// Passed returns the lookaheads that A -> α . B β gives to the items of B.
func (a *Automaton) Passed(e Entry) bitset.Set {
	if !a.Parser.HasLookaheads() {
		return nil
	}
	after := a.Rest(e.Item)[1:]
	lookaheads := a.First.Of(after...)
	if a.First.Nullable(after...) {
		lookaheads.AddAll(e.Lookaheads)
	}
	return lookaheads
}

// Next returns the symbols that stand after a dot, in the order of the items.
func (a *Automaton) Next(items Set) []grammar.Symbol {
	var next []grammar.Symbol
	for _, e := range items {
		if rest := a.Rest(e.Item); len(rest) > 0 && !slices.Contains(next, rest[0]) {
			next = append(next, rest[0])
		}
	}
	return next
}

// Goto returns the items whose dot stands before x, with the dot moved over it.
func (a *Automaton) Goto(items Set, x grammar.Symbol) Set {
	var kernel Set
	for _, e := range items {
		if rest := a.Rest(e.Item); len(rest) > 0 && rest[0] == x {
			kernel = append(kernel, Entry{Item{e.Rule, e.Dot + 1}, e.Lookaheads})
		}
	}
	return kernel
}

// Target returns the state that x leads to from a state.
func (a *Automaton) Target(from int, x grammar.Symbol) (int, bool) {
	for _, t := range a.States[from].Transitions {
		if t.On == x {
			return t.To, true
		}
	}
	return 0, false
}

// Path returns a shortest row of symbols that leads from state 0 to a state.
func (a *Automaton) Path(to int) []grammar.Symbol {
	var path []grammar.Symbol
	for ; to != 0; to = a.States[to].Parent {
		moved := a.States[to].Items[0]
		path = append(path, a.Numbered[moved.Rule].Body[moved.Dot-1])
	}
	slices.Reverse(path)
	return path
}
