package notation

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var splits = []struct{ text, terminals, nonterminals, want string }{
	{"aSb", "a b", "S", "a <S> b"},
	{" a  S\u00a0b ", "a b", "S", "a <S> b"},
	{`"a" S 'b' "ab"`, "a b", "S", "a <S> b a b"},
	{"id+(id)*E'", "id + * ( )", "E E'", "id + ( id ) * <E'>"},
	{"ifethenS", "if e then", "S", "if e then <S>"},
	{"a<=b<a", "a b < <= =", "", "a <= b < a"},
	{"<expr>+⟨term⟩", "+", "expr term", "<expr> + <term>"},
	{"<S>", "< >", "S", "< <S> >"},
	{`aS₁S_{1}S1`, "a", "S S_1", "a <S_1> <S_1> <S_1>"},
	{`E "E"`, "E", "E", "<E> E"},
	{"a # a//a", "a # /", "", "a # a / / a"},
	{"aεb", "a b", "", "a b"},
	{"", "a", "", ""},
	{"λ", "a", "", ""},
	{`$\epsilon$`, "a", "", ""},
	{"Epsilon", "a", "", ""},
	{`""`, "a", "", ""},
	{"the empty word", "a", "", ""},
	{"e", "a", "", ""},
	{"e", "e", "", "e"},
	{"λx", "λ x", "", "λ x"},
	{"a−a", "a −", "", "a − a"},
	{"abc", "a b", "", "`c` is not a symbol"},
	{"aT'", "a", "T", "`T'` is not a symbol"},
	{"id+num", "id +", "", "`num` is not a symbol"},
	{"0S1", "0 1", "S S1", "`0S1` could be `0 S1`, or `0 S 1`"},
	{"0 S1", "0 1", "S S1", "0 <S1>"},
	{"aab", "a b ab", "", "`aab` could be `a ab`, or `a a b`"},
}

func TestSplit(t *testing.T) {
	for _, c := range splits {
		symbols, err := Split(c.text, strings.Fields(c.terminals), strings.Fields(c.nonterminals))
		if err != nil {
			_, unknown := errors.AsType[*UnknownSymbolError](err)
			if !strings.HasPrefix(c.want, "`") || !strings.HasPrefix(err.Error(), c.want) || unknown != strings.Contains(c.want, "not a symbol") {
				t.Errorf("%q: got %v, want %q", c.text, err, c.want)
			}
			continue
		}
		var names []string
		for _, s := range symbols {
			names = append(names, fmt.Sprintf(map[Kind]string{Terminal: "%s", Nonterminal: "<%s>"}[s.Kind], s.Name))
		}
		if got := strings.Join(names, " "); got != c.want || symbols == nil {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

var plains = []struct{ text, want string }{
	{"\n\n```\nS ⇒ aS\n```\n\n\n  ⇒ a", "4:S => aS|5:|8:  => a"},
	{"- S\n  - a\n  - +\n  - -\n10. b", "1:  S|2:    a|3:    +|4:    -|5:    b"},
	{"**FIRST(A₁)** = {𝑎, ϵ}", "1:FIRST(A_1) = {a, ε}"},
	{`FOLLOW(A) = {b, $}, FOLLOW(B) = {$, \epsilon}`, "1:FOLLOW(A) = {b, $}, FOLLOW(B) = {$, ε}"},
	{`$\mathrm{FOLLOW}(A) = \{\$\}$`, "1:FOLLOW(A) = {$}"},
	{`\begin{align*} S &\Rightarrow aS \\ &\Rightarrow a \end{align*}`, "1: S  => aS |1:  => a "},
	{`| A | a \| b | $ | $ |`, `1:| A | a \| b | $ | $ |`},
	{"id * id * id", "1:id * id * id"},
	{"E ⇒ T*F*F ⇒ F*F*F", "1:E => T*F*F => F*F*F"},
}

func TestPlainLines(t *testing.T) {
	for _, c := range plains {
		var lines []string
		for _, l := range blocks.Parse(c.text, nil).Lines {
			lines = append(lines, fmt.Sprintf("%d:%s", l.Number, l.Text))
		}
		if got := strings.Join(lines, "|"); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func FuzzSplit(f *testing.F) {
	for _, c := range splits {
		f.Add(c.text, c.terminals, c.nonterminals)
	}
	for _, c := range plains {
		f.Add(c.text, "a b", "S")
	}
	f.Fuzz(func(t *testing.T, text, terminals, nonterminals string) {
		for _, l := range blocks.Parse(text, strings.Fields(terminals)).Lines {
			if !utf8.ValidString(l.Text) || strings.Contains(l.Text, "\n") {
				t.Errorf("line %q", l.Text)
			}
		}
		given := map[Kind]set{Terminal: chars.SetOf(terminals), Nonterminal: chars.SetOf(nonterminals)}
		symbols, _ := Split(text, strings.Fields(terminals), strings.Fields(nonterminals))
		for _, s := range symbols {
			if !given[s.Kind][s.Name] {
				t.Errorf("%v was not given", s)
			}
		}
	})
}
