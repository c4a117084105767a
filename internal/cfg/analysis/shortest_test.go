package analysis

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestShortestWord(t *testing.T) {
	const n = 4
	grammartest.ForAll(t, 300, func(g *grammar.Grammar) error {
		words, s := grammartest.Words(g, n), NewShortest(g)
		want := int64(n + 1)
		for w := range words {
			want = min(want, int64(len(grammartest.Word(w))))
		}
		switch got := s.Length(grammar.Start); {
		case min(got, n+1) != want:
			return fmt.Errorf("length %d, want %d", got, want)
		case Nullable(g)[grammar.Start] != (want == 0):
			return errors.New("nullable is wrong")
		case got <= n && words[grammartest.Key(s.Word(grammar.Start))] == 0:
			return fmt.Errorf("%v is not a word", s.Word(grammar.Start))
		}
		return nil
	})
}

func TestContextsAndReduce(t *testing.T) {
	const n = 4
	grammartest.ForAll(t, 300, func(g *grammar.Grammar) error {
		words, s := grammartest.Words(g, n), NewShortest(g)
		if !grammartest.SameWords(words, grammartest.Words(Reduced(g), n)) {
			return errors.New("reducing changed the language")
		}
		contexts := s.Contexts()
		for i, useful := range Useful(g) {
			a := grammar.Symbol(i)
			if !useful {
				continue
			}
			w := contexts.Embed(a, s.Word(a))
			if int64(len(w)) != contexts.Length(a)+s.Length(a) || len(w) <= n && words[grammartest.Key(w)] == 0 {
				return fmt.Errorf("%s in its context gives %v", g.Name(a), w)
			}
		}
		return nil
	})
}

func TestUsefulIsMoreThanGeneratingAndReachable(t *testing.T) {
	g := grammartest.Read("S -> a | A B\nA -> a\nB -> B b\nC -> c")
	got := [][]bool{Generating(g), Reachable(g), Useful(g)}
	want := [][]bool{{true, true, false, true}, {true, true, true, false}, {true, false, false, false}}
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDoublingRulesDoNotOverflow(t *testing.T) {
	var text strings.Builder
	for i := range 80 {
		fmt.Fprintf(&text, "A%d -> A%d A%d\n", i, i+1, i+1)
	}
	g := grammartest.Read(text.String() + "A80 -> a")
	s := NewShortest(g)
	if longest, _ := Longest(g); s.Length(grammar.Start) != VeryLong || longest != VeryLong || s.Example(grammar.Start) != nil {
		t.Errorf("shortest %d, longest %d", s.Length(grammar.Start), longest)
	}
}
