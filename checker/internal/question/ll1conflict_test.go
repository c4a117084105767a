package question_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestLL1Conflict(t *testing.T) {
	questiontest.Replies(t, "S -> if c S R | skip\nR -> else S | ε", "ask: ll1-conflict", []questiontest.Reply{
		{"M[R, else]", "pass"}, {"R on else", "pass"}, {"FIRST/FOLLOW conflict in cell (R, else).", "pass"},
		{"M[R, else] = R -> else S, R -> ε\nSo it is not LL(1).", "pass"},
		{"M[S, if] = S -> if c S R\nM[R, else] = R -> else S | ε\nM[R, $] = R -> ε", "pass"},
		{"M[R, $]", "0: holds only R -> ε"}, {"M[R, else]\nM[S, if]", "0: holds only"}, {"none", "0: M[R, else] holds"},
		{"M[R, else] has no conflict", "unreadable"}, {"M[R, else]\nnone", "unreadable: keep one"},
		{"Both R -> else S and R -> ε are in M[R, else].", "pass"}, {"Both R -> else S and R -> ε are in M[R, $].", "unreadable"},
		{"M[R, else], M[S, if]", "0: holds only"}, {"R on else, S on if", "0: holds only"}, {"M[R, else]\nAlso M[S, if]", "unreadable"},
		{"S on if: S -> if c S R\nR on else: R -> else S, R -> ε", "pass"}, {"M[R, else]: R -> else S", "unreadable"},
		{"M[R, else] has more than one rule", "pass"}, {"M[R, else] is conflict-free", "unreadable"},
		{"M[S, if]\nBut the real trouble is R with else.", "unreadable"},
	}...)
	questiontest.Replies(t, "S -> ( S ) | [ S ] | ε", "ask: ll1-conflict", questiontest.Reply{"No conflicts.", "pass"}, questiontest.Reply{"None, except M[S, (]", "unreadable"}, questiontest.Reply{"M[S, ]]", "0: M[S, ]] holds only"})
}
