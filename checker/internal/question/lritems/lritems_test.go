package lritems_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const list = "S -> a S | b"

func TestLayouts(t *testing.T) {
	questiontest.Replies(t, list, "ask: lr-items, parser: lr0", []questiontest.Reply{
		{"I0 = {Z->.S, S->.aS, S->.b}  I1 = {Z->S.}  I2 = {S->a.S, S->.aS, S->.b}  I3 = {S->b.}  I4 = {S->aS.}", "pass"},
		{"S' -> *S\nS -> *aS | *b\n\nS' -> S*\n\nS -> a*S\nS -> *aS\n  | *b\n\nS -> b*\n\nS -> aS*", "pass"},
		{"{S'->.S, S->.aS, S->.b}\n{S'->S.}\n{S->a.S, S->.aS, S->.b}\n{S->b.}\n{S->aS.}", "pass"},
		{"1. S'->.S, S->.aS, S->.b\n2. S'->S.\n3. S->a.S, S->.aS, S->.b\n4. S->b.\n5. S->aS.", "pass"},
		{"0: S'->.S\n   S->.aS\n   S->.b\n1: S'->S.\n2: S->a.S\n   S->.aS\n   S->.b\n3: S->b.\n4: S->aS.", "pass"},
		{"State A:\nS'->.S\nS->.aS\nS->.b\nState B:\nS'->S.\nState C:\nS->a.S\nS->.aS\nS->.b\nState D:\nS->b.\nState E:\nS->aS.", "pass"},
		{"I0: S' -> .S     I2: S -> a.S     I3: S -> b.\n    S -> .aS         S -> .aS\n    S -> .b          S -> .b\n\nI1: S' -> S.     I4: S -> aS.", "pass"},
		{"| I0 | I1 | I2 | I3 | I4 |\n|-|-|-|-|-|\n| S'->.S | S'->S. | S->a.S | S->b. | S->aS. |\n| S->.aS | | S->.aS | | |\n| S->.b | | S->.b | | |", "pass"},
		{"| Goto | Kernel | State | Closure |\n|-|-|-|-|\n| | {S'->.S} | 0 | {S'->.S; S->.aS; S->.b} |\n| goto(0, S) | {S'->S.} | 1 | {S'->S.} |\n" +
			"| goto(0, a) | {S->a.S} | 2 | {S->a.S; S->.aS; S->.b} |\n| goto(0, b) | {S->b.} | 3 | {S->b.} |\n| goto(2, S) | {S->aS.} | 4 | {S->aS.} |\n| goto(2, a) | {S->a.S} | 2 | |", "pass"},
		{"Step 1: augment.\nS' -> .S\nS -> aS | b\n\nI0 = closure({S'->.S}) = {S'->.S, S->.aS, S->.b}\ngoto(I0,S) = {S'->S.} = I1\ngoto(I0,a) = {S->a.S, S->.aS, S->.b} = I2\n" +
			"goto(I0,b) = {S->b.} = I3\ngoto(I2,S) = {S->aS.} = I4\ngoto(I2,a) = I2\ngoto(I2,b) = {S->b.} = I3\ngoto(I1,a) gives no new set of items.\nIn I2 there is no conflict between S -> a.S and S -> .b", "pass"},
		{"I0: Z->.S$, S->.aS, S->.b\nI1: Z->S.$\nI2: S->a.S, S->.aS, S->.b\nI3: S->b.\nI4: S->aS.\nI5: Z->S$.\nI1 --$--> I5", "pass"},
		{"digraph { 0 [label=\"S' -> .S\\lS -> .aS\\lS -> .b\"]; 1 [label=\"S' -> S.\"]; 2 [label=\"S -> a.S\\nS -> .aS\\nS -> .b\"]; 3 [label=\"S -> b.\"]; 4 [label=\"S -> aS.\"]\n0 -> 1 [label=S]; 2 -> 2 [label=a] }", "pass"},
		{"```mermaid\nflowchart LR\nA[\"I0<br>S' → .S<br>S → .aS<br>S → .b\"] -->|S| B[\"I1<br>S' → S.\"]\nA -->|a| C[\"I2<br>S → a.S<br>S → .aS<br>S → .b\"]\nA -->|b| D[\"I3<br>S → b.\"]\nC -->|S| E[\"I4<br>S → aS.\"]\n```", "pass"},
		{"I do not know", "unreadable: there are no item sets"},
		{"S -> aS | b", "unreadable"},
	}...)
}

func TestFaults(t *testing.T) {
	const rest = "\nI1: S'->S.\nI3: S->b.\nI4: S->aS."
	const start = "I0: S'->.S, S->.aS, S->.b"
	questiontest.Replies(t, list, "ask: lr-items, parser: lr0", []questiontest.Reply{
		{start + "\nI7: S->a.S, S->.aS" + rest, "8: State 7 lacks S -> . b, because the dot in S -> a . S stands before S."},
		{start + "\nI2: S->a.S, S->.aS, S->.b, S->b." + rest, "8: State 2 should not have S -> b ., because it is reached on a"},
		{start + "\nI2: S->a.S, S->.aS, S->.b, S->.ab" + rest, "8: the grammar has no such rule"},
		{start + "\nI2: S->a.S, S->.aS, S->.b\nI2 -> I4 on b" + rest, "8: State 2 goes to state 3 on b, not to state 4"},
		{start + "\nI2: S->a.S, S->.aS, S->.b\nI5: S->b." + rest, "8.33: one too many"},
		{start + rest, "8: the one that a leads to from state 0"},
		{start + "\nI2: S->a.S, S->.aS, S->.x" + rest, "unreadable: cannot read"},
		{"I0: S'->.S\nI1: S'->S.\nI2: S->a.S\nI3: S->b.\nI4: S->aS.", "6: the first of 2 faults"},
	}...)
	questiontest.Replies(t, list, "ask: lr-items, parser: lr0, kernels: true", []questiontest.Reply{
		{"I0: S'->.S\nI2: S->a.S" + rest, "pass"},
		{start + "\nI2: S->a.S, S->.aS, S->.b" + rest, "pass"},
		{"I0: S'->.S\nI2: S->a.S, S->b." + rest, "8: should not have S -> b ."},
	}...)
}

func TestLookaheads(t *testing.T) {
	questiontest.Replies(t, "S -> A b | c A d\nA -> a", "ask: lr-items, parser: lalr1, kernels: true", []questiontest.Reply{
		{"I0: S'->.S,$\nI1: S'->S.,$\nI2: S->A.b,$\nI3: S->c.Ad,$\nI4: A->a.,b\nI5: S->Ab.,$\nI6: S->cA.d,$\nI7: A->a.,d\nI8: S->cAd.,$\n\nMerging:\nI47: A->a.,b|d", "pass"},
		{"I0: S'->.S {$}\nI1: S'->S. {$}\nI2: S->A.b {$}\nI3: S->c.Ad {$}\nI4: A->a. {b, d}\nI5: S->Ab. {$}\nI6: S->cA.d {$}\nI8: S->cAd. {$}", "pass"},
		{"I0: (S'->.S,#)\nI1: (S'->S.,#)\nI2: (S->A.b,#)\nI3: (S->c.Ad,#)\nI4: (A->a.,b), (A->a.,d)\nI5: (S->Ab.,#)\nI6: (S->cA.d,#)\nI8: (S->cAd.,#)", "pass"},
		{"| 0 | S'->.S | $ |\n| 1 | S'->S. | $ |\n| 2 | S->A.b | $ |\n| 3 | S->c.Ad | $ |\n| 4 | A->a. | b d |\n| 5 | S->Ab. | $ |\n| 6 | S->cA.d | $ |\n| 8 | S->cAd. | $ |", "pass"},
		{"I0: S'->.S,$\nI1: S'->S.,$\nI2: S->A.b,$\nI3: S->c.Ad,$\nI4: A->a.,b\nI5: S->Ab.,$\nI6: S->cA.d,$\nI7: A->a.,d\nI8: S->cAd.,$", "7.78: lacks the lookahead d"},
	}...)
	questiontest.Replies(t, "S -> A b\nA -> a", "ask: lr-items, parser: lr1", []questiontest.Reply{
		{"I0: [S'->.S,$] [S->.Ab,$] [A->.a,$]\nI1: [S'->S.,$]\nI2: [S->A.b,$]\nI3: [A->a.,$]\nI4: [S->Ab.,$]", "8: b can come right after A in S -> . A b. The item should be [A -> . a, b]. 1 more state is not right, but follows from a wrong one"},
	}...)
}

func TestPunctuationAsTerminals(t *testing.T) {
	for _, parser := range []string{"lr0", "lr1"} {
		for _, text := range []string{
			`S -> S "," A | A` + "\n" + `A -> "[" S "]" | "{" S "}" | x`,
			`S -> S "." A | S "/" A | S "|" A | A` + "\n" + `A -> "(" S ")" | x | ε`,
			"S -> 0 S 1 | 1 | S' ;\nS' -> S $",
			"T -> B \"->\" T | B\nB -> int",
			"Z -> E $\nE -> E + n | n",
		} {
			questiontest.Replies(t, text, "ask: [lr-items, lr-table], parser: "+parser)
			questiontest.Replies(t, text, "ask: lr-conflict, parser: "+parser)
		}
	}
}

func TestLabelsOfADrawingAreNoTransitions(t *testing.T) {
	questiontest.Twins(t, "S -> a", "ask: lr-items, parser: lr0",
		"I0: S' -> .S, S -> .a\nI1: S' -> S.\nI2: S -> «a.¦.a»\n\n[picture]\n\nS  I0\nI0\na  I1")
}

func TestWhatStandsBesideTheItems(t *testing.T) {
	const start, rest = "I0: S'->.S, S->.aS, S->.b\nI1: S'->S.\n", "\nI3: S->b.\nI4: S->aS."
	const second = "I2: S->a.S, S->.aS, S->.b"
	questiontest.Twins(t, list, "ask: lr-items, parser: lr0",
		start+second+rest+"\ngoto(I«0¦3», b) = goto(I2, b) = I3",
		start+"I2 = goto(I0, a) = goto(I«2¦3», a) = {S->a.S, S->.aS, S->.b}"+rest,
		start+"I2: S->«a.S¦.aS» -> I4\nS->.aS -> I2\nS->.b -> I3"+rest,
		start+second+rest+"\nACTION[3, $] = r2\nACTION[3, a] = «r2¦s2»",
	)
	questiontest.Replies(t, list, "ask: lr-items, parser: lr0", []questiontest.Reply{
		{start + second + ", A->.b" + rest, "unreadable: line 3"},
		{start + second + rest + "\nHere S -> b. reduces", "unreadable: a remark"},
		{"Step 1: close A -> α.Bβ\n" + start + "I2: S->a.S\nadd S->.aS too\nadd S->.b too" + rest, "pass"},
		{start + second + "x" + rest, "unreadable: line 3"},
	}...)
	states := func(lookaheads string) string {
		return "I0: S'->.S,$; S->.a" + lookaheads + "\nI1: S'->S.,$\nI2: S->a.,$"
	}
	questiontest.Replies(t, "S -> a", "ask: lr-items, parser: lr1", []questiontest.Reply{
		{states(", lookahead $"), "pass"},
		{states(", lookahead a"), "6.67"},
		{states(",$/ε"), "unreadable: line 1"},
	}...)
}
