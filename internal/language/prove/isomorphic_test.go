package prove

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// shuffled returns g with its nonterminals renamed and its rules reordered.
func shuffled(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	b := grammar.NewBuilder("N" + g.Name(grammar.Start))
	symbol := func(x grammar.Symbol) grammar.Symbol {
		if x.IsTerminal() {
			return b.Import(g, x)
		}
		return b.Nonterminal("N" + g.Name(x))
	}
	for _, r := range rapid.Permutation(g.Rules()).Draw(t, "rules") {
		var body []grammar.Symbol
		for _, x := range r.Body {
			body = append(body, symbol(x))
		}
		b.Add(symbol(r.Head), body, grammar.Position{})
	}
	return b.Grammar()
}

func TestShuffledCopiesAreIsomorphic(t *testing.T) {
	grammartest.Check(t, 1000, func(t *rapid.T) {
		g := grammartest.Random().Draw(t, "g")
		if h := shuffled(t, g); !Isomorphic(g, h, grammartest.Unlimited()) || keyOf(g) != keyOf(h) {
			t.Fatalf("not matched:\n%v\n\n%v", g, h)
		}
	})
}

// Tiny grammars have one nonterminal besides the start symbol, so no two are isomorphic.
func TestKeysTellTinyGrammarsApart(t *testing.T) {
	seen := map[string]*grammar.Grammar{}
	var last *grammar.Grammar
	for g := range grammartest.Tiny() {
		if h := seen[keyOf(g)]; h != nil {
			t.Fatalf("one key for:\n%v\n\n%v", g, h)
		}
		if last != nil && Isomorphic(g, last, grammartest.Unlimited()) {
			t.Fatalf("isomorphic:\n%v\n\n%v", g, last)
		}
		seen[keyOf(g)], last = g, g
	}
}

// rings has one cycle of nonterminals for each size. Colours cannot tell them apart.
func rings(sizes ...int) *grammar.Grammar {
	b := grammar.NewBuilder("S")
	for ring, n := range sizes {
		for i := range n {
			a, next := b.Nonterminal(fmt.Sprint(ring, ".", i)), b.Nonterminal(fmt.Sprint(ring, ".", (i+1)%n))
			b.Add(grammar.Start, []grammar.Symbol{a}, grammar.Position{})
			b.Add(a, []grammar.Symbol{b.Terminal("a"), next}, grammar.Position{})
		}
	}
	return b.Grammar()
}

func TestIsomorphicWhereColoursTie(t *testing.T) {
	sizes := [][]int{{6}, {3, 3}, {2, 4}, {4, 2}, {1, 2, 3}, {3, 1, 2}}
	for _, x := range sizes {
		for _, y := range sizes {
			want := slices.Equal(slices.Sorted(slices.Values(x)), slices.Sorted(slices.Values(y)))
			if got := Isomorphic(rings(x...), rings(y...), grammartest.Unlimited()); got != want {
				t.Errorf("rings %v and %v: got %v", x, y, got)
			}
		}
	}
}

func TestAGroupIsNotANamedNonterminal(t *testing.T) {
	build := func(inner func(*grammar.Builder, string) grammar.Symbol) *grammar.Grammar {
		b := grammar.NewBuilder("S")
		a := inner(b, "A")
		b.Add(grammar.Start, []grammar.Symbol{a}, grammar.Position{})
		b.Add(a, nil, grammar.Position{})
		return b.Grammar()
	}
	group, named := build((*grammar.Builder).Helper), build((*grammar.Builder).Nonterminal)
	if Isomorphic(group, named, grammartest.Unlimited()) || keyOf(group) == keyOf(named) {
		t.Error("writing a group out as a nonterminal must count as a change")
	}
}

func keyOf(g *grammar.Grammar) string {
	key, _ := Canonical(g)
	return key
}

func TestCanonicalCopyDependsOnTheKeyAlone(t *testing.T) {
	grammartest.Check(t, 500, func(t *rapid.T) {
		g := grammartest.Random().Draw(t, "g")
		key, build := Canonical(g)
		other, buildOther := Canonical(shuffled(t, g))
		if !Isomorphic(g, build(), grammartest.Unlimited()) || key == other && build().String() != buildOther().String() {
			t.Fatalf("copies of\n%s\ndiffer:\n%s\nand\n%s", g, build(), buildOther())
		}
	})
}
