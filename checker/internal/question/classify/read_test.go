package classify_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, "S -> S a | b", "ask: classify, properties: [ll1]", []questiontest.Reply{
		{"No. The grammar is left recursive.", "pass"},
		{"The grammar is not LL(1) because it is left-recursive.\nFIRST(Sa) = {b} = FIRST(b)", "pass"},
		{"该文法不是LL(1)文法。", "pass"},
		{"La gramática no es LL(1).", "pass"},
		{"该文法是LL(1)文法。", "0: The verdict “ll1"},
		{"Since M[S,b] has two entries, this grammar is not LL(1).", "pass"},
		{"Is the grammar LL(1)?\n\nNo, it is not.", "pass"},
		{"This is not an LL(1) grammar.", "pass"},
		{"If it were LL(1), the sets would be disjoint. Hence it is LL(1).", "0: The verdict “ll1"},
	}...)
}

func TestTheTaskAssertsNothing(t *testing.T) {
	const task = "Prove or disprove: this grammar is LL(1).\n"
	questiontest.Replies(t, "S -> a S | a", "ask: classify, properties: [ll1]", []questiontest.Reply{
		{task + "It is not LL(1).", "pass"},
		{task + "It is LL(1).", "0"},
		{task, "unreadable"},
	}...)
}

func TestWhatAssertsNothing(t *testing.T) {
	questiontest.Replies(t, "S -> S a | b", "ask: classify, properties: [ll1]", []questiontest.Reply{
		{"A grammar is LL(1) if no cell has two rules. This one is not LL(1).", "pass"},
		{"It can never be LL(1).", "pass"},
		{"It has no LL(1) conflicts.", "unreadable"},
		{"If it has conflicts, it is not LL(1). It has none.", "unreadable"},
		{"It is false that the grammar is LL(1).", "unreadable"},
		{"Is LL(1) satisfied here? Hardly.", "unreadable"},
		{"Is it left-recursive?\nNo.", "unreadable"},
		{"S -> b T\nT -> a T | ε\nThis one is LL(1).", "unreadable: about this grammar"},
	}...)
	questiontest.Replies(t, "A -> B s | B t\nB -> u v", "ask: classify, smallest: ll", []questiontest.Reply{
		{"LL(2) has a conflict, so LL(3).", "pass"},
		{"LL(3) has a conflict", "unreadable"},
		{"more than LL(3)", "unreadable"},
		{"k = 3-4", "unreadable"},
		{"With k = 2 both rules predict uv. One more is enough.", "unreadable"},
	}...)
}
