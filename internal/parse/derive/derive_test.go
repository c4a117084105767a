package derive

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// The search in breadth over all derivations is the definition of both Steps and Distance.
func TestStepsAndDistancesFollowTheDefinition(t *testing.T) {
	grammartest.ForRandom(t, 200, func(g *grammar.Grammar) error {
		budget, seen := grammartest.Unlimited(), map[string]bool{}
		forms := []Form{{grammar.Start}}
		for steps := 1; steps <= 4 && len(forms) < 200; steps++ {
			var next []Form
			for _, from := range forms {
				for i, x := range from {
					if x.IsTerminal() {
						continue
					}
					for _, r := range g.RulesOf(x) {
						to := slices.Concat(from[:i], r.Body, from[i+1:])
						if !slices.Contains(Steps(g, from, to, AnyOrder), i) {
							return fmt.Errorf("%s => %s is refused", g.Format(from...), g.Format(to...))
						}
						if key := g.Format(to...); !seen[key] {
							seen[key] = true
							next = append(next, to)
						}
					}
				}
			}
			for _, w := range next {
				if Leftmost.Next(w) >= 0 {
					continue
				}
				if got := NewGoal(g, g.Word(w), budget).Distance(Form{grammar.Start}, budget); got != steps {
					return fmt.Errorf("%s takes %d steps, not %d", g.Format(w...), steps, got)
				}
				other := slices.Concat(w, w)
				if never := NewGoal(g, g.Word(other), budget).Distance(Form{grammar.Start}, budget) == Never; never == cyk.For(g).Parse(g.Word(other), budget).Accepts() {
					return fmt.Errorf("CYK disagrees on %s", g.Format(other...))
				}
			}
			forms = next
		}
		return nil
	})
}

func TestDerivationsGiveTheirTreesBack(t *testing.T) {
	grammartest.ForRandom(t, 200, func(g *grammar.Grammar) error {
		for key := range grammartest.Words(g, 3) {
			for _, tree := range cyk.For(g).Parse(grammartest.Word(key), grammartest.Unlimited()).Trees(3) {
				for _, rightmost := range []bool{false, true} {
					if !slices.ContainsFunc(Trees(g, tree.Derivation(g, rightmost)), Parsed(g, tree).Equal) {
						return fmt.Errorf("a tree of %q is lost", key)
					}
				}
			}
		}
		return nil
	})
}
