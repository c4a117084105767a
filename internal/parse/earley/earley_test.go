package earley

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// everyString calls visit with each string of terminals up to that length, and the state after it.
func everyString(p *Parser, w grammar.Word, q State, length int, visit func(grammar.Word, State) error) error {
	if err := visit(w, q); err != nil || len(w) == length {
		return err
	}
	for i, name := range p.g.Terminals() {
		if err := everyString(p, append(slices.Clip(w), name), p.Step(q, grammar.Terminal(i)), length, visit); err != nil {
			return err
		}
	}
	return nil
}

func TestTreesAndEndingsAreTheOracles(t *testing.T) {
	const length = 5
	grammartest.ForAll(t, 500, func(g *grammar.Grammar) error {
		p, words := New(g, grammartest.Unlimited()), grammartest.Words(g, length)
		shortestFrom := map[string]int{} // by prefix
		for key := range words {
			w := grammartest.Word(key)
			for n := range len(w) + 1 {
				if old, ok := shortestFrom[grammartest.Key(w[:n])]; !ok || len(w) < old {
					shortestFrom[grammartest.Key(w[:n])] = len(w)
				}
			}
		}
		return everyString(p, grammar.Word{}, p.Start(), length, func(w grammar.Word, q State) error {
			if got, want := p.Trees(q), min(words[grammartest.Key(w)], 2); got != int(want) {
				return fmt.Errorf("%v has %d trees, want %d", w, got, want)
			}
			ending, ok := p.Ending(q, length-len(w))
			whole := slices.Concat(w, g.Word(ending))
			want, exists := shortestFrom[grammartest.Key(w)]
			if ok != exists || ok && (len(whole) != want || words[grammartest.Key(whole)] == 0) {
				return fmt.Errorf("%v ends as %v (%v), want length %d (%v)", w, whole, ok, want, exists)
			}
			if _, ends := p.Ending(q, 1<<12); len(w) > 0 && ends != (q != Dead) {
				return fmt.Errorf("the state after %v is alive, but no word starts so", w)
			}
			return nil
		})
	})
}

func TestWorkIsLinearOnExpressions(t *testing.T) {
	g := grammartest.Read("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | a")
	used := func(n int) int64 {
		b := grammartest.Unlimited()
		if w := strings.Fields(strings.Repeat("( a + ", n) + "a" + strings.Repeat(" ) * a", n)); !New(g, b).Accepts(w) {
			t.Fatalf("%v is refused", w)
		}
		return b.Used()
	}
	if short, long := used(100), used(1000); long > 11*short {
		t.Errorf("ten times the length takes %d units against %d", long, short)
	}
}

func TestParserOutlivesItsWork(t *testing.T) {
	g, w := grammartest.Read("S -> S S | ( S ) | a"), strings.Fields("( a a ( a ) ) a")
	b := work.New(t.Context(), 1<<30)
	for units := range int64(2000) {
		p := New(g, b)
		b.Try(units, func() { p.Accepts(w) })
		if p.Trees(p.Read(w)) != 2 || p.Accepts(w[1:]) {
			t.Fatalf("wrong after running out at %d units", units)
		}
	}
}
