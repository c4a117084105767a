package prove

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

var deciders = []decider{allRegular, insideBrackets, fromBothEnds}

// Each decider runs alone on near misses. CYK checks its words, and enumeration its proofs.
func TestNoFalseDecision(t *testing.T) {
	all, tally := families(t), tally{}
	grammartest.Check(t, 4*nearMisses, func(t *rapid.T) {
		g, h := nearMiss(t, all)
		b, proved := grammartest.Unlimited(), ""
		s := NewReference(g).Search(h, longestInTests, work.New(t.Context(), 8*deepWork))
		for _, m := range deciders {
			d := s.decide(m)
			for _, w := range d.Words {
				tally.add("refuted: " + m.method)
				if len(w) == 0 || cyk.For(g).Parse(w, b).Accepts() == cyk.For(h).Parse(w, b).Accepts() {
					t.Fatalf("%s: %v is no difference of\n%v\n%v", m.method, w, g, h)
				}
			}
			if d.Proof != nil {
				proved = m.method
				tally.add("proved: " + m.method)
			}
		}
		if proved == "" {
			return
		}
		if lacks, _ := differences(g, h); lacks[0] != nil || lacks[1] != nil {
			t.Fatalf("%s, but they differ on %v:\n%v\n%v", proved, lacks, g, h)
		}
	})
	tally.report(t)
	for _, m := range deciders {
		if tally["proved: "+m.method] == 0 || tally["refuted: "+m.method] == 0 {
			t.Errorf("too little tested %q", m.method)
		}
	}
}

func TestOneRegularSideIsEnough(t *testing.T) {
	g := compact("S -> aS | bS | b") // words that end in b
	h := compact("S -> aS | bS | b | T; T -> aTa | DDDD; D -> EEEE; E -> baba")
	if d := NewReference(g).Search(h, longestInTests, testBudget()).Quickly(); len(d.Words) != 1 || len(d.Words[0]) != 64 {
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
