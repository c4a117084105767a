package symbols_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestSymbolSets(t *testing.T) {
	questiontest.Replies(t, questiontest.Nullables+"\nD -> d", "ask: symbols, set: nullable", []questiontest.Reply{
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
		{"N0 = {B, C}\nN1 = {A, B, C}", "pass"},
	}...)
	const wasteful = "S -> a | A B\nA -> a\nB -> B b\nC -> c"
	questiontest.Replies(t, wasteful, "ask: symbols, set: useless", questiontest.Reply{"B, C", "6.67: generating and reachable, but"}, questiontest.Reply{"A, B, C, b, c", "pass"},
		questiontest.Reply{"Non-generating: {B}\nUnreachable:\n{A, C}\nUseless: {A, B, C}", "pass"}, questiontest.Reply{"Useful: {S}", "unreadable: no set of useless"})
	questiontest.Replies(t, wasteful, "ask: symbols, set: generating", questiontest.Reply{"{S, A, C, a, b, c}", "pass"}, questiontest.Reply{"S A B C", "0: uses B again"})
	questiontest.Replies(t, wasteful, "ask: symbols, set: reachable", questiontest.Reply{"{S, A}", "6.67: leads to it by S -> A B"})
	questiontest.Replies(t, "S -> a", "ask: symbols, set: nullable", questiontest.Reply{"none", "pass"}, questiontest.Reply{"{ }", "pass"}, questiontest.Reply{"S", "0"})
}

func TestClaimsAboutSymbols(t *testing.T) {
	questiontest.Replies(t, questiontest.Nullables, "ask: symbols, set: nullable", []questiontest.Reply{
		{"ABC", "pass"},
		{"A, B and C are nullable.", "pass"},
		{"S: no\nA: yes\nB: yes\nC: yes", "pass"},
		{"B is nullable because B -> ε\nC is nullable (C -> ε)\nA is also nullable\nS is not nullable", "pass"},
		{"N0 = {B, C}\nN1 = {A, B, C}\nNullable = {A, B, C}", "pass"},
		{"B and C are nullable.", "6.67"},
		{"S: yes\nA: yes\nB: yes\nC: yes", "0"},
		{"B is nullable, and A and C too", "unreadable"},
		{"A: yes\nA: no", "unreadable: the opposite"},
		{"A, B, C are not nullable", "unreadable"},
		{"The ones that are not: A, B, C", "unreadable"},
	}...)
}
