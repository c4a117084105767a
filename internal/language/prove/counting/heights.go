package counting

// Two languages share no word if their words cannot have the same weight, or if
// every word of one has a prefix with a weight that no prefix in the other has.
// Similar bounds rule out overlaps. Each test is linear in the two forms.

import (
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Heights bounds the weights of a grammar's words and of their prefixes.
type Heights struct {
	*profiles
	nullable []bool
	budget   *work.Budget
}

// NewHeights returns the heights of g under each of the weights worth trying.
func NewHeights(g *bare.Grammar, budget *work.Budget) []*Heights {
	all := []*Heights{}
	nullable, solid := g.Nullable(budget), g.WithoutEmpty(budget)
	for _, w := range Candidates(g, budget) {
		all = append(all, &Heights{newProfiles(solid, w, budget), nullable, budget})
	}
	return all
}

// bounds holds what is known of the words of a form.
type bounds struct {
	totals   []interval // of the form's first i symbols
	prefixes interval   // but for ε
	first    interval   // of the first letter
}

func (b bounds) total() interval { return b.totals[len(b.totals)-1] }

func (h *Heights) bounds(f bare.Form) bounds {
	h.budget.Spend(2*work.Allocation + work.Call + len(f)*(work.Allocation+work.Walk(len(h.weights))))
	b := bounds{[]interval{{}}, nothing, nothing}
	leading := true
	for _, x := range f {
		p := h.symbol(x)
		b.prefixes = b.prefixes.hull(b.total().plus(p.inner.hull(p.total)))
		for letter, w := range h.weights {
			if leading && p.first.has(letter) {
				b.first = b.first.hull(interval{w, w})
			}
		}
		total := p.total
		if !x.IsTerminal() && h.nullable[x] {
			total = total.hull(interval{})
		} else {
			leading = false
		}
		b.totals = append(b.totals, b.total().plus(total))
	}
	return b
}

// Disjoint reports that x and y share no word.
func (h *Heights) Disjoint(x, y bare.Form) bool {
	a, b := h.bounds(x), h.bounds(y)
	return !a.total().meets(b.total()) || a.leaves(b) || b.leaves(a)
}

// leaves reports that each word of b has a prefix whose weight other never reaches.
func (b bounds) leaves(other bounds) bool {
	for _, total := range b.totals {
		if !total.meets(other.prefixes.hull(interval{})) {
			return true
		}
	}
	return false
}

// CutOnce reports that there is no v other than ε for which x has some u and
// uv, and y has vw and w. Such a v is a prefix in y, and its weight is a
// difference of totals in both. Its first letter goes on from u inside x.
func (h *Heights) CutOnce(x, y bare.Form) bool {
	a, b := h.bounds(x), h.bounds(y)
	inX, inY := a.total().minus(a.total()), b.total().minus(b.total())
	v := interval{max(inX.low, inY.low), min(inX.high, inY.high)}
	return !v.meets(b.prefixes) || !a.total().plus(b.first).meets(a.prefixes)
}
