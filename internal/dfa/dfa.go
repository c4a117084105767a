// Package dfa builds the minimal DFA for a grammar whose form shows that its
// language is regular.
package dfa

// The subset construction, which can be exponential, and then Moore's
// refinement, which takes at most one pass over the moves for each state.

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/analysis"
	"github.com/cfgrade/cfgrade/internal/work"
)

// A DFA starts in state 0. It has no dead state, unless that is its only one.
type DFA struct{ States []State }

// A State has its moves in the order of their terminals.
type State struct {
	Final bool
	Moves []Move
}

// A Move reads a terminal of the grammar.
type Move struct {
	On grammar.Symbol
	To int
}

// Of returns the minimal DFA for g. It reports false if g is not strongly
// regular: if some recursion is not all at one end of its rules.
func Of(g *grammar.Grammar, budget *work.Budget) (DFA, bool) {
	reduced := analysis.Reduced(g)
	n := newNFA(reduced, budget)
	if n == nil {
		return DFA{}, false
	}
	d := n.determinize().minimize(budget)
	for _, s := range d.States {
		for i, m := range s.Moves {
			s.Moves[i].On, _ = g.FindTerminal(reduced.Name(m.On))
		}
	}
	return d, true
}

func (n *nfa) determinize() DFA {
	var subsets [][]int
	known := map[string]int{}
	visited := make([]int, len(n.states)) // the last round that reached each state
	round := 0
	stateFor := func(todo []int) int {
		round++
		var subset []int // only the states that can read or accept
		for ; len(todo) > 0; todo = todo[1:] {
			n.budget.Spend(2)
			if q := todo[0]; visited[q] != round {
				visited[q] = round
				todo = append(todo, n.states[q].free...)
				if q == nfaFinal || len(n.states[q].moves) > 0 {
					subset = append(subset, q)
				}
			}
		}
		slices.Sort(subset)
		var key []byte
		for _, q := range subset {
			key = binary.AppendUvarint(key, uint64(q))
		}
		if _, ok := known[string(key)]; !ok {
			n.budget.Spend(150 + 10*len(subset))
			known[string(key)] = len(subsets)
			subsets = append(subsets, subset)
		}
		return known[string(key)]
	}
	var d DFA
	for stateFor([]int{nfaStart}); len(d.States) < len(subsets); {
		subset := subsets[len(d.States)]
		var moves []Move
		for _, q := range subset {
			moves = append(moves, n.states[q].moves...)
		}
		n.budget.Spend(20 * len(moves))
		slices.SortFunc(moves, func(x, y Move) int { return x.On.Index() - y.On.Index() })
		s := State{Final: slices.Contains(subset, nfaFinal)}
		for len(moves) > 0 {
			var targets []int
			on := moves[0].On
			for ; len(moves) > 0 && moves[0].On == on; moves = moves[1:] {
				targets = append(targets, moves[0].To)
			}
			s.Moves = append(s.Moves, Move{on, stateFor(targets)})
		}
		d.States = append(d.States, s)
	}
	return d
}

func (d DFA) minimize(budget *work.Budget) DFA {
	class := make([]int, len(d.States))
	for classes := 1; ; {
		var merged DFA
		refined := make([]int, len(class))
		known := map[string]int{}
		for q, s := range d.States {
			budget.Spend(20 + 5*len(s.Moves))
			key := []byte{0}
			if s.Final {
				key[0] = 1
			}
			moves := slices.Clone(s.Moves)
			for i, m := range moves {
				moves[i].To = class[m.To]
				key = binary.AppendUvarint(binary.AppendVarint(key, int64(m.On)), uint64(class[m.To]))
			}
			if _, ok := known[string(key)]; !ok {
				known[string(key)] = len(merged.States)
				merged.States = append(merged.States, State{s.Final, moves})
			}
			refined[q] = known[string(key)]
		}
		// Classes only ever split, and are numbered by their first state. So
		// the same count means the same numbers.
		if len(merged.States) == classes {
			return merged
		}
		class, classes = refined, len(merged.States)
	}
}
