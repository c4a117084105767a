// Package regular builds finite automata for the regular parts of a grammar,
// and automata with too many words for the other parts.
package regular

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// keyCost is the work of entering the key of one state in a table.
const keyCost = 3*work.Allocation + work.Lookup + work.Step

// Dead is the target of a missing transition.
const Dead = -1

// A DFA starts in state 0. Next is indexed by state, then letter.
type DFA struct {
	Next  [][]int
	Final []bool
}

// Equal reports whether d and e are the same automaton. For the minimal ones
// that Languages returns, that is whether they have the same words.
func (d *DFA) Equal(e *DFA) bool {
	return slices.Equal(d.Final, e.Final) && slices.EqualFunc(d.Next, e.Next, slices.Equal)
}

func appendKey(key []byte, states []int) []byte {
	for _, q := range states {
		key = binary.AppendVarint(key, int64(q))
	}
	return key
}

// minimal merges equivalent states by Moore's method, in O(n²) at worst, and
// numbers the rest breadth first. Every state but the start must lead to a
// final one.
func (d *DFA) minimal(budget *work.Budget) *DFA {
	class := make([]int, len(d.Next))
	var key []byte
	for count := 0; ; {
		budget.Spend(len(d.Next) * (keyCost + len(d.Next[0])))
		next, ids := make([]int, len(class)), map[string]int{}
		for q, row := range d.Next {
			key = append(key[:0], 0)
			if d.Final[q] {
				key[0] = 1
			}
			for _, to := range row {
				if to != Dead {
					to = class[to]
				}
				key = binary.AppendVarint(key, int64(to))
			}
			id, ok := ids[string(key)]
			if !ok {
				id = len(ids)
				ids[string(key)] = id
			}
			next[q] = id
		}
		class = next
		if len(ids) == count {
			return d.quotient(class)
		}
		count = len(ids)
	}
}

func (d *DFA) quotient(class []int) *DFA {
	m := &DFA{}
	number := map[int]int{class[0]: 0}
	for order := []int{0}; len(order) > 0; order = order[1:] {
		row := slices.Clone(d.Next[order[0]])
		for letter, to := range row {
			if to == Dead {
				continue
			}
			if _, ok := number[class[to]]; !ok {
				number[class[to]] = len(number)
				order = append(order, to)
			}
			row[letter] = number[class[to]]
		}
		m.Next, m.Final = append(m.Next, row), append(m.Final, d.Final[order[0]])
	}
	return m
}
