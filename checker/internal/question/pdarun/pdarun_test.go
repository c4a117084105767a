package pdarun_test

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

type reply = questiontest.Reply

const (
	counting = "F = {q2}\nq0 -> q0: a, Z0/AZ0; a, A/AA\nq0 -> q1: b, A/ε\nq1 -> q1: b, A/ε\nq1 -> q2: ε, Z0/Z0"
	mirror   = "F = {r}\np -> p: a, ε/A; b, ε/B\np -> q: ε, ε/ε\nq -> q: a, A/ε; b, B/ε\nq -> r: ε, Z/Z"
)

func exercise(pda, keys string) string { return fmt.Sprintf("{ask: run, pda: %q, %s}", pda, keys) }

func TestLayouts(t *testing.T) {
	questiontest.RepliesTo(t, exercise(counting, "word: ab"),
		reply{"(q0,ab,Z0) |- (q0,b,AZ0) |- (q1,e,Z0) |- (q2,e,Z0), so it is accepted", "pass"},
		reply{`$(q_0, ab, Z_0) \vdash (q_0, b, AZ_0) \vdash_M (q_1, \epsilon, Z_0) \vdash (q_2, \epsilon, Z_0)$`, "pass"},
		reply{"1. (q0, ab, Z0) ⊢ (q0, b, AZ0)  by δ(q0, a, Z0) = (q0, AZ0)\n2. (q0, b, AZ0) ⊢ (q1, λ, Z0)\n3. (q1, λ, Z0) ⊢ (q2, λ, Z0)", "pass"},
		reply{"Format: (state, input, stack)\n[q0, a b, Z] -> [q0, b, A Z] -> [q1, , Z] -> [q2, , Z]\nSo (q0, ab, Z0) ⊢* (q2, ε, Z0).", "pass"},
		reply{"q0 ab Z0\nq0 b AZ0\nq1 ε Z0\nq2 ε Z0", "pass"},
		reply{"Step  Stack  State  Unread input  Move\n0     Z0     q0     ab            -\n1     AZ0    q0     b             δ(q0,a,Z0)\n2     Z0     q1     ε             pop\n3     Z0     q2     ε             accept", "pass"},
		reply{"| State | Read | Stack |\n|-|-|-|\n| q0 | | Z0 |\n| q0 | a | AZ0 |\n| q1 | b | Z0 |\n| q2 | ε | Z0 |", "pass: what has been read"},
		reply{"| State | q0 | q0 | q1 | q2 |\n|-|-|-|-|-|\n| Input | ab | b | ε | ε |\n| Stack | Z0 | AZ0 | Z0 | Z0 |", "pass"},
		reply{"(q0,ab,Z0) ⊢ (q0,b,Z0A) ⊢ (q1,ε,Z0) ⊢ (q2,ε,Z0)", "review: top of the stack on the right"},
		reply{"(q0,ab,Z0) ⊢ (q0,b,XZ0)", "unreadable: as a stack"},
		reply{"It pushes an A and pops it again.", "unreadable: no configuration"},
	)
	questiontest.RepliesTo(t, exercise("q -> q: (, ε/(; ), (/ε; ε, Z/ε", "word: (())"),
		reply{"(q, (()), Z) ⊢ (q, ()), (Z) ⊢ (q, )), ((Z) ⊢ (q, ), (Z) ⊢ (q, ε, Z) ⊢ (q, ε, ε)", "pass"})
}

func TestFaults(t *testing.T) {
	const start = "(q0,aabb,Z0) ⊢ (q0,abb,AZ0) ⊢ "
	questiontest.RepliesTo(t, exercise(counting, "word: aabb"),
		reply{start + "(q0,bb,AAZ0) ⊢ (q1,b,AZ0) ⊢ (q1,ε,Z0)", "8: does not accept"},
		reply{start + "(q0,bb,AZ0) ⊢ (q1,b,Z0) ⊢ (q2,b,Z0)", "6: δ(q0, a, A) = (q0, A A) leads to (q0, bb, AAZ0)"},
		reply{start + "(q1,b,AZ0) ⊢ (q1,ε,Z0) ⊢ (q2,ε,Z0)", "6: takes several moves"},
		reply{"(q0,aabb,Z0) ⊢* (q2,ε,Z0)", "0: takes several moves"},
		reply{"(q1,aabb,Z0)", "0: the automaton starts in (q0, aabb, Z0)"},
	)
	questiontest.RepliesTo(t, exercise(counting, "word: aabb, skip_steps: true"),
		reply{"(q0,aabb,Z0) ⊢* (q0,bb,AAZ0) ⊢* (q2,ε,Z0)", "pass"},
		reply{"(q0,aabb,Z0) ⊢* (q1,b,AZ0) ⊢* (q0,bb,AAZ0) ⊢* (q2,ε,Z0)", "6.67: Step 2"},
		reply{"(q0,aabb,Z0) ⊢* (q2,ε,Z0)", "2: only where it starts and ends"},
	)
	questiontest.RepliesTo(t, exercise(counting, "word: abb"),
		reply{"(q0,abb,Z0) ⊢ (q0,bb,AZ0) ⊢ (q1,b,Z0), stuck", "pass: No run accepts"},
		reply{"(q0,abb,Z0) ⊢ (q0,bb,AZ0)", "3.33: can still be made"},
	)
}

func TestDeadEnds(t *testing.T) {
	const deadEnd = "(p,aa,Z) ⊢ (p,a,AZ) ⊢ (p,ε,AAZ) ⊢ (q,ε,AAZ)"
	questiontest.RepliesTo(t, exercise(mirror, "word: aa"),
		reply{deadEnd, "2.5: try δ(p, ε, ε) = (q, ε)"},
		reply{deadEnd + " is stuck.\n(p,aa,Z) ⊢ (p,a,AZ) ⊢ (q,a,AZ) ⊢ (q,ε,Z) ⊢ (r,ε,Z)", "pass"},
	)
}

func TestSeveralRunsAndRemarks(t *testing.T) {
	const right, wrong = "(q0,ab,Z0) ⊢ (q0,b,AZ0) ⊢ (q1,ε,Z0) ⊢ (q2,ε,Z0)", "(q0,ab,Z0) ⊢ (q1,b,AZ0) ⊢ (q2,ε,Z0)"
	questiontest.RepliesTo(t, exercise(counting, "word: ab"),
		reply{wrong + "\nNo, rather:\n" + right, "pass"},
		reply{right + "\nNo, rather:\n" + wrong, "review"},
		reply{right + "\nIn (q0,b,AZ0) it begins to pop.", "pass"},
		reply{right + " ⊢ (q0,b,AZ0)", "7.5"},
		reply{right + " ⊢ (q2,ε)", "unreadable"},
		reply{right + ", so it is rejected", "unreadable: how the run ends"},
		reply{"(q0,ab,Z0) ⊢ (q0,b,AZ0)\n⊢ (q1,ε,Z0) by the move for (q0,b,A)\n⊢ (q2,ε,Z0)", "unreadable: is a step"},
		reply{"| State | Input | Stack |\n|-|-|-|\n| q0 | a | Z0 |\n| q0 | b | AZ0 |\n| q1 | ε | Z0 |\n| q2 | ε | Z0 |", "unreadable: start with"},
	)
	questiontest.RepliesTo(t, exercise(mirror, "word: aa"),
		reply{"(p,aa,Z) ⊢ (p,a,AZ) ⊢ (p,ε,AAZ)\nBack to (p,a,AZ) ⊢ (q,a,AZ) ⊢ (q,ε,Z) ⊢ (r,ε,Z)", "pass"})
}
