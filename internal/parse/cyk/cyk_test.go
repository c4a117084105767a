package cyk

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func allWords(alphabet []string, n int) []grammar.Word {
	words := []grammar.Word{{}}
	for i := 0; i < len(words) && len(words[i]) < n; i++ {
		for _, t := range alphabet {
			words = append(words, append(slices.Clone(words[i]), t))
		}
	}
	return words
}

// describe checks that tree follows the rules, and returns a text unique to it.
func describe(t rapid.TB, g *grammar.Grammar, tree *Tree) string {
	if tree.Symbol.IsTerminal() {
		return g.Name(tree.Symbol)
	}
	var body []grammar.Symbol
	text := g.Name(tree.Symbol) + "("
	for _, child := range tree.Children {
		body = append(body, child.Symbol)
		text += describe(t, g, child)
	}
	if r := g.Rules()[tree.Rule]; r.Head != tree.Symbol || !slices.Equal(r.Body, body) {
		t.Fatalf("%s) does not follow %s", text, g.FormatRule(r))
	}
	return text + ")"
}

func holdAgainstOracle(t rapid.TB, g *grammar.Grammar, n int) {
	const limit = 4
	oracle, parser := grammartest.Words(g, n), For(g)
	for _, w := range allWords(g.Terminals(), n) {
		chart, trees := parser.Parse(w, grammartest.Unlimited()), oracle[grammartest.Key(w)]
		want := strconv.FormatUint(trees, 10)
		if trees == grammartest.Infinite {
			want = "infinitely many"
		}
		if got := chart.Count().String(); got != want {
			t.Fatalf("%v\n%v has %s trees, want %s", g, w, got, want)
		}
		distinct := map[string]bool{}
		for _, tree := range chart.Trees(limit) {
			distinct[describe(t, g, tree)] = true
			if forms := tree.Derivation(g, false); !slices.Equal(g.Word(forms[len(forms)-1]), w) {
				t.Fatalf("%v\na tree of %v yields another word", g, w)
			}
		}
		if len(distinct) != int(min(trees, limit)) {
			t.Fatalf("%v\n%v: %d different trees listed of %s", g, w, len(distinct), want)
		}
	}
}

func TestTinyGrammars(t *testing.T) {
	for g := range grammartest.Tiny() {
		holdAgainstOracle(t, g, 3)
	}
}

func TestRandomGrammars(t *testing.T) {
	grammartest.Check(t, 400, func(t *rapid.T) { holdAgainstOracle(t, grammartest.Random().Draw(t, "g"), 4) })
}

func TestHugeCounts(t *testing.T) {
	w := grammar.Word(strings.Fields(strings.Repeat("a ", 101)))
	const catalan100 = "896519947090131496687170070074100632420837521538745909320"
	if got := For(grammartest.Read("S -> S S | a")).Parse(w, grammartest.Unlimited()).Count(); got.String() != catalan100 {
		t.Errorf("got %v trees, want the 100th Catalan number", got)
	}
	var text strings.Builder
	for i := range 70 {
		fmt.Fprintf(&text, "A%d -> A%d A%d | ε\n", i, i+1, i+1)
	}
	squaring := For(grammartest.Read(text.String() + "A70 -> ε"))
	if got := squaring.Parse(grammar.Word{}, grammartest.Unlimited()).Count().String(); got != "at least 2^16384" {
		t.Errorf("a count squared 70 times is %s", got)
	}
}

func TestViablePrefix(t *testing.T) {
	parser := For(grammartest.Read("E -> E + T | T\nT -> ( E ) | id | D !\nD -> ? D"))
	for text, want := range map[string]string{
		"id + + id": "2 [( id]", "( id": "2 [) +]", ") id": "0 [( id]", "? ?": "0 [( id]", "id x": "1 [+]",
	} {
		chart := parser.Parse(strings.Fields(text), grammartest.Unlimited())
		if n := chart.ViablePrefix(); fmt.Sprint(n, chart.Expected(n)) != want {
			t.Errorf("%s: got %d %v, want %s", text, n, chart.Expected(n), want)
		}
	}
}
