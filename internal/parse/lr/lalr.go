package lr

// LALR(1) lookaheads, without building LR(1) states. An item A -> α . B β gives
// the slot of B the terminals of FIRST(β), and its own lookaheads if β is
// nullable. It also hands its lookaheads on across B. Closing these inclusions
// takes two unions for each item of the LR(0) automaton.

import (
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

func (a *automaton) mergedLookaheads() reduceOn {
	first := a.firstSets()
	columns := len(a.g.Terminals()) + 1
	words := bitset.Words(columns)
	a.budget.Spend(int(a.slots) * work.WordBytes * words)
	sets := bitset.Many(int(a.slots), columns)
	sets[0].Add(analysis.End(a.g).Index())
	includes := make([][]int32, a.slots)
	for _, s := range a.states {
		for _, it := range s.items {
			if it.to == none {
				continue
			}
			rest := a.rest(it.dotted)
			a.budget.Spend((1 + len(rest)) * words)
			moved := a.states[it.to].base + it.toSlot
			includes[moved] = append(includes[moved], s.base+it.slot)
			if it.opens == none {
				continue
			}
			opened := s.base + it.opens
			first.AddTo(&sets[opened], rest[1:]...)
			if first.Nullable(rest[1:]...) {
				includes[opened] = append(includes[opened], s.base+it.slot)
			}
		}
	}
	graph.Propagate(sets, includes)
	return func(s *state, it item) bitset.Set { return sets[s.base+it.slot] }
}
