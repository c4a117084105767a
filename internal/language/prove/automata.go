package prove

// Some questions can be decided either way, by finite automata. Two automata are
// compared by a search over pairs of states, and any grammar with an automaton
// by their product. Making an automaton can take exponential time.

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/brackets"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
)

// nameBytes is the size of one terminal in a word.
const nameBytes = 2 * work.WordBytes

// A Decision is what finite automata make of a claim. The zero Decision leaves it open.
type Decision struct {
	Proof *Proof
	// False says that there is a counterexample, even if too long for Words.
	False bool
	Words []grammar.Word
}

func (d *Decision) refute(length int64, longest int, word func() grammar.Word) {
	d.False = true
	if length <= int64(longest) {
		d.Words = append(d.Words, word())
	}
}

// A decider compares two languages of some kind, ε aside. It records a word
// that only one has, or reports whether it has shown them to be equal.
type decider struct {
	method string
	equal  func(s *Search, d *Decision) bool
	parts  int64 // it may use one in so many of the work that is left
}

var (
	allRegular     = decider{byAutomata, (*Search).byAutomata, 8}
	insideBrackets = decider{"the grammars nest only inside brackets, and finite automata account for the rest", (*Search).byBrackets, 4}
	fromBothEnds   = decider{"read from both ends inward, finite automata account for every word", (*Search).inward, 32}
)

func (s *Search) decide(m decider) (d Decision) {
	s.budget.Try(s.budget.Left()/m.parts, func() {
		if m.equal(s, &d) && !d.False {
			d.Proof = &Proof{m.method}
		}
	})
	return d
}

// byAutomata needs only one regular side to find a shortest word that the other alone has.
func (s *Search) byAutomata(d *Decision) bool {
	sides := s.comparison.sides
	var automata [2]*regular.DFA
	for i, l := range sides {
		s.budget.Try(s.budget.Left()/2, func() { automata[i] = l.automaton() })
	}
	for i, outer := range automata {
		switch inner := automata[1-i]; {
		case outer == nil:
		case inner == nil:
			d.refuteBy(outer.Outside(sides[1-i].proper(), s.budget), s.terminals, s.longest, s.budget)
		default:
			s.note(d, regular.Difference(inner, outer, s.budget))
		}
	}
	return automata[0] != nil && automata[1] != nil
}

func (s *Search) byBrackets(d *Decision) bool {
	sides := s.comparison.sides
	word, decided := brackets.Compare(sides[0].Grammar, sides[1].Grammar, s.longest, s.budget)
	s.note(d, word)
	return decided
}

func (s *Search) inward(d *Decision) bool {
	sides := s.comparison.sides
	s.note(d, regular.CompareInward(sides[0].proper(), sides[1].proper(), s.budget))
	return true
}

// note records a difference, unless word is nil. An empty one was too long to keep.
func (s *Search) note(d *Decision, word bare.Form) {
	d.False = d.False || word != nil
	if 0 < len(word) && len(word) <= s.longest {
		d.Words = append(d.Words, spelt(word, s.terminals))
	}
}

// automaton returns one with exactly the words of l, ε aside, or nil if none is known.
func (l *language) automaton() *regular.DFA {
	languages := regular.NewLanguages(l.Grammar, l.budget)
	if !languages.Exact(grammar.Start) {
		languages = regular.Solve(l.proper(), l.budget)
	}
	if !languages.Exact(grammar.Start) {
		return nil
	}
	return languages.Of(bare.Form{grammar.Start})
}

// refuteBy takes a shortest word of a grammar of counterexamples, if it has one.
func (d *Decision) refuteBy(counterexamples *bare.Grammar, terminals []string, longest int, budget *work.Budget) {
	shortest := analysis.NewShortest(counterexamples.Named(budget))
	if length := shortest.Length(grammar.Start); length != analysis.NoWord {
		d.refute(length, longest, func() grammar.Word {
			word := shortest.Word(grammar.Start)
			for i, name := range word {
				letter, _ := strconv.Atoi(name) // Named made the name of this number
				word[i] = terminals[letter]
			}
			return word
		})
	}
}

func spelt(word bare.Form, terminals []string) grammar.Word {
	names := make(grammar.Word, len(word))
	for i, t := range word {
		names[i] = terminals[t.Index()]
	}
	return names
}

// DecideUnambiguous finds the words with two trees that the regular parts of g
// give rise to, shortest first. g must have no useless nonterminal.
func DecideUnambiguous(g *grammar.Grammar, longest int, budget *work.Budget) (d Decision) {
	budget.Try(budget.Left(), func() {
		budget.Spend(analysis.ReduceCost * analysis.Size(g))
		shortest := analysis.NewShortest(g)
		contexts := shortest.Contexts()
		decided := regular.NewLanguages(bare.From(g), budget).Clashes(func(a grammar.Symbol, form bare.Form) {
			length := analysis.AddLengths(contexts.Length(a), shortest.Length(form...))
			budget.Spend(nameBytes * int(min(length, int64(longest))))
			d.refute(length, longest, func() grammar.Word { return contexts.Embed(a, shortest.Word(form...)) })
		})
		if decided && !d.False {
			d.Proof = &Proof{byDisjointRules}
		}
	})
	slices.SortStableFunc(d.Words, func(x, y grammar.Word) int { return len(x) - len(y) })
	return d
}
