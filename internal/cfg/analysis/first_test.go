package analysis

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

type pairs map[[2]grammar.Symbol]bool

// slowSets applies the textbook's rules until nothing changes. first also pairs
// a nonterminal with the nonterminals that can begin it.
func slowSets(g *grammar.Grammar) (first, follow pairs) {
	nullable := Nullable(g)
	first, follow = pairs{}, pairs{{grammar.Start, End(g)}: true}
	inherit := func(to pairs, a grammar.Symbol, from pairs, b grammar.Symbol) {
		for p := range maps.Clone(from) {
			if p[0] == b {
				to[[2]grammar.Symbol{a, p[1]}] = true
			}
		}
	}
	begins := func(to pairs, a grammar.Symbol, symbols []grammar.Symbol) (empty bool) {
		for _, x := range symbols {
			to[[2]grammar.Symbol{a, x}] = true
			inherit(to, a, first, x)
			if x.IsTerminal() || !nullable[x] {
				return false
			}
		}
		return true
	}
	for size := 0; size != len(first)+len(follow); {
		size = len(first) + len(follow)
		for _, r := range g.Rules() {
			begins(first, r.Head, r.Body)
			for i, x := range r.Body {
				if !x.IsTerminal() && begins(follow, x, r.Body[i+1:]) {
					inherit(follow, x, follow, r.Head)
				}
			}
		}
	}
	return first, follow
}

// leadsTo reports whether chain is a chain of leading places from a down to x.
func leadsTo(f *First, chain []Place, a, x grammar.Symbol) bool {
	for _, p := range chain {
		if p.Rule.Head != a || !f.Nullable(p.Before()...) {
			return false
		}
		a = p.Symbol()
	}
	return len(chain) > 0 && a == x
}

func explainsFollow(f *First, chain []Place, a, t grammar.Symbol) bool {
	for i, p := range chain {
		switch {
		case p.Symbol() != a:
			return false
		case f.Has(t, p.After()...):
			return i == len(chain)-1
		case !f.Nullable(p.After()...):
			return false
		}
		a = p.Rule.Head
	}
	return a == grammar.Start && t == End(f.g)
}

func TestFirstAndFollowWithTheirReasons(t *testing.T) {
	grammartest.ForAll(t, 1000, func(g *grammar.Grammar) error {
		first := NewFirst(g, grammartest.Unlimited())
		follow := first.Follow(grammartest.Unlimited())
		wantFirst, wantFollow := slowSets(g)
		for a := range grammar.Symbol(len(g.Nonterminals())) {
			for i := range len(g.Terminals()) + 1 {
				x := grammar.Terminal(i)
				want := wantFirst[[2]grammar.Symbol{a, x}]
				if first.Of(a).Has(i) != want || first.Has(x, a) != want || leadsTo(first, first.Why(x, a), a, x) != want {
					return fmt.Errorf("terminal %d in FIRST(%s): want %v", i, g.Name(a), want)
				}
				want = wantFollow[[2]grammar.Symbol{a, x}]
				if follow.Of(a).Has(i) != want || explainsFollow(first, follow.Why(x, a), a, x) != want {
					return fmt.Errorf("terminal %d in FOLLOW(%s): want %v", i, g.Name(a), want)
				}
			}
		}
		return nil
	})
}

func TestSetsAgreeWithGrammophone(t *testing.T) {
	for _, c := range grammartest.ClassifiedGrammars(t) {
		g := c.Grammar
		first := NewFirst(g, grammartest.Unlimited())
		follow := first.Follow(grammartest.Unlimited())
		for i, name := range g.Nonterminals() {
			a := grammar.Symbol(i)
			if first.Nullable(a) != slices.Contains(c.Nullable, name) {
				t.Errorf("%s: whether %s is nullable", c.Name, name)
			}
			for j, terminal := range append(slices.Clone(g.Terminals()), "Grammar.END") {
				pair := [2]string{name, terminal}
				if first.Of(a).Has(j) != slices.Contains(c.First, pair) || follow.Of(a).Has(j) != slices.Contains(c.Follow, pair) {
					t.Errorf("%s: FIRST or FOLLOW differs at %v", c.Name, pair)
				}
			}
		}
	}
}
