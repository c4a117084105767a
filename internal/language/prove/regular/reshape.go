package regular

// The regular parts of a grammar can be replaced by their automata, since those
// are exact. Parts that were written in different ways then look alike, which
// helps a proof that follows the rules of one grammar inside another.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// addTo adds a nonterminal to g for each state, and returns that of the start.
func (d *DFA) addTo(g *bare.Grammar, budget *work.Budget) grammar.Symbol {
	base := grammar.Symbol(len(g.Rules))
	for q, row := range d.Next {
		budget.Spend((2*bare.SymbolBytes + work.Call) * len(row))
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

// Reshaped returns the grammar of l with each regular part spelled as its
// minimal automaton. A part is all the regular rules of a nonterminal, or a
// longest run of regular symbols in another rule.
func (l *Languages) Reshaped() *bare.Grammar {
	g, budget := l.g, l.budget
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
					body = append(body, l.Of(f[:n]).addTo(h, budget))
				} else {
					body = append(body, f[:n]...)
				}
				f = f[n:]
			}
			rules = append(rules, body)
		}
		if slices.ContainsFunc(parts, hasNonterminal) {
			parts = []bare.Form{{l.Of(parts...).addTo(h, budget)}}
		}
		h.Rules[a] = append(parts, rules...)
	}
	return h.Reduced(budget).Merged(budget)
}
