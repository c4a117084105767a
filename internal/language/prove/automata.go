package prove

// Where a language is regular, its questions can be decided either way. Two
// automata are compared by a search over pairs of states, and any grammar with
// an automaton by their product. Making an automaton can take exponential time.

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
)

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

// DecideEqual compares the words of answer with the reference's, ε aside. Where
// one language is regular, it finds a shortest word that only the other has.
func (r *Reference) DecideEqual(answer *grammar.Grammar, longest int, budget *work.Budget) (d Decision) {
	budget.Try(budget.Left(), func() {
		budget.Spend(reduceCost * analysis.Size(answer))
		a := NewReference(answer)
		if !slices.Equal(a.terminals, r.terminals) {
			return
		}
		sides := [2]*language{newLanguage(r.rules, budget), newLanguage(a.rules, budget)}
		var automata [2]*regular.DFA
		for i, l := range sides {
			budget.Try(budget.Left()/2, func() { automata[i] = l.automaton() })
		}
		for i, outer := range automata {
			switch inner := automata[1-i]; {
			case outer == nil:
			case inner == nil:
				d.refuteBy(outer.Outside(sides[1-i].proper(), budget), r.terminals, longest, budget)
			default:
				if word := regular.Difference(inner, outer, budget); word != nil {
					d.refute(int64(len(word)), longest, func() grammar.Word { return spelt(word, r.terminals) })
				}
			}
		}
		if automata[0] != nil && automata[1] != nil && !d.False {
			d.Proof = &Proof{byAutomata}
		}
	})
	return d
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
		budget.Spend(reduceCost * analysis.Size(g))
		shortest := analysis.NewShortest(g)
		contexts := shortest.Contexts()
		decided := regular.NewLanguages(bare.From(g), budget).Clashes(func(a grammar.Symbol, form bare.Form) {
			length := analysis.AddLengths(contexts.Length(a), shortest.Length(form...))
			budget.Spend(2 * work.WordBytes * int(min(length, int64(longest))))
			d.refute(length, longest, func() grammar.Word { return contexts.Embed(a, shortest.Word(form...)) })
		})
		if decided && !d.False {
			d.Proof = &Proof{byDisjointRules}
		}
	})
	slices.SortStableFunc(d.Words, func(x, y grammar.Word) int { return len(x) - len(y) })
	return d
}
