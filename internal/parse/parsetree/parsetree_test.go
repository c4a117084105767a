package parsetree

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func ExampleDraw() {
	g := grammartest.Read("List -> List x | x List | ε")
	trees := cyk.For(g).Parse(grammar.Word{"x"}, grammartest.Unlimited()).Trees(2)
	for _, width := range []int{40, 5} {
		page := &terminal.Page{Screen: terminal.Screen{Width: width}}
		Draw(page, 0, Pair(g, trees[0], trees[1])...)
		_ = page.Print(os.Stdout)
	}
	// Output:
	//  List        List
	//  ┌─┴──┐      ┌─┴─┐
	// List  x      x  List
	//  │               │
	//  ε               ε
	// List
	// ├ List
	// │ └ ε
	// └ x
	//
	// List
	// ├ x
	// └ List
	//   └ ε
}

func TestPairsDifferAndLabelsNeverOverlap(t *testing.T) {
	grammartest.ForRandom(t, 300, func(g *grammar.Grammar) error {
		for key, n := range grammartest.Words(g, 3) {
			if n < 2 {
				continue
			}
			trees := cyk.For(g).Parse(grammartest.Word(key), grammartest.Unlimited()).Trees(2)
			marked := false
			for _, tree := range Pair(g, trees[0], trees[1]) {
				// Unequal widths make parents overhang their children.
				width := func(label string) int { return 1 + int(label[0])%7 }
				root, whole := Layout(tree, width, 1)
				free, overlap := map[int]int{}, false
				root.Walk(func(p *Placed) {
					left := p.X - (width(p.Label)-1)/2
					overlap = overlap || left < free[p.Depth] || left+width(p.Label) > whole
					free[p.Depth], marked = left+width(p.Label)+1, marked || p.Differs
				})
				if overlap {
					return fmt.Errorf("labels overlap in a tree of %q", key)
				}
			}
			if !marked {
				return fmt.Errorf("no difference is marked for %q", strings.TrimSpace(key))
			}
		}
		return nil
	})
}
