package grammar_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// Terminals that are also markup, EBNF or separators make some texts unclear.
// Those may be refused, but none may be misread. The clashes that are left out
// are those in which the notation wins by design.
func TestPunctuationIsNeverMisread(t *testing.T) {
	marks := strings.Fields("( ) [ ] { } + * - / ^ ! ? , ; . = < > # $ & ~ _ 0 1 e id if")
	read, refused := 0, 0
	grammartest.Check(t, 2000, func(t *rapid.T) {
		s, terminals := drawStyle(t), rapid.SliceOfNDistinct(rapid.SampledFrom(marks), 3, 3, rapid.ID).Draw(t, "terminals")
		clashes := func(mark string) bool {
			return strings.Contains(s.arrow+s.bar+s.closer, mark) || s.epsilon == mark ||
				mark == "$" && s.epsilon == `\epsilon` || // LaTeX's own
				mark == ">" && slices.Contains(terminals, "-") || // they make an arrow
				(mark == "_" || mark == "/") && s.space == "" || // A_; is a name, and // a comment
				mark == "{" && !strings.ContainsAny(s.arrow, ">→⟶") // an unused A = {...} declares a set
		}
		if strings.Contains(s.page, `\begin`) || strings.Contains(s.page, "Σ") || s.layout == "one line" || slices.ContainsFunc(terminals, clashes) {
			return
		}
		g := withTerminals(grammartest.Random().Draw(t, "grammar"), terminals)
		text := s.write(g)
		got, _, err := grammar.Read(text, grammar.Context{Terminals: terminals})
		if err != nil {
			refused++
		} else if read++; dump(got) != dump(s.renamed(g)) {
			t.Fatalf("%s\nwith terminals %q reads as\n%s", text, terminals, got)
		}
	})
	t.Logf("%d read, %d refused", read, refused)
	if refused*10 > read {
		t.Error("too many are refused")
	}
}

// withTerminals returns g with those terminals in place of its own.
func withTerminals(g *grammar.Grammar, terminals []string) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for _, r := range g.Rules() {
		body := slices.Clone(r.Body)
		for i, x := range body {
			if x.IsTerminal() {
				body[i] = b.Terminal(terminals[x.Index()])
			} else {
				body[i] = b.Import(g, x)
			}
		}
		b.Add(b.Import(g, r.Head), body, r.Pos)
	}
	return b.Grammar()
}
