// Package grammartools does the work of the commands parse and words.
package grammartools

import (
	"errors"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// ErrWork says that a budget ran out.
var ErrWork = errors.New("the work allowed ran out; --effort allows more")

// A Parse is what a grammar makes of one word.
type Parse struct {
	Word  string      // as people read it
	Count count.Count // of its trees
	// Rejection says where the word goes wrong, if it has no tree.
	Rejection string
	// Readings are its first trees, but for those too large to show.
	Readings []Reading
	Table    string // the CYK table, if it was asked for
}

// A Reading is a parse tree with its derivations.
type Reading struct {
	Tree                grammar.Tree
	Leftmost, Rightmost []string
}

// ReadWord splits text into terminals of g.
func ReadWord(g *grammar.Grammar, text string) (grammar.Word, error) {
	return scan.NewReader(g).Word(text)
}

// ParseWord finds up to that many trees of w. It fails only with ErrWork.
func ParseWord(g *grammar.Grammar, w grammar.Word, trees int, table bool, b *work.Budget) (Parse, error) {
	p := Parse{Word: g.FormatWord(w)}
	err := within(b, func() {
		parser := cyk.For(g)
		chart := parser.Parse(w, b)
		p.Count = chart.Count()
		if p.Count.IsZero() {
			p.Rejection = explain.Rejection(parser, w, b)
		}
		if table && len(w) > 0 {
			b.Spend(len(w) * len(w) * (100 + len(g.Nonterminals())))
			p.Table = tabletext.CYK(g, w, chart)
		}
		found := slices.DeleteFunc(chart.Trees(trees), func(t *cyk.Tree) bool { return t.Size() > parsetree.MaxSize })
		for i, t := range found {
			tree := parsetree.From(g, t)
			if len(found) == 2 {
				tree = parsetree.Pair(g, found[0], found[1])[i]
			}
			p.Readings = append(p.Readings, Reading{tree, parsetree.Derivation(g, t, false), parsetree.Derivation(g, t, true)})
		}
	})
	return p, err
}

func within(b *work.Budget, f func()) error {
	if !b.Try(b.Left(), f) {
		return ErrWork
	}
	return nil
}
