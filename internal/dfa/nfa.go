package dfa

// Nederhof's construction. A grammar is strongly regular when, in each set of
// mutually recursive nonterminals, the recursion is all at the right end of the
// rules or all at the left. Each use of such a set becomes a copy of its states,
// so the NFA can be exponential in the depth of the grammar.

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/graph"
	"github.com/cfgrade/cfgrade/internal/work"
)

// The start and final states of an nfa.
const nfaStart, nfaFinal = 0, 1

type nfaState struct {
	moves []Move
	free  []int // moves on ε
}

type nfa struct {
	g           *grammar.Grammar
	budget      *work.Budget
	components  [][]grammar.Symbol
	componentOf []int
	left        []bool // by component: whether it recurses at the left end
	states      []nfaState
}

// newNFA returns nil if g is not strongly regular.
func newNFA(g *grammar.Grammar, budget *work.Budget) *nfa {
	uses := make([][]grammar.Symbol, len(g.Nonterminals()))
	for _, r := range g.Rules() {
		for _, x := range r.Body {
			if !x.IsTerminal() {
				uses[r.Head] = append(uses[r.Head], x)
			}
		}
	}
	n := &nfa{g: g, budget: budget, states: make([]nfaState, 2)}
	n.components, n.componentOf = graph.Components(uses)
	n.left = make([]bool, len(n.components))
	right := make([]bool, len(n.components))
	for _, r := range g.Rules() {
		c := n.componentOf[r.Head]
		for i, x := range r.Body {
			if n.within(x, c) {
				n.left[c] = n.left[c] || i < len(r.Body)-1
				right[c] = right[c] || i > 0
			}
		}
		if n.left[c] && right[c] {
			return nil
		}
	}
	n.connect(nfaStart, []grammar.Symbol{grammar.Start}, nfaFinal)
	return n
}

func (n *nfa) within(x grammar.Symbol, component int) bool {
	return !x.IsTerminal() && n.componentOf[x] == component
}

func (n *nfa) newState() int {
	n.budget.Spend(100)
	n.states = append(n.states, nfaState{})
	return len(n.states) - 1
}

// connect adds paths between two states for the words that the symbols derive.
func (n *nfa) connect(from int, symbols []grammar.Symbol, to int) {
	n.budget.Spend(20)
	for _, x := range symbols {
		next := n.newState()
		if x.IsTerminal() {
			n.states[from].moves = append(n.states[from].moves, Move{x, next})
		} else {
			n.expand(from, x, next)
		}
		from = next
	}
	n.states[from].free = append(n.states[from].free, to)
}

func (n *nfa) expand(from int, a grammar.Symbol, to int) {
	c := n.componentOf[a]
	// The state of a nonterminal is where it ends if the recursion is at the
	// left, and otherwise where it begins.
	state := map[grammar.Symbol]int{}
	for _, b := range n.components[c] {
		state[b] = n.newState()
	}
	for _, b := range n.components[c] {
		for _, r := range n.g.RulesOf(b) {
			last := len(r.Body) - 1
			switch {
			case n.left[c] && last >= 0 && n.within(r.Body[0], c):
				n.connect(state[r.Body[0]], r.Body[1:], state[b])
			case n.left[c]:
				n.connect(from, r.Body, state[b])
			case last >= 0 && n.within(r.Body[last], c):
				n.connect(state[b], r.Body[:last], state[r.Body[last]])
			default:
				n.connect(state[b], r.Body, to)
			}
		}
	}
	if n.left[c] {
		n.connect(state[a], nil, to)
	} else {
		n.connect(from, nil, state[a])
	}
}
