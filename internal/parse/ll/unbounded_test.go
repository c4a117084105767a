package ll

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func findUnbounded(g *grammar.Grammar) (u *Unbounded) {
	budget := work.New(context.Background(), 100_000)
	budget.Try(budget.Left(), func() { u = FindUnbounded(g, budget) })
	return u
}

func TestUnboundedPrefixesAreReal(t *testing.T) {
	grammartest.ForRandom(t, 150, func(g *grammar.Grammar) error {
		u := findUnbounded(g)
		if u == nil {
			return nil
		}
		if Check(g, 3, grammartest.Unlimited()) == nil {
			return fmt.Errorf("it is LL(3), but got %v", u)
		}
		w := slices.Concat(u.Prefix, u.Loop, u.Loop, u.Loop, u.Loop)[:4]
		prefixes := grammartest.Prefixes(u.Grammar, len(w))
		for _, r := range u.Rules {
			if !prefixes(r.Body, "")[grammartest.Key(w)] {
				return fmt.Errorf("%s does not begin with %v", u.Grammar.FormatRule(r), w)
			}
		}
		return nil
	})
}

func TestUnboundedPrefixOfTheTextbook(t *testing.T) {
	u := findUnbounded(grammartest.Read("S -> A | B\nA -> a A b | c\nB -> a B b b | d"))
	if u == nil || u.Loop.String() != "a" {
		t.Errorf("got %v", u)
	}
}
