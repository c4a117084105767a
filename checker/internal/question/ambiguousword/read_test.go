package ambiguousword_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, "E -> E + E | a", "ask: ambiguous-word", []questiontest.Reply{
		{"该文法有二义性，例如句子a+a+a有两棵语法树", "pass"},
		{"Yes it is ambiguous, e.g. `a + a + a`.", "pass"},
		{"Try a+a or a+a+a or a+a", "unreadable: cannot tell whether “a + a” is the word"},
		{"Name: Jo\nDate: today\n\na+a+a", "pass"},
	}...)
}

func TestWordsAmongRules(t *testing.T) {
	questiontest.Replies(t, "S -> A | a b | c c\nA -> a b", "ask: ambiguous-word", questiontest.Reply{
		"There are two ways to get ab (as a b shows):\nfirst S -> A, A -> ab, and not S -> cc, S -> cc or S -> cc.\n\nc", "pass",
	})
}

func TestEvidenceThatIsWrongOrUnread(t *testing.T) {
	const one, other = "S => aS => aaSb => aacb\n", "S => aSb => aaSb => aacb\n"
	questiontest.Replies(t, "S -> a S | a S b | c", "ask: ambiguous-word, evidence: trees", []questiontest.Reply{
		{one + other, "3.33: the answer has 0"},
		{one + other + "![trees](trees.png)", "review: a picture"},
		{"Show that S -> aS | aSb | c is ambiguous.\naacb\nS(a S(a S(c) b))", "6.67: the answer has 1"},
		{"S(S(S(c) b))\nS(S(S(c)) b)\nBoth of them yield aacb.", "3.33: tree 1 is wrong"},
		{"aacb\nS\na S\na S b\nc\n\nS\na S b\na S\nc", "pass"},
		{"aacb\nS\na S\na S b\nc\n\nS\na S\na S b\nc", "6.67: same tree twice"},
	}...)
	questiontest.Replies(t, "S -> a S | a S b | c", "ask: ambiguous-word, evidence: derivations", []questiontest.Reply{
		{one + "S => aSb => aaXb => aacb", "unreadable: aaXb"},
		{"S => aaSb => aacb\nS => aSb => aaXb => aacb", "3.33: derivation 1 is wrong"},
		{"![task](task.png)\n" + one + "S => aaSb => aacb", "6.67: derivation 2 is wrong"},
		{"S => aS | S => aSb\n=> aaSb | => aaSb\n=> aacb | => aacb", "pass"},
		{one + other + "In my new grammar:\nS => T => aacb", "pass"},
		{one + "X => aXb => aaXb => aacb", "unreadable"},
	}...)
}

func TestTheWordIsNotChosenForTheStudent(t *testing.T) {
	const sums, two = "E -> E + E | a", "E => E+E => a+E => a+E+E => a+a+E => a+a+a\nE => E+E => E+E+E => a+E+E => a+a+E => a+a+a"
	questiontest.Replies(t, sums, "ask: ambiguous-word", []questiontest.Reply{
		{"The ambiguous word is a+a.\nIt is shorter than a+a+a.", "unreadable: cannot tell whether"},
		{"word: a+a\n" + two, "unreadable: the evidence is not about"},
	}...)
	questiontest.Replies(t, sums, "ask: ambiguous-word, evidence: derivations", questiontest.Reply{two + "\nSo E =>* a+a+a in two ways.", "pass"})
}

func TestTheQuestionAloneIsNoAnswer(t *testing.T) {
	const optional = "S -> a S | a S b | c"
	questiontest.Replies(t, optional, "ask: ambiguous-word, evidence: trees", questiontest.Reply{"Show that aacb has two trees.", "unreadable"})
	questiontest.Replies(t, optional, "ask: ambiguous-word, word: aacb, evidence: derivations", []questiontest.Reply{
		{"Two leftmost derivations", "unreadable: there are no derivations"},
		{"aS -> aaSb -> aacb\naSb -> aaSb -> aacb", "pass"},
		{"aS -> aaSb -> aaSbb -> aacb\naSb -> aaSb -> aacb", "5: derivation 1 is wrong"},
	}...)
}
