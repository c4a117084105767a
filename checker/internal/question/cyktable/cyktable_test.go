package cyktable_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestCYKTables(t *testing.T) {
	questiontest.Replies(t, "S -> A B | A S\nA -> a\nB -> b\nC -> A A | a", "ask: cyk-table, word: aab", []questiontest.Reply{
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
		{"| A,C | ∅ | ∅ |\n| | A,C | S |\n| | | B |", "7.5: lines [1] V[1, 2], for “aa”, lacks C"},
		{"| SABC | SABC | SABC |\n| | SABC | SABC |\n| | | SABC |", "0"},
		{"| A | A |\n| C | S |", "unreadable: 2 rows"},
		{"| B | A,C | A,C |\n| | S | C |\n| | | S |", "unreadable: laid out"},
		{"V[1,7] = {S}", "unreadable: do not make one table"},
	}...)
}
