// Package disjoint proves a grammar unambiguous one rule at a time.
//
// Two trees of one word have a highest node at which they differ. There they
// use different rules of one nonterminal, which then share a word; or they use
// the same rule and cut the word differently, and then the first symbol whose
// piece differs overlaps the rest of the rule. So a grammar with no shared word
// and no overlap is unambiguous (Brabrand, Giegerich and Møller).
//
// Each of these O(|G|²) questions may be settled by a different test. Every
// test looks at a superset of the words, so it can err only by saying "maybe".
package disjoint

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/prove/counting"
	"github.com/cfgrade/cfgrade/internal/language/prove/regular"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
)

// A direction is the grammar as written, or its mirror image.
type direction struct {
	g       *bare.Grammar
	orient  func(bare.Form) bare.Form
	heights []*counting.Heights
}

type checker struct {
	g          *bare.Grammar
	automata   *regular.Languages // nil once they have proved too large
	allowance  int64              // for one use of them
	directions [2]direction
	budget     *work.Budget
}

// Unambiguous reports whether it can prove that no word has two trees in g,
// which must have no useless nonterminal and no repeated rule.
func Unambiguous(g *bare.Grammar, budget *work.Budget) bool {
	c := &checker{
		g: g, budget: budget,
		automata: regular.NewLanguages(g, budget), allowance: budget.Left() / 8,
		directions: [2]direction{{g: g, orient: slices.Clone[bare.Form]}, {g: g.Mirror(budget), orient: bare.Reversed}},
	}
	for _, forms := range g.Rules {
		for i, f := range forms {
			for at := 1; at < len(f); at++ {
				if !c.cutOnce(f[at-1:at], f[at:]) {
					return false
				}
			}
			if slices.ContainsFunc(forms[:i], func(other bare.Form) bool { return !c.disjoint(other, f) }) {
				return false
			}
		}
	}
	return true
}

// cutOnce reports that no word splits in two ways into a word of x and one of y.
func (c *checker) cutOnce(x, y bare.Form) bool {
	c.budget.Spend(work.Call + len(y))
	return isWord(x) || isWord(y) ||
		c.byAutomata(func(l *regular.Languages) bool { return regular.Overlap(l.Of(x), l.Of(y), c.budget) == nil }) ||
		c.byHeights(0, func(h *counting.Heights) bool { return h.CutOnce(x, y) }) ||
		c.byHeights(1, func(h *counting.Heights) bool { return h.CutOnce(bare.Reversed(y), bare.Reversed(x)) }) ||
		c.deterministic(slices.Concat(x, y))
}

// disjoint reports that x and y share no word.
func (c *checker) disjoint(x, y bare.Form) bool {
	p, ok := peel(x, y)
	c.budget.Spend(2 * work.Call)
	return !ok || c.apart(p) || c.unfolds(p) || c.deterministic(x, y)
}

// apart reports that automata or weights tell the two forms apart.
func (c *checker) apart(p pair) bool {
	if c.byAutomata(func(l *regular.Languages) bool { return regular.Shared(l.Of(p[0]), l.Of(p[1]), c.budget) == nil }) {
		return true
	}
	for i, d := range c.directions {
		if x, y := d.orient(p[0]), d.orient(p[1]); c.byHeights(i, func(h *counting.Heights) bool { return h.Disjoint(x, y) }) {
			return true
		}
	}
	return false
}

func (c *checker) byAutomata(test func(*regular.Languages) bool) (holds bool) {
	if c.automata != nil && !c.budget.Try(c.allowance, func() { holds = test(c.automata) }) {
		c.automata = nil
	}
	return holds
}

func (c *checker) byHeights(side int, test func(*counting.Heights) bool) bool {
	d := &c.directions[side]
	if d.heights == nil {
		d.heights = counting.NewHeights(d.g, c.budget)
	}
	return slices.ContainsFunc(d.heights, test)
}

// deterministic reports that a new start symbol with these right sides gives an
// LR(1) grammar in one direction, and so an unambiguous one. The right sides
// must differ.
func (c *checker) deterministic(forms ...bare.Form) bool {
	part := c.g.StartingWith(forms, c.budget)
	return lr.LR(part.Named(c.budget), 1, c.budget) == nil || lr.LR(part.Mirror(c.budget).Named(c.budget), 1, c.budget) == nil
}

func isWord(f bare.Form) bool { return firstNonterminal(f) < 0 }

func firstNonterminal(f bare.Form) int {
	return slices.IndexFunc(f, func(x grammar.Symbol) bool { return !x.IsTerminal() })
}
