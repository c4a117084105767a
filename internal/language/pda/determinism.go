package pda

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A Conflict is two moves that apply to one configuration.
type Conflict struct {
	First, Second Move
	// Where is the least configuration to which both apply.
	Where Configuration
}

// Conflicts returns the pairs of different moves from one state whose reads are
// prefixes of each other, and whose pops are too. A deterministic automaton has
// none. The cost is quadratic in the number of moves.
func (a *Automaton) Conflicts(budget *work.Budget) []Conflict {
	const costOfConflict = 300 // the bytes of two moves and a configuration
	var conflicts []Conflict
	for i, second := range a.Moves {
		budget.Spend(i)
		for _, first := range a.Moves[:i] {
			if first.From != second.From || first.sameAs(second) {
				continue
			}
			input, readsAgree := longer(first.Read, second.Read)
			stack, popsAgree := longer(first.Pop, second.Pop)
			if readsAgree && popsAgree {
				budget.Spend(costOfConflict)
				conflicts = append(conflicts, Conflict{first, second, Configuration{first.From, input, stack}})
			}
		}
	}
	return conflicts
}

func (m Move) sameAs(n Move) bool {
	sameStack := slices.Equal(m.Pop, n.Pop) && slices.Equal(m.Push, n.Push)
	return m.From == n.From && m.To == n.To && slices.Equal(m.Read, n.Read) && sameStack
}

// longer returns the longer string, and whether the other is a prefix of it.
func longer[S ~[]string](x, y S) (S, bool) {
	if len(x) < len(y) {
		x, y = y, x
	}
	return x, hasPrefix(x, y)
}
