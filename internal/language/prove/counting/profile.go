package counting

// A profile bounds the words of a nonterminal from above. Each bound is the
// least solution of the rules read as inequalities, found as in Bellman-Ford:
// a bound that still moves after a round for each nonterminal is given up.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

const profileBytes = 4*work.WordBytes + (2+maxLetters)*4 // two intervals, and sets of 32 bits

// unbounded, or its negative, is the end of an interval that has none.
const unbounded = 1 << 20

// An interval holds the integers from low to high, or none if low is greater.
type interval struct{ low, high int }

var nothing = interval{unbounded, -unbounded}

func (x interval) empty() bool { return x.low > x.high }

func (x interval) holds(y interval) bool { return y.empty() || x.low <= y.low && y.high <= x.high }

func (x interval) meets(y interval) bool { return max(x.low, y.low) <= min(x.high, y.high) }

func (x interval) hull(y interval) interval { return interval{min(x.low, y.low), max(x.high, y.high)} }

// plus only ever rounds outwards.
func (x interval) plus(y interval) interval {
	if x.empty() || y.empty() {
		return nothing
	}
	sum := interval{min(x.low+y.low, unbounded-1), max(x.high+y.high, 1-unbounded)}
	if min(x.low, y.low, sum.low) <= -unbounded {
		sum.low = -unbounded
	}
	if max(x.high, y.high, sum.high) >= unbounded {
		sum.high = unbounded
	}
	return sum
}

func (x interval) minus(y interval) interval { return x.plus(interval{-y.high, -y.low}) }

// widened returns the hull of x and y, with no end where y passes x.
func (x interval) widened(y interval) interval {
	if x.empty() {
		return y
	}
	if y.low < x.low {
		x.low = -unbounded
	}
	if y.high > x.high {
		x.high = unbounded
	}
	return x
}

// A letterSet has one bit a letter.
type letterSet uint32

const maxLetters = 32

func (s letterSet) has(letter int) bool { return s>>letter&1 != 0 }

// A profile stands for all the words, other than ε, that respect it.
type profile struct {
	total       interval // the weight of the word
	inner       interval // the weights of its prefixes, but for ε and itself
	first, last letterSet
	follow      [maxLetters]letterSet // the letters that may come after each
}

// profiles holds the profiles of a grammar with no ε-rule, under some weights.
type profiles struct {
	g       *bare.Grammar
	weights Weights
	of      []profile // letters, then nonterminals
}

func (p *profiles) index(x grammar.Symbol) int {
	if x.IsTerminal() {
		return x.Index()
	}
	return p.g.Letters + x.Index()
}

func (p *profiles) symbol(x grammar.Symbol) *profile { return &p.of[p.index(x)] }

func newProfiles(g *bare.Grammar, weights Weights, budget *work.Budget) *profiles {
	budget.Spend(work.Skim(profileBytes) * (g.Letters + len(g.Rules)))
	p := &profiles{g, weights, make([]profile, g.Letters+len(g.Rules))}
	for i := range p.of {
		p.of[i] = profile{total: nothing, inner: nothing}
	}
	for letter, w := range weights {
		p.of[letter] = profile{total: interval{w, w}, inner: nothing, first: 1 << letter, last: 1 << letter}
	}
	size := g.Size()
	for round, changed := 0, true; changed; round++ {
		budget.Spend(size * (2*work.Call + work.Scan(g.Letters)))
		changed = false
		join := interval.hull
		// Totals settle within n rounds, and inner weights within n more.
		if round > 2*len(g.Rules)+1 {
			join = interval.widened
		}
		for a, forms := range slices.Backward(g.Rules) {
			head := p.symbol(grammar.Symbol(a))
			before := *head
			for _, f := range forms {
				if body := p.form(f); !body.total.empty() {
					head.total, head.inner = join(head.total, body.total), join(head.inner, body.inner)
					head.first, head.last = head.first|body.first, head.last|body.last
					for letter := range g.Letters {
						head.follow[letter] |= body.follow[letter]
					}
				}
			}
			changed = changed || *head != before
		}
	}
	return p
}

func (p *profiles) form(f bare.Form) profile {
	whole := *p.symbol(f[0])
	for _, x := range f[1:] {
		next := p.symbol(x)
		whole.inner = whole.inner.hull(whole.total).hull(whole.total.plus(next.inner))
		whole.total = whole.total.plus(next.total)
		for letter := range p.g.Letters {
			whole.follow[letter] |= next.follow[letter]
			if whole.last.has(letter) {
				whole.follow[letter] |= next.first
			}
		}
		whole.last = next.last
	}
	return whole
}
