package regular

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// wordsFrom lists the words up to length n that lead from state q to a final state.
func wordsFrom(g *grammar.Grammar, d *DFA, q, n int) grammartest.Language {
	words := grammartest.Language{}
	if d.Final[q] {
		words[""] = 1
	}
	for letter, to := range d.Next[q] {
		if n == 0 || to == Dead {
			continue
		}
		for w := range wordsFrom(g, d, to, n-1) {
			words[g.Terminals()[letter]+" "+w] = 1
		}
	}
	return words
}

func TestSameLanguageAndMinimal(t *testing.T) {
	grammartest.ForAll(t, 500, func(g *grammar.Grammar) error {
		g = analysis.Reduced(g)
		l := NewLanguages(bare.From(g), grammartest.Unlimited())
		if !l.Exact(grammar.Start) {
			return nil
		}
		d := l.Of(bare.Form{grammar.Start})
		if !grammartest.SameWords(wordsFrom(g, d, 0, 4), grammartest.Words(g, 4)) {
			return fmt.Errorf("%v has another language", d)
		}
		if len(d.Next) > 6 {
			return nil
		}
		// Two states of n that differ at all differ on a word shorter than n.
		var languages []grammartest.Language
		for q := range d.Next {
			own := wordsFrom(g, d, q, len(d.Next))
			if slices.ContainsFunc(languages, func(l grammartest.Language) bool { return grammartest.SameWords(l, own) }) {
				return fmt.Errorf("%v is not minimal", d)
			}
			languages = append(languages, own)
		}
		return nil
	})
}

func TestRecursionInTheMiddleIsNotExact(t *testing.T) {
	for _, text := range []string{"S -> a S b | ε", "S -> S S b | a", "S -> a A | c\nA -> S b"} {
		if NewLanguages(bare.From(grammartest.Read(text)), grammartest.Unlimited()).Exact(grammar.Start) {
			t.Errorf("claimed an exact DFA for %s", text)
		}
	}
}
