package question_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestDerivationsWithATree(t *testing.T) {
	const (
		g       = "S -> A B\nA -> a\nB -> b"
		left    = "S => AB => aB => ab\n"
		right   = "S => AB => Ab => ab\n"
		outline = "S\n  A\n    a\n  B\n    b\n"
	)
	questiontest.Replies(t, g, "ask: [derivation, parse-tree], order: both, word: ab", []questiontest.Reply{
		{left + right + "[S [A a] [B b]]", "pass"}, {outline + "\n" + right + "\n" + left, "pass"},
		{"Leftmost:\nS\nAB\naB\nab\n\nRightmost:\nS\nAB\nAb\nab\n\nTree:\n" + outline, "pass"},
		{"Leftmost: " + left + "Rightmost: " + left + outline, "8.89: In the rightmost derivation: Step 2"},
		{left + right + "S(A(a) b)", "7.78: S -> A b is not a rule"},
		{left + right, "unreadable: there is no tree"},
	}...)
}

func TestSetsWithTheirTable(t *testing.T) {
	const sets = "FIRST(S) = {a, ε}\nFOLLOW(S) = {b, $}\nPREDICT(S -> aSb) = {a}\nPREDICT(S -> ε) = {b, $}\n\n"
	const table = "| | a | b | $ |\n|-|-|-|-|\n| S | S -> aSb | S -> ε | "
	questiontest.Replies(t, "S -> a S b | ε", "ask: [first, follow, predict, ll1-table]", []questiontest.Reply{
		{sets + table + "S -> ε |", "pass"}, {sets + table + "|", "9.17: M[S, $] lacks"},
		{sets, "unreadable"}, {table + "S -> ε |", "unreadable"},
	}...)
}

func TestIfPossible(t *testing.T) {
	const g, keys = "S -> a S b | c", "ask: parse-tree, if_possible: true, word: "
	questiontest.Replies(t, g, keys+"acb", []questiontest.Reply{
		{"It is in the language.\nS(a S(c) b)", "pass"}, {"Not in the language.", "0: is in the language"},
		{"yes", "unreadable"}, {"not in the language\nS(a S(c) b)", "unreadable: keep one"},
	}...)
	questiontest.Replies(t, g, keys+"acbb", []questiontest.Reply{
		{"No.", "pass"}, {"acbb is not in the language, because a b is left over.", "pass"},
		{"S(a c b b)", "0: is not in the language"}, {"S(a S(c) b)", "0: is not in the language"},
		{"The nearest that I get is\nS(a S(c) b)", "unreadable"},
	}...)
	in, inExercise, _ := questiontest.Prepare(t, questiontest.Exercise(g+" | c c", keys+"cc"))
	out, outExercise, _ := questiontest.Prepare(t, questiontest.Exercise(g, keys+"cc"))
	if !slices.Equal(in.Demands(inExercise), out.Demands(outExercise)) {
		t.Errorf("the task gives the answer away: %q", out.Demands(outExercise))
	}
}

func TestTreeOfASententialForm(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: [parse-tree, phrases, handle], word: E + T * F", []questiontest.Reply{
		{"E\n  E\n  +\n  T\n    T\n    *\n    F\n\nphrases: E+T*F, T*F\nsimple phrases: T*F\nhandle: T*F", "pass"},
	}...)
	questiontest.Replies(t, questiontest.Expressions, "ask: parse-tree, word: T + F", []questiontest.Reply{
		{"[E [E T] + [T F]]", "pass"},
		{"E(E(T) + T)", "4.44: the leaves spell “T + T”, not “T + F”"},
		{"E(E + T(F))", "4.44: One E has no children"},
	}...)
}

func TestEvidenceForAGivenWord(t *testing.T) {
	const left, right = "E(E(E(a) + E(a)) + E(a))\n", "E(E(a) + E(E(a) + E(a)))\n"
	questiontest.Replies(t, "E -> E + E | a | b", "ask: ambiguous-word, evidence: trees, word: a+a+a", []questiontest.Reply{
		{left + right, "pass"}, {left, "5: takes two trees"}, {left + left, "5: the same tree twice"}, {"a+a+a", "unreadable: there are no trees"},
		{strings.ReplaceAll(left+right, "a", "b"), "0: the leaves spell “b+b+b”"},
	}...)
}

func TestItemSetsInTheGrid(t *testing.T) {
	const grid = "| State | Items | Transitions |\n|-|-|-|\n" +
		"| I0 | S' -> . S <br> S -> . a S <br> S -> . b | goto(I0, S) = I1 <br> goto(I0, a) = I2 <br> goto(I0, b) = I3 |\n" +
		"| I1 | S' -> S . | |\n| I3 | S -> b . | |\n| I4 | S -> a S . | |\n| I5 | | |\n" +
		"| I2 | S -> a . S <br> S -> . a S <br> S -> . b | "
	questiontest.Replies(t, "S -> a S | b", "ask: lr-items, parser: lr0", []questiontest.Reply{
		{grid + "|", "pass"}, {grid + "a: I2, b: I3, S: I4 |", "pass"}, {grid + "a -> 2 <br> b -> 3 |", "pass"},
		{grid + "a: I2, b: I4 |", "8"}, {grid + "a -> 2 <br> b -> 4 |", "8"}, {grid + "goto(I2, b) = I4 |", "8"},
	}...)
}
