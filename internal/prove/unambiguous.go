package prove

// A grammar with a conflict-free LR(k) table is unambiguous (Knuth). Reversing
// every rule reverses every tree, so the same holds for its mirror image.

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/lr"
	"github.com/cfgrade/cfgrade/internal/prove/bare"
	"github.com/cfgrade/cfgrade/internal/work"
)

// Unambiguous looks for a proof that no word has two trees in g as written.
func Unambiguous(g *grammar.Grammar, budget *work.Budget) (proof Proof, ok bool) {
	mirror := lazy(func() *grammar.Grammar { return bare.From(g).Mirror(budget).Named(budget) })
	for _, a := range []struct {
		method string
		holds  func() bool
	}{
		{"the grammar is LR(1), so a parser never has a choice", func() bool { return lr.LR(g, 1, budget) == nil }},
		{"read from right to left the grammar is LR(1), so a parser never has a choice", func() bool { return lr.LR(mirror(), 1, budget) == nil }},
		{"the grammar is LR(2), so a parser never has a choice", func() bool { return lr.LR(g, 2, budget) == nil }},
	} {
		if budget.Try(budget.Left()/2, func() { ok = a.holds() }); ok {
			return Proof{a.method}, true
		}
	}
	return Proof{}, false
}
