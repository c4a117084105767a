package regular

// Rules such as X -> X X | a | b have a regular language that their form does
// not show. Without ε-rules and unit rules, the rules read as equations have
// only one solution in languages without ε: its words of each length follow
// from its shorter ones. So automata guessed from short words are exact if they
// satisfy the equations, which comparing automata decides.

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

const (
	// guessLengths is how many lengths a guess draws on, from the shortest word.
	guessLengths = 8
	// maxGuessed is the most states in a guess. A language that is not regular
	// soon passes it.
	maxGuessed = 24
)

// Solve is like NewLanguages, but also finds exact automata for some
// nonterminals that recur in the middle of their rules. g must be proper.
func Solve(g *bare.Grammar, budget *work.Budget) *Languages {
	var s *sampler
	return newLanguages(g, budget, func(l *Languages, members []grammar.Symbol) bool {
		if s == nil {
			s = newSampler(g, budget)
		}
		solved := !slices.ContainsFunc(members, func(a grammar.Symbol) bool {
			l.automata[a] = s.guess(a)
			return l.automata[a] == nil
		}) && !slices.ContainsFunc(members, func(a grammar.Symbol) bool {
			return !l.Of(g.Rules[a]...).Equal(l.automata[a])
		})
		if !solved {
			for _, a := range members {
				l.automata[a] = nil
			}
		}
		return solved
	})
}

type sampler struct {
	letters  int
	form     *binarized.Form
	store    *wordset.Store
	language *enumerate.Language
	budget   *work.Budget
}

func newSampler(g *bare.Grammar, budget *work.Budget) *sampler {
	budget.Spend(wordset.StoreCost + binarized.SymbolCost*g.Size())
	form, store := binarized.New(g.Named(budget)), wordset.NewStore(budget)
	return &sampler{g.Letters, form, store, enumerate.New(form, store, budget), budget}
}

// A residual holds, by length, the known words that can follow some prefix.
type residual []wordset.Set

// guess returns an automaton without ε in which prefixes share a state if the
// same short words follow them, or nil.
func (s *sampler) guess(a grammar.Symbol) *DFA {
	shortest := s.form.Nodes[a].Min
	if shortest > maxGuessed {
		return nil
	}
	states := []residual{make(residual, shortest+guessLengths)}
	for n := 1; n < len(states[0]); n++ {
		states[0][n] = s.language.WordsOf(binarized.Item(a), n)
	}
	d := &DFA{}
	for q := 0; q < len(states); q++ {
		row := slices.Repeat([]int{Dead}, s.letters)
		for letter, next := range s.after(states[q]) {
			if next == nil {
				continue
			}
			s.budget.Spend(len(states))
			row[letter] = slices.IndexFunc(states, func(old residual) bool { return slices.Equal(old[:len(next)], next) })
			if row[letter] < 0 {
				row[letter], states = len(states), append(states, next)
			}
		}
		if len(states) > maxGuessed || len(states[q]) < 3 {
			return nil
		}
		d.Next, d.Final = append(d.Next, row), append(d.Final, states[q][0] != wordset.None)
	}
	return d.minimal(s.budget)
}

// after returns the residual that each letter leads to, or nil.
func (s *sampler) after(r residual) []residual {
	s.budget.Spend(2*work.Allocation + work.Call + s.letters)
	next := make([]residual, s.letters)
	for n, words := range r[1:] {
		for name, rest := range s.store.Transitions(words) {
			s.budget.Spend(work.Allocation + 2*work.Call)
			letter, _ := strconv.Atoi(name) // Named made the name of this number
			if next[letter] == nil {
				next[letter] = make(residual, len(r)-1)
			}
			next[letter][n] = rest
		}
	}
	return next
}
