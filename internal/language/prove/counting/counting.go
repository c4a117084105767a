// Package counting proves facts about languages that balance some letters
// against others, such as the words with twice as many b as a.
//
// Under given weights each nonterminal has a profile, which all its words
// respect. A set of nonterminals is complete if every word that respects the
// profile of one of them splits along one of its rules into words that respect
// the profiles of that rule's symbols, all of them terminals or in the set.
// With no ε-rule or unit rule those pieces are shorter, so by induction on
// length each nonterminal of the set derives every word of its profile.
package counting

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Includes reports whether it can prove that big has every word of small. Both
// must be proper, and weights one of the Candidates of a grammar on their letters.
func Includes(big, small *bare.Grammar, weights Weights, budget *work.Budget) bool {
	theirs := newProfiles(small, weights, budget)
	var subjects []profile
	for _, f := range small.Rules[grammar.Start] {
		if s := theirs.form(f); !slices.Contains(subjects, s) {
			subjects = append(subjects, s)
		}
	}
	p := newProfiles(big, weights, budget)
	rules := slices.Clone(big.Rules)
	included := func() bool {
		return !slices.ContainsFunc(subjects, func(s profile) bool { return !p.covered(&s, rules[grammar.Start], budget) })
	}
	// Striking out rules only makes this harder, so a failure is final.
	for included() {
		if !p.strikeIncomplete(rules, budget) {
			return true
		}
	}
	return false
}

// strikeIncomplete removes the rules that use a nonterminal whose own rules do
// not cover its profile, and reports whether there were any.
func (p *profiles) strikeIncomplete(rules [][]bare.Form, budget *work.Budget) (struck bool) {
	for a := range grammar.Symbol(len(rules)) {
		uses := func(f bare.Form) bool { return slices.Contains(f, a) }
		budget.Spend(p.g.Size())
		if !slices.ContainsFunc(rules, func(forms []bare.Form) bool { return slices.ContainsFunc(forms, uses) }) ||
			p.covered(p.symbol(a), rules[a], budget) {
			continue
		}
		for b := range rules {
			rules[b] = slices.DeleteFunc(slices.Clone(rules[b]), uses)
		}
		struck = true
	}
	return struck
}
