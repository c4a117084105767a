package grammar_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// drawEBNF returns a right side in the style, and a regexp for the same words.
// It may name T, which stands for ab or c.
func drawEBNF(t *rapid.T, s style, depth int) (text, pattern string) {
	var texts, patterns []string
	for range rapid.IntRange(1, 3).Draw(t, "alternatives") {
		var parts []string
		sequence := ""
		for range rapid.SampledFrom([]int{0, 1, 1, 2, 2, 3}).Draw(t, "length") {
			inner := rapid.SampledFrom([]string{"a", "b", "c", "T"}).Draw(t, "symbol")
			part, forms := fmt.Sprintf(s.terminal, inner), []string{"%s", "%s", "%s*", "%s+", "%s?"}
			if inner == "T" {
				part, inner = fmt.Sprintf(s.nonterminal, "T"), "ab|c"
			}
			if depth > 0 && rapid.IntRange(0, 2).Draw(t, "is a group") == 0 {
				part, inner = drawEBNF(t, s, depth-1)
				forms = []string{"(%s)", "(%s)*", "(%s)+", "(%s)?", "[%s]", "{%s}"}
			}
			form := rapid.SampledFrom(forms).Draw(t, "form")
			parts = append(parts, fmt.Sprintf(form, part))
			sequence += "(" + inner + ")" + map[byte]string{'*': "*", '}': "*", '+': "+", '?': "?", ']': "?"}[form[len(form)-1]]
		}
		if parts == nil {
			parts = []string{s.epsilon}
		}
		texts, patterns = append(texts, strings.Join(parts, s.space)), append(patterns, sequence)
	}
	return strings.Join(texts, s.bar), strings.Join(patterns, "|")
}

// Some of these texts have two readings, as a+b has. Those may be refused, but
// none may be misread.
func TestEBNFHasTheWordsOfARegexp(t *testing.T) {
	context := grammar.Context{Terminals: []string{"a", "b", "c"}}
	all := grammartest.Words(grammartest.Read("S -> a S | b S | c S | ε"), 3)
	read, refused := 0, 0
	grammartest.Check(t, 400, func(t *rapid.T) {
		pick := func(what string, from ...string) string { return rapid.SampledFrom(from).Draw(t, what) }
		s := style{
			arrow: pick("arrow", " -> ", " ::= ", " = "), bar: pick("bar", " | ", "|"), space: pick("space", " ", ""), closer: pick("closer", "", " ;"),
			epsilon: pick("epsilon", "ε", "λ", `""`), terminal: pick("terminal", "%s", `"%s"`), nonterminal: pick("nonterminal", "%s", "<%s>"),
		}
		body, pattern := drawEBNF(t, s, 2)
		head := s.nonterminal + s.arrow
		text := fmt.Sprintf(head+"%s%s\n"+head+s.terminal+" "+s.terminal+" | "+s.terminal+"%s", "S", body, s.closer, "T", "a", "b", "c", s.closer)
		g, _, err := grammar.Read(text, context)
		if err != nil {
			refused++
			return
		}
		read++
		words, want := grammartest.Words(g, 3), regexp.MustCompile("^("+pattern+")$")
		for w := range all {
			if got := words[w] > 0; got != want.MatchString(strings.ReplaceAll(w, " ", "")) {
				t.Fatalf("%s\nreads as\n%s\nwhere %q is %v", text, g, w, got)
			}
		}
		checkReadsBack(t, g, context)
	})
	t.Logf("%d read, %d refused", read, refused)
	if refused*4 > read {
		t.Error("too many are refused")
	}
}

func TestPrintedOperatorsMakeNoTerminal(t *testing.T) {
	for _, terminal := range strings.Fields("(( )) [[ ]] {{ }} (* *) )* )+ +) ([ ]) ]} )?") {
		context := grammar.Context{Terminals: []string{"a", "b", terminal}}
		g, _, err := grammar.Read("Notation: EBNF\nS -> ( ( a b ) + b * ) * [ [ a ] ] { { b } a { [ b ] } } ( [ a ] ( a | b ) ) ? ( b a + ) +", context)
		if err != nil {
			t.Fatal(terminal, err)
		}
		checkReadsBack(t, g, context)
	}
}
