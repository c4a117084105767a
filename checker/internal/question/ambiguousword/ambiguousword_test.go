package ambiguousword_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestAmbiguousWords(t *testing.T) {
	const sums = "E -> E + E | a"
	questiontest.Replies(t, sums, "ask: ambiguous-word", []questiontest.Reply{
		{"a+a+a+a", "pass: 5 parse trees"},
		{"w = a + a + a", "pass"},
		{"The string \"a+a+a\" has two parse trees.", "pass"},
		{"Consider the word a+a+a.\nE => anything", "pass"},
		{"a+a", "0: only one parse tree"},
		{"a+", "0: ends too soon"},
		{"a+a\na+a+a", "unreadable: second word"},
	}...)
	const left, right = "E => E+E => E+E+E => a+E+E => a+a+E => a+a+a\n", "E => E+E => a+E => a+E+E => a+a+E => a+a+a\n"
	questiontest.Replies(t, sums, "ask: ambiguous-word, evidence: derivations", []questiontest.Reply{
		{"a+a+a\nDerivation 1:\n" + left + "Derivation 2:\n" + right + "So the grammar is ambiguous.", "pass"},
		{left + right, "pass"},
		{"a+a+a\n" + left + "E => E+E => E+E+E => E+E+a => E+a+a => a+a+a", "pass"},
		{"a+a+a\n" + left + "E => E+E => E+a => E+E+a => E+a+a => a+a+a", "6.67: same parse tree"},
		{left + "E => E+E => E+E+E => a+E+E => a+E+a => a+a+a", "unreadable: may have the same tree"},
		{"a+a+a\n" + left + left, "6.67: same derivation twice"},
		{"a+a+a\n" + left + "E => E+E => a+a+a", "6.67: derivation 2 is wrong"},
		{"a+a+a", "3.33: it takes two derivations"},
		{"a+a\nE => E+E => a+E => a+a\nE => E+E => E+a => a+a", "0: only one parse tree"},
	}...)
	questiontest.Replies(t, sums, "ask: ambiguous-word, evidence: trees", []questiontest.Reply{
		{"word: a+a+a\n1) [E [E a] + [E [E a] + [E a]]]\n2) E(E(E(a) + E(a)) + E(a))", "pass"},
		{"a+a+a\nE(E(E(a) + E(a)) + E(a))\n[E [E [E a] + [E a]] + [E a]]", "6.67: same tree twice"},
	}...)
	questiontest.Replies(t, "S -> S S a | ε", "ask: ambiguous-word, evidence: derivations",
		questiontest.Reply{"S => SSa => Sa => SSaa => Saa => aa\nS => SSa => SSaSa => SaSa => aSa => aa", "pass"})
	questiontest.Replies(t, "S -> S | a", "ask: ambiguous-word, evidence: derivations", questiontest.Reply{"a\nS => a\nS => S => a", "pass"})
}

func TestEvidenceMayBeNamed(t *testing.T) {
	const optional, one, other = "S -> a S | a S b | c", "S => aS => aaSb => aacb", "S => aSb => aaSb => aacb"
	questiontest.Replies(t, optional, "ask: ambiguous-word, evidence: derivations", []questiontest.Reply{
		{"aacb is ambiguous\n(a) " + one + "\n(b) " + other, "pass"},
		{"aacb\ni. " + one + "\nii. " + other, "pass"},
		{"aacb\nD1: " + one + "\nD2: " + one, "6.67: same derivation twice"},
	}...)
	questiontest.Replies(t, optional, "ask: ambiguous-word, evidence: trees", []questiontest.Reply{
		{"aacb\nT1 = S(a S(a S(c) b))\nT2 = S(a S(a S(c)) b)", "pass"},
		{"aacb\na) S(a S(a S(c) b))\nb) S(a S(a S(c)) b)", "pass"},
	}...)
}
