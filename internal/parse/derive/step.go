// Package derive checks derivations and parse trees that somebody else wrote.
package derive

// A step is checked by trying each nonterminal of the form as the one that was
// rewritten, which costs O(n |G|) for a form of n symbols.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Form is a sentential form.
type Form = []grammar.Symbol

// Spell returns the symbols of a word over the terminals of g.
func Spell(g *grammar.Grammar, w grammar.Word) Form {
	form := make(Form, len(w))
	for i, name := range w {
		form[i], _ = g.FindTerminal(name)
	}
	return form
}

// An Order says which nonterminal each step must rewrite.
type Order string

// The orders.
const (
	Leftmost  Order = "leftmost"
	Rightmost Order = "rightmost"
	AnyOrder  Order = "any"
)

// Next returns the index of the nonterminal that a leftmost or rightmost step
// rewrites, or -1 if there is none.
func (o Order) Next(form Form) int {
	next := -1
	for i, x := range form {
		if !x.IsTerminal() && (next < 0 || o == Rightmost) {
			next = i
		}
	}
	return next
}

// Replacements returns the index of each nonterminal of from that something can
// replace to give to, whether or not a rule allows it.
func Replacements(from, to Form) []int {
	shorter, prefix, suffix := min(len(from), len(to)), 0, 0
	for prefix < shorter && from[prefix] == to[prefix] {
		prefix++
	}
	for suffix < shorter && from[len(from)-1-suffix] == to[len(to)-1-suffix] {
		suffix++
	}
	var places []int
	for i := max(0, len(from)-1-suffix); i <= prefix && i < len(from) && len(to) >= len(from)-1; i++ {
		if !from[i].IsTerminal() {
			places = append(places, i)
		}
	}
	return places
}

// Replacement returns what stands in to where from has the symbol at that index,
// which must be one of the Replacements.
func Replacement(from, to Form, at int) Form { return to[at : at+1+len(to)-len(from)] }

// IsRule reports whether g has the rule head -> body, or one with EBNF operators that stands for it.
func IsRule(g *grammar.Grammar, head grammar.Symbol, body Form) bool {
	return !head.IsTerminal() && slices.ContainsFunc(g.RulesOf(head), func(r grammar.Rule) bool { return Matches(g, r.Body, body) })
}

// Steps returns the Replacements that one rule makes, in that order. There can
// be several: S S => S S S may rewrite either S.
func Steps(g *grammar.Grammar, from, to Form, order Order) []int {
	next := order.Next(from)
	return slices.DeleteFunc(Replacements(from, to), func(i int) bool {
		return order != AnyOrder && i != next || !IsRule(g, from[i], Replacement(from, to, i))
	})
}
