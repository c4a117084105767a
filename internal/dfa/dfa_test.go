package dfa

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/grammartest"
)

// accepted lists the words up to length n that lead from state q to a final state.
func accepted(g *grammar.Grammar, d DFA, q, n int) grammartest.Language {
	words := grammartest.Language{}
	if d.States[q].Final {
		words[""] = 1
	}
	for _, m := range d.States[q].Moves {
		if n == 0 {
			break
		}
		for w := range accepted(g, d, m.To, n-1) {
			words[g.Name(m.On)+" "+w] = 1
		}
	}
	return words
}

func TestSameLanguageAndMinimal(t *testing.T) {
	grammartest.ForAll(t, 500, func(g *grammar.Grammar) error {
		d, ok := Of(g, grammartest.Unlimited())
		if !ok {
			return nil
		}
		if !grammartest.SameWords(accepted(g, d, 0, 4), grammartest.Words(g, 4)) {
			return fmt.Errorf("%v has another language", d)
		}
		if len(d.States) > 6 {
			return nil
		}
		// Two states of n that differ at all differ on a word shorter than n.
		var languages []grammartest.Language
		for q := range d.States {
			own := accepted(g, d, q, len(d.States))
			if slices.ContainsFunc(languages, func(l grammartest.Language) bool { return grammartest.SameWords(l, own) }) {
				return fmt.Errorf("%v is not minimal", d)
			}
			languages = append(languages, own)
		}
		return nil
	})
}

func TestRecursionInTheMiddleIsRefused(t *testing.T) {
	for _, text := range []string{"S -> a S b | ε", "S -> S S | a", "S -> a A | c\nA -> S b"} {
		if _, ok := Of(grammartest.Read(text), grammartest.Unlimited()); ok {
			t.Errorf("built a DFA for %s", text)
		}
	}
}
