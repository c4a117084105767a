package wordset

// The sets beneath a set are the states of its minimal automaton.

import (
	"math"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
)

// States lists the sets beneath x, breadth first, unless there are more
// transitions between them than that.
func (s *Store) States(x Set, maxTransitions int) ([]Set, bool) {
	all, seen, transitions := []Set{x}, map[Set]bool{x: true}, 0
	for i := 0; i < len(all); i++ {
		for _, next := range s.Transitions(all[i]) {
			transitions++
			if transitions > maxTransitions {
				return nil, false
			}
			if !seen[next] {
				all, seen[next] = append(all, next), true
			}
		}
	}
	return all, true
}

// Grammar returns a right-linear grammar for x, with a nonterminal for each state.
func (s *Store) Grammar(x Set) *grammar.Grammar {
	all, _ := s.States(x, math.MaxInt)
	b, symbols := grammar.NewBuilder("Q0"), map[Set]grammar.Symbol{}
	for i, set := range all {
		symbols[set] = b.Nonterminal("Q" + strconv.Itoa(i))
	}
	for _, set := range all {
		if s.HasEpsilon(set) {
			b.Add(symbols[set], nil, grammar.Position{})
		}
		for terminal, next := range s.Transitions(set) {
			b.Add(symbols[set], []grammar.Symbol{b.Terminal(terminal), symbols[next]}, grammar.Position{})
		}
	}
	return b.Grammar()
}
