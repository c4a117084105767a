package pda

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
)

// FromGrammar returns the textbook's top-down automaton for g. Its stack holds
// what a leftmost derivation has yet to match. The moves come in this order: one
// to start, one for each rule, one for each terminal, and one to accept.
func FromGrammar(g *grammar.Grammar, way Acceptance) *Automaton {
	const start, loop, end = "q0", "q1", "q2"
	taken := slices.Clone(g.Terminals())
	fresh := func(name string) string {
		for stem, n := name, 1; slices.Contains(taken, name); n++ {
			name = stem + strconv.Itoa(n)
		}
		taken = append(taken, name)
		return name
	}
	names := make([]string, len(g.Nonterminals()))
	for i, name := range g.Nonterminals() {
		if g.IsHelper(grammar.Symbol(i)) {
			name = "H"
		}
		names[i] = fresh(name)
	}
	bottom := fresh("Z0")
	a := &Automaton{Start: start, Bottom: bottom, Accept: way}
	if way != EmptyStack {
		a.Final = []string{end}
	}
	a.Moves = []Move{{From: start, To: loop, Pop: Stack{bottom}, Push: Stack{names[grammar.Start], bottom}}}
	for _, r := range g.Rules() {
		push := Stack(g.Word(r.Body))
		for i, x := range r.Body {
			if !x.IsTerminal() {
				push[i] = names[x]
			}
		}
		a.Moves = append(a.Moves, Move{From: loop, To: loop, Pop: Stack{names[r.Head]}, Push: push})
	}
	for _, t := range g.Terminals() {
		a.Moves = append(a.Moves, Move{From: loop, To: loop, Read: grammar.Word{t}, Pop: Stack{t}})
	}
	a.Moves = append(a.Moves, Move{From: loop, To: end, Pop: Stack{bottom}})
	return a
}

// Converted returns an automaton that accepts the words of a in another way. It
// puts a new symbol under the stack of a, and adds moves to a new last state.
func (a *Automaton) Converted(way Acceptance) *Automaton {
	states, symbols := a.States(), a.StackSymbols()
	start, end, bottom := unused("p0", states), unused("pf", states), unused("X0", symbols)
	b := &Automaton{Start: start, Bottom: bottom, Accept: way}
	b.Moves = append(b.Moves, Move{From: start, To: a.Start, Pop: Stack{bottom}, Push: append(a.firstStack(), bottom)})
	b.Moves = append(b.Moves, a.Moves...)
	popped := []string{bottom}
	if a.Accept == FinalState {
		popped = append(slices.Clone(symbols), bottom)
	}
	for _, state := range append(states, end) {
		accepts := state != end && a.Accept.holds(a.IsFinal(state), true)
		drains := state == end && a.Accept == FinalState
		for _, symbol := range popped {
			if accepts || drains {
				b.Moves = append(b.Moves, Move{From: state, To: end, Pop: Stack{symbol}})
			}
		}
	}
	if way != EmptyStack {
		b.Final = []string{end}
	}
	return b
}

func unused(name string, taken []string) string {
	for slices.Contains(taken, name) {
		name += "'"
	}
	return name
}
