package transform

// The linear forms are read off the minimal DFA of the language, so they are
// unambiguous, and the right-linear one is LL(1). The DFA can be exponential.

import (
	"errors"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
)

// ErrNotRegular says that no automaton could be read off a grammar. Whether a
// context-free language is regular is undecidable, so it may still have one.
var ErrNotRegular = errors.New("the grammar has recursion that is neither all at the left end nor all at the right end of its rules, so its language may not be regular")

// RightLinear returns a grammar with rules A -> a B and A -> ε, or ErrNotRegular.
func RightLinear(g *grammar.Grammar, budget *work.Budget) (Result, error) {
	s := &sheet{Result{Grammar: g}, g, budget}
	if !s.viaAutomaton() {
		return Result{}, ErrNotRegular
	}
	return s.Result, nil
}

// LeftLinear returns a grammar with rules A -> B a and A -> ε, or ErrNotRegular.
func LeftLinear(g *grammar.Grammar, budget *work.Budget) (Result, error) {
	s := begin(g, budget)
	s.reverse("A left-linear grammar is the mirror image of a right-linear one. Start from the mirror image of the language.")
	if !s.viaAutomaton() {
		return Result{}, ErrNotRegular
	}
	s.reverse("That brings back the language we started with.")
	return s.Result, nil
}

func (s *sheet) reverse(explanation string) {
	d := s.edit()
	for _, bodies := range d.rules {
		for i := range bodies {
			bodies[i] = slices.Clone(bodies[i])
			slices.Reverse(bodies[i])
		}
	}
	d.step("Reverse every rule", explanation)
}

func (s *sheet) viaAutomaton() bool {
	g := analysis.Reduced(s.Grammar)
	languages := regular.NewLanguages(bare.From(g), s.budget)
	if !languages.Exact(grammar.Start) {
		return false
	}
	machine := languages.Of(bare.Form{grammar.Start})
	namer := NewNamer(s.given.Terminals())
	b := grammar.NewBuilder(namer.Letter())
	for range machine.Next[1:] {
		b.Nonterminal(namer.Letter())
	}
	for q, row := range machine.Next {
		for letter, to := range row {
			if to != regular.Dead {
				s.budget.Spend(ruleCost)
				b.Add(grammar.Symbol(q), body{b.Import(g, grammar.Terminal(letter)), grammar.Symbol(to)}, grammar.Position{})
			}
		}
		if machine.Final[q] {
			b.Add(grammar.Symbol(q), nil, grammar.Position{})
		}
	}
	s.record("Read the rules off the minimal DFA",
		"The language is regular. Take a nonterminal for each state of its minimal DFA, a rule A -> a B for each move from A to B on a, and A -> ε for each final state.",
		b.Grammar())
	return true
}
