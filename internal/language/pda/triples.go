package pda

// The triple construction. A nonterminal stands for the words that lead from one
// state to another while a given string is taken off the stack, or that lead to
// acceptance before it is gone. Nonterminals are made on demand, and a rule only
// once all its parts are known to derive something, so the grammar is seldom
// near its worst case of states² rules for each symbol that a move pushes.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// floor lies under every stack, and no move pops it. It lets a move that pops
// nothing be treated as one that puts the top symbol back.
const floor = ""

// A step is a move, or a part of one, that pops at most one symbol.
type step struct {
	move int // its index in Moves; noMove for the later parts of a move
	read grammar.Word
	pop  Stack
	to   int
	push Stack
}

const noMove = -1

// A pile is a string of stack symbols, stored once. nil is the empty one.
type pile struct {
	top  string
	rest *pile
}

// A situation is a state with a pile on top of the stack.
type situation struct {
	state int
	pile  *pile
}

// accepted stands for the state in which a triple ends, if the run accepts first.
const accepted = -1

// A triple is a nonterminal.
type triple struct {
	situation
	end int
}

// A production is a rule: a triple derives what is read, then its parts.
type production struct {
	move  int
	read  grammar.Word
	parts []grammar.Symbol
}

// A waiter is a production that has yet to get through the pile of some
// situation, and then through rest.
type waiter struct {
	head situation
	production
	rest *pile
}

type progress struct {
	ends    []grammar.Symbol // the triples of the situation, as far as waiters have heard
	waiters []waiter
}

type construction struct {
	automaton *Automaton
	states    []string // the parts of a move pass through nameless states after these
	final     []bool
	steps     [][]step
	piles     map[pile]*pile
	progress  map[situation]*progress
	agenda    []func()
	budget    *work.Budget

	triples     []triple // by nonterminal
	numbers     map[triple]grammar.Symbol
	productions [][]production
}

// The work for a record is the bytes that it keeps.
const (
	costOfSituation  = 150
	costOfWaiter     = 100
	costOfProduction = 80
)

func construct(a *Automaton, budget *work.Budget) *construction {
	c := &construction{
		automaton: a, states: a.States(), budget: budget,
		piles: map[pile]*pile{}, progress: map[situation]*progress{}, numbers: map[triple]grammar.Symbol{},
	}
	c.splitMoves()
	start := situation{0, c.pushed(append(a.firstStack(), floor), nil)}
	c.triples, c.productions = []triple{{start, accepted}}, make([][]production, 1)
	c.numbers[c.triples[grammar.Start]] = grammar.Start
	c.visit(start)
	for len(c.agenda) > 0 {
		next := c.agenda[0]
		c.agenda = c.agenda[1:]
		next()
	}
	return c
}

func (c *construction) splitMoves() {
	number := map[string]int{}
	for i, name := range c.states {
		number[name] = i
	}
	c.final, c.steps = make([]bool, len(c.states)), make([][]step, len(c.states))
	for _, name := range c.automaton.Final {
		c.final[number[name]] = true
	}
	for i, m := range c.automaton.Moves {
		c.budget.Spend(costOfProduction * (1 + len(m.Pop) + len(m.Push)))
		from, s := number[m.From], step{move: i, read: m.Read, pop: m.Pop}
		for len(s.pop) > 1 {
			between := len(c.steps)
			c.steps[from] = append(c.steps[from], step{move: s.move, read: s.read, pop: s.pop[:1], to: between})
			c.steps = append(c.steps, nil)
			from, s = between, step{move: noMove, pop: s.pop[1:]}
		}
		s.to, s.push = number[m.To], m.Push
		c.steps[from] = append(c.steps[from], s)
	}
}

func (c *construction) pushed(symbols Stack, under *pile) *pile {
	c.budget.Spend(len(symbols))
	for _, top := range slices.Backward(symbols) {
		key := pile{top, under}
		if c.piles[key] == nil {
			c.budget.Spend(costOfProduction)
			c.piles[key] = &key
		}
		under = c.piles[key]
	}
	return under
}

// visit returns what is known of s, and on the first call sets out to find more.
func (c *construction) visit(s situation) *progress {
	p := c.progress[s]
	if p == nil {
		c.budget.Spend(costOfSituation)
		p = &progress{}
		c.progress[s] = p
		c.agenda = append(c.agenda, func() { c.expand(s) })
	}
	return p
}

func (c *construction) expand(s situation) {
	top := c.pushed(Stack{s.pile.top}, nil)
	if s.pile.rest != nil {
		c.await(situation{s.state, top}, waiter{s, production{move: noMove}, s.pile.rest})
		return
	}
	if s.state < len(c.states) && c.automaton.Accept.holds(c.final[s.state], top.top == floor) {
		c.add(triple{s, accepted}, production{move: noMove})
	}
	c.budget.Spend(len(c.steps[s.state]))
	for _, step := range c.steps[s.state] {
		w := waiter{head: s, production: production{move: step.move, read: step.read}}
		if len(step.pop) == 0 {
			c.await(situation{step.to, c.pushed(step.push, top)}, w)
		} else if step.pop[0] == top.top {
			c.await(situation{step.to, c.pushed(step.push, nil)}, w)
		}
	}
}

// await continues w with each triple of s, those found later too.
func (c *construction) await(s situation, w waiter) {
	if s.pile == nil {
		c.add(triple{w.head, s.state}, w.production)
		return
	}
	c.budget.Spend(costOfWaiter)
	p := c.visit(s)
	p.waiters = append(p.waiters, w)
	for _, part := range p.ends {
		c.resume(w, part)
	}
}

func (c *construction) resume(w waiter, part grammar.Symbol) {
	w.parts = append(slices.Clip(w.parts), part)
	if end := c.triples[part].end; end == accepted {
		c.add(triple{w.head, accepted}, w.production)
	} else {
		c.await(situation{end, w.rest}, waiter{head: w.head, production: w.production})
	}
}

func (c *construction) add(t triple, p production) {
	c.budget.Spend(costOfProduction)
	head, known := c.numbers[t]
	if !known {
		c.budget.Spend(costOfSituation)
		head = grammar.Symbol(len(c.triples))
		c.numbers[t], c.triples, c.productions = head, append(c.triples, t), append(c.productions, nil)
	}
	c.productions[head] = append(c.productions[head], p)
	if len(c.productions[head]) > 1 {
		return
	}
	c.agenda = append(c.agenda, func() {
		progress := c.progress[t.situation]
		progress.ends = append(progress.ends, head)
		for _, w := range progress.waiters {
			c.resume(w, head)
		}
	})
}
