package checker

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
)

// A reply is an answer with what grading must find: pass, unreadable or a score
// out of 10, and then after a colon some words of the feedback.
type reply struct{ answer, want string }

func quizText(grammarText, keys string) string {
	return fmt.Sprintf("{grammar: %q, %s}", grammarText, keys)
}

func prepareQuiz(t testing.TB, exercise string) (*Checker, *exercises.Exercise, error) {
	t.Helper()
	a, err := exercises.Read("quiz.yaml", strings.NewReader(exercise))
	if err != nil {
		t.Fatal(exercise, err)
	}
	c, err := New(t.Context(), a)
	return c, a.Exercises[0], err
}

func feedbackOf(r Result) string {
	said := []string{r.Message}
	for _, c := range r.Checks {
		said = append(append(said, fmt.Sprint("lines ", c.Lines), c.Message), c.Details...)
	}
	return strings.Join(append(said, r.Notes...), " ")
}

// testReplies also checks that the worked answer passes.
func testReplies(t *testing.T, grammarText, keys string, replies ...reply) {
	t.Helper()
	c, e, err := prepareQuiz(t, quizText(grammarText, keys))
	if err != nil {
		t.Fatal(err)
	}
	solution, _ := c.Solve(t.Context(), e)
	for _, reply := range append(replies, reply{solution.Answer, "pass"}) {
		r, _ := c.Check(t.Context(), e, Answer{Text: reply.answer}, Options{})
		got := string(r.Status)
		if r.Status == Fail {
			got = fmt.Sprint(r.Score)
		}
		if want, says, _ := strings.Cut(reply.want, ": "); got != want || !strings.Contains(feedbackOf(r), says) {
			t.Errorf("%q\n got %s: %s\nwant %s", reply.answer, got, feedbackOf(r), reply.want)
		}
	}
}

const (
	equalCounts = "S -> a S b S | b S a S | ε"
	expressions = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
	nullables   = "S -> A B a\nA -> B C\nB -> b | ε\nC -> c | ε"
)

func TestDerivations(t *testing.T) {
	testReplies(t, equalCounts, "ask: derivation, word: aabb, order: leftmost", []reply{
		{"S => aSbS => aaSbSbS => aabSbS => aabbS => aabb", "pass"},
		{"S ⇒ aSbS ⇒ aaSbSbS ⇒ aaεbSbS = aabSbS ⇒ aabbS ⇒ aabb.", "pass"},
		{"S -> aSbS -> aaSbSbS -> aabSbS -> aabbS -> aabb", "pass"},
		{`$S \Rightarrow_{lm} aSbS \Rightarrow aaSbSbS \xRightarrow{3} aabSbS \Rightarrow^* aabbS \Rightarrow aabb$`, "pass"},
		{"\\begin{align*}\nS &\\Rightarrow aSbS \\\\\n&\\Rightarrow aaSbSbS \\\\\n&\\Rightarrow aabSbS \\Rightarrow aabbS \\Rightarrow aabb\n\\end{align*}", "pass"},
		{"Leftmost derivation:\nS => aSbS   (S -> aSbS)\n  => aaSbSbS  [rule 1]\n  => aabSbS // drop S\n  => aabbS  by S -> ε\n  => aabb (3)", "pass"},
		{"1. S\n2. aSbS\n3. aaSbSbS\n4. aabSbS\n5. aabbS\n6. aabb", "pass"},
		{"S => aSbS\naSbS => aaSbSbS\naaSbSbS => aabSbS =>\naabbS => aabb", "pass"},
		{"S => aSbS\nS => aaSbSbS\nS => aabSbS\nS => aabbS\nS => aabb", "pass"},
		{"S =>(1) aSbS =1=> aaSbSbS =>lm aabSbS => aabbS => aabb", "pass"},
		{"S -> aSbS | bSaS | ε\nWord: aabb\nS => aSbS => aaSbSbS => aabSbS => aabbS => aabb", "pass"},
		{"S => aSbS => aaSbSbS , which gives aabb in the end", "unreadable: line 1"},
		{"S => aSbS\n=> aaSbSbS\n=> aaSbbS\n=> aabbS => aabb", "8: lines [3] Step 3, a a S b S b S => a a S b b S, rewrites the second S, but a leftmost derivation must rewrite the first S"},
		{"S => aSbS => aaSbSbS => aabbS => aabb", "6: applies two rules at once"},
		{"S => aSb => aaSbb => aabb", "2: applies two rules at once"},
		{"S => aabbS => aabb", "2: needs the rule S -> a a b b S"},
		{"S =>* aabb", "0: Step 1"},
		{"S => aSbS => aaSbSbS", "4: at least 3 more steps"},
		{"S => bSaS => baS => ba", "0: begins with b"},
		{"aSbS => aaSbSbS => aabSbS => aabbS => aabb", "8: not with the start symbol"},
		{"S => aSbS => ... => aabb", "unreadable: write every step"},
		{"\nS => aXbS", "unreadable: line 2"},
		{"S => aSbS => aaSbSbS\nand then every S is erased, giving aabb", "unreadable: line 2"},
		{"S => aSbS => abS => ab\nS => ε", "unreadable: second derivation"},
		{"I ran out of time", "unreadable: no derivation"},
	}...)
	testReplies(t, expressions, "ask: derivation, word: (id), order: rightmost", []reply{
		{"E=>T=>F=>(E)=>(T)=>(F)=>(id)", "pass"},
		{"- E => T\n- T => F => ( E )  (F -> (E))\n- => (T) => (F) => (id)", "pass"},
	}...)
	testReplies(t, "E -> + E E | - E | x", "ask: derivation, word: + x - x", reply{"E\n+ E E\n+ E - E\n+ x - E\n+ x - x", "pass"})
	testReplies(t, "S -> S S | a | ε", "ask: derivation, word: a", reply{"S => SS => SSS => SSSS => SSS", "0: stops at"})
}

func TestParseTrees(t *testing.T) {
	testReplies(t, "S -> a S b | ε", "ask: parse-tree, word: ab", []reply{
		{"S(a S(ε) b)", "pass"},
		{"S(a, S(), b)", "pass"},
		{"S(aS(eps)b)", "pass"},
		{"[S a [S ε] b]", "pass"},
		{"(S a\n   (S λ)\n   b)", "pass"},
		{"S[a S[ε] b]", "pass"},
		{`\Tree [.S a [.S $\epsilon$ ] b ]`, "pass"},
		{"\\begin{forest}\n[S [a] [S [$\\varepsilon$]] [b]]\n\\end{forest}", "pass"},
		{"Tree:\nS\n  a\n  S\n    ε\n  b", "pass"},
		{"- S\n\t- a\n\t- S\n\t\t- ε\n\t- b", "pass"},
		{"S\n├── a\n├── S\n│   └── ε\n└── b", "pass"},
		{"```\nS\n|-- a\n|-- S\n|   `-- ε\n`-- b\n```", "pass"},
		{"w: ab\nS(a S(ε) b)", "unreadable: line 1"},
		{"Word: ab\nS(a S(ε) b)", "pass"},
		{"S(a S b)", "3.33: One S has no children"},
		{"S(a b)", "0: S -> a b is not a rule"},
		{"S(a S(a S(ε) b) b)", "3.33: the leaves spell “a a b b”"},
		{"S(a S(ε) b", "unreadable: never closed"},
		{"S(a S(ε)) b)", "unreadable"},
		{"S\na\nS\nε\nb", "unreadable: line 2"},
		{"S\n    a\n  S\n    ε\n    b", "unreadable: line 3"},
		{"   S\n / | \\\na  S  b\n   |\n   ε", "unreadable: line 2"},
	}...)
	testReplies(t, expressions, "ask: parse-tree, word: (id)*id", []reply{
		{"E(T(T(F(( E(T(F(id))) ))) * F(id)))", "pass"},
		{"[E [T [T [F ( [E [T [F id]]] )]] * [F id]]]", "pass"},
		{"E\n T\n  T\n   F\n    (\n    E\n     T\n      F\n       id\n    )\n  *\n  F\n   id", "pass"},
		{"[E [T [F ( [E [T [F id]]] )] * [F id]]]", "7.5: T -> F * F is not a rule"},
	}...)
}

func TestAmbiguousWords(t *testing.T) {
	const sums = "E -> E + E | a"
	testReplies(t, sums, "ask: ambiguous-word", []reply{
		{"a+a+a+a", "pass: 5 parse trees"},
		{"w = a + a + a", "pass"},
		{"The string \"a+a+a\" has two parse trees.", "pass"},
		{"Consider the word a+a+a.\nE => anything", "pass"},
		{"a+a", "0: only one parse tree"},
		{"a+", "0: ends too soon"},
		{"a+a\na+a+a", "unreadable: second word"},
	}...)
	const left, right = "E => E+E => E+E+E => a+E+E => a+a+E => a+a+a\n", "E => E+E => a+E => a+E+E => a+a+E => a+a+a\n"
	testReplies(t, sums, "ask: ambiguous-word, evidence: derivations", []reply{
		{"a+a+a\nDerivation 1:\n" + left + "Derivation 2:\n" + right + "So the grammar is ambiguous.", "pass"},
		{left + right, "pass"},
		{"a+a+a\n" + left + "E => E+E => E+E+E => E+E+a => E+a+a => a+a+a", "pass"},
		{"a+a+a\n" + left + "E => E+E => E+a => E+E+a => E+a+a => a+a+a", "6.67: same parse tree"},
		{"a+a+a\n" + left + left, "6.67: same derivation twice"},
		{"a+a+a\n" + left + "E => E+E => a+a+a", "6.67: derivation 2 is wrong"},
		{"a+a+a", "3.33: it takes two derivations"},
		{"a+a\nE => E+E => a+E => a+a\nE => E+E => E+a => a+a", "0: only one parse tree"},
	}...)
	testReplies(t, sums, "ask: ambiguous-word, evidence: trees", []reply{
		{"word: a+a+a\n1) [E [E a] + [E [E a] + [E a]]]\n2) E(E(E(a) + E(a)) + E(a))", "pass"},
		{"a+a+a\nE(E(E(a) + E(a)) + E(a))\n[E [E [E a] + [E a]] + [E a]]", "6.67: same tree twice"},
	}...)
	testReplies(t, "S -> S | a", "ask: ambiguous-word, evidence: derivations", reply{"a\nS => a\nS => S => a", "pass"})
}

func TestMembers(t *testing.T) {
	testReplies(t, "S -> a S b | ε", "ask: members", []reply{
		{"in: ab, aabb, ε\nout: a, ba", "pass"},
		{"In L: {λ, ab, a a b b}; not in L: {b, aab}", "pass"},
		{"**in:** ab aabb aaabbb\n**out:** ba abab", "pass"},
		{"Accepted:\n- \"\"\n- `ab`\n- aabb (two of each)\nRejected:\n- a\n- b", "pass"},
		{"in: ab, aabb and the empty string\nout: a, b, bb", "pass"},
		{"in: ab, a b, ab\nout: a, a", "4: 1 word in the language, and needs 3"},
		{"in: ab, aabb, aab\nout: a, ba", "8: ends too soon"},
		{"in: ab, aabb, ε\nout: a, aaabbb", "8: S => a S b"},
		{"in: ab, aabb, ε\nout: c, cc", "6: not made of the terminals"},
		{"in: ε, a, b, ab, aabb\nout: ε, a, b, ab, aabb", "0: “a” is not in the language"},
		{"in: ab, aabb, ε\nout: a b", "unreadable: one word or several"},
		{"in: a^2b^2, ab, ε\nout: a, b", "unreadable: line 1"},
		{"in: ab, aabb, ε\nout: none", "unreadable: line 2"},
		{"Words that are in L: ab, aabb, ε\nWords that aren't in L: a, b", "pass"},
		{"in: ab, aabb, ε\nAnd the others:\na, b", "unreadable: line 3"},
		{"ab, aabb, ε", "unreadable: in: and out:"},
	}...)
	testReplies(t, "S -> ( L ) | x\nL -> L , S | S", "ask: members, in: 2, out: 1", []reply{
		{"in: x; (x,x)\nout: x,x", "pass"},
		{"in: \"x\", \"(x,x)\"\nout: ()", "pass"},
		{"in: x, (x,x)\nout: ()", "unreadable"},
	}...)
	testReplies(t, expressions, "ask: members, in: 2, out: 1", reply{"in:\n* id\n* id * id\nout:\n+ id", "pass"})
}

func TestSymbolSets(t *testing.T) {
	testReplies(t, nullables+"\nD -> d", "ask: symbols, set: nullable", []reply{
		{"{C, A, B}", "pass"},
		{"A B C", "pass"},
		{`$N = \{A, B, C\}$`, "pass"},
		{"The nullable variables are A, B and C.", "pass"},
		{"Nullable:\n- A\n- B\n- C", "pass"},
		{"{B, C, C}", "6.67: It has the rule A -> B C, where B and C are nullable"},
		{"{S, A, B, C}", "5: S is not nullable"},
		{"{S, A, B, C, D}", "0"},
		{"{A, B, C, ε}", "6.67: not a nonterminal"},
		{"∅", "0"},
		{"N0 = {B, C}\nN1 = {A, B, C}", "unreadable: line 2"},
	}...)
	const wasteful = "S -> a | A B\nA -> a\nB -> B b\nC -> c"
	testReplies(t, wasteful, "ask: symbols, set: useless", reply{"B, C", "6.67: generating and reachable, but"}, reply{"A, B, C, b, c", "pass"},
		reply{"Non-generating: {B}\nUnreachable:\n{A, C}\nUseless: {A, B, C}", "pass"}, reply{"Useful: {S}", "unreadable: no set of useless"})
	testReplies(t, wasteful, "ask: symbols, set: generating", reply{"{S, A, C, a, b, c}", "pass"}, reply{"S A B C", "0: uses B again"})
	testReplies(t, wasteful, "ask: symbols, set: reachable", reply{"{S, A}", "6.67: leads to it by S -> A B"})
	testReplies(t, "S -> a", "ask: symbols, set: nullable", reply{"none", "pass"}, reply{"{ }", "pass"}, reply{"S", "0"})
}

func TestFirstAndFollow(t *testing.T) {
	testReplies(t, nullables, "ask: first", []reply{
		{"First(S) = {c, b, a}; First(A) = {b, c, eps}\nFIRST(B): b, λ\nfirst[C] = { c ε }", "pass"},
		{"S: a, b, c\nA = {b, c, ε}\nB -> {b, ε}\nC {c, ε}", "pass"},
		{"| | FIRST | FOLLOW |\n|-|-|-|\n| S | a, b, c | $ |\n| A | b, c, ε | a, b |\n| B | b, ε | a, b, c |\n| C | c, ε | a, b |", "pass"},
		{"FIRST(S) = FIRST(A) \\ {ε} ∪ {a} = {a, b, c}\nFIRST(A) = {b, c, ε}\nFIRST(B) = {b, ε}\nFIRST(C) = {c, ε}\nFOLLOW(S) = {$}", "pass"},
		{"Answer: FIRST(S) = {a, b, c}\nA: b c ε\nB: b ε\nC: c ε", "pass"},
		{"S: b, c\nA: b, c, ε\nB: b, ε\nC: c, ε", "9: a is in FIRST(S), because of S -> A B a, where A and B are nullable"},
		{"S: a, b, c\nA: b, c, ε\nB: b, ε", "8: does not give FIRST(C)"},
		{"S: a b c ε\nA: a b c ε\nB: a b c ε\nC: a b c ε", "0: S is not nullable"},
		{"FIRST(S) = FIRST(A)", "unreadable: in terms of another"},
		{"FIRST(S) = {a}\nFIRST(S) = {a, b}", "unreadable: line 2"},
	}...)
	testReplies(t, nullables, "ask: follow, of: [S, A, C]", []reply{
		{"FOLLOW(S) = {#}\nFOLLOW(A) = FOLLOW(C) = {a, b}", "pass"},
		{"FIRST:\nS: a\nFOLLOW sets:\nS: EOF\nA: a, b\nC: a, b", "pass"},
		{`$\text{FOLLOW}(S) = \{\$\}$` + "\n" + `$FOLLOW(A) = \{a, b\}$, $FOLLOW(C) = \{a, b\}$`, "pass"},
		{"S: $\nA: a, b\nC: a", "8: lines [3] FOLLOW(C) lacks b. b is in FOLLOW(C), because of A -> B C, S -> A B a and B -> b"},
		{"S: $\nA: a, b, ε\nC: a, b", "8.33: holds only terminals"},
		{"S: $\nA: a, b, $\nC: a, b", "8.33: the rules add only FIRST(B a) from S -> A B a"},
	}...)
	testReplies(t, "S -> a\nA -> b", "ask: follow", reply{"S: $", "5: does not give FOLLOW(A)"}, reply{"S: $\nA: ∅", "pass"})
	testReplies(t, "S -> { L } | x = x | $\nL -> S , L | S", "ask: follow, of: [S]", []reply{
		{"FOLLOW(S) = {,, }, EOF}", "pass"},
		{"{ \"}\", ',', # }", "pass"},
		{"FOLLOW(S) = {\",\", \"}\", $}", "4.17: should not have $"},
		{"FOLLOW(S) = { } , # ,}", "unreadable: which commas"},
	}...)
}

func TestLL1Tables(t *testing.T) {
	testReplies(t, "S -> a S b | ε", "ask: ll1-table", []reply{
		{"| | a | b | $ |\n|---|---|---|---|\n| S | S → aSb | S → ε | S → ε |", "pass"},
		{",a,b,EOF\nS,a S b,ε,eps", "pass"},
		{"\t$\tb\ta\nS\tε\tε\taSb", "pass"},
		{"| | S |\n| a | aSb |\n| b | ε |\n| # | ε |", "pass"},
		{"\\begin{tabular}{c|ccc}\n & a & b & \\$ \\\\ \\hline\n$S$ & $S \\to aSb$ & $\\epsilon$ & $\\epsilon$ \\\\\n\\end{tabular}", "pass"},
		{"M[S, a] = S -> aSb\n(S, b): ε\nS, $: S -> ε", "pass"},
		{"| | a | b | $ |\n| S | aSb | - | ε |", "6.67: lines [2] M[S, b] lacks S -> ε. The rule belongs there: it is an ε-rule, and b is in FOLLOW(S)"},
		{"M[S, a] = S -> ab\nM[S, b] = ε\nM[S, $] = ε", "4.17: not a rule of S"},
		{"M[S, a] = aSb | ε\nM[S, b] = aSb | ε\nM[S, $] = aSb, ε", "0"},
		{"| | a | b | $ |\n| S | 1 | 2 | 2 |", "unreadable: not its number"},
		{"   a    b   $\nS  aSb  ε   ε", "unreadable: line 1"},
		{"| | a | b |\n| S | aSb | ε | ε |", "unreadable: more cells"},
	}...)
	testReplies(t, "S -> - R\nR -> - | , | \"|\" | ε | , x", "ask: ll1-table", []reply{
		{"| | - | , | \\| | x | $ |\n| S | - R | - | - | - | - |\n| R | - | , <br> , x | R -> \"\\|\" | - | ε |", "pass"},
	}...)
}

func TestCYKTables(t *testing.T) {
	testReplies(t, "S -> A B | A S\nA -> a\nB -> b\nC -> A A | a", "ask: cyk-table, word: aab", []reply{
		{"V[1,1] = {A, C}\nV[2,2] = {A,C}\nV[3,3] = {B}\nV[1,2] = {C}\nV[2,3] = S\nV[1,3] = {S}", "pass"},
		{"X₁₁ = {A, C}, X₂₂ = {A, C}, X₃₃ = {B}\nX₁₂ = {C}, X₂₃ = {S}\nX₁₃ = {S}", "pass"},
		{"(1,1): AC\n(2,1): AC\n(3,1): B\n(1,2): C\n(2,2): S\n(1,3): S", "pass: start and length"},
		{"[0,1] = A C\n[1,2] = A C\n[2,3] = B\n[0,2] = C\n[1,3] = S\n[0,3] = S", "pass: gaps"},
		{"a: A, C\nb: B\naa: C\nab: S\naab: S", "pass"},
		{"| 3 | S | | |\n| 2 | C | S | |\n| 1 | A,C | A,C | B |\n| | a | a | b |", "pass: from the bottom up"},
		{"| a | a | b |\n|---|---|---|\n| A,C | A,C | B |\n| C | S | - |\n| S | - | - |", "pass"},
		{"{S}\n{C} {S}\n{A,C} {A,C} {B}\na a b", "pass"},
		{",1,2,3\n1,\"A,C\",C,S\n2,,{A, C},S\n3,,,B", "pass"},
		{"a: A, C\nb: B\naa: C\nab: S", "8.75: S is in V[1, 3], because of S -> A S, with A in V[1, 1] and S in V[2, 3]"},
		{"| A,C | ∅ | ∅ |\n| | A,C | S |\n| | | B |", "7.5: lines [1] V[1, 2], for “a a”, lacks C"},
		{"| SABC | SABC | SABC |\n| | SABC | SABC |\n| | | SABC |", "0"},
		{"| A | A |\n| C | S |", "unreadable: 2 rows"},
		{"| B | A,C | A,C |\n| | S | C |\n| | | S |", "unreadable: laid out"},
		{"V[1,7] = {S}", "unreadable: do not make one table"},
	}...)
}

func TestClassifications(t *testing.T) {
	testReplies(t, expressions, "ask: classify, properties: [ll1, slr1, unambiguous]", []reply{
		{"ll1: no\nslr1: yes\nunambiguous: yes", "pass"},
		{"- LL(1)? No, because E is left-recursive.\n- SLR(1) - true\n- Ambiguous = false", "pass"},
		{"The grammar is not LL(1), but it is SLR(1), and it is unambiguous.", "pass"},
		{"| class | verdict |\n|---|---|\n| LL(1) | N |\n| SLR | Y |\n| unambiguous | ✓ |", "pass"},
		{"ll1: yes\nslr1: yes\nunambiguous: yes", "6.67: E is left-recursive"},
		{"ll1: no\nslr1: yes", "6.67: nothing about unambiguous"},
		{"ll1: no\nll1: yes", "unreadable: the opposite"},
		{"LL(1)\nno\nslr1: yes\nunambiguous: yes", "unreadable: line 2"},
		{"SLR(1), unambiguous", "unreadable: no yes or no"},
		{"ll1: no\nlr0: no\nslr1: yes\nunambiguous: yes", "pass"},
		{"ll1: maybe\nslr1: yes\nunambiguous: yes", "unreadable: line 1"},
		{"ll1: yes/no\nslr1: yes\nunambiguous: yes", "unreadable: line 1"},
	}...)
	testReplies(t, "A -> B s | B t\nB -> u v", "ask: classify, smallest: ll", []reply{
		{"LL(3)", "pass"},
		{"k = 3", "pass"},
		{"3", "pass"},
		{"It is not LL(2), but it is LL(3).", "pass"},
		{"LL(1): no\nLL(2): no\nLL(3): yes", "pass"},
		{"LL(3)\nWith LL(2) both rules predict u v.", "pass"},
		{"LL(k) for any k >= 3", "unreadable: there is no k"},
		{"LL(2)", "0: with “u v” next"},
		{"LL(4)", "0: a smaller k"},
		{"none", "0"},
		{"LL(2) or LL(3)", "unreadable: more than one"},
	}...)
	testReplies(t, "A -> B s | B t\nB -> u B | v", "ask: classify, smallest: ll", reply{"not LL(k) for any k", "pass"}, reply{"LL(9)", "0: any number of “u”"})
	testReplies(t, "S -> A x y | B x z\nA -> w\nB -> w", "ask: classify, smallest: lr", reply{"LR(2)", "pass"})
	testReplies(t, "S -> S S | a", "ask: classify, smallest: lr", reply{"no k", "pass"}, reply{"LR(1)", "0: ambiguous"})
	testReplies(t, "S -> S b | c", "ask: classify, properties: [lr0]", reply{"no", "pass"}, reply{"yes", "0: end marker"})
	testReplies(t, "S -> S b | c", "ask: classify, properties: [lr0], end_marker: true", reply{"yes", "pass"})
}

func TestQuestionsWithoutAnswersAreRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"S -> a S b | ε", "ask: derivation, word: aab", "not in the language"},
		{"S -> a S b | ε", "ask: parse-tree, word: aSb", "nonterminal"},
		{"S -> a S b | ε", "ask: cyk-table, word: ε", "1 to 40"},
		{"S -> a S b | ε", "ask: ambiguous-word", "unambiguous"},
		{"S -> a | b", "ask: members", "only 2"},
		{"S -> a S | ε", "ask: members", "only 0"},
		{"S -> a", "ask: first, of: [T]", "not a nonterminal"},
		{`S -> "a" ("," "a")*`, "ask: ll1-table", "without EBNF"},
		{"S -> a", "ask: classify", "either properties"},
		{"S -> a", "ask: classify, properties: [precedence]", "not a property"},
		{"S -> a S a | b S b | ε", "ask: classify, smallest: lr, effort: 0.01", "gave up"},
	} {
		if _, _, err := prepareQuiz(t, quizText(c[0], c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestFeedbackLevelsHideTheReasons(t *testing.T) {
	for level, want := range map[string][2]bool{"full": {true, true}, "witness": {true, false}, "verdict": {false, false}} {
		c, e, _ := prepareQuiz(t, quizText(nullables, "ask: follow, of: [C], feedback: "+level))
		r, _ := c.Check(t.Context(), e, Answer{Text: "{a}"}, Options{})
		if said := feedbackOf(r.ForStudent(e)); want != [2]bool{strings.Contains(said, "lacks b"), strings.Contains(said, "because")} {
			t.Errorf("%s shows %q", level, said)
		}
	}
}
