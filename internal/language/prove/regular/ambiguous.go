package regular

// A grammar is ambiguous exactly when two alternatives share a word, or one
// splits a word in two ways. Where the automata are exact, they answer each of
// these O(|G|²) questions with a word.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Clashes calls found with forms that a nonterminal derives in two ways. It
// reports whether every part was regular; if so and it found none, there is none.
func (l *Languages) Clashes(found func(a grammar.Symbol, form bare.Form)) (decided bool) {
	isNonterminal := func(x grammar.Symbol) bool { return !x.IsTerminal() }
	for i, forms := range l.g.Rules {
		a := grammar.Symbol(i)
		for k, f := range forms {
			for at, x := range f {
				l.budget.Spend(len(f))
				rest := f[at+1:]
				if !isNonterminal(x) || !slices.ContainsFunc(rest, isNonterminal) || !l.Exact(f[at:]...) {
					continue
				}
				if word := Overlap(l.Of(f[at:at+1]), l.Of(rest), l.budget); word != nil {
					found(a, slices.Concat(f[:at], word))
				}
			}
			for _, other := range forms[:k] {
				l.budget.Spend(len(f) + len(other))
				if endsDiffer(f, other) || !l.Exact(f...) || !l.Exact(other...) {
					continue
				}
				if word := Shared(l.Of(f), l.Of(other), l.budget); word != nil {
					found(a, word)
				}
			}
		}
	}
	return l.Exact(grammar.Start)
}

// endsDiffer reports that the forms begin, or end, with different terminals.
func endsDiffer(f, g bare.Form) bool {
	differ := func(x, y grammar.Symbol) bool { return x.IsTerminal() && y.IsTerminal() && x != y }
	return len(f) > 0 && len(g) > 0 && (differ(f[0], g[0]) || differ(f[len(f)-1], g[len(g)-1]))
}
