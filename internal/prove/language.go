package prove

import (
	"github.com/cfgrade/cfgrade/internal/prove/bare"
	"github.com/cfgrade/cfgrade/internal/prove/simulation"
	"github.com/cfgrade/cfgrade/internal/work"
)

// A language is one side of a comparison: a reduced grammar, and the forms of
// it that several attempts share. Each is made when first needed.
type language struct {
	*bare.Grammar
	budget  *work.Budget
	proper  func() *bare.Grammar // without ε
	mirror  func() *language
	machine func() *simulation.Machine
}

func newLanguage(g *bare.Grammar, budget *work.Budget) *language {
	g = g.Reduced(budget)
	return &language{
		Grammar: g,
		budget:  budget,
		proper:  lazy(func() *bare.Grammar { return g.Proper(budget).Merged(budget) }),
		mirror:  lazy(func() *language { return newLanguage(g.Mirror(), budget) }),
		machine: lazy(func() *simulation.Machine { return simulation.NewMachine(g, budget) }),
	}
}

// lazy is like sync.OnceValue, but calls f again if it ran out of work.
func lazy[T any](f func() T) func() T {
	var value T
	done := false
	return func() T {
		if !done {
			value = f()
			done = true
		}
		return value
	}
}
