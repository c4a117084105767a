package analysis

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// longestUpTo returns the length of a longest word with a tree of that height,
// or -1. It stops counting at VeryLong.
func longestUpTo(g *grammar.Grammar, height int) int64 {
	longest := map[grammar.Symbol]int64{}
	for range height {
		next := map[grammar.Symbol]int64{}
		for _, r := range g.Rules() {
			length, derives := int64(0), true
			for _, x := range r.Body {
				n, ok := longest[x]
				if x.IsTerminal() {
					n, ok = 1, true
				}
				length, derives = min(length+n, VeryLong), derives && ok
			}
			if derives {
				next[r.Head] = max(next[r.Head], length)
			}
		}
		longest = next
	}
	if n, ok := longest[grammar.Start]; ok {
		return n
	}
	return -1
}

func TestLongest(t *testing.T) {
	grammartest.ForAll(t, 1000, func(g *grammar.Grammar) error {
		n := len(g.Nonterminals())
		want := longestUpTo(g, n)
		finite := longestUpTo(g, 6*n) == want
		if got, _ := Longest(g); Finite(g) != finite || finite && got != want {
			return fmt.Errorf("longest %d, want %d; want finite: %v", got, want, finite)
		}
		return nil
	})
}
