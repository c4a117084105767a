package pda

import (
	"iter"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// Variants yields what one small change makes of a, likeliest slips first, each
// with the line of the move that it changes, or 0.
func (a *Automaton) Variants(terminals []string) iter.Seq2[*Automaton, int] {
	return func(yield func(*Automaton, int) bool) {
		states, symbols := a.States(), a.StackSymbols()
		reads := []grammar.Word{nil}
		for _, t := range terminals {
			reads = append(reads, grammar.Word{t})
		}
		withMoves := func(moves []Move, line int) bool {
			b := *a
			b.Moves = moves
			return yield(&b, line)
		}
		for _, state := range states {
			b := *a
			b.Final = append(slices.Clip(a.Final), state)
			if a.IsFinal(state) {
				b.Final = slices.DeleteFunc(b.Final, func(name string) bool { return name == state })
			}
			if a.Accept != EmptyStack && !yield(&b, 0) {
				return
			}
		}
		for i, m := range a.Moves {
			if !withMoves(slices.Delete(slices.Clone(a.Moves), i, i+1), m.Line) {
				return
			}
		}
		for i, m := range a.Moves {
			for _, changed := range m.changes(states, reads, symbols) {
				if !changed.sameAs(m) && !withMoves(slices.Replace(slices.Clone(a.Moves), i, i+1, changed), m.Line) {
					return
				}
			}
		}
		for added := range a.additions(reads, symbols) {
			if !slices.ContainsFunc(a.Moves, added.sameAs) && !withMoves(append(slices.Clip(a.Moves), added), 0) {
				return
			}
		}
	}
}

// changes returns m with another string pushed or popped, letter read, or state at one end.
func (m Move) changes(states []string, reads []grammar.Word, symbols []string) (moves []Move) {
	add := func(change func(*Move)) {
		n := m
		change(&n)
		moves = append(moves, n)
	}
	for _, push := range append(m.Push.nearby(symbols), m.Pop, nil) {
		add(func(n *Move) { n.Push = push })
	}
	for _, pop := range m.Pop.nearby(symbols) {
		add(func(n *Move) { n.Pop = pop })
	}
	for _, symbol := range symbols { // it looks for the wrong symbol, or for none
		if under := len(m.Push) - len(m.Pop); under >= 0 && slices.Equal(m.Push[under:], m.Pop) {
			add(func(n *Move) { n.Pop, n.Push = Stack{symbol}, append(slices.Clone(m.Push[:under]), symbol) })
		}
	}
	for _, read := range reads {
		add(func(n *Move) { n.Read = read })
	}
	for _, state := range states {
		add(func(n *Move) { n.To = state })
		add(func(n *Move) { n.From = state })
	}
	return moves
}

// nearby returns s reversed, and with one symbol less, changed or more.
func (s Stack) nearby(symbols []string) []Stack {
	const longest = 8 // of a string that is worth it
	if len(s) > longest {
		return nil
	}
	reversed := slices.Clone(s)
	slices.Reverse(reversed)
	stacks := []Stack{reversed}
	for i := range len(s) + 1 {
		if i < len(s) {
			stacks = append(stacks, slices.Concat(s[:i], s[i+1:]))
		}
		for _, symbol := range symbols {
			stacks = append(stacks, slices.Concat(s[:i], Stack{symbol}, s[i:]))
			if i < len(s) {
				stacks = append(stacks, slices.Concat(s[:i], Stack{symbol}, s[i+1:]))
			}
		}
	}
	slices.SortFunc(stacks, slices.Compare)
	return slices.CompactFunc(stacks, slices.Equal)
}

// additions yields moves that keep the stack, pop a symbol or push one: first
// along the edges that a has, and then between any states.
func (a *Automaton) additions(reads []grammar.Word, symbols []string) iter.Seq[Move] {
	var edges, others []Move
	for _, from := range a.States() {
		for _, to := range a.States() {
			edge := Move{From: from, To: to}
			if slices.ContainsFunc(a.Moves, func(m Move) bool { return m.From == from && m.To == to }) {
				edges = append(edges, edge)
			} else {
				others = append(others, edge)
			}
		}
	}
	pops := []Stack{nil}
	for _, symbol := range symbols {
		pops = append(pops, Stack{symbol})
	}
	return func(yield func(Move) bool) {
		for _, m := range append(edges, others...) {
			for _, m.Read = range reads {
				for _, m.Pop = range pops {
					for _, top := range pops {
						m.Push = slices.Concat(top, m.Pop)
						if !yield(m) {
							return
						}
					}
					m.Push = nil
					if m.Pop != nil && !yield(m) {
						return
					}
				}
			}
		}
	}
}
