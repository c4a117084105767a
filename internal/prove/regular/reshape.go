package regular

// The regular parts of a grammar can be rewritten in any shape, since their
// automata are exact. A proof that follows the rules of one grammar inside
// another depends on the shape.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/prove/bare"
	"github.com/cfgrade/cfgrade/internal/work"
)

// A Shape adds nonterminals to g and returns one that has the words of d.
type Shape func(g *bare.Grammar, d *DFA, budget *work.Budget) grammar.Symbol

// LeftToRight has one nonterminal a state, and no choice between rules.
func LeftToRight(g *bare.Grammar, d *DFA, budget *work.Budget) grammar.Symbol {
	base := grammar.Symbol(len(g.Rules))
	for q, row := range d.Next {
		budget.Spend(10 * len(row))
		var forms []bare.Form
		for letter, to := range row {
			if to != Dead {
				forms = append(forms, bare.Form{grammar.Terminal(letter), base + grammar.Symbol(to)})
			}
		}
		if d.Final[q] {
			forms = append(forms, nil)
		}
		g.Add(forms...)
	}
	return base
}

// OutsideIn has one nonterminal for the paths between each two states, and
// takes a letter from both ends at once, as nested rules do.
func OutsideIn(g *bare.Grammar, d *DFA, budget *work.Budget) grammar.Symbol {
	n, base := len(d.Next), len(g.Rules)
	budget.Spend(24 * n * n)
	g.Rules = append(g.Rules, make([][]bare.Form, n*n)...)
	between := func(p, q int) grammar.Symbol { return grammar.Symbol(base + p*n + q) }
	add := func(p, q int, f ...grammar.Symbol) {
		budget.Spend(40)
		g.Rules[between(p, q)] = append(g.Rules[between(p, q)], f)
	}
	var whole []bare.Form
	for p, row := range d.Next {
		if add(p, p); d.Final[p] {
			whole = append(whole, bare.Form{between(0, p)})
		}
		for first, second := range row {
			if second == Dead {
				continue
			}
			add(p, second, grammar.Terminal(first))
			for before, ends := range d.Next {
				for last, q := range ends {
					if q != Dead {
						add(p, q, grammar.Terminal(first), between(second, before), grammar.Terminal(last))
					}
				}
			}
		}
	}
	return g.Add(whole...)
}

// Reshaped returns the reduced grammar g with its regular parts in that shape,
// or nil if it has none. A part is all the regular rules of a nonterminal, or a
// longest run of regular symbols in another rule.
func Reshaped(g *bare.Grammar, shape Shape, budget *work.Budget) *bare.Grammar {
	l := NewLanguages(g, budget)
	h := &bare.Grammar{Letters: g.Letters, Rules: slices.Clone(g.Rules)}
	hasNonterminal := func(f bare.Form) bool {
		return slices.ContainsFunc(f, func(x grammar.Symbol) bool { return !x.IsTerminal() })
	}
	for a, forms := range g.Rules {
		if a != int(grammar.Start) && l.Exact(grammar.Symbol(a)) {
			continue
		}
		var parts, rules []bare.Form
		for _, f := range forms {
			if l.Exact(f...) {
				parts = append(parts, f)
				continue
			}
			var body bare.Form
			for len(f) > 0 {
				n := 1
				for l.Exact(f[0]) && n < len(f) && l.Exact(f[n]) {
					n++
				}
				if l.Exact(f[0]) && hasNonterminal(f[:n]) {
					body = append(body, shape(h, l.Of(f[:n]), budget))
				} else {
					body = append(body, f[:n]...)
				}
				f = f[n:]
			}
			rules = append(rules, body)
		}
		if slices.ContainsFunc(parts, hasNonterminal) {
			parts = []bare.Form{{shape(h, l.Of(parts...), budget)}}
		}
		h.Rules[a] = append(parts, rules...)
	}
	if len(h.Rules) == len(g.Rules) {
		return nil
	}
	return h.Reduced(budget).Merged(budget)
}
