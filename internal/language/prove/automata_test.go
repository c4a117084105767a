package prove

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestDecisionsOfEqualityAreRight(t *testing.T) {
	random, proved, refuted := rand.New(rand.NewPCG(1, 2)), 0, 0
	grammartest.ForRandom(t, 600, func(g *grammar.Grammar) error {
		h, b := grammartest.Mutant(g, random), grammartest.Unlimited()
		d := NewReference(g).DecideEqual(h, 1000, testBudget())
		for _, w := range d.Words {
			refuted++
			if len(w) == 0 || cyk.For(g).Parse(w, b).Accepts() == cyk.For(h).Parse(w, b).Accepts() {
				return fmt.Errorf("%v is no difference from\n%v", w, h)
			}
		}
		if d.Proof == nil {
			return nil
		}
		proved++
		x, y := grammartest.Words(g, 6), grammartest.Words(h, 6)
		delete(x, "")
		delete(y, "")
		if !grammartest.SameWords(x, y) {
			return fmt.Errorf("falsely proved equal to\n%v", h)
		}
		return nil
	})
	if min(proved, refuted) < 10 {
		t.Errorf("%d proved and %d refuted is too few to test much", proved, refuted)
	}
}

func TestOneRegularSideIsEnough(t *testing.T) {
	g := compact("S -> aS | bS | b") // words that end in b
	h := compact("S -> aS | bS | b | T; T -> aTa | DDDD; D -> EEEE; E -> baba")
	if d := NewReference(g).DecideEqual(h, 1000, testBudget()); len(d.Words) != 1 || len(d.Words[0]) != 64 {
		t.Errorf("got %+v, want one word of 64 letters", d)
	}
}

func TestDecisionsOfAmbiguityAreRight(t *testing.T) {
	grammartest.ForAll(t, 300, func(g *grammar.Grammar) error {
		g = analysis.Reduce(g)
		d := DecideUnambiguous(g, 1000, testBudget())
		for _, w := range d.Words {
			if !cyk.For(g).Parse(w, grammartest.Unlimited()).Count().Exceeds(count.Of(1)) {
				return fmt.Errorf("%v is not ambiguous", w)
			}
		}
		if d.Proof == nil {
			return nil
		}
		for w, trees := range grammartest.Words(g, 5) {
			if trees > 1 {
				return fmt.Errorf("proved, but %q has %d trees", w, trees)
			}
		}
		return nil
	})
}
