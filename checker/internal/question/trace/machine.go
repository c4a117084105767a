package trace

// A parser as a graph of configurations. At a conflict it has several moves, and
// a trace may follow any that lead to the end.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
)

// moves is a set of kinds of move.
type moves uint8

const (
	shift moves = 1 << iota // or match
	apply                   // reduce by a rule, or expand by it
	goTo                    // the second half of a reduction, where that has a row of its own
	accept
	reject
)

// A move is one step of the parser.
type move struct {
	kind moves
	rule int // its number
}

// A frame is the top of a stack. Equal stacks have the same frame.
type frame struct {
	below  *frame
	symbol grammar.Symbol
	state  int // of the LR automaton, or noState
	height int
}

const noState = -1

func (f *frame) frames() []*frame {
	all := make([]*frame, f.height+1)
	for ; f != nil; f = f.below {
		all[f.height] = f
	}
	return all
}

// symbols returns the stack from the bottom up.
func (f *frame) symbols() []grammar.Symbol {
	all := make([]grammar.Symbol, f.height)
	for ; f.below != nil; f = f.below {
		all[f.height-1] = f.symbol
	}
	return all
}

// A configuration is a stack, and how much of the word is read.
type configuration struct {
	*frame
	read int
}

type step struct {
	move
	to configuration
}

// A parser holds what all runs on one word share. It is top-down if it has an LL(1) table.
type parser struct {
	*itemsets.Augmented
	automaton *itemsets.Automaton
	table     *ll.Table
	// anyParse says that the student has no table, and so no states.
	anyParse    bool
	hasConflict bool

	word       []grammar.Symbol
	inLanguage bool
	viable     int // how much of the word begins one of the language
}

func (p *parser) isTopDown() bool { return p.table != nil }

func (p *parser) next(c configuration) grammar.Symbol {
	if c.read == len(p.word) {
		return p.End()
	}
	return p.word[c.read]
}

// A machine explores the runs of a parser, on one goroutine.
type machine struct {
	*parser
	budget *work.Budget
	frames map[frame]*frame
	// free lets a parser without a table make any move on a word that it must reject.
	free bool
}

// frameCost is the bytes of a frame, as a key and as a value.
const frameCost = 2*4*work.WordBytes + work.MapEntry

func (m *machine) push(below *frame, x grammar.Symbol, state int) *frame {
	f := frame{below, x, state, 0}
	if below != nil {
		f.height = below.height + 1
	}
	if m.frames[f] == nil {
		m.budget.Spend(frameCost)
		m.frames[f] = &f
	}
	return m.frames[f]
}

func (m *machine) start() configuration {
	bottom := m.push(nil, 0, 0)
	if m.isTopDown() {
		return configuration{m.push(bottom, grammar.Start, noState), 0}
	}
	return configuration{bottom, 0}
}

// steps returns the moves from c that change it.
func (m *machine) steps(c configuration) []step {
	m.budget.Spend(work.Allocation + len(m.Numbered))
	if m.isTopDown() {
		return m.topDownSteps(c)
	}
	var all []step
	next := m.next(c)
	for _, action := range m.actions(c) {
		switch action.Move {
		case itemsets.Shift:
			all = append(all, step{move{kind: shift}, configuration{m.pushed(c.frame, next), c.read + 1}})
		case itemsets.Reduce:
			rule := m.Numbered[action.N]
			below := c.frames()[c.height-len(rule.Body)]
			all = append(all, step{move{apply, action.N}, configuration{m.pushed(below, rule.Head), c.read}})
		}
	}
	return all
}

func (m *machine) pushed(below *frame, x grammar.Symbol) *frame {
	if below.state != noState {
		if to, ok := m.automaton.Target(below.state, x); ok {
			return m.push(below, x, to)
		}
	}
	return m.push(below, x, noState)
}

func (m *machine) actions(c configuration) []itemsets.Action {
	var actions []itemsets.Action
	if c.state != noState {
		actions = m.automaton.Cell(c.state, m.next(c))
	}
	if !m.free {
		return actions
	}
	if c.read < len(m.word) {
		actions = append(actions, itemsets.Action{Move: itemsets.Shift})
	}
	stack := c.symbols()
	for n, rule := range m.Numbered {
		top := len(stack) - len(rule.Body)
		if n != itemsets.StartRule && len(rule.Body) > 0 && top >= 0 && slices.Equal(stack[top:], rule.Body) {
			actions = append(actions, itemsets.Action{Move: itemsets.Reduce, N: n})
		}
	}
	return actions
}

func (m *machine) topDownSteps(c configuration) []step {
	next := m.next(c)
	switch {
	case c.height == 0 || c.symbol.IsTerminal() && c.symbol != next:
		return nil
	case c.symbol == next:
		return []step{{move{kind: shift}, configuration{c.below, c.read + 1}}}
	}
	var all []step
	for _, rule := range m.table.Cell(c.symbol, next) {
		stack := c.below
		for _, x := range slices.Backward(rule.Body) {
			stack = m.push(stack, x, noState)
		}
		number := slices.IndexFunc(m.Numbered[1:], func(r grammar.Rule) bool { return r.ID == rule.ID }) + 1
		all = append(all, step{move{apply, number}, configuration{stack, c.read}})
	}
	return all
}

// ending returns accept or reject if a run may end at c, and else 0.
func (m *machine) ending(c configuration) moves {
	if !m.inLanguage {
		if c.read >= m.viable && (m.free || len(m.steps(c)) == 0) {
			return reject
		}
		return 0
	}
	done := c.height == 1 && c.symbol == grammar.Start
	if m.isTopDown() {
		done = c.height == 0
	}
	if done && c.read == len(m.word) {
		return accept
	}
	return 0
}
