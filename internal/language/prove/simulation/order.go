package simulation

// The simulation preorder on symbols: x lies within y when y is nullable if x
// is, and each move of x is matched by a move of y on the same letter whose
// form holds x's. Then y has every word of x, by induction on its length. The
// largest such relation is found by striking out pairs that fail.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

func (m *Machine) order(budget *work.Budget) {
	n := len(m.moves)
	budget.Spend(n * n)
	m.within = make([][]bool, n)
	for x := range n {
		m.within[x] = make([]bool, n)
		for y := range n {
			m.within[x][y] = m.nullable[y] || !m.nullable[x]
		}
	}
	for changed := true; changed; {
		changed = false
		budget.Spend(work.Scan(n * n))
		for x := range symbol(n) {
			for y := range symbol(n) {
				if x != y && m.within[x][y] && !m.matches(x, y, budget) {
					m.within[x][y], changed = false, true
				}
			}
		}
	}
}

func (m *Machine) matches(x, y symbol, budget *work.Budget) bool {
	for _, small := range m.moves[x] {
		budget.Spend(work.Call)
		if small.letter < int(m.start) && !slices.ContainsFunc(m.reading(y, small.letter), func(big move) bool { return m.embeds(small.push, big.push, budget) }) {
			return false
		}
	}
	return true
}

// embeds reports whether small lies within big symbol by symbol, after some
// nullable symbols of big are left out.
func (m *Machine) embeds(small, big bare.Form, budget *work.Budget) bool {
	budget.Spend(work.Step)
	switch {
	case len(small) > len(big):
		return false
	case len(small) == 0:
		return m.solid(big) == 0
	}
	return m.within[small[0]][big[0]] && m.embeds(small[1:], big[1:], budget) ||
		m.nullable[big[0]] && m.embeds(small, big[1:], budget)
}
