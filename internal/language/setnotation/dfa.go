package setnotation

// Finite automata for the regular parts of a description: Thompson's construction,
// then subsets, with products for intersection and difference.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A dfa starts in state 0, and has a move for each state and letter.
type dfa struct {
	next  [][]int
	final []bool
}

// An nfa may also count: an edge adds 1 to each of its unknowns.
type nfa struct{ edges [][]edge }

type edge struct {
	letter int // or silent
	to     int
	adds   []unknown
}

const silent = -1

// Every nfa starts in entry and accepts in exit.
const entry, exit = 0, 1

func newNFA() *nfa { return &nfa{edges: make([][]edge, 2)} }

func (a *nfa) state() int {
	a.edges = append(a.edges, nil)
	return len(a.edges) - 1
}

func (a *nfa) link(from, letter, to int, adds ...unknown) {
	a.edges[from] = append(a.edges[from], edge{letter, to, adds})
}

// attach puts a copy of d after a state, and returns the state after that. If a
// variable is named, the copy counts its letters.
func (c *converter) attach(a *nfa, from int, d *dfa, variable string) (to int) {
	c.budget.Spend(costOfNode * len(d.next) * (1 + len(c.alphabet)))
	first, live := len(a.edges), d.live()
	for range d.next {
		a.state()
	}
	to = a.state()
	a.link(from, silent, first)
	for state, next := range d.next {
		for x, target := range next {
			if live[target] {
				a.link(first+state, x, first+target, unknown{variable, everyLetter}, unknown{variable, c.alphabet[x]})
			}
		}
		if d.final[state] {
			a.link(first+state, silent, to)
		}
	}
	return to
}

// live tells from which states a final one can be reached.
func (d *dfa) live() []bool {
	live := slices.Clone(d.final)
	for changed := true; changed; {
		changed = false
		for state, next := range slices.Backward(d.next) {
			if !live[state] && slices.ContainsFunc(next, func(target int) bool { return live[target] }) {
				live[state], changed = true, true
			}
		}
	}
	return live
}

// explore builds the automaton of the vectors that step reaches from start.
func (c *converter) explore(start vector, step func(vector, int) vector, final func(vector) bool) *dfa {
	d, states, numbers := &dfa{}, []vector{start}, map[string]int{fmt.Sprint(start): 0}
	for i := 0; i < len(states); i++ {
		next := make([]int, len(c.alphabet))
		for x := range next {
			target := step(states[i], x)
			c.budget.Spend(work.MapEntry + 2*work.WordBytes*len(target))
			key := fmt.Sprint(target)
			if _, known := numbers[key]; !known {
				numbers[key], states = len(states), append(states, target)
			}
			next[x] = numbers[key]
		}
		d.next, d.final = append(d.next, next), append(d.final, final(states[i]))
	}
	return d
}

// minimal merges the states that have the same words, by Moore's refinement.
func (c *converter) minimal(d *dfa) *dfa {
	class := make([]int, len(d.next)) // the first state of each
	for {
		c.budget.Spend(work.MapEntry * len(d.next) * (1 + len(c.alphabet)))
		refined, first := make([]int, len(class)), map[string]int{}
		for state, next := range d.next {
			key := fmt.Sprint(d.final[state])
			for _, target := range next {
				key += fmt.Sprint(" ", class[target])
			}
			if _, known := first[key]; !known {
				first[key] = state
			}
			refined[state] = first[key]
		}
		if slices.Equal(refined, class) {
			step := func(v vector, x int) vector { return vector{class[d.next[v[0]][x]]} }
			return c.explore(vector{0}, step, func(v vector) bool { return d.final[v[0]] })
		}
		class = refined
	}
}

func (c *converter) deterministic(a *nfa) *dfa {
	closure := func(states vector) vector {
		for i := 0; i < len(states); i++ {
			for _, e := range a.edges[states[i]] {
				c.budget.Spend(1 + len(states)/work.WordBytes)
				if e.letter == silent && !slices.Contains(states, e.to) {
					states = append(states, e.to)
				}
			}
		}
		slices.Sort(states)
		return slices.Compact(states)
	}
	step := func(states vector, x int) (next vector) {
		for _, state := range states {
			for _, e := range a.edges[state] {
				if e.letter == x {
					next = append(next, e.to)
				}
			}
		}
		return closure(next)
	}
	return c.minimal(c.explore(closure(vector{entry}), step, func(states vector) bool { return slices.Contains(states, exit) }))
}

func (c *converter) both(d, e *dfa) *dfa {
	step := func(v vector, x int) vector { return vector{d.next[v[0]][x], e.next[v[1]][x]} }
	return c.minimal(c.explore(vector{0, 0}, step, func(v vector) bool { return d.final[v[0]] && e.final[v[1]] }))
}

func (d *dfa) complement() *dfa {
	other := &dfa{next: d.next}
	for _, final := range d.final {
		other.final = append(other.final, !final)
	}
	return other
}

func (d *dfa) acceptsAll() bool { return !slices.Contains(d.final, false) }

// regular returns an automaton for n, or nil if n is not plainly regular.
func (c *converter) regular(n *node) *dfa {
	d, known := c.automata[n]
	if !known {
		d = c.newAutomaton(n)
		c.automata[n] = d
	}
	return d
}

func (c *converter) newAutomaton(n *node) *dfa {
	var parts []*dfa
	for _, part := range n.parts {
		parts = append(parts, c.regular(part))
	}
	if slices.Contains(parts, nil) {
		return nil
	}
	a, last := newNFA(), entry
	switch n.op {
	case letter, anyLetter:
		last = a.state()
		for x, name := range c.alphabet {
			if n.op == anyLetter || name == n.name {
				a.link(entry, x, last)
			}
		}
	case concatenation:
		for _, part := range parts {
			last = c.attach(a, last, part, "")
		}
	case power:
		for range n.exponent.constant {
			last = c.attach(a, last, parts[0], "")
		}
	case union:
		last = a.state()
		for _, part := range parts {
			a.link(c.attach(a, entry, part, ""), silent, last)
		}
	case star:
		a.link(c.attach(a, entry, parts[0], ""), silent, entry)
	case intersection:
		for _, part := range parts[1:] {
			parts[0] = c.both(parts[0], part)
		}
		return parts[0]
	case difference:
		return c.both(parts[0], parts[1].complement())
	case builder:
		counting, counter, ok := c.counting(n.family)
		if !ok || counter != nil {
			return nil
		}
		return c.deterministic(counting)
	default:
		return nil
	}
	a.link(last, silent, exit)
	return c.deterministic(a)
}
