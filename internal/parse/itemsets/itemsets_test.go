package itemsets

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// anew builds the automaton with a new start rule, whatever the grammar looks like.
func anew(g *grammar.Grammar, parser Parser) *Automaton {
	return Build(numbered(g, "Z'"), parser, grammartest.Unlimited())
}

func TestStatesComeInTheOrderOfTextbooks(t *testing.T) {
	a := anew(grammartest.Read("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"), SLR1)
	var paths []string
	for state := range a.States[1:] {
		paths = append(paths, a.Format(a.Path(state+1)...))
	}
	if got, want := strings.Join(paths, ", "), "E, T, F, (, id, E +, T *, ( E, E + T, T * F, ( E )"; got != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func TestRulesAreNumberedAsWritten(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a A\nA -> b\nS -> c | d": "(0) S' -> S (1) S -> a A (2) A -> b (3) S -> c (4) S -> d",
		"S -> a S'\nS' -> b":           "(0) S'' -> S (1) S -> a S' (2) S' -> b",
		"S' -> S\nS -> a":              "(0) S' -> S (1) S -> a",
		"Z -> E $\nE -> a":             "(0) Z -> E (1) E -> a",
		"S -> E\nE -> a":               "(0) S' -> S (1) S -> E (2) E -> a",
	} {
		if got := strings.Join(Augment(grammartest.Read(text))[0].RuleList(), " "); got != want {
			t.Errorf("%q: %s", text, got)
		}
	}
}

func TestConflictsAgreeWithTheFastTests(t *testing.T) {
	grammartest.ForRandom(t, 300, func(g *grammar.Grammar) error {
		g, b := analysis.Reduce(g), grammartest.Unlimited()
		for parser, found := range map[Parser]*lr.Conflict{SLR1: lr.SLR1(g, b), LALR1: lr.LALR1(g, b), LR1: lr.LR(g, 1, b)} {
			if conflicts := anew(g, parser).Conflicts(); (conflicts == nil) != (found == nil) {
				return fmt.Errorf("%v has %d conflicts", parser, len(conflicts))
			}
		}
		return nil
	})
}
