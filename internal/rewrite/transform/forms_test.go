package transform

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A Form is a transformation under the name of the requirement that it meets.
type Form struct {
	Name  string
	Apply func(*grammar.Grammar, *work.Budget) (Result, error)
}

// Forms lists the transformations, each with the options its requirement has by default.
func Forms() []Form {
	return []Form{
		{"no-useless", total(NoUseless)},
		{"epsilon-free", total(EpsilonFree)},
		{"unit-free", total(UnitFree)},
		{"cnf", total(func(g *grammar.Grammar, budget *work.Budget) Result { return CNF(g, true, budget) })},
		{"gnf", total(GNF)},
		{"no-left-recursion", total(NoLeftRecursion)},
		{"left-factored", total(LeftFactored)},
		{"bnf", total(BNF)},
		{"ll1", LL1},
		{"right-linear", RightLinear},
		{"left-linear", LeftLinear},
	}
}

func total(f func(*grammar.Grammar, *work.Budget) Result) func(*grammar.Grammar, *work.Budget) (Result, error) {
	return func(g *grammar.Grammar, budget *work.Budget) (Result, error) { return f(g, budget), nil }
}
