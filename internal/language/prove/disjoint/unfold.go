package disjoint

// If two forms share a word, they still do once equal terminals are peeled off
// their ends, and so do they with some rule in place of any one nonterminal,
// by smaller trees. Trees cannot shrink for ever. So a finite set of pairs that
// these steps never leave, and that lacks (ε, ε), holds disjoint pairs only.
// This keeps the two ends of a palindrome in step, which no automaton can.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// pairCost covers two forms, and their key in a table.
const pairCost = 2*work.SliceBytes + work.MapEntry + 5*work.Allocation

// Past these limits the forms are most likely growing without end.
const (
	maxPairs  = 100
	maxLength = 12
)

type pair [2]bare.Form

// peel removes equal terminals from both ends. It reports false if the ends
// show that the forms share no word.
func peel(x, y bare.Form) (pair, bool) {
	for ; len(x) > 0 && len(y) > 0 && x[0].IsTerminal() && y[0].IsTerminal(); x, y = x[1:], y[1:] {
		if x[0] != y[0] {
			return pair{}, false
		}
	}
	for ; len(x) > 0 && len(y) > 0 && last(x).IsTerminal() && last(y).IsTerminal(); x, y = x[:len(x)-1], y[:len(y)-1] {
		if last(x) != last(y) {
			return pair{}, false
		}
	}
	hasTerminal := func(f bare.Form) bool { return slices.ContainsFunc(f, grammar.Symbol.IsTerminal) }
	return pair{x, y}, (len(x) > 0 || !hasTerminal(y)) && (len(y) > 0 || !hasTerminal(x))
}

func last(f bare.Form) grammar.Symbol { return f[len(f)-1] }

// unfolds reports whether such a set grows from start, which must be peeled.
func (c *checker) unfolds(start pair) bool {
	seen := map[string]bool{fmt.Sprint(start): true}
	for todo := []pair{start}; len(todo) > 0; todo = todo[1:] {
		p := todo[0]
		if slices.Equal(p[0], p[1]) || len(seen) > maxPairs || len(p[0])+len(p[1]) > maxLength {
			return false
		}
		side, at := p.choose()
		for _, body := range c.g.Rules[p[side][at]] {
			c.budget.Spend(pairCost + bare.SymbolBytes*len(body))
			next, ok := peel(slices.Concat(p[side][:at], body, p[side][at+1:]), p[1-side])
			if key := fmt.Sprint(next); ok && !seen[key] {
				seen[key] = true
				if !c.apart(next) {
					todo = append(todo, next)
				}
			}
		}
	}
	return true
}

// choose picks a nonterminal that keeps a terminal from being peeled, or else
// the first of the shorter form. The forms must be peeled and unequal.
func (p pair) choose() (side, at int) {
	for side, f := range p {
		switch other := p[1-side]; {
		case len(other) == 0 || len(f) > 0 && other[0].IsTerminal():
			return side, 0
		case len(f) > 0 && last(other).IsTerminal():
			return side, len(f) - 1
		}
	}
	if len(p[1]) < len(p[0]) {
		return 1, 0
	}
	return 0, 0
}
