// Package earley tells quickly whether a word has no tree, one or more, when
// there are many words to try on one grammar.
//
// It is Earley's parser, but an item points to the set in which it began and
// not to a place in the word. Equal sets are stored once, and each step from a
// set is remembered. The parser thus builds an automaton as it goes, and a word
// costs one look-up for each terminal, but for the few steps that no earlier
// word took. Such a step takes constant time on the grammars of programming
// languages, linear time at the end of a right-recursive list, and O(|G|² n³)
// at worst.
package earley

import (
	"iter"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A State is all that the parser knows after some terminals.
type State int32

// Dead is the state after terminals with which no word starts.
const Dead State = 0

// An item holds a position, then the state in which its rule began, then one
// bit that says whether it was derived twice.
type item uint64

func newItem(position int32, origin State, twice bool) item {
	it := item(position)<<32 | item(origin)<<1
	if twice {
		it |= 1
	}
	return it
}

func (it item) position() int32 { return int32(it >> 32) }
func (it item) origin() State   { return State(uint32(it) >> 1) }
func (it item) twice() bool     { return it&1 != 0 }

// A Parser parses words of one grammar as written, for one goroutine. Call its
// methods beneath a Try. It stays usable after the work has run out.
type Parser struct {
	tables
	start State

	// A state keeps its incomplete items that have read something, sorted. The
	// predicted ones follow from the columns that it expects.
	items    []item
	ends     []int32  // state q has items[ends[q]:ends[q+1]]
	expected []uint64 // one set of columns a state
	known    map[uint64]State
	steps    map[uint64]State

	// The set under construction.
	found   []item
	earlier []int32 // for each of found, the one before with its position
	latest  []int32 // for each position, the last of found that has it
	agenda  []int32
	visits  int

	exits  map[goal]exit
	shapes [][]uint64 // by depth, then state; 0 until needed
}

// New returns a parser for g that draws on budget. Call it beneath a Try.
func New(g *grammar.Grammar, budget *work.Budget) *Parser {
	p := &Parser{tables: newTables(g, budget), ends: []int32{0, 0}, known: map[uint64]State{}, steps: map[uint64]State{}}
	p.expected = make([]uint64, p.width)
	p.latest = slices.Repeat([]int32{none}, len(p.positions))
	p.add(p.initial, Dead, false)
	p.start = p.close()
	return p
}

// Grammar returns the grammar that p parses with.
func (p *Parser) Grammar() *grammar.Grammar { return p.g }

// Start returns the state before any terminal.
func (p *Parser) Start() State { return p.start }

// Accepts reports whether w is in the language.
func (p *Parser) Accepts(w grammar.Word) bool { return p.Trees(p.Read(w)) > 0 }

// Read returns the state after w. A terminal that the grammar lacks matches nothing.
func (p *Parser) Read(w grammar.Word) State {
	q := p.start
	for _, name := range w {
		t, ok := p.g.FindTerminal(name)
		if !ok || q == Dead {
			return Dead
		}
		q = p.Step(q, t)
	}
	return q
}

// Trees returns the number of trees of the words that lead to q, where 2 stands for more too.
func (p *Parser) Trees(q State) int {
	items := p.itemsOf(q)
	switch {
	case len(items) == 0 || items[len(items)-1].position() != p.final:
		return 0
	case items[len(items)-1].twice():
		return 2
	}
	return 1
}

// Expected yields the terminals with which some word goes on from q.
func (p *Parser) Expected(q State) iter.Seq[grammar.Symbol] {
	return func(yield func(grammar.Symbol) bool) {
		for column := range p.expectedIn(q).All() {
			if t := column - len(p.leading); t >= 0 && !yield(grammar.Terminal(t)) {
				return
			}
		}
	}
}

func (p *Parser) itemsOf(q State) []item { return p.items[p.ends[q]:p.ends[q+1]] }

func (p *Parser) expectedIn(q State) bitset.Set { return p.expected[int(q)*p.width:][:p.width] }

// Step returns the state after one more terminal.
func (p *Parser) Step(q State, t grammar.Symbol) State {
	p.budget.Spend(work.Lookup)
	column := p.column(t)
	if !p.expectedIn(q).Has(int(column)) {
		return Dead
	}
	key := uint64(q)<<32 | uint64(column)
	to, ok := p.steps[key]
	if !ok {
		p.forget()
		p.advance(q, column, false)
		to = p.close()
		p.budget.Spend(work.MapEntry)
		p.steps[key] = to
	}
	return to
}

// forget empties the set under construction.
func (p *Parser) forget() {
	for _, it := range p.found {
		p.latest[it.position()] = none
	}
	p.found, p.earlier, p.agenda, p.visits = p.found[:0], p.earlier[:0], p.agenda[:0], 0
}

// advance moves the dot over a symbol in each item of q that waits for it.
func (p *Parser) advance(q State, column int32, twice bool) {
	items, expected := p.itemsOf(q), p.expectedIn(q)
	p.visits += len(items) + len(p.openings[column])
	for _, it := range items {
		if at := &p.positions[it.position()]; at.next == column {
			p.add(at.moved, it.origin(), twice || it.twice())
		}
	}
	for _, o := range p.openings[column] {
		if expected.Has(int(o.head)) {
			p.add(p.positions[o.position].moved, q, twice || o.twice)
		}
	}
}

// add puts an item in the set. One that is there already has now been derived
// twice, and goes on the agenda again, so that all that follows from it has too.
func (p *Parser) add(position int32, origin State, twice bool) {
	for i := p.latest[position]; i != none; i = p.earlier[i] {
		p.visits++
		if it := p.found[i]; it.origin() == origin {
			if !it.twice() {
				p.found[i], p.agenda = newItem(position, origin, true), append(p.agenda, i)
			}
			return
		}
	}
	at := int32(len(p.found))
	p.found, p.earlier, p.agenda = append(p.found, newItem(position, origin, twice)), append(p.earlier, p.latest[position]), append(p.agenda, at)
	p.latest[position] = at
}

// close completes rules and skips nullable symbols, and returns the state that results.
func (p *Parser) close() State {
	for len(p.agenda) > 0 {
		it := p.found[p.agenda[len(p.agenda)-1]]
		p.agenda = p.agenda[:len(p.agenda)-1]
		at := &p.positions[it.position()]
		if at.skips > 0 {
			p.add(at.moved, it.origin(), it.twice() || at.skips > 1)
		} else if p.isComplete(it) {
			p.advance(it.origin(), it.position(), it.twice())
		}
		visits := p.visits
		p.visits = 0
		p.budget.Spend(work.Step + work.Scan(visits))
	}
	return p.intern()
}

func (p *Parser) isComplete(it item) bool { return int(it.position()) < len(p.leading) }

// intern returns the state whose items are the incomplete ones that were found.
func (p *Parser) intern() State {
	kept := p.items[len(p.items):]
	for _, it := range p.found {
		if !p.isComplete(it) {
			kept = append(kept, it)
		}
	}
	slices.Sort(kept)
	var hash uint64
	for _, it := range kept {
		hash = mix(hash, uint64(it))
	}
	p.budget.Spend(work.Lookup + len(kept))
	for ; p.known[hash] != Dead; hash++ {
		if q := p.known[hash]; slices.Equal(p.itemsOf(q), kept) {
			return q
		}
	}
	p.budget.Spend(work.MapEntry + work.WordBytes*(len(kept)+p.width))
	expected := bitset.Set(slices.Grow(p.expected, p.width)[len(p.expected):][:p.width])
	clear(expected)
	for _, it := range kept {
		if next := p.positions[it.position()].next; int(next) >= len(p.leading) {
			expected.Add(int(next))
		} else if next != none && !expected.Has(int(next)) {
			expected.AddAll(p.cornersOf(next))
		}
	}
	q := State(len(p.ends) - 1)
	p.items, p.expected = append(p.items, kept...), append(p.expected, expected...)
	p.ends, p.known[hash] = append(p.ends, int32(len(p.items))), q
	return q
}

func mix(hash, value uint64) uint64 {
	hash = (hash ^ value) * 0x9E3779B97F4A7C15
	return hash ^ hash>>29
}

// Shape sums up the positions of q and, to that depth, those of the states in
// which its rules began. States of one shape have the top of their stacks in common.
func (p *Parser) Shape(q State, depth int) uint64 {
	for len(p.shapes) <= depth {
		p.shapes = append(p.shapes, nil)
	}
	if missing := int(q) + 1 - len(p.shapes[depth]); missing > 0 {
		p.budget.Spend(work.WordBytes * missing)
		p.shapes[depth] = append(p.shapes[depth], make([]uint64, missing)...)
	}
	if shape := p.shapes[depth][q]; shape != 0 {
		return shape
	}
	p.budget.Spend(work.Step + len(p.itemsOf(q)))
	shape, previous := uint64(1), int32(none)
	// Of the items at one position, the last stands for all.
	for _, it := range slices.Backward(p.itemsOf(q)) {
		if it.position() == previous {
			continue
		}
		previous = it.position()
		shape = mix(shape, uint64(previous))
		if depth > 0 {
			shape = mix(shape, p.Shape(it.origin(), depth-1))
		}
	}
	p.shapes[depth][q] = shape
	return shape
}
