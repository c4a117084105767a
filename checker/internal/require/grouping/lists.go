package grouping

// Textbooks write the operators of one level as a list, T { + T }, and leave
// associativity to whoever walks it. So a list suits either side. Where left
// recursion is forbidden, a tail such as E' -> + T E' | ε is the way to write one.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// inOneList reports whether t has both operators of n in one list.
func (p *precedence) inOneList(w grammar.Word, n nesting, g *grammar.Grammar, t *cyk.Tree) bool {
	if n.inner.row != n.outer.row {
		return false
	}
	inner, innerIsListed := p.owner(w, n.inner, g, t)
	outer, outerIsListed := p.owner(w, n.outer, g, t)
	return inner == outer && (innerIsListed || outerIsListed)
}

// owner returns the node to which an operator belongs, where repetitions and
// tails are no nodes, and whether it stands in one of those.
func (p *precedence) owner(w grammar.Word, u use, g *grammar.Grammar, t *cyk.Tree) (node *cyk.Tree, isListed bool) {
	node = t
	for !t.Symbol.IsTerminal() {
		t = t.Children[slices.IndexFunc(t.Children, func(child *cyk.Tree) bool { return child.To > u.at })]
		isTail := p.tails && u.left && t.To > t.From+1 && slices.Contains(p.levels[u.row].Operators, w[t.From])
		switch {
		case isTail || isRepetition(g, t.Symbol):
			isListed = true
		case !g.IsHelper(t.Symbol) && t.From <= u.core().from && u.core().to <= t.To:
			node, isListed = t, false
		}
	}
	return node, isListed
}

func isRepetition(g *grammar.Grammar, x grammar.Symbol) bool {
	return g.IsHelper(x) && slices.ContainsFunc(g.RulesOf(x), func(r grammar.Rule) bool { return slices.Contains(r.Body, x) })
}
