package grammar_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
)

// A reading is a case of testdata/*.txt. There, ¶ is a line break, "@T" gives
// the terminals for the cases below it and "@N" the given nonterminals. A text
// is followed by indented lines: "=" and its grammar, or "!" and the start of
// its refusal; then "*" and each note, in part.
type reading struct {
	place, text, want string
	context           grammar.Context
	notes             []string
}

func readings(t testing.TB) []reading {
	files, _ := filepath.Glob("testdata/*.txt")
	var cases []reading
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var context grammar.Context
		for i, line := range strings.Split(string(data), "\n") {
			switch {
			case line == "":
			case strings.HasPrefix(line, "@T"):
				context = grammar.Context{Terminals: strings.Fields(line[2:])}
			case strings.HasPrefix(line, "@N"):
				context.Nonterminals = strings.Fields(line[2:])
			case strings.HasPrefix(line, "\t* "):
				cases[len(cases)-1].notes = append(cases[len(cases)-1].notes, line[3:])
			case line[0] == '\t':
				cases[len(cases)-1].want = line[1:]
			default:
				cases = append(cases, reading{place: fmt.Sprintf("%s:%d", file, i+1), text: strings.ReplaceAll(line, "¶", "\n"), context: context})
			}
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	return cases
}

func TestReadings(t *testing.T) {
	for _, c := range readings(t) {
		g, notes, err := grammar.Read(c.text, c.context)
		if err != nil {
			if c.want == "" || !strings.HasPrefix("! "+err.Error(), c.want) {
				t.Errorf("%s: got ! %v\nwant %s", c.place, err, c.want)
			}
			continue
		}
		if got := "= " + strings.ReplaceAll(g.String(), "\n", " ¶ "); got != c.want {
			t.Errorf("%s: got %s\nwant %s", c.place, got, c.want)
		}
		if !slices.EqualFunc(notes, c.notes, func(n grammar.Note, want string) bool {
			return strings.HasPrefix(fmt.Sprintf("%d %s", n.Line, n.Message), want)
		}) {
			t.Errorf("%s: got notes %v, want %q", c.place, notes, c.notes)
		}
		checkReadsBack(t, g, c.context)
	}
}

func TestRulesKeepTheirPlaceThroughMarkup(t *testing.T) {
	g, _, err := grammar.Read("\n\nRules:\n- **S** → 𝑎T ∣ ε\n$T \\to b \\mid$\n     bT", grammar.Context{})
	if err != nil {
		t.Fatal(err)
	}
	var got []grammar.Position
	for _, r := range g.Rules() {
		got = append(got, r.Pos)
	}
	if want := []grammar.Position{{Line: 4, Column: 11}, {Line: 4, Column: 16}, {Line: 5, Column: 8}, {Line: 6, Column: 6}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestGroupsExpandToTheRight(t *testing.T) {
	for text, want := range map[string]string{
		`"a"*`:         `"a"* -> "a" "a"*; "a"* -> ε`,
		`{"a" | "b"}`:  `{"a" | "b"} -> "a" {"a" | "b"}; {"a" | "b"} -> "b" {"a" | "b"}; {"a" | "b"} -> ε`,
		`"a"+`:         `"a"* -> "a" "a"*; "a"* -> ε; "a"+ -> "a" "a"*`,
		`["a" S]`:      `["a" S] -> "a" S; ["a" S] -> ε`,
		`("a" | ε)*`:   `("a" | ε)* -> "a" ("a" | ε)*; ("a" | ε)* -> ε`,
		`("a" | S) S?`: `("a" | S) -> "a"; ("a" | S) -> S; S? -> S; S? -> ε`,
	} {
		g, _, err := grammar.Read("S -> "+text, grammar.Context{})
		if err != nil {
			t.Fatal(err)
		}
		var rules []string
		for _, r := range g.Rules() {
			if g.IsHelper(r.Head) {
				rules = append(rules, g.FormatRule(r))
			}
		}
		slices.Sort(rules)
		if got := strings.Join(rules, "; "); got != want || g.String() != "S -> "+text {
			t.Errorf("%s prints as %s and expands to %s, want %s", text, g, got, want)
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	for want, text := range map[string]string{
		"limit of 1 MiB":          strings.Repeat("S -> a\n", 200_000),
		"limit of 20000 rules":    "S -> a" + strings.Repeat("|a", 20_000),
		"limit of 200000 symbols": "S -> " + strings.Repeat("(", 200_000) + "a" + strings.Repeat(")", 200_000),
		"limit of 50 levels":      "S -> " + strings.Repeat("[", 51) + "a" + strings.Repeat("]", 51),
		"deeper than the limit":   "S -> a" + strings.Repeat("*", 51),
	} {
		if _, _, err := grammar.Read(text, grammar.Context{Terminals: []string{"a"}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %s", text, err, want)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, c := range []struct{ name, text, terminals string }{
		{"compact", "S -> AB | BA | ε\nA -> aAb | aA | a\nB -> bBa | bB | b\nC -> AS | SB\n", "a b"},
		{"spaced", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n", "id + * ( )"},
		{"markdown", "## My answer\n\nThe rules are:\n\n- $S \\to aSb \\mid T_1$\n- $T_1 \\to bT_1 \\mid \\epsilon$\n\nFor example S ⇒ aSb ⇒ ab.\n", "a b"},
	} {
		context := grammar.Context{Terminals: strings.Fields(c.terminals)}
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if _, _, err := grammar.Read(c.text, context); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkReadLong shows that time is linear: a byte costs the same at each size.
func BenchmarkReadLong(b *testing.B) {
	for _, rules := range []int{100, 1000, 10_000} {
		var text strings.Builder
		for i := range rules / 2 {
			fmt.Fprintf(&text, "N%d -> aN%db | ε\n", i, i+1)
		}
		b.Run(fmt.Sprint(rules), func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			for b.Loop() {
				if _, _, err := grammar.Read(text.String(), grammar.Context{Terminals: []string{"a", "b"}}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
