package derive

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
)

// Drawn returns the trees that are small enough to draw, by name.
func Drawn(g *grammar.Grammar, trees ...*Tree) (drawn []grammar.Tree) {
	for _, t := range trees {
		if len(t.Nodes()) <= parsetree.MaxSize {
			drawn = append(drawn, t.named(g, nil))
		}
	}
	return drawn
}

// DrawnWrong is like Drawn for one tree, with a node of it marked as wrong, or none.
func DrawnWrong(g *grammar.Grammar, t, wrong *Tree) []grammar.Tree {
	if len(t.Nodes()) > parsetree.MaxSize {
		return nil
	}
	return []grammar.Tree{t.named(g, wrong)}
}

// named makes a leaf of a nonterminal that was not expanded, lest it seem to derive ε.
func (t *Tree) named(g *grammar.Grammar, wrong *Tree) grammar.Tree {
	named := grammar.Tree{Symbol: g.Name(t.Symbol), Terminal: !t.Expanded, Wrong: t == wrong}
	for _, child := range t.Children {
		named.Children = append(named.Children, child.named(g, wrong))
	}
	return named
}
