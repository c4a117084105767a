package regular

// Whether an automaton accepts every word of a grammar is decidable, by their
// product. Leaving out rules only loses words, so the automaton may come from
// whichever rules of a larger grammar are regular.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Part returns an automaton for the words that g derives without recursion,
// other than at the right end of a rule.
func Part(g *bare.Grammar, budget *work.Budget) *DFA {
	budget.Spend(g.PassCost())
	_, of := g.Components()
	h := &bare.Grammar{Letters: g.Letters}
	for a, forms := range g.Rules {
		recurs := func(x grammar.Symbol) bool { return !x.IsTerminal() && of[x] == of[a] }
		h.Add(slices.DeleteFunc(slices.Clone(forms), func(f bare.Form) bool {
			return len(f) > 0 && slices.ContainsFunc(f[:len(f)-1], recurs)
		})...)
	}
	return NewLanguages(h.Reduced(budget), budget).Of(bare.Form{grammar.Start})
}

// Includes reports whether d accepts every word of g.
func (d *DFA) Includes(g *bare.Grammar, budget *work.Budget) bool {
	complete := d.completed(g.Letters, budget)
	for q := range NewProduct(g, complete, budget).leads[grammar.Start][0].All() {
		if !complete.Final[q] {
			return false
		}
	}
	return true
}

// Outside returns a grammar for the words of g that d does not accept.
func (d *DFA) Outside(g *bare.Grammar, budget *work.Budget) *bare.Grammar {
	complete := d.completed(g.Letters, budget)
	rejects := func(q int) bool { return !complete.Final[q] }
	return NewProduct(g, complete, budget).Grammar(rejects, g.Letters, func(letter, _ int) int { return letter })
}

// completed returns d with a state of its own in place of Dead.
func (d *DFA) completed(letters int, budget *work.Budget) *DFA {
	sink := len(d.Next)
	complete := &DFA{Final: append(slices.Clone(d.Final), false)}
	for _, row := range append(slices.Clone(d.Next), slices.Repeat([]int{Dead}, letters)) {
		budget.Spend(work.WordBytes * len(row))
		row = slices.Clone(row)
		for letter, to := range row {
			if to == Dead {
				row[letter] = sink
			}
		}
		complete.Next = append(complete.Next, row)
	}
	return complete
}
