package analysis

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestLeftRecursion(t *testing.T) {
	grammartest.ForAll(t, 1000, func(g *grammar.Grammar) error {
		begins, _ := slowSets(g)
		want := false
		for p := range begins {
			want = want || p[0] == p[1]
		}
		cycle := LeftRecursion(g)
		if (cycle != nil) != want || want && !leadsTo(NewFirst(g, grammartest.Unlimited()), cycle, cycle[0].Rule.Head, cycle[0].Rule.Head) {
			return fmt.Errorf("cycle %v, want one: %v", cycle, want)
		}
		return nil
	})
}
