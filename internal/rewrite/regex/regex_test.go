package regex

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestReadings(t *testing.T) {
	for _, c := range []struct{ text, terminals, want string }{
		{"(0+1)*111", "", "(0 | 1)* 1 1 1"},
		{"(0|1)*111", "", "(0 | 1)* 1 1 1"},
		{"a*+b", "", "a* | b"},
		{"(a ∪ ε)·b^* ∪ ∅", "", "(a | ε) b* | ∅"},
		{`(a \cup \varepsilon)b^{+}`, "", "(a | ε) b^+"},
		{"a + eps", "", "a | ε"},
		{"(ab)+", "", "(a b)^+"},
		{"(a+)(b+)|c?", "", "a^+ b^+ | c?"},
		{"(a|b)+c", "", "(a | b)^+ c"},
		{"a⁺b + c", "", "a^+ b | c"},
		{"a?*", "", "a*"},
		{`n("+"n)*\.`, "", `n ("+" n)* "."`},
		{"id(,id)*", "id ,", `"id" (, "id")*`},
		{`d ("+" d)* + ε`, "d +", `d ("+" d)* | ε`},
		{"Σ*a", "a b", "(a | b)* a"},
		{"d.d", "d .", `d "." d`},
	} {
		e, err := Parse(c.text, strings.Fields(c.terminals))
		if err != nil || e.String() != c.want {
			t.Errorf("%s: got %v, %v; want %s", c.text, e, err, c.want)
		}
	}
}

func TestWhatCouldBeMisreadIsRefused(t *testing.T) {
	for _, c := range []struct {
		text, terminals string
		column          int
		message         string
	}{
		{"a+b+", "", 2, "could mean union"},
		{"(a+b)*|c", "", 3, "could mean union"},
		{"a+b?", "", 2, "could mean union"},
		{"a+ b", "", 2, "could mean union"},
		{"a + b +", "", 7, "nothing follows"},
		{"a+?", "", 3, "different things"},
		{"ε|[ab]", "", 3, "not an operator"},
		{".*", "", 1, "not an operator"},
		{"a^3", "", 1, "not an operator"},
		{"a²", "", 1, "not an operator"},
		{"Σ*", "", 1, "there are none"},
		{"(a", "", 1, "never closed"},
		{`"a`, "", 1, "never closed"},
		{"a)", "", 2, "closes nothing"},
		{"(a|)", "", 4, "missing"},
		{"*a", "", 1, "missing"},
		{"+a", "", 1, "missing"},
		{"", "", 1, "ends too soon"},
		{"a c", "a b", 3, "not made of"},
		{"aab", "a ab b", 1, "two ways"},
		{"n(+n)*", "n +", 3, "both an operator"},
		{"i++", "i ++", 2, "in quotes"},
		{strings.Repeat("(", 200), "", 101, "nested"},
		{strings.Repeat("a", 6000), "", 5001, "longer"},
	} {
		var got *Error
		e, err := Parse(c.text, strings.Fields(c.terminals))
		if !errors.As(err, &got) || got.Column != c.column || !strings.Contains(got.Message, c.message) {
			t.Errorf("%.20s: got %v, %v; want column %d: %s", c.text, e, err, c.column, c.message)
		}
	}
}

// drawExpr draws one expression, in our notation and in that of package regexp.
func drawExpr(t *rapid.T, depth int) (ours, theirs string) {
	form := rapid.SampledFrom([]string{"|", "", "", "*", "+", "?", "leaf"}).Draw(t, "form")
	if depth == 0 || form == "leaf" {
		ours = rapid.SampledFrom([]string{"a", "S", "a", "S", "ε", "∅"}).Draw(t, "leaf")
		return ours, strings.NewReplacer("ε", "()", "∅", "x").Replace(ours)
	}
	ours, theirs = drawExpr(t, depth-1)
	if form == "|" || form == "" {
		moreOurs, moreTheirs := drawExpr(t, depth-1)
		return "(" + ours + form + moreOurs + ")", "(" + theirs + form + moreTheirs + ")"
	}
	return "(" + ours + form + ")", "(" + theirs + form + ")"
}

func TestGrammarsMatchWhatRegexpMatches(t *testing.T) {
	const n = 4
	all := grammartest.Words(grammartest.Read(`A -> a A | "S" A | ε`), n)
	grammartest.Check(t, 500, func(t *rapid.T) {
		ours, theirs := drawExpr(t, 4)
		e, err := Parse(ours, nil)
		if err != nil {
			t.Fatalf("%s: %v", ours, err)
		}
		if again, err := Parse(e.String(), nil); err != nil || again.String() != e.String() {
			t.Fatalf("%v reads back as %v, %v", e, again, err)
		}
		if steps := e.Steps(); steps[len(steps)-1].Grammar.String() != e.Grammar().String() {
			t.Fatalf("the steps for %v do not end in its grammar", e)
		}
		matcher := regexp.MustCompile("^" + theirs + "$")
		plain, linear := grammartest.Words(e.Grammar(), n), grammartest.Words(e.RightLinear(grammartest.Unlimited()).Grammar, n)
		for w := range all {
			if want := matcher.MatchString(strings.ReplaceAll(w, " ", "")); want != (plain[w] > 0) || want != (linear[w] == 1) {
				t.Fatalf("%s on %q: %d and %d trees, want a match: %v", ours, w, plain[w], linear[w], want)
			}
		}
	})
}

func FuzzParse(f *testing.F) {
	f.Add(`(0+1)*"a"\+ε^+`, "")
	f.Add("id(,id)*", "id ,")
	f.Fuzz(func(t *testing.T, text, terminals string) {
		e, err := Parse(text, strings.Fields(terminals))
		if err == nil && len(e.Steps()) == 0 {
			t.Errorf("%v has no steps", e)
		}
	})
}
