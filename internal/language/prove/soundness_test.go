package prove

// Near misses are the inputs most likely to draw a false proof. Every attempt
// runs by itself, so that an earlier one cannot hide its faults, and whatever
// it claims is held against enumeration. CFGRADE_SCALE=800 gives 100,000 cases.

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

const (
	nearMisses = 125
	// Enumeration goes to deepLength, or as far as deepWork takes it.
	deepLength  = 30
	deepWork    = 1_000_000
	attemptWork = 50_000
)

func TestNoFalseInclusion(t *testing.T) {
	all, tally, passed := families(t), tally{}, map[string]bool{}
	grammartest.Check(t, nearMisses, func(t *rapid.T) {
		g, h := nearMiss(t, all)
		for passed[fmt.Sprintln(g, h)] {
			g, h = nearMiss(t, all)
		}
		lacks, reached := differences(g, h)
		tally.add("distinct pairs")
		tally["sum of the lengths enumerated"] += reached
		if lacks[0] == nil && lacks[1] == nil {
			tally.add("pairs with no difference")
		}
		if _, ok := NewReference(g).Equal(h, testBudget()); ok {
			tally.add("pairs proved equal")
			if lacks[0] != nil || lacks[1] != nil {
				t.Fatalf("proved equal, but they differ on %v:\n%v\n%v", lacks, g, h)
			}
		}
		c := newComparison(bare.From(g), bare.From(h), grammartest.Unlimited())
		for i, a := range attempts {
			c.proved = [2]string{}
			c.try(a, 0, attemptWork)
			c.try(a, 1, attemptWork)
			for big, method := range c.proved {
				if method == "" {
					continue
				}
				tally.add("inclusions: " + method)
				if lacks[big] != nil {
					t.Fatalf("attempt %d proved that grammar %d has %v:\n%v\n%v", i, big, lacks[big], g, h)
				}
			}
		}
		passed[fmt.Sprintln(g, h)] = true
	})
	tally.report(t)
	for _, a := range attempts {
		if tally["inclusions: "+a.method] == 0 {
			t.Errorf("nothing tested %q", a.method)
		}
	}
}

func TestNoFalseUnambiguity(t *testing.T) {
	all, tally, passed := families(t), tally{}, map[string]bool{}
	grammartest.Check(t, nearMisses, func(t *rapid.T) {
		_, g := nearMiss(t, all)
		for passed[g.String()] {
			_, g = nearMiss(t, all)
		}
		word := ambiguousWord(g)
		tally.add("distinct grammars")
		if word == nil {
			tally.add("grammars with no ambiguous word")
		}
		proved := false
		for _, a := range arguments {
			budget, holds := grammartest.Unlimited(), false
			budget.Try(deepWork, func() { holds = a.holds(g, budget) })
			if holds {
				proved = true
				tally.add(a.method)
				if word != nil {
					t.Fatalf("%s, but %v has two trees:\n%v", a.method, word, g)
				}
			}
		}
		passed[g.String()] = true
		if proved {
			tally.add("grammars proved unambiguous")
		}
	})
	tally.report(t)
	for _, a := range arguments {
		if tally[a.method] == 0 {
			t.Errorf("nothing tested %q", a.method)
		}
	}
}

// ambiguousWord returns a word with two trees, or nil if enumeration finds none.
func ambiguousWord(g *grammar.Grammar) (word grammar.Word) {
	budget, form := grammartest.Unlimited(), binarized.New(analysis.Reduce(g))
	budget.Try(deepWork, func() {
		language, totals := enumerate.New(form, wordset.NewStore(budget), budget), enumerate.NewTotals(form, budget)
		for n := 0; n <= deepLength && word == nil; n++ {
			word = language.AmbiguousWord(totals, binarized.Start, n)
		}
	})
	return word
}

// nearMiss draws two reduced grammars with the same terminals and, but for one
// or two edits, the same words.
func nearMiss(t *rapid.T, all []family) (g, h *grammar.Grammar) {
	for {
		if rapid.IntRange(0, 2).Draw(t, "source") == 0 {
			g = grammartest.Random().Draw(t, "grammar")
			h = g
		} else {
			answers := rapid.SampledFrom(all[rapid.Uint32().Draw(t, "family")%uint32(len(all))].grammars)
			g, h = answers.Draw(t, "reference"), answers.Draw(t, "answer")
		}
		for range rapid.IntRange(0, 2).Draw(t, "unfoldings") {
			h = unfold(t, h)
		}
		for range rapid.SampledFrom([]int{1, 1, 1, 2}).Draw(t, "edits") {
			h = edit(t, h)
		}
		g, h = analysis.Reduce(g), analysis.Reduce(h)
		if slices.Equal(g.Terminals(), h.Terminals()) {
			return g, h
		}
	}
}

// rewrite returns g with one rule's right side replaced by those that change returns.
func rewrite(t *rapid.T, g *grammar.Grammar, change func(body bare.Form) []bare.Form) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	chosen := rapid.IntRange(0, max(len(g.Rules())-1, 0)).Draw(t, "rule")
	for _, r := range g.Rules() {
		bodies := []bare.Form{r.Body}
		if r.ID == chosen {
			bodies = change(slices.Clone(r.Body))
		}
		for _, f := range bodies {
			var body bare.Form
			for _, x := range f {
				body = append(body, b.Import(g, x))
			}
			b.Add(b.Import(g, r.Head), body, r.Pos)
		}
	}
	return b.Grammar()
}

// unfold keeps the language, but makes a later edit show only in longer words.
func unfold(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	return rewrite(t, g, func(body bare.Form) (bodies []bare.Form) {
		from := rapid.IntRange(0, len(body)).Draw(t, "place")
		for k := range body {
			if i := (from + k) % len(body); !body[i].IsTerminal() {
				for _, r := range g.RulesOf(body[i]) {
					bodies = append(bodies, slices.Concat(body[:i], r.Body, body[i+1:]))
				}
				return bodies
			}
		}
		return []bare.Form{body}
	})
}

func edit(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	return rewrite(t, g, func(body bare.Form) []bare.Form {
		bodies := []bare.Form{slices.Clone(body)}[:rapid.SampledFrom([]int{0, 0, 1}).Draw(t, "kept")]
		x := grammar.Symbol(rapid.IntRange(-len(g.Terminals()), len(g.Nonterminals())-1).Draw(t, "symbol"))
		i := rapid.IntRange(0, len(body)).Draw(t, "place")
		switch kind := rapid.IntRange(0, 4).Draw(t, "edit"); {
		case kind == 0:
			return nil
		case kind == 1 || i == len(body):
			body = slices.Insert(body, i, x)
		case kind == 2:
			body = slices.Delete(body, i, i+1)
		case kind == 3:
			body[i] = x
		default:
			j := (i + 1) % len(body)
			body[i], body[j] = body[j], body[i]
		}
		return append(bodies, body)
	})
}

// differences returns for each grammar a word other than ε that it lacks and
// the other has, or nil, and the length that was covered.
func differences(g, h *grammar.Grammar) (lacks [2]grammar.Word, reached int) {
	budget := grammartest.Unlimited()
	budget.Try(deepWork, func() {
		store := wordset.NewStore(budget)
		sides := [2]*enumerate.Language{enumerate.New(binarized.New(g), store, budget), enumerate.New(binarized.New(h), store, budget)}
		for n := 1; n <= deepLength; n++ {
			for i := range lacks {
				if lacks[i] == nil {
					lacks[i] = store.First(store.Subtract(sides[1-i].Words(n), sides[i].Words(n)))
				}
			}
			reached = n
		}
	})
	return lacks, reached
}

// A tally counts what a test met, to show that it can fail.
type tally map[string]int

func (c tally) add(what string) { c[what]++ }

func (c tally) report(t *testing.T) {
	var text strings.Builder
	for _, what := range slices.Sorted(maps.Keys(c)) {
		fmt.Fprintf(&text, "\n%8d  %s", c[what], what)
	}
	t.Log(text.String())
}
