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

// A Search looks for a proof that an answer has the words of the reference, ε
// aside. It comes in two parts, so that other work can go between them.
type Search struct {
	comparison *comparison // nil if there can be no proof
	terminals  []string
	longest    int
	budget     *work.Budget
}

// Search begins one. A counterexample is written out if it has at most longest terminals.
func (r *Reference) Search(answer *grammar.Grammar, longest int, budget *work.Budget) *Search {
	s := &Search{terminals: r.terminals, longest: longest, budget: budget}
	budget.Try(budget.Left(), func() {
		budget.Spend(reduceCost * analysis.Size(answer))
		if a := NewReference(answer); slices.Equal(a.terminals, r.terminals) {
			s.comparison = newComparison(r.rules, a.rules, budget)
		}
	})
	return s
}

// Quickly gives each attempt a little work, and then tries the methods that decide.
func (s *Search) Quickly() Decision {
	const smallerBy = 10
	if s.comparison == nil {
		return Decision{}
	}
	d := s.comparison.pass(s.comparison.allowance / smallerBy)
	for _, m := range deciders {
		if d.Proof == nil && !d.False {
			d = s.decide(m)
		}
	}
	return d
}

// Thoroughly gives more work to the attempts that ran out.
func (s *Search) Thoroughly() Decision {
	if s.comparison == nil {
		return Decision{}
	}
	return s.comparison.pass(s.comparison.allowance)
}

type comparison struct {
	sides     [2]*language
	proved    [2]string // the method that shows side i to have every word of the other
	finished  [][2]bool // by attempt, then side
	allowance int64     // for one attempt in the thorough pass
	budget    *work.Budget
}

func newComparison(g, h *bare.Grammar, budget *work.Budget) *comparison {
	orEmpty := []bare.Form{{grammar.Start}, {}}
	if inG, inH := g.Nullable(budget)[grammar.Start], h.Nullable(budget)[grammar.Start]; inH && !inG {
		g = g.StartingWith(orEmpty, budget)
	} else if inG && !inH {
		h = h.StartingWith(orEmpty, budget)
	}
	return &comparison{
		sides:    [2]*language{newLanguage(g.Reduced(budget), budget), newLanguage(h.Reduced(budget), budget)},
		finished: make([][2]bool, len(attempts)), allowance: allowance(g.Size()+h.Size(), budget), budget: budget,
	}
}

func (c *comparison) pass(allowance int64) Decision {
	for i, a := range attempts {
		for big := range c.sides {
			if !c.finished[i][big] {
				c.finished[i][big] = c.try(a, big, allowance)
			}
		}
		if c.proved[0] != "" && c.proved[1] != "" {
			return Decision{Proof: new(c.proof())}
		}
	}
	return Decision{}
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

// allowance is 1% of the budget for grammars of a few lines, so failing costs little.
func allowance(size int, budget *work.Budget) int64 {
	const smallSize = 300
	return min(budget.Left()/100/smallSize*int64(smallSize+size), budget.Left()/8)
}
