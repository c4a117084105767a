package enumerate

import (
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestLevelsListEachWordInOrderOnOneSide(t *testing.T) {
	const n = 3
	grammartest.ForRandom(t, 200, func(g *grammar.Grammar) error {
		language := grammartest.Words(g, n)
		want := map[bool][]grammar.Word{}
		for all := []grammar.Word{{}}; len(all) > 0; all = all[1:] {
			outside := language[grammartest.Key(all[0])] == 0
			want[outside] = append(want[outside], all[0])
			for _, terminal := range g.Terminals() {
				if len(all[0]) < n {
					all = append(all, append(slices.Clone(all[0]), terminal))
				}
			}
		}
		for _, outside := range []bool{false, true} {
			if got := slices.Collect(First(Levels(g, n, outside, grammartest.Unlimited()), 100)); !slices.EqualFunc(got, want[outside], slices.Equal) {
				return fmt.Errorf("got %v, want %v", got, want[outside])
			}
		}
		return nil
	})
}
