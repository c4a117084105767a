package lrtable_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestLayouts(t *testing.T) {
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: slr1", []questiontest.Reply{
		{",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r2,\n4,,,r1,", "pass"},
		{"        ACTION       GOTO\nState   a    b    $    S\n0       s2   s3        1\n1                 acc\n2       s2   s3        4\n3                 r2\n4                 r1", "pass"},
		{"   a  b  #  S\nI0 S2 S3    1\nI1       acc\nI2 S2 S3    4\nI3       R2\nI4       R1", "pass"},
		{"State | a  b  $  | S\n------+----------+--\n0     | s2 s3    | 1\n1     |       ok |\n2     | s2 s3    | 4\n3     |       r2 |\n4     |       r1 |", "pass"},
		{"| | 0 | 1 | 2 | 3 | 4 |\n|-|-|-|-|-|-|\n| a | s2 | | s2 | | |\n| b | s3 | | s3 | | |\n| $ | | a | | r2 | r1 |\n| S | g1 | | g4 | | |", "pass"},
		{"| | a | b | $ | S |\n| 0 | shift 2 | shift to 3 | error | goto 1 |\n| 1 | - | - | accept | - |\n| 2 | D(2) | d3 | e1 | 4 |\n| 3 | | | reduce S -> b | |\n| 4 | | | r1 (S -> aS) | |", "pass"},
		{"| | a | b | $ | S |\n| A | sC | sD | | B |\n| B | | | acc | |\n| C | sC | sD | | E |\n| D | | | r2 | |\n| E | | | r1 | |", "pass"},
		{"| | a | b | $ | S |\n| $I_0$ | $s_{11}$ | S(12) | | $I_1$ |\n| $I_1$ | | | r0 | |\n| 11 | s(11) | s12 | | 4 |\n| 12 | | | r2 | |\n| 4 | | | r1 | |", "pass"},
		{"| | a | b | $ | S |\n| 0 | s2 | s3 | | 1 |\n| 1 | | | s5 | |\n| 2 | s2 | s3 | | 4 |\n| 3 | | | r2 | |\n| 4 | | | r1 | |\n| 5 | acc | acc | acc | |", "pass"},
		{"ACTION[0,a] = s2, ACTION[0,b] = s3\nGOTO[0,S] = 1\nACTION[1,$] = acc\nACTION[2,a] = s2; ACTION[2,b] = s3; GOTO[2,S] = 4\nACTION[3,$] = r2\nACTION[4,$] = reduce S -> aS", "pass"},
		{"| | FOLLOW |\n| S | $ |\n\n,a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r2,\n4,,,r1,\n\nSo it is SLR(1).", "pass"},
		{"State a b $ S\n0 s2 s3 1\n1 acc\n2 s2 s3 4\n3 r2\n4 r1", "unreadable"},
		{",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,huh,,4\n3,,,r2,\n4,,,r1,", "unreadable: line 4"},
		{",a,c,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r2,\n4,,,r1,", "unreadable: not a symbol"},
		{"I0: S' -> .S\ngoto(I0, S) = I1", "unreadable: there is no table"},
	}...)
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: lr0", []questiontest.Reply{
		{"| State | Action | a | b | S |\n| 0 | shift | 2 | 3 | 1 |\n| 1 | accept | | | |\n| 2 | shift | 2 | 3 | 4 |\n| 3 | reduce S -> b | | | |\n| 4 | r1 | | | |", "pass"},
		{",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r2,\n4,,,r1,", "6.92: This is the SLR(1) table"},
		{",a,b,$,S\n0,s2,s3,,1\n1,acc,acc,acc,\n2,s2,s3,,4\n3,r2,r2,r2,\n4,r1,r1,r1,", "8.67: accepts only under $"},
	}...)
}

func TestNumbersOfRules(t *testing.T) {
	table := func(first, second string) string {
		return "\n\n,a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,r" + second + ",\n4,,,r" + first + ","
	}
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: slr1", []questiontest.Reply{
		{"1. S -> b\n2. S -> aS" + table("2", "1"), "pass: as the answer lists them"},
		{"(7) S -> aS  (5) S -> b" + table("7", "5"), "pass"},
		{"S -> aS (2) | b (1)" + table("2", "1"), "pass"},
		{"| r2 | S -> aS |\n| r1 | S -> b |" + table("2", "1"), "pass"},
		{table("2", "3"), "pass: S -> a S is rule 2"},
		{table("2", "1"), "7.78: ACTION[3, $] is r1, but should be r2"},
		{"1. S -> b\n2. S -> aS" + table("1", "2"), "7.78: ACTION[3, $] is r2, but should be r1"},
		{table("1", "9"), "8.89: no such rule"},
	}...)
}

func TestFaults(t *testing.T) {
	questiontest.Replies(t, "E -> E + E | n", "ask: lr-table, parser: slr1", []questiontest.Reply{
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,,r2,\n3,,s2,,4\n4,r1 s3 (conflict),,r1,", "pass"},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,,r2,\n3,,s2,,4\n4,r1,,r1,", "9: ACTION[4, +] is r1, but should be s3/r1"},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,r2,r2,\n3,,s2,,4\n4,s3/r1,,r1,", "9.09: terminal n is not in FOLLOW(E)"},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,,", "3: ACTION[1, $] is empty"},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n3,,s2,,4\n4,s3/r1,,r1,", "8: State 2 has no row."},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,,r2,\n3,,s2,,4\n4,s3/r1,,r1,\n5,r2,,r2,", "8.33: State 5 is one too many."},
		{",+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,,r2,\n3,,s2,,4\n4,s3/r1,,r1,\n\nResolved:\n\n,+,n,$,E\n0,,s2,,1\n1,s3,,acc,\n2,r2,,r2,\n3,,s2,,4\n4,r1,,r1,", "review"},
	}...)
}

func TestSubscriptsAndTicks(t *testing.T) {
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: slr1", questiontest.Reply{
		"| |a|b|$|S|\n|-|-|-|-|-|\n|0|S~2~|S~3~| |1|\n|1| | |✓| |\n|2|S~2~|S~3~| |4|\n|3| | |r~2~| |\n|4| | |r~1~| |", "pass",
	})
}

func TestTablesAmongOtherThings(t *testing.T) {
	questiontest.Twins(t, "S -> a S | b", "ask: lr-table, parser: slr1",
		"         a   b   $    S\nState 0  s2  s3       1\nState 1          acc\nState 2  s2  s3       4\nState 3          «r2¦»\nState 4          r1\n1  S -> aS\n2  S -> b",
		"S -> b\nS -> aS\n\n,a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,«r1¦»,\n4,,,r2,",
		"| | ACTION | | | GOTO |\n| | a | b | $ | S |\n| 0 | s2 | s3 | | 1 |\n| 1 | | | acc | |\n| | ACTION | | | GOTO |\n| 2 | s2 | s3 | | 4 |\n| 3 | | | «r2¦» | |\n| 4 | | | r1 | |",
		"| | a | b | $ | S |\n| 0 | s2 | s3 | | 1 |\n| 1 | | | acc | |\n| 2 | s2 | s3 | | 4 |\n| 3 | | | «r2¦» | |\n| 4 | | | r1 | |\n\n| 0 | $ | b$ | shift 3 |\n| 0 3 | b | $ | r2 |\n| 0 1 | S | $ | acc |",
	)
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: slr1", questiontest.Reply{
		",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n3,,,huh,\n4,r1,,r1,", "8: ACTION[",
	})
}

func TestNoEntryIsDropped(t *testing.T) {
	const top = ",a,b,$,S\n0,s2,s3,,1\n1,,,acc,\n2,s2,s3,,4\n"
	questiontest.Twins(t, "S -> a S | b", "ask: lr-table, parser: slr1",
		top+"3,,,r2,\n4,,,r1,«¦r1»",
		top+"-,-,-,-,-\n3,,,«r2¦r1»,\n4,,,r1,",
		top+"3,«e1¦e1/r2»,-1,r2,\n4,,,r1,",
	)
	questiontest.Replies(t, "S -> a S | b", "ask: lr-table, parser: slr1", []questiontest.Reply{
		{",a,b,ε,$,S\n0,s2,s3,,,1\n1,,,,acc,\n2,s2,s3,,,4\n3,,,r2,r2,\n4,,,,r1,", "unreadable: not a symbol"},
		{",a,b,$,S,Remark\n0,s2,s3,,1,\n1,,,acc,,\n2,s2,s3,,4,\n3,,,r2,,reduce 2\n4,,,r1,,", "pass"},
		{top + "3,,,p2,\n4,,,p1,", "unreadable: what some entries mean"},
		{",a,b,$\n0,s2,s3,\n1,,,acc\n2,s2,s3,\n3,,,r2\n4,,,r1\n\nGOTO[0,S] = 1\nGOTO[2,S] = 4", "unreadable: gotos"},
	}...)
}
