package cyktable_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, "S -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a", "ask: cyk-table, word: baaba", []questiontest.Reply{
		{"| 5 | S,A,C | | | | |\n|-|-|-|-|-|-|\n| 4 | ∅ | S,A,C | | | |\n| 3 | ∅ | B | B | | |\n| 2 | S,A | B | S,C | S,A | |\n| 1 | B | A,C | A,C | B | A,C |\n| | b | a | a | b | a |\n\nAs S ∈ X[1,5], the word is accepted.", "pass"},
		{"\\begin{tabular}{|c|c|c|c|c|}\n\\cline{1-1}\n$\\{S,A,C\\}$ \\\\ \\cline{1-2}\n- & $\\{S,A,C\\}$ \\\\\n- & $\\{B\\}$ & $\\{B\\}$ \\\\\n$\\{S,A\\}$ & $\\{B\\}$ & $\\{S,C\\}$ & $\\{S,A\\}$ \\\\\n$\\{B\\}$ & $\\{A,C\\}$ & $\\{A,C\\}$ & $\\{B\\}$ & $\\{A,C\\}$ \\\\ \\hline\n\\multicolumn{1}{c}{b} & a & a & b & a\n\\end{tabular}", "pass"},
		{"Tabla:\n\n| | b | a | a | b | a |\n|-|-|-|-|-|-|\n| j=1 | B | A,C | A,C | B | A,C |\n| j=2 | S,A | B | S,C | S,A | |\n| j=3 | - | B | B | | |\n| j=4 | - | S,A,C | | | |\n| j=5 | **S**,A,C | | | | |", "pass"},
	}...)
}

func TestTablesInStages(t *testing.T) {
	const header, stage, whole = "i/j  1  2  3\n", "1    A\n2       A\n3          B\n\n", "1    A     S\n2       A  S\n3          B\n\n"
	questiontest.Replies(t, "S -> A B | A S\nA -> a\nB -> b", "ask: cyk-table, word: aab", []questiontest.Reply{
		{header + stage + header + whole, "pass"},
		{"| | 1 | 2 | 3 |\n| 1 | A | | |\n| 2 | | A | |\n| 3 | | | B |\n| | 1 | 2 | 3 |\n| 1 | A | | S |\n| 2 | | A | S |\n| 3 | | | B |", "pass"},
		{header + whole + header + stage, "review: the table on line 1"},
	}...)
}

func TestColourTagsThatAreNeverClosed(t *testing.T) {
	questiontest.Replies(t, "S -> A B\nA -> a\nB -> b", "ask: cyk-table, word: ab", questiontest.Reply{
		"| |1|2|\n|-|-|-|\n|1|<FONT color=\"red\">{A}|{S}|\n|2| |<font color=\"red\">{B}|", "pass",
	})
}

func TestWhatFollowsASet(t *testing.T) {
	const cells = "V[1,1] = {A}\nV[2,2] = {B}\nV[1,2] = "
	questiontest.Replies(t, "S -> A B\nA -> a\nB -> b", "ask: cyk-table, word: ab", []questiontest.Reply{
		{cells + "{S} (from AB)", "pass"}, {cells + "{S}, A", "unreadable"}, {cells + "S or A", "unreadable"}, {cells + "{AB} -> S", "unreadable"},
	}...)
}
