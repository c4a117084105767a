package prompt

import (
	"html"
	"regexp"
	"strings"
	"testing"
)

func TestNotationIsNotMarkup(t *testing.T) {
	for _, text := range []string{
		"Write a grammar for a*b*c* and (a+b)*abb(a+b)*.", "E * E * E and x ** y ** z", "* binds tighter than +.\n+ groups to the left.",
		"- is unary.", "# ends the word.", "<expr> ::= <b>term</b> <script>alert(1)</script>", "[a](b) and [x](javascript:alert(1))",
		"Put $ in FOLLOW(S), and $ after the input.", "Is it {a,$} or {b,$}?", "The input ends in $. So does ab$.", "Parse id+id$ and id$",
		"It costs $5 or $6.", "A_1 -> A_2 A_3", "The operators are (*) and (*).", "S -> a | b", `a\b`, "Use '$' and '$'.",
	} {
		if got, want := HTML(text), "<p>"+html.EscapeString(text)+"</p>"; got != want {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func TestAsText(t *testing.T) {
	for source, want := range map[string]string{
		`$L = \{a^n b^{2n} \mid n \geq 0\}$`:                                       "L = {aⁿ b²ⁿ | n ≥ 0}",
		`\(\{w\in\{a,b\}^* : \#_a(w)\ne|w|_b, w = w^R\}\)`:                         "{w ∈ {a,b}* : #_a(w) ≠ |w|_b, w = wᴿ}",
		`$a^{2^n} b^{n+q} q_0 S^\prime$`:                                           "a^(2ⁿ) b^(n+q) q₀ S′",
		`$n \in \mathbb{N}, \frac{n+1}{2} \text{ is odd}$`:                         "n ∈ ℕ, (n+1)/2 is odd",
		`$\widetilde{x} \$$`:                                                       `\widetilde{x} $`,
		`Take $$\begin{aligned}S &\to aS \\ S &\to \epsilon\end{aligned}$$ first.`: "Take\n\n  S → aS\n  S → ϵ\n\nfirst.",
		"Do **not** use *any* `A -> ε`, \\$a\\$.":                                  "Do not use any A -> ε, $a$.",
		"Steps:\n1. one\n   - x\n   - y\n2. two":                                   "Steps:\n\n1. one\n   - x\n   - y\n2. two",
		"```\nS -> *a*\n```":                                                       "  S -> *a*",
		"| Op | Level |\n|--|--|\n| `|` | $|w|$ |\n| \\| |":                        "  Op   Level\n  |    |w|\n  |",
		"See [the notes](https://example.org/a).":                                  "See the notes (https://example.org/a).",
	} {
		if got := AsText(source); got != want {
			t.Errorf("%s gives\n%s\nwant\n%s", source, got, want)
		}
	}
}

func TestHTML(t *testing.T) {
	const want = `<p><strong>Only</strong> <span class="maths"><var>a</var><sup><var>n</var></sup> &lt;</span></p><ol start="3"><li><p>x</p></li><li><p><code>&lt;y&gt;</code></p></li></ol>`
	if got := HTML("**Only** $a^n <$\n\n3. x\n4. `<y>`"); got != want {
		t.Errorf("got %s", got)
	}
}

// FuzzHTML holds that a prompt can make no tag or attribute but ours.
func FuzzHTML(f *testing.F) {
	f.Add("**a** $x^{<i>}$ [<b>](https://x/\"onclick=y)\n\n- `<`\n- $$\\text{<u>}\\$$\n\n|<a>|\n|-|")
	ours := regexp.MustCompile(`</?(p|code|var|strong|em|a|span|sup|sub|pre|ol|ul|li|div|table|tr|th|td)( (class|start|href|rel)="[^"<>]*")*>`)
	f.Fuzz(func(t *testing.T, text string) {
		if rest := ours.ReplaceAllString(HTML(text), ""); strings.ContainsAny(rest, `<>"`) {
			t.Errorf("%q leaves %q", text, rest)
		}
		AsText(text)
	})
}
