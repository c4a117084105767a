package firstfollow_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestFirstAndFollow(t *testing.T) {
	questiontest.Replies(t, questiontest.Nullables, "ask: first", []questiontest.Reply{
		{"First(S) = {c, b, a}; First(A) = {b, c, eps}\nFIRST(B): b, λ\nfirst[C] = { c ε }", "pass"},
		{"S: a, b, c\nA = {b, c, ε}\nB -> {b, ε}\nC {c, ε}", "pass"},
		{"| | FIRST | FOLLOW |\n|-|-|-|\n| S | a, b, c | $ |\n| A | b, c, ε | a, b |\n| B | b, ε | a, b, c |\n| C | c, ε | a, b |", "pass"},
		{"FIRST(S) = FIRST(A) \\ {ε} ∪ {a} = {a, b, c}\nFIRST(A) = {b, c, ε}\nFIRST(B) = {b, ε}\nFIRST(C) = {c, ε}\nFOLLOW(S) = {$}", "pass"},
		{"Answer: FIRST(S) = {a, b, c}\nA: b c ε\nB: b ε\nC: c ε", "pass"},
		{"S: b, c\nA: b, c, ε\nB: b, ε\nC: c, ε", "9: a is in FIRST(S), because of S -> A B a, where A and B are nullable"},
		{"S: a, b, c\nA: b, c, ε\nB: b, ε", "8: does not give FIRST(C)"},
		{"S: a b c ε\nA: a b c ε\nB: a b c ε\nC: a b c ε", "0: S is not nullable"},
		{"FIRST(S) = FIRST(A)", "unreadable: in terms of another"},
		{"FIRST(S) = {a}\nFIRST(S) = {a, b}", "2: lines [2] FIRST(S) lacks c"},
	}...)
	questiontest.Replies(t, questiontest.Nullables, "ask: follow, of: [S, A, C]", []questiontest.Reply{
		{"FOLLOW(S) = {#}\nFOLLOW(A) = FOLLOW(C) = {a, b}", "pass"},
		{"FIRST:\nS: a\nFOLLOW sets:\nS: EOF\nA: a, b\nC: a, b", "pass"},
		{`$\text{FOLLOW}(S) = \{\$\}$` + "\n" + `$FOLLOW(A) = \{a, b\}$, $FOLLOW(C) = \{a, b\}$`, "pass"},
		{"S: $\nA: a, b\nC: a", "8: lines [3] FOLLOW(C) lacks b. b is in FOLLOW(C), because of A -> B C, S -> A B a and B -> b"},
		{"S: $\nA: a, b, ε\nC: a, b", "8.33: holds only terminals"},
		{"S: $\nA: a, b, $\nC: a, b", "8.33: the rules add only FIRST(B a) from S -> A B a"},
	}...)
	questiontest.Replies(t, "S -> a\nA -> b", "ask: follow", questiontest.Reply{"S: $", "5: does not give FOLLOW(A)"}, questiontest.Reply{"S: $\nA: ∅", "pass"})
	questiontest.Replies(t, "S -> { L } | x = x | $\nL -> S , L | S", "ask: follow, of: [S]", []questiontest.Reply{
		{"FOLLOW(S) = {,, }, EOF}", "pass"},
		{"{ \"}\", ',', # }", "pass"},
		{"FOLLOW(S) = {\",\", \"}\", $}", "4.17: should not have $"},
		{"FOLLOW(S) = { } , # ,}", "review: with the commas taken otherwise"},
	}...)
}

func TestSetsThatAreWrittenOnce(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: first", []questiontest.Reply{
		{"FIRST(E) = FIRST(T)\nFIRST(T) = FIRST(F)\nFIRST(F) = {(} ∪ {id}", "pass"},
		{"FIRST(E, T, F) = {(, id}", "pass"},
		{"| | E | T | F |\n|-|-|-|-|\n| FIRST | (, id | (, id | (, id |", "pass"},
		{"Symbol,FIRST\nE,\"(, id\"\nT,\"(, id\"\nF,\"(, id\"", "pass"},
		{"FIRST(E) = FIRST(T) = FIRST(F)\nFIRST(F) = {id}", "5"},
		{"FIRST(E) = FIRST(T)\nFIRST(T) = FIRST(E)", "unreadable: in terms of another"},
	}...)
	questiontest.Replies(t, questiontest.Nullables, "ask: first, of: [S]", questiontest.Reply{"FIRST(S) = abc", "unreadable: one member or several"}, questiontest.Reply{"{a, b, c, ba}", "5: should not have ba"})
}

func TestSetsThatShareALine(t *testing.T) {
	questiontest.Replies(t, "S -> A ; B\nA -> a\nB -> b", "ask: follow", []questiontest.Reply{
		{"FOLLOW(A) = {;}; FOLLOW(S) = FOLLOW(B) = {$}", "pass"},
		{"FOLLOW(A) = ;  FOLLOW(S) = $\nFOLLOW(B) = $", "pass"},
	}...)
	questiontest.Replies(t, "S -> A\nA -> a", "ask: follow", []questiontest.Reply{
		{"FOLLOW(S) = , FOLLOW(A) = $", "5: FOLLOW(S)"},
	}...)
}
