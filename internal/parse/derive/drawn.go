package derive

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
)

// Drawn returns the trees that are small enough to draw, by name.
func Drawn(g *grammar.Grammar, trees ...*Tree) (drawn []grammar.Tree) {
	for _, t := range trees {
		if len(t.Nodes()) <= parsetree.MaxSize {
			drawn = append(drawn, t.named(g))
		}
	}
	return drawn
}

// named makes a leaf of a nonterminal that was not expanded, lest it seem to derive ε.
func (t *Tree) named(g *grammar.Grammar) grammar.Tree {
	named := grammar.Tree{Symbol: g.Name(t.Symbol), Terminal: !t.Expanded}
	for _, child := range t.Children {
		named.Children = append(named.Children, child.named(g))
	}
	return named
}
