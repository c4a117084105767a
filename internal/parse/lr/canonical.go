package lr

// Knuth's canonical LR(k) states: each is an LR(0) state, its core, with a set
// of lookaheads for each slot. They are built in breadth until one has a
// conflict. Their number can grow exponentially with k and with the grammar.

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/lookahead"
)

// hashedPerUnit is how many bytes of a key are built and hashed in one unit of work.
const hashedPerUnit = 4

type canonicalState struct {
	core   int32
	kernel []bitset.Set // the lookaheads of the kernel's slots
	parent int
}

func (a *automaton) canonical(k int) *Conflict {
	sets := lookahead.New(a.g, k, a.budget)
	states := []canonicalState{{kernel: []bitset.Set{lookahead.End()}, parent: none}}
	seen := map[string]bool{}
	var key []byte
	for at := 0; at < len(states); at++ {
		core := &a.states[states[at].core]
		slots := a.closeLookaheads(core, states[at].kernel, sets)
		states[at].kernel = nil
		if x, y, word, found := a.canonicalClash(core, slots, sets); found {
			var stack []grammar.Symbol
			for s := states[at]; s.parent != none; s = states[s.parent] {
				stack = append(stack, a.entry(s.core))
			}
			slices.Reverse(stack)
			return a.conflict(x, y, stack, sets.Word(word))
		}
		for rest := core.items[len(core.complete()):]; len(rest) > 0; {
			to := rest[0].to
			moving := rest[:len(a.states[to].kernel)]
			rest = rest[len(moving):]
			key = binary.AppendUvarint(key[:0], uint64(to))
			for _, it := range moving {
				key = slots[it.slot].AppendKey(key)
			}
			a.budget.Spend(2*work.Lookup + len(key)/hashedPerUnit)
			if seen[string(key)] {
				continue
			}
			seen[string(key)] = true
			kernel := make([]bitset.Set, len(moving))
			for i, it := range moving {
				kernel[i] = slots[it.slot]
				a.budget.Spend(work.SliceBytes + work.WordBytes*len(kernel[i]))
			}
			a.budget.Spend(itemCost + len(key))
			states = append(states, canonicalState{to, kernel, at})
		}
	}
	return nil
}

// closeLookaheads returns the lookaheads of every slot, given the kernel's.
func (a *automaton) closeLookaheads(core *state, kernel []bitset.Set, sets *lookahead.Sets) []bitset.Set {
	slots := make([]bitset.Set, core.slots)
	copy(slots, kernel)
	stale := slices.Repeat([]bool{true}, len(slots))
	for slices.Contains(stale, true) {
		now := stale
		stale = make([]bool, len(slots))
		a.budget.Spend(len(core.items))
		for _, it := range core.items {
			if it.opens == none || !now[it.slot] {
				continue
			}
			follow := slots[it.slot]
			if it.rule != augmented {
				follow = sets.Concat(sets.Suffix(a.g.Rules()[it.rule], int(it.dot)+1), follow)
			}
			if slots[it.opens].AddAll(follow) {
				stale[it.opens] = true
			}
		}
	}
	return slots
}

// canonicalClash finds two items that call for different actions on one lookahead.
func (a *automaton) canonicalClash(core *state, slots []bitset.Set, sets *lookahead.Sets) (x, y item, word int, found bool) {
	complete := core.complete()
	if len(complete) == 0 {
		return x, y, 0, false
	}
	var taken bitset.Set
	for _, it := range core.items {
		switch {
		case it.to == none:
			word, found = taken.Common(slots[it.slot])
			taken.AddAll(slots[it.slot])
		case it.shifts():
			word, found = taken.Common(sets.Concat(sets.Suffix(a.g.Rules()[it.rule], int(it.dot)), slots[it.slot]))
		}
		if found {
			rival := slices.IndexFunc(complete, func(it item) bool { return slots[it.slot].Has(word) })
			return complete[rival], it, word, true
		}
	}
	return x, y, 0, false
}
