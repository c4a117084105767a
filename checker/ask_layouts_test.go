package checker

import "testing"

func TestRulesBesideADerivationAreNotSteps(t *testing.T) {
	testReplies(t, equalCounts, "ask: derivation, word: ab", []reply{
		{"1. S\n2. aSbS    S -> aSbS\n3. abS     S -> ε\n4. ab      S -> ε", "pass"},
		{"S\naSbS    S -> aSb\nabS\tS -> ε\nab", "pass"},
		{"S => aSbS  S -> aSbS\n  => abS  S -> ε\n  => ab  S -> ε", "pass"},
		{"| Step | Form | Rule |\n|---|---|---|\n| 0 | S | |\n| 1 | aSbS | S -> aSbS |\n| 2 | abS | S -> ε |\n| 3 | ab | S -> ε |", "pass"},
		{"1.  S -> aSbS\n2.  a S b  S -> abS -> ab", "pass"},
		{"Name: Jo Li\n[S] => a[S]bS => ab[S] => ab\nSo ab is in L(G).", "pass"},
		{"S\naSbS    S -> aSbS\nab    S -> ε", "3.33: two rules at once"},
		{"S\naSbS, S -> aSbS\nabS, S -> ε\nab, S -> ε", "pass"},
		{"Rules used:\n1. S -> aSbS\n2. S -> ε\nS => aSbS => abS => ab", "pass"},
		{"S => aS\nbS => abS => ab", "pass: going on here"},
		{"S, aSbS, abS, ab", "unreadable: => between the steps"},
	}...)
}

func TestEvidenceMayBeNamed(t *testing.T) {
	const optional, one, other = "S -> a S | a S b | c", "S => aS => aaSb => aacb", "S => aSb => aaSb => aacb"
	testReplies(t, optional, "ask: ambiguous-word, evidence: derivations", []reply{
		{"aacb is ambiguous\n(a) " + one + "\n(b) " + other, "pass"},
		{"aacb\ni. " + one + "\nii. " + other, "pass"},
		{"aacb\nD1: " + one + "\nD2: " + one, "6.67: same derivation twice"},
	}...)
	testReplies(t, optional, "ask: ambiguous-word, evidence: trees", []reply{
		{"aacb\nT1 = S(a S(a S(c) b))\nT2 = S(a S(a S(c)) b)", "pass"},
		{"aacb\na) S(a S(a S(c) b))\nb) S(a S(a S(c)) b)", "pass"},
	}...)
}

func TestLabelsOfWordLists(t *testing.T) {
	testReplies(t, "S -> a S b | ε", "ask: members, in: 2, out: 2", []reply{
		{"in\nab\naabb\nout\na\nb", "pass"},
		{"In - ab, aabb\nOut - a, b", "pass"},
		{"2 words in L: ab, aabb\n2 words not in L: a, b", "pass"},
		{"ab, aabb ∈ L\na, b ∉ L", "pass"},
		{"ab: in\na: out\naabb is in the language.\nb is not in the language.", "pass"},
		{"| out | in |\n|---|---|\n| a | ab |\n| b | aabb |", "pass"},
		{"| in | out |\n|---|---|\n| a | ab |\n| aabb | b |", "5"},
	}...)
	testReplies(t, "S -> 0 S | 1", "ask: members, in: 2, out: 2", reply{"in: 01, 1 out: 0, 10", "pass"})
}

func TestClaimsAboutSymbols(t *testing.T) {
	testReplies(t, nullables, "ask: symbols, set: nullable", []reply{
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

func TestSetsThatAreWrittenOnce(t *testing.T) {
	testReplies(t, expressions, "ask: first", []reply{
		{"FIRST(E) = FIRST(T)\nFIRST(T) = FIRST(F)\nFIRST(F) = {(} ∪ {id}", "pass"},
		{"FIRST(E, T, F) = {(, id}", "pass"},
		{"| | E | T | F |\n|-|-|-|-|\n| FIRST | (, id | (, id | (, id |", "pass"},
		{"Symbol,FIRST\nE,\"(, id\"\nT,\"(, id\"\nF,\"(, id\"", "pass"},
		{"FIRST(E) = FIRST(T) = FIRST(F)\nFIRST(F) = {id}", "5"},
		{"FIRST(E) = FIRST(T)\nFIRST(T) = FIRST(E)", "unreadable: in terms of another"},
	}...)
	testReplies(t, nullables, "ask: first, of: [S]", reply{"FIRST(S) = abc", "unreadable: one member or several"}, reply{"{a, b, c, ba}", "5: should not have ba"})
}

func TestSetsThatShareALine(t *testing.T) {
	testReplies(t, "S -> A ; B\nA -> a\nB -> b", "ask: follow", []reply{
		{"FOLLOW(A) = {;}; FOLLOW(S) = FOLLOW(B) = {$}", "pass"},
		{"FOLLOW(A) = ;  FOLLOW(S) = $\nFOLLOW(B) = $", "unreadable: a member or ends the set"},
	}...)
	testReplies(t, "S -> A\nA -> a", "ask: follow", []reply{
		{"FOLLOW(S) = , FOLLOW(A) = $", "5: FOLLOW(S)"},
	}...)
}

func TestCellsThatShareALine(t *testing.T) {
	testReplies(t, "S -> a S b | ε", "ask: ll1-table", []reply{
		{"M[S,a] = S -> aSb, M[S,b] = M[S,$] = S -> ε", "pass"},
		{"FIRST(S) = {a, ε}\nFOLLOW(S) = {b, $}\n| | a | b | $ |\n| S | aSb | ε | ε |", "pass"},
		{"M[S,a] = aSb; M[S,b] = -; M[S,$] = ε", "6.67: M[S, b] lacks"},
	}...)
	testReplies(t, "S -> a ; | b", "ask: ll1-table", []reply{
		{"M[S,a] = S -> a ;  M[S,b] = S -> b", "unreadable: ends a rule or parts two cells"},
		{"M[S,a] = S -> a ;, M[S,b] = S -> b", "pass"},
		{"M[S,a] = S -> a ;\nM[S,$] =      M[S,b] = S -> b", "unreadable: empty or the same as the next"},
	}...)
	testReplies(t, "S -> a | a b", "ask: ll1-table", []reply{
		{"M[S, a] = S -> a and S -> a b (conflict!)", "pass"},
		{"| | a | b |\n| S | a | |\n| | a b | |", "pass"},
	}...)
	testReplies(t, "S -> A B | A S\nA -> a\nB -> b", "ask: cyk-table, word: aab", []reply{
		{"V[1,1] = V[2,2] = {A}, V[3,3] = {B}\nV[2,3] = V[1,3] = {S}", "pass"},
		{"V[1,1] = {A}, V[2,2] = {A}, V[3,3] = {B}\nV[1,2] = , V[2,3] = {S}, V[1,3] = {S}", "pass"},
		{"V[1,1] : V[2,2] : A\nV[3,3] : B\nV[2,3] : S\nV[1,3] : S", "unreadable: empty or the same as the next"},
		{"V[1,1] = A    V[2,2] = A    V[3,3] = B\nV[1,2] =      V[2,3] = S\nV[1,3] = S", "unreadable: empty or the same as the next"},
		{"V[1,1] = A\tV[2,2] = A\tV[3,3] = B\nV[1,2] =\tV[2,3] = S\nV[1,3] = S", "unreadable: empty or the same as the next"},
	}...)
}

func TestHedgesEarnNothing(t *testing.T) {
	testReplies(t, expressions, "ask: classify, properties: [ll1, slr1]", []reply{
		{"ll1: no, yes\nslr1: yes", "unreadable: both yes and no"},
		{"ll1: no (or yes)\nslr1: yes", "unreadable: both yes and no"},
		{"| ll1 | no |\n| slr1 | yes | no |", "unreadable: both yes and no"},
		{"a) ll1: no\nb) slr1: yes, no conflicts", "pass"},
		{"ll1: no slr1: yes", "pass"},
		{"no\nyes", "pass: in the order ll1, slr1"},
		{"| SLR(1) | LL(1) |\n|---|---|\n| yes | no |", "pass"},
		{"| SLR(1) | LL(1) |\n|---|---|\n| no | no |", "5"},
	}...)
	testReplies(t, "A -> B s | B t\nB -> u v", "ask: classify, smallest: ll", []reply{
		{"3 or 4", "unreadable: more than one"},
		{"3, 4, 2", "unreadable: more than one"},
		{"LL(3) or higher", "unreadable: more than one"},
		{"k = 3 is not enough", "unreadable: no k"},
		{"LL(2) fails, so LL(3)", "pass"},
		{"It is not LL(1) or LL(2), but it is LL(3).", "pass"},
		{"not LL(2), LL(3)", "pass"},
		{"LL(3), 2 tokens do not tell the rules apart", "pass"},
		{"We need 3 tokens of lookahead.", "pass"},
	}...)
}
