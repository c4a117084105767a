package bare

// Inlining replaces a nonterminal that is not in its own rules by those rules,
// wherever it occurs. Each replacement costs one pass over the grammar.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// maxInlined is the longest right side that inlining may make: a chain of
// rules that each double the last would otherwise grow exponentially.
const maxInlined = 24

// Inlined returns g without the nonterminals whose inlining adds at most
// growth rules each. g must be reduced, and so is the result.
func (g *Grammar) Inlined(growth int, budget *work.Budget) *Grammar {
	h, _ := g.Unfolded(growth, budget)
	return h.Reduced(budget)
}

// Unfolded is like Inlined, but does not reduce the result. It reports whether
// each word has as many trees as before, which it has unless two rules became one.
func (g *Grammar) Unfolded(growth int, budget *work.Budget) (h *Grammar, sameTrees bool) {
	h, sameTrees = &Grammar{Letters: g.Letters, Rules: slices.Clone(g.Rules)}, true
	size := g.Size()
	// Nonterminals with one rule go first, as they are only abbreviations.
	for _, abbreviations := range []bool{true, false} {
		for a := grammar.Symbol(len(h.Rules) - 1); a > grammar.Start; a-- {
			if n := len(h.Rules[a]); n == 1 || n > 1 && !abbreviations {
				budget.Spend(work.Walk(size))
				if h.worthInlining(a, growth) {
					sameTrees = h.inline(a, budget) && sameTrees
				}
			}
		}
	}
	return h, sameTrees
}

// WrittenOut returns g with the chosen nonterminals inlined, but for the start
// symbol and those that come to use themselves. All keep their numbers.
func (g *Grammar) WrittenOut(chosen func(grammar.Symbol) bool, budget *work.Budget) *Grammar {
	h := &Grammar{Letters: g.Letters, Rules: slices.Clone(g.Rules)}
	for a := grammar.Symbol(len(h.Rules) - 1); a > grammar.Start; a-- {
		if chosen(a) && !slices.ContainsFunc(h.Rules[a], func(f Form) bool { return slices.Contains(f, a) }) {
			budget.Spend(h.Size())
			h.inline(a, budget)
		}
	}
	return h
}

func (g *Grammar) worthInlining(a grammar.Symbol, growth int) bool {
	longest := 0
	for _, f := range g.Rules[a] {
		if slices.Contains(f, a) {
			return false
		}
		longest = max(longest, len(f))
	}
	added := -len(g.Rules[a])
	for _, forms := range g.Rules {
		for _, f := range forms {
			copies, length := 1, len(f)
			for _, x := range f {
				if x != a {
					continue
				}
				copies, length = copies*len(g.Rules[a]), length+longest-1
				if added+copies-1 > growth || longest > 1 && length > maxInlined {
					return false
				}
			}
			added += copies - 1
		}
	}
	return true
}

// inline reports whether all the rules that it made are different.
func (g *Grammar) inline(a grammar.Symbol, budget *work.Budget) (distinct bool) {
	distinct = true
	choices := func(x grammar.Symbol) []Form {
		if x == a {
			return g.Rules[a]
		}
		return []Form{{x}}
	}
	uses := func(f Form) bool { return slices.Contains(f, a) }
	for b, forms := range g.Rules {
		if !slices.ContainsFunc(forms, uses) {
			continue
		}
		var all []Form
		var made int64
		for _, f := range forms {
			made += ways(f, choices)
			if uses(f) {
				all = append(all, expand(f, budget, choices)...)
			} else {
				all = append(all, f)
			}
		}
		g.Rules[b] = Set(all)
		distinct = distinct && int64(len(g.Rules[b])) == made
	}
	g.Rules[a] = nil
	return distinct
}

// ways counts the choices for all the symbols of f together.
func ways(f Form, choices func(grammar.Symbol) []Form) int64 {
	const plenty = 1 << 31 // more rules than any grammar can hold
	n := int64(1)
	for _, x := range f {
		if !x.IsTerminal() {
			n = min(n*int64(len(choices(x))), plenty)
		}
	}
	return n
}
