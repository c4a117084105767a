package grammar_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// dump shows a grammar without the printer under test, and whatever the order of its rules.
func dump(g *grammar.Grammar) string {
	// A group's name is its text, whose quoting depends on the exercise.
	groups := map[grammar.Symbol]int{}
	var number func(grammar.Symbol)
	number = func(a grammar.Symbol) {
		for _, r := range g.RulesOf(a) {
			for _, x := range r.Body {
				if g.IsHelper(x) && groups[x] == 0 {
					groups[x] = len(groups) + 1
					number(x)
				}
			}
		}
	}
	for _, a := range slices.Sorted(slices.Values(g.Nonterminals())) {
		if x, _ := g.FindNonterminal(a); !g.IsHelper(x) {
			number(x)
		}
	}
	name := func(a grammar.Symbol) string {
		if g.IsHelper(a) {
			return fmt.Sprint("group ", groups[a])
		}
		return g.Name(a)
	}
	var rules []string
	for _, r := range g.Rules() {
		rule := fmt.Sprintf("<%q> ->", name(r.Head))
		for _, s := range r.Body {
			if s.IsTerminal() {
				rule += fmt.Sprintf(" %q", g.Name(s))
			} else {
				rule += fmt.Sprintf(" <%q>", name(s))
			}
		}
		rules = append(rules, rule)
	}
	slices.Sort(rules)
	return g.Name(grammar.Start) + "\n" + strings.Join(rules, "\n")
}

type failer interface{ Fatalf(string, ...any) }

func checkReadsBack(t failer, g *grammar.Grammar, context grammar.Context) {
	for _, c := range []grammar.Context{{}, context} {
		back, _, err := grammar.Read(g.String(), c)
		if err != nil {
			t.Fatalf("%s\nin %q: %v", g, c, err)
		}
		if dump(back) != dump(g) {
			t.Fatalf("%s\nin %q reads as\n%s\nwant\n%s", g, c, dump(back), dump(g))
		}
	}
}

// awkwardNames are, or hold, what the reader treats specially.
var awkwardNames = append(strings.Fields(`a b e ab id if or 0 1 01 S A E S0 S1 S' S'' A_1 A1 AB Start start Term the is null empty eps
	ε λ ∈ ∅ + * ? ( ) [ ] { } < > <= -> => = : ::= | || / // /* */ (* *) # % %% %token . .. ... , ; ' " \ \to \\ $ $$ & &amp; _ __ ^ @ ~ ~~ - --
	** <b> </b> <br> br b <!-- a-b a_b_c _{1} x' → − é Ж а ₁ 𝑎 1. [x] {a} a* Notation \begin{a}`), "`", "a b", " ", "\n", "\t", "empty string", "\u00a0")

func TestAnyNamesReadBack(t *testing.T) {
	name := rapid.OneOf(rapid.SampledFrom(awkwardNames), rapid.SampledFrom(awkwardNames), rapid.StringN(1, 3, -1))
	grammartest.Check(t, 1500, func(t *rapid.T) {
		nonterminals := rapid.SliceOfN(name, 1, 3).Draw(t, "nonterminals")
		terminals := rapid.SliceOfN(name, 1, 4).Draw(t, "terminals")
		b := grammar.NewBuilder(nonterminals[0])
		nonterminal := func() grammar.Symbol { return b.Nonterminal(rapid.SampledFrom(nonterminals).Draw(t, "nonterminal")) }
		for range rapid.IntRange(0, 5).Draw(t, "rules") {
			body := make([]grammar.Symbol, rapid.IntRange(0, 4).Draw(t, "length"))
			for i := range body {
				if rapid.Bool().Draw(t, "is a terminal") {
					body[i] = b.Terminal(rapid.SampledFrom(terminals).Draw(t, "terminal"))
				} else {
					body[i] = nonterminal()
				}
			}
			b.Add(nonterminal(), body, grammar.Position{})
		}
		g := b.Grammar()
		checkReadsBack(t, g, grammar.Context{Terminals: g.Terminals()})
	})
}

// A style is one way to write any grammar down.
type style struct {
	arrow, bar, epsilon, space, closer string
	terminal, nonterminal              string // formats for a name
	suffix                             string // of every nonterminal but the start symbol
	layout                             string
	line, page                         string // formats
}

func drawStyle(t *rapid.T) style {
	pick := func(what string, from ...string) string { return rapid.SampledFrom(from).Draw(t, what) }
	s := style{
		arrow:       pick("arrow", " -> ", "->", " --> ", " → ", "⟶", " ::= ", " = ", " => ", " : ", " –> ", " := ", "\u00a0→\u200b "),
		bar:         pick("bar", " | ", "|", " / ", " ∣ ", " or "),
		epsilon:     pick("epsilon", "ε", "ϵ", "∈", "λ", "Λ", "epsilon", "Lambda", "EPS", `""`, "e", "^", "_", "@", "null", `\epsilon`, "𝜀"),
		space:       pick("space", "", " ", "\u00a0"),
		closer:      pick("closer", "", "", ".", ";", " ;", ","),
		terminal:    pick("terminal", "%s", "%s", `"%s"`, "“%s”", " '%s'"),
		nonterminal: pick("nonterminal", "%s", "%s", "<%s>", "⟨%s⟩"),
		suffix:      pick("suffix", "", "", "1", "_1", "'"),
		layout:      pick("layout", "bars", "one rule a line", "continued", "one line"),
		line:        pick("line", "%s", "%s", "- %s", "1. %s", "> %s", "`%s`", "\t%s  // note", "%s\r", "%s\n"),
		page: pick("page", "%s", "```text\n%s\n```", "# Homework 3\n\nMy grammar is:\n\n%s\n\nEach rule keeps the count equal.",
			"G = (V, Σ, R, S)\nΣ = {a, b, c}\nRules:\n%s\nStart: S", "%s\n\nFor example:\nS ⇒ aS ⇒ ab"),
	}
	if s.layout == "continued" {
		s.bar = " | "
	}
	if rapid.IntRange(0, 7).Draw(t, "LaTeX") == 0 {
		s.arrow, s.bar, s.epsilon = pick("to", ` &\to `, ` \rightarrow `), pick("mid", ` \mid `, `\;|\;`), `\varepsilon `
		s.terminal, s.nonterminal = pick("font", "%s", `\texttt{%s}`), pick("brackets", "%s", `\langle %s\rangle `)
		s.line, s.page = `  %s \\`, "\\begin{align*}\n%s\n\\end{align*}"
	}
	return s
}

func (s style) name(g *grammar.Grammar, a grammar.Symbol) string {
	if a == grammar.Start {
		return g.Name(a)
	}
	return g.Name(a) + s.suffix
}

func (s style) write(g *grammar.Grammar) string {
	var lines []string
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		head := fmt.Sprintf(s.nonterminal, s.name(g, a)) + s.arrow
		var bodies []string
		for _, r := range g.RulesOf(a) {
			symbols := []string{s.epsilon}[:1-min(1, len(r.Body))]
			for _, x := range r.Body {
				if x.IsTerminal() {
					symbols = append(symbols, fmt.Sprintf(s.terminal, g.Name(x)))
				} else {
					symbols = append(symbols, fmt.Sprintf(s.nonterminal, s.name(g, x)))
				}
			}
			bodies = append(bodies, strings.Join(symbols, s.space))
		}
		between := map[string]string{"one rule a line": s.closer + "\n" + head, "continued": "\n  " + s.bar}[s.layout]
		if between == "" {
			between = s.bar
		}
		lines = append(lines, strings.Split(head+strings.Join(bodies, between)+s.closer, "\n")...)
	}
	if s.layout == "one line" {
		lines = []string{strings.Join(lines, map[bool]string{true: ", ", false: " "}[s.closer == ""])}
	}
	for i, line := range lines {
		lines[i] = fmt.Sprintf(s.line, line)
	}
	return fmt.Sprintf(s.page, strings.Join(lines, "\n"))
}

func (s style) renamed(g *grammar.Grammar) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for _, r := range g.Rules() {
		body := slices.Clone(r.Body)
		for i, x := range body {
			if x.IsTerminal() {
				body[i] = b.Import(g, x)
			} else {
				body[i] = b.Nonterminal(s.name(g, x))
			}
		}
		b.Add(b.Nonterminal(s.name(g, r.Head)), body, r.Pos)
	}
	return b.Grammar()
}

func TestEveryStyleReadsBack(t *testing.T) {
	grammartest.Check(t, 2000, func(t *rapid.T) {
		g, s := grammartest.Random().Draw(t, "grammar"), drawStyle(t)
		if strings.Contains(s.page, "Σ") && strings.Contains(dump(g)+"\n", `<"S"> -> <"S">`+"\n") {
			t.Skip("beside Σ = {a, b, c}, the line S = S names the start symbol")
		}
		text := s.write(g)
		read, _, err := grammar.Read(text, grammar.Context{Terminals: []string{"a", "b", "c"}})
		if err != nil {
			t.Fatalf("%s\n%v", text, err)
		}
		if want := s.renamed(g); dump(read) != dump(want) {
			t.Fatalf("%s\nreads as\n%s\nwant\n%s", text, read, want)
		}
	})
}

func TestACycleReadsBackAsOneName(t *testing.T) {
	g, _, err := grammar.Read("<S> -> <AB>\n<AB> -> <AB>\n<A> -> a\n<B> -> b", grammar.Context{})
	if err != nil {
		t.Fatal(err)
	}
	checkReadsBack(t, g, grammar.Context{Terminals: []string{"a", "b"}})
}
