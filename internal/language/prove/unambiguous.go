package prove

// A grammar with a conflict-free LR(k) table is unambiguous (Knuth). Reversing
// every rule reverses every tree, so the same holds for its mirror image.
// Package disjoint takes grammars that no parser reads in one direction.

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/disjoint"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
)

// An argument is one way to prove a grammar unambiguous.
type argument struct {
	method string
	holds  func(*grammar.Grammar, *work.Budget) bool
}

const byDisjointRules = "no two alternatives share a word, and no alternative splits a word in two ways"

var arguments = []argument{
	forwards(1),
	backwards(1),
	{byDisjointRules, func(g *grammar.Grammar, budget *work.Budget) bool {
		budget.Spend(analysis.ReduceCost * analysis.Size(g))
		return disjoint.Unambiguous(bare.From(analysis.Reduced(g)), budget)
	}},
	forwards(2),
	backwards(2),
	forwards(3),
	{"with some nonterminals written out in place, the grammar or its mirror image is LR(1)", unfoldsToLR1},
}

// unfoldsToLR1 spares the parser the reductions that it would have to choose too early.
func unfoldsToLR1(g *grammar.Grammar, budget *work.Budget) bool {
	budget.Spend(analysis.ReduceCost * analysis.Size(g))
	rules := bare.From(analysis.Reduced(g))
	for _, growth := range []int{0, growth, growth * growth} {
		h, sameTrees := rules.Unfolded(growth, budget)
		if !sameTrees {
			return false
		}
		if lr.LR(h.Named(budget), 1, budget) == nil || lr.LR(h.Mirror(budget).Named(budget), 1, budget) == nil {
			return true
		}
	}
	return false
}

func forwards(k int) argument {
	return argument{
		fmt.Sprintf("the grammar is LR(%d), so a parser never has a choice", k),
		func(g *grammar.Grammar, budget *work.Budget) bool { return lr.LR(g, k, budget) == nil },
	}
}

func backwards(k int) argument {
	return argument{
		"read from right to left " + forwards(k).method,
		func(g *grammar.Grammar, budget *work.Budget) bool {
			return lr.LR(bare.From(g).Mirror(budget).Named(budget), k, budget) == nil
		},
	}
}

// Deterministic tries only the first argument of Unambiguous, which settles most right answers.
func Deterministic(g *grammar.Grammar, budget *work.Budget) (proof Proof, ok bool) {
	budget.Try(budget.Left(), func() { ok = arguments[0].holds(g, budget) })
	return Proof{arguments[0].method}, ok
}

// Unambiguous looks for a proof that no word has two trees in g as written.
func Unambiguous(g *grammar.Grammar, budget *work.Budget) (proof Proof, ok bool) {
	for i, a := range arguments {
		// The earlier arguments succeed more often, so they may spend more. The last has what is left.
		allowance := budget.Left()
		if i < len(arguments)-1 {
			allowance /= int64(2 + i*i)
		}
		budget.Try(allowance, func() { ok = a.holds(g, budget) })
		if ok {
			return Proof{a.method}, true
		}
	}
	return Proof{}, false
}
