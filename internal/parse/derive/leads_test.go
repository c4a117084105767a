package derive

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// reached returns the forms that at most so many steps lead to from the start.
func reached(g *grammar.Grammar, order Order, steps int) map[string]Form {
	forms := map[string]Form{g.Format(grammar.Start): {grammar.Start}}
	for level := []Form{{grammar.Start}}; steps > 0; steps-- {
		var next []Form
		for _, form := range level {
			for i, x := range form {
				if x.IsTerminal() || order != AnyOrder && i != order.Next(form) {
					continue
				}
				for _, r := range g.RulesOf(x) {
					if to := slices.Concat(form[:i], r.Body, form[i+1:]); forms[g.Format(to...)] == nil {
						forms[g.Format(to...)], next = append(Form{}, to...), append(next, to)
					}
				}
			}
		}
		level = next
	}
	return forms
}

// Steps in one order make a tree with no more nodes than the fewest steps in any.
// These grammars are unambiguous, so it is the same tree.
func TestLeadsAgreesWithStepping(t *testing.T) {
	const steps = 5
	for _, text := range []string{"S -> a S b S | ε", "S -> S + A | A\nA -> ( S ) | a", "S -> A B A\nA -> a | ε\nB -> b B | c"} {
		g := grammartest.Read(text)
		for _, order := range []Order{Leftmost, Rightmost, AnyOrder} {
			inOrder := reached(g, order, steps)
			for name, form := range reached(g, AnyOrder, steps) {
				if got := Leads(g, Form{grammar.Start}, form, order, grammartest.Unlimited()); got != (inOrder[name] != nil) {
					t.Errorf("%s: %s, %s: %v", text, order, name, got)
				}
			}
		}
	}
}

func TestRulesWithOperators(t *testing.T) {
	g := grammartest.Read(`S -> "a" { "b" [ "c" ] }+ ( "d" | "e" )`)
	words := grammartest.Words(g, 5)
	for key := range grammartest.Words(grammartest.Read(`S -> { "a" | "b" | "c" | "d" | "e" }`), 5) {
		if _, want := words[key]; IsRule(g, grammar.Start, Spell(g, grammartest.Word(key))) != want {
			t.Error(fmt.Sprint(key, " should match: ", want))
		}
	}
}
