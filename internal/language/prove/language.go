package prove

import (
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
	"github.com/cfgrade/cfgrade/internal/language/prove/simulation"
)

// growth is how many rules the inlining of one nonterminal may add. A few undo
// a left factoring.
const growth = 8

// A language is one side of a comparison: a reduced grammar, and the forms of
// it that several attempts share. Each is made when first needed.
type language struct {
	*bare.Grammar
	budget   *work.Budget
	mirror   func() *language
	factored func() *language
	machine  func() *simulation.Machine
	guesses  map[*language][]simulation.Claim // by the other side

	// These leave out ε.
	proper   func() *bare.Grammar
	inlined  func() *language
	reshaped func() *language
}

func newLanguage(g *bare.Grammar, budget *work.Budget) *language {
	l := &language{Grammar: g, budget: budget}
	l.mirror = lazy(func() *language { return newLanguage(g.Mirror(budget), budget) })
	l.factored = lazy(func() *language { return newLanguage(g.Factored(budget), budget) })
	l.machine = lazy(func() *simulation.Machine { return simulation.NewMachine(g, nil, budget) })
	l.proper = lazy(func() *bare.Grammar { return g.Proper(budget).Merged(budget) })
	l.inlined = lazy(func() *language { return newLanguage(l.proper().Inlined(growth, budget), budget) })
	l.reshaped = lazy(func() *language { return newLanguage(regular.Solve(l.proper(), budget).Reshaped(), budget) })
	return l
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
