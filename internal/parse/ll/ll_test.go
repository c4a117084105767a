package ll

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// slowConflicts lists each pair of rules and lookahead that conflict, with the
// local follow sets of the definition kept as plain strings.
func slowConflicts(g *grammar.Grammar, k int) map[string]bool {
	prefixes := grammartest.Prefixes(g, k)
	first := func(symbols []grammar.Symbol, follow []string) []string {
		all := map[string]bool{}
		for _, after := range follow {
			maps.Copy(all, prefixes(symbols, after))
		}
		return slices.Sorted(maps.Keys(all))
	}
	conflicts, seen := map[string]bool{}, map[string]bool{}
	var visit func(a grammar.Symbol, follow []string)
	visit = func(a grammar.Symbol, follow []string) {
		key := fmt.Sprintf("%d %q", a, follow)
		if a.IsTerminal() || seen[key] {
			return
		}
		seen[key] = true
		fitting := map[string][]int{}
		for _, r := range g.RulesOf(a) {
			for _, w := range first(r.Body, follow) {
				for _, rival := range fitting[w] {
					conflicts[fmt.Sprint(rival, r.ID, w)] = true
				}
				fitting[w] = append(fitting[w], r.ID)
			}
			for i, x := range r.Body {
				visit(x, first(r.Body[i+1:], follow))
			}
		}
	}
	visit(grammar.Start, []string{""})
	return conflicts
}

// goesOn reports whether some word starts with the input and the lookahead.
func goesOn(c *Conflict, k int) bool {
	n := len(c.Input) + k
	return n > 4 || grammartest.Prefixes(c.Grammar, n)([]grammar.Symbol{grammar.Start}, "")[grammartest.Key(slices.Concat(c.Input, c.Lookahead))]
}

func TestCheckFollowsTheDefinition(t *testing.T) {
	grammartest.ForAll(t, 300, func(g *grammar.Grammar) error {
		for k := 1; k <= 2+len(g.Rules())%2 && (k < 3 || len(g.Rules()) < 6); k++ {
			c, want := Check(g, k, grammartest.Unlimited()), slowConflicts(analysis.Reduce(g), k)
			switch {
			case (c != nil) != (len(want) > 0):
				return fmt.Errorf("k = %d: conflict %v, want one of %v", k, c, want)
			case c == nil:
			case !want[fmt.Sprint(c.Rules[0].ID, c.Rules[1].ID, grammartest.Key(c.Lookahead))] || !goesOn(c, k):
				return fmt.Errorf("k = %d: wrong evidence %v", k, c)
			}
		}
		return nil
	})
}

func TestConflicts(t *testing.T) {
	for _, c := range []struct {
		grammar string
		k       int
		want    string
	}{
		{"S -> a A a a | b A b a\nA -> b | ε", 2, ""}, // not strong LL(2)
		{"S -> a A a a | b A b a\nA -> b | ε", 1, "A -> b, A -> ε after b on b"},
		{"S -> i S R | x\nR -> e S | ε", 1, "R -> e S, R -> ε after i i x on e"},
		{"S -> i S R | x\nR -> e S | ε", 2, "R -> e S, R -> ε after i i x on e x"},
		{"A -> B s | B t\nB -> u v", 2, "A -> B s, A -> B t after ε on u v"},
		{"A -> B s | B t\nB -> u v", 3, ""},
		{"S -> a A\nA -> B | ε\nB -> ε", 1, "A -> B, A -> ε after a on ε"},
		{"S -> a | a B\nB -> B b", 1, ""},
	} {
		got := ""
		if x := Check(grammartest.Read(c.grammar), c.k, grammartest.Unlimited()); x != nil {
			got = fmt.Sprintf("%s, %s after %v on %v", x.Grammar.FormatRule(x.Rules[0]), x.Grammar.FormatRule(x.Rules[1]), x.Input, x.Lookahead)
		}
		if got != c.want {
			t.Errorf("%s\nk = %d: got %q, want %q", c.grammar, c.k, got, c.want)
		}
	}
}

func TestAgreesWithGrammophone(t *testing.T) {
	// Grammophone counts the conflicts of useless rules. In these two grammars
	// there are no others.
	useless := []string{"issue-41", "oth-lr0-3"}
	for _, c := range grammartest.ClassifiedGrammars(t) {
		want := c.Classification["ll1"].Member != slices.Contains(useless, c.Name)
		if got := Check(c.Grammar, 1, grammartest.Unlimited()) == nil; got != want {
			t.Errorf("%s: LL(1) is %v", c.Name, got)
		}
	}
}
