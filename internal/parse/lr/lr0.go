package lr

// In an LR(0) table a complete item must be the only action of its state. One
// pass over the items tells.

import "slices"

func (a *automaton) withoutLookahead(endMarker bool) *Conflict {
	for s := range a.states {
		items, complete := a.states[s].items, a.states[s].complete()
		if len(complete) > 1 {
			return a.conflict(complete[0], complete[1], a.stackOf(int32(s)), nil)
		}
		// With an end marker, accepting is one more shift.
		if len(complete) == 0 || endMarker && complete[0].rule == augmented {
			continue
		}
		if i := slices.IndexFunc(items, item.shifts); i >= 0 {
			return a.conflict(complete[0], items[i], a.stackOf(int32(s)), nil)
		}
	}
	return nil
}
