package simulation

// Framing keeps the number of summaries finite. Only the top of each stack is
// handed to a nonterminal, and a variable stands in for what lies beneath: if
// w·δ ⊆ γ then w·δ·ρ ⊆ γ·ρ for every language ρ.

import (
	"cmp"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A cut is a stack in two parts. top ends in variable 0.
type cut struct{ top, tail stack }

// A frame is what one variable stands for, and the tops that lie on it.
type frame struct{ tops, tails []stack }

// cut takes Depth symbols that are not nullable, and the nullable ones around them.
func (p *prover) cut(t stack) cut {
	if known, ok := p.cuts[t]; ok {
		return known
	}
	p.budget.Spend(work.MapEntry)
	var top []symbol
	tail, solid, run := t, 0, 0
	for c := p.cells[tail]; c.length > 0; c = p.cells[tail] {
		if !p.nullable[c.top] {
			solid, run = solid+1, len(top)+1
		}
		if solid > p.Depth || count(top[min(run, len(top)):], c.top) >= p.Depth {
			break
		}
		top, tail = append(top, c.top), c.rest
	}
	p.cuts[t] = cut{p.pushAll(top, p.variable(0)), tail}
	return p.cuts[t]
}

func count(form []symbol, x symbol) int {
	n := 0
	for _, y := range form {
		if y == x {
			n++
		}
	}
	return n
}

// frames splits st in an order that depends on the tops alone. Tails that lie
// beneath the same tops share a variable, which stands for their union.
func (p *prover) frames(st state) []frame {
	p.budget.Spend((2*work.Sorting + 3*work.Allocation) * len(st))
	cuts := make([]cut, len(st))
	for i, t := range st {
		cuts[i] = p.cut(t)
	}
	slices.SortFunc(cuts, func(x, y cut) int { return cmp.Or(cmp.Compare(x.tail, y.tail), cmp.Compare(x.top, y.top)) })
	var byTail []frame
	for i, c := range cuts {
		if i == 0 || c.tail != cuts[i-1].tail {
			byTail = append(byTail, frame{tails: []stack{c.tail}})
		}
		last := &byTail[len(byTail)-1]
		last.tops = append(last.tops, c.top)
	}
	slices.SortStableFunc(byTail, func(x, y frame) int { return slices.Compare(x.tops, y.tops) })
	frames := byTail[:0]
	for _, f := range byTail {
		if n := len(frames); n > 0 && slices.Equal(frames[n-1].tops, f.tops) {
			frames[n-1].tails = append(frames[n-1].tails, f.tails...)
		} else {
			frames = append(frames, f)
		}
	}
	return frames
}

// unframe appends the stacks of st with each variable put back.
func (p *prover) unframe(out []stack, st state, frames []frame) []stack {
	for _, t := range st {
		for _, tail := range frames[p.cells[t].variable].tails {
			out = append(out, p.graft(t, tail))
		}
	}
	return out
}

// trim shrinks st to one of finitely many states.
func (p *prover) trim(st state) state {
	p.budget.Spend(work.Allocation + work.Step)
	kept := make([]stack, 0, len(st))
	for _, t := range st {
		if int(p.cells[t].solid) <= p.height {
			kept = append(kept, p.without(t, func(x symbol, beneath stack) bool { return p.repeats(x, beneath) >= p.Depth }))
		}
	}
	return p.union(kept)
}
