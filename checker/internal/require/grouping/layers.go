package grouping

// Layering a grammar by a precedence table. A layer E[l,r] holds the
// expressions whose operators bind at least at level l along the left edge of
// the tree, and at least at level r along the right edge. Two bounds are needed
// for loose prefix operators, as in "a * not b + c". Layers that derive alike
// are merged, which leaves the textbook's one layer a level. There are at most
// levels² layers for each expression nonterminal.

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

type layer struct {
	base        grammar.Symbol
	left, right int
}

// A layerRule has a body of terminals of the source grammar, and layers by number.
type layerRule struct {
	production
	row int // -1 if the table does not govern it
}

type layering struct {
	*operators
	layers []layer
	rules  [][]layerRule // by layer
}

// layer builds the layers that the start symbol reaches. Unary operators that
// the table leaves out bind tightest if settle is true, and else in every way.
func (o *operators) layer(settle bool, b *work.Budget) *layering {
	l := &layering{operators: o}
	number := map[layer]grammar.Symbol{}
	find := func(x layer) grammar.Symbol {
		if _, ok := number[x]; !ok {
			number[x], l.layers = grammar.Symbol(len(l.layers)), append(l.layers, x)
		}
		return number[x]
	}
	find(layer{base: grammar.Start})
	for i := 0; i < len(l.layers); i++ { //nolint:intrange // find adds layers
		at := l.layers[i]
		l.rules = append(l.rules, nil)
		for _, p := range o.productions[at.base] {
			b.Spend(layerRuleCost + layerSymbolCost*len(p.body))
			row, side, governed := o.binding(p, settle)
			bindsTooLoosely := p.left && row < at.left || p.right && row < at.right
			if governed && bindsTooLoosely {
				continue
			}
			r := layerRule{production{slices.Clone(p.body), p.fixity, p.operator}, -1}
			for k, x := range p.body {
				switch {
				case governed && p.left && k == 0:
					r.body[k] = find(layer{at.base, at.left, row + unless(side == exercises.Left)})
				case governed && p.right && k == len(p.body)-1:
					r.body[k] = find(layer{at.base, row + unless(side == exercises.Right), at.right})
				case !x.IsTerminal():
					r.body[k] = find(layer{base: x})
				}
			}
			if governed {
				r.row = row
			}
			l.rules[i] = append(l.rules[i], r)
		}
	}
	l.merge(b)
	return l
}

func unless(same bool) int {
	if same {
		return 0
	}
	return 1
}

func (o *operators) binding(p production, settle bool) (row int, side exercises.Associativity, governed bool) {
	if row, listed := o.level(p); listed {
		return row, o.levels[row].Associativity, true
	}
	// A postfix operator goes before a prefix one, as in C.
	return len(o.levels) + unless(p.right), exercises.None, settle && p.left != p.right
}

// merge redirects each layer to the first that has the same rules, by
// partition refinement.
func (l *layering) merge(b *work.Budget) {
	class := make([]grammar.Symbol, len(l.layers))
	rename := func(body []grammar.Symbol) []grammar.Symbol {
		body = slices.Clone(body)
		for i, x := range body {
			if !x.IsTerminal() {
				body[i] = class[x]
			}
		}
		return body
	}
	for {
		first, next := map[string]grammar.Symbol{}, make([]grammar.Symbol, len(class))
		for i, rules := range l.rules {
			signature := fmt.Append(nil, l.layers[i].base, class[i])
			for _, r := range rules {
				b.Spend(printedSymbolCost * (1 + len(r.body)))
				signature = fmt.Append(signature, rename(r.body))
			}
			if _, ok := first[string(signature)]; !ok {
				first[string(signature)] = grammar.Symbol(i)
			}
			next[i] = first[string(signature)]
		}
		if slices.Equal(class, next) {
			break
		}
		class = next
	}
	for i, rules := range l.rules {
		for k := range rules {
			rules[k].body = rename(rules[k].body)
		}
		if int(class[i]) != i {
			l.rules[i] = nil
		}
	}
}

// chain replaces the rules that a layer shares with a tighter one by a unit rule.
func (l *layering) chain(b *work.Budget) {
	chained := slices.Clone(l.rules)
	for i, rules := range l.rules {
		var best []layerRule
		for k, tighter := range l.rules {
			if l.layers[k].base != l.layers[i].base || len(tighter) <= len(best) || len(tighter) >= len(rules) {
				continue
			}
			b.Spend(len(rules) * len(tighter))
			own := slices.DeleteFunc(slices.Clone(rules), func(r layerRule) bool {
				return slices.ContainsFunc(tighter, func(s layerRule) bool { return slices.Equal(r.body, s.body) })
			})
			if len(own) == len(rules)-len(tighter) {
				best, chained[i] = tighter, append(own, layerRule{production{body: []grammar.Symbol{grammar.Symbol(k)}}, -1})
			}
		}
	}
	l.rules = chained
}

// grammar returns the layers as a grammar, and its rules as layerRules by ID.
func (l *layering) grammar() (*grammar.Grammar, []layerRule) {
	var order []int // loosest first
	for i, rules := range l.rules {
		if i == 0 || rules != nil {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order[1:], func(x, y int) int {
		a, b := l.layers[x], l.layers[y]
		return cmp.Or(int(a.base-b.base), max(a.left, a.right)-max(b.left, b.right))
	})
	namer := transform.NewNamer(slices.Concat(l.g.Nonterminals(), l.g.Terminals()))
	builder := grammar.NewBuilder(l.g.Name(grammar.Start))
	symbols, named := map[int]grammar.Symbol{}, map[grammar.Symbol]bool{}
	for _, i := range order {
		if base := l.layers[i].base; named[base] {
			symbols[i] = builder.Nonterminal(namer.Prefer(l.g.Name(base)))
		} else {
			symbols[i], named[base] = builder.Import(l.g, base), true
		}
	}
	var rules []layerRule
	for _, i := range order {
		for _, r := range l.rules[i] {
			body := make([]grammar.Symbol, len(r.body))
			for k, x := range r.body {
				if x.IsTerminal() {
					body[k] = builder.Import(l.g, x)
				} else {
					body[k] = symbols[int(x)]
				}
			}
			if builder.Add(symbols[i], body, grammar.Position{}) {
				rules = append(rules, r)
			}
		}
	}
	return builder.Grammar(), rules
}

// Layered rewrites the operators of g to group as the table says. The language
// loses the chains that none forbids. It can also gain words, where g limits
// how operators nest, so callers must check it.
func Layered(g *grammar.Grammar, levels []exercises.Level, b *work.Budget) transform.Result {
	l := findOperators(analysis.Reduce(g), levels, b).layer(true, b)
	l.chain(b)
	layered, _ := l.grammar()
	return transform.Result{Grammar: layered, Steps: []transform.Step{{
		Title: "Give each level of precedence a nonterminal",
		Explanation: "Go from the loosest level to the tightest. Each nonterminal applies the operators of its level, or passes on to the next. " +
			"An operator that groups to the left recurses on its left, and takes a tighter operand on its right. One that groups to the right does the reverse, " +
			"and one that may not be chained takes tighter operands on both sides. Brackets start again from the loosest level.",
		Grammar: layered,
	}}}
}
