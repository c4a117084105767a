package lr

// The shortest way to an LR(0) state may not show its conflict: after
// "if c then s", an else can only be shifted. So the example comes from a search
// in breadth over slots, which tracks whether the terminal in question can
// follow. It visits each item at most twice.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

const (
	visitCost      = 5 * work.WordBytes // a visit of three words, in a queue that grows
	scannedPerUnit = 4                  // items
)

func (a *automaton) explain(c *clash) *Conflict {
	if c == nil {
		return nil
	}
	lookahead := grammar.Word{}
	if c.terminal != analysis.End(a.g) {
		lookahead = append(lookahead, a.g.Name(c.terminal))
	}
	return a.conflict(c.items[0], c.items[1], a.stackBefore(c), lookahead)
}

// stackBefore returns a viable prefix after which a reduction of the clash is
// right before its terminal. An SLR(1) clash may have none; then any will do.
func (a *automaton) stackBefore(c *clash) []grammar.Symbol {
	type visit struct {
		state, slot int32
		followed    bool
		parent      int
	}
	var visits []visit
	seen := make([]struct{ followed, otherwise bool }, a.slots)
	enter := func(v visit) {
		mark := &seen[a.states[v.state].base+v.slot].otherwise
		if v.followed {
			mark = &seen[a.states[v.state].base+v.slot].followed
		}
		if !*mark {
			*mark = true
			visits = append(visits, v)
		}
	}
	enter(visit{followed: c.terminal == analysis.End(a.g), parent: none})
	first := a.firstSets()
	for at := 0; at < len(visits); at++ { //nolint:intrange // the queue grows
		v := visits[at]
		a.budget.Spend(visitCost + len(a.states[v.state].items)/scannedPerUnit)
		for _, it := range a.states[v.state].items {
			switch {
			case it.slot != v.slot:
			case it.to != none:
				enter(visit{it.to, it.toSlot, v.followed, at})
				if it.opens != none {
					after := a.rest(it.dotted)[1:]
					a.budget.Spend(len(after))
					enter(visit{v.state, it.opens, first.Has(c.terminal, after...) || v.followed && first.Nullable(after...), at})
				}
			case v.followed && v.state == c.state && slices.Contains(c.items[:], it):
				var stack []grammar.Symbol
				for ; v.parent != none; v = visits[v.parent] {
					if inKernel := int(v.slot) < len(a.states[v.state].kernel); inKernel {
						stack = append(stack, a.entry(v.state))
					}
				}
				slices.Reverse(stack)
				return stack
			}
		}
	}
	return a.stackOf(c.state)
}
