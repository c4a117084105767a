package prove

// A key spells out every rule under a numbering of the nonterminals, so equal
// keys mean isomorphic grammars whatever the numbering. Numbering by a search
// that takes rules in colour order makes renamed copies agree, unless colours
// tie. The cost is O(|G| log |G|).

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
)

// Canonical returns a key that only grammars isomorphic to g share. Renamed and
// reordered copies of g nearly always share it. build makes a grammar
// isomorphic to g that depends on the key alone.
func Canonical(g *grammar.Grammar) (key string, build func() *grammar.Grammar) {
	c := newColouring(g)
	order := c.order(g)
	return spell(g, order), func() *grammar.Grammar { return renumber(g, order) }
}

func renumber(g *grammar.Grammar, order []grammar.Symbol) *grammar.Grammar {
	b, number := grammar.NewBuilder("0"), make([]grammar.Symbol, len(g.Nonterminals()))
	for i, a := range order {
		if g.IsHelper(a) {
			number[a] = b.Helper(strconv.Itoa(i))
		} else {
			number[a] = b.Nonterminal(strconv.Itoa(i))
		}
	}
	for _, name := range g.Terminals() {
		b.Terminal(name) // in order, so terminals keep their numbers
	}
	for _, a := range order {
		var bodies [][]grammar.Symbol
		for _, r := range g.RulesOf(a) {
			body := slices.Clone(r.Body)
			for i, x := range body {
				if !x.IsTerminal() {
					body[i] = number[x]
				}
			}
			bodies = append(bodies, body)
		}
		slices.SortFunc(bodies, slices.Compare)
		for _, body := range bodies {
			b.Add(number[a], body, grammar.Position{})
		}
	}
	return b.Grammar()
}

// order lists the start symbol and the nonterminals that occur in a rule.
func (c *colouring) order(g *grammar.Grammar) []grammar.Symbol {
	var order []grammar.Symbol
	seen := make([]bool, len(c.nonterminal))
	visit := func(a grammar.Symbol) {
		if !a.IsTerminal() && !seen[a] {
			seen[a] = true
			order = append(order, a)
		}
	}
	roots := []grammar.Symbol{grammar.Start}
	ruleColour := make([]uint64, len(g.Rules()))
	for _, r := range g.Rules() {
		ruleColour[r.ID] = c.rule(r)
		if roots[len(roots)-1] != r.Head {
			roots = append(roots, r.Head)
		}
	}
	slices.SortStableFunc(roots[1:], func(a, b grammar.Symbol) int { return cmp.Compare(c.nonterminal[a], c.nonterminal[b]) })
	done := 0
	for _, root := range roots {
		for visit(root); done < len(order); done++ {
			rules := slices.Clone(g.RulesOf(order[done]))
			slices.SortStableFunc(rules, func(x, y grammar.Rule) int { return cmp.Compare(ruleColour[x.ID], ruleColour[y.ID]) })
			for _, r := range rules {
				for _, x := range r.Body {
					visit(x)
				}
			}
		}
	}
	return order
}

// spell encodes the rules of g, with each nonterminal as its place in order.
func spell(g *grammar.Grammar, order []grammar.Symbol) string {
	number := make([]int64, len(g.Nonterminals()))
	for i, a := range order {
		number[a] = int64(i)
	}
	var key, body []byte
	var bodies []string
	for _, a := range order {
		bodies = bodies[:0]
		for _, r := range g.RulesOf(a) {
			body = binary.AppendVarint(body[:0], int64(len(r.Body)))
			for _, x := range r.Body {
				if x.IsTerminal() {
					body = append(binary.AppendVarint(body, ^int64(len(g.Name(x)))), g.Name(x)...)
				} else {
					body = binary.AppendVarint(body, number[x])
				}
			}
			bodies = append(bodies, string(body))
		}
		slices.Sort(bodies)
		count := int64(len(bodies))
		if g.IsHelper(a) {
			count = ^count
		}
		key = binary.AppendVarint(key, count)
		for _, b := range bodies {
			key = append(key, b...)
		}
	}
	return string(key)
}
