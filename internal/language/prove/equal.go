package prove

// The search for a proof of equality. Each attempt has an allowance of its own,
// so that one that fails slowly never starves the next. Those that ran out are
// tried once more with a larger one; those that finished have said all they can.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// A Reference is a grammar prepared for comparison with many answers. It
// never changes, so goroutines may share it.
type Reference struct {
	terminals []string
	rules     *bare.Grammar
}

// reduceCost is the work, for each symbol of a grammar, of finding its useless rules and copying the rest.
const reduceCost = 20

// NewReference prepares g.
func NewReference(g *grammar.Grammar) *Reference {
	g = analysis.Reduce(g)
	return &Reference{g.Terminals(), bare.From(g)}
}

// Equal looks for a proof that answer has the words of the reference, ε aside.
func (r *Reference) Equal(answer *grammar.Grammar, budget *work.Budget) (proof Proof, ok bool) {
	budget.Try(budget.Left(), func() {
		budget.Spend(reduceCost * analysis.Size(answer))
		if a := NewReference(answer); slices.Equal(a.terminals, r.terminals) {
			proof, ok = newComparison(r.rules, a.rules, budget).search()
		}
	})
	return proof, ok
}

type comparison struct {
	sides  [2]*language
	proved [2]string // the method that shows side i to have every word of the other
	budget *work.Budget
}

func newComparison(g, h *bare.Grammar, budget *work.Budget) *comparison {
	orEmpty := []bare.Form{{grammar.Start}, {}}
	if inG, inH := g.Nullable(budget)[grammar.Start], h.Nullable(budget)[grammar.Start]; inH && !inG {
		g = g.StartingWith(orEmpty, budget)
	} else if inG && !inH {
		h = h.StartingWith(orEmpty, budget)
	}
	return &comparison{sides: [2]*language{newLanguage(g.Reduced(budget), budget), newLanguage(h.Reduced(budget), budget)}, budget: budget}
}

func (c *comparison) search() (Proof, bool) {
	finished := make([][2]bool, len(attempts))
	for _, allowance := range allowances(c.sides[0].Size()+c.sides[1].Size(), c.budget) {
		for i, a := range attempts {
			for big := range c.sides {
				if !finished[i][big] {
					finished[i][big] = c.try(a, big, allowance)
				}
			}
			if c.proved[0] != "" && c.proved[1] != "" {
				return c.proof(), true
			}
		}
	}
	return Proof{}, false
}

// try reports whether the attempt needs no more work in that direction.
func (c *comparison) try(a attempt, big int, allowance int64) (finished bool) {
	if a.symmetric && big > 0 || !a.symmetric && c.proved[big] != "" {
		return true
	}
	if c.proved[1-big] != "" {
		allowance *= 2 // the other direction needs no more
	}
	return c.budget.Try(allowance, func() {
		if !a.includes(c.sides[big], c.sides[1-big]) {
			return
		}
		c.proved[big] = a.method
		if a.symmetric {
			c.proved[1-big] = a.method
		}
	})
}

func (c *comparison) proof() Proof {
	if c.proved[0] == c.proved[1] {
		return Proof{c.proved[0]}
	}
	return Proof{c.proved[0] + ", and " + c.proved[1]}
}

// allowances returns the work for one attempt in each pass. For grammars of a
// few lines that is 0.1% and then 1% of the budget, so failing costs little.
func allowances(size int, budget *work.Budget) [2]int64 {
	const smallSize = 300
	last := min(budget.Left()/100/smallSize*int64(smallSize+size), budget.Left()/8)
	return [2]int64{last / 10, last}
}
