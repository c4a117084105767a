package symbols_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, "S -> A B c\nA -> a | ε\nB -> A A | b", "ask: symbols, set: nullable", []questiontest.Reply{
		{"可空的非终结符：A、B", "pass"},
		{"A -> ε so A is nullable.\nB -> AA so B is nullable.\nNullable = {A, B}", "pass"},
		{"| | nullable | FIRST |\n|-|-|-|\n| S | no | a b c |\n| A | yes | a |\n| B | yes | a b |", "pass"},
		{"Step 1: {A}\nStep 2: {A, B}\nStep 3: {A, B}", "pass"},
		{"V = {S, A, B}\nI do not know", "0: S is not nullable, but the answer lists it"},
	}...)
}

func TestALaterTableAddsNothingToAVerdictOnEach(t *testing.T) {
	const later = "\n\n| | a | b |\n|-|-|-|\n| S | S -> A b | S -> A b |"
	questiontest.Replies(t, "S -> A b\nA -> a | ε", "ask: symbols, set: nullable", []questiontest.Reply{
		{"| | nullable? |\n|-|-|\n| S | no |\n| A | yes |" + later, "pass"},
		{"| | nullable? |\n|-|-|\n| S | yes |\n| A | yes |" + later, "0"},
	}...)
}

func TestLaterClaimsCount(t *testing.T) {
	const rules, keys = "S -> A B c\nA -> a | ε\nB -> b | ε", "ask: symbols, set: nullable"
	questiontest.Twins(t, rules, keys, "A is nullable, B is nullable, S is «not ¦»nullable", "Nullable: A,\nB«¦, S»", "A and B are nullable\nS «cannot be¦is» nullable")
	questiontest.Replies(t, rules, keys, []questiontest.Reply{
		{"Nullable = {A, B}\nS is not nullable", "pass"},
		{"Nullable = {A, B}\nS is nullable too", "unreadable: the opposite"},
		{"Nullable = {A, B} and S", "unreadable"},
		{"A and B are never nullable", "unreadable"},
		{"Nullable: A\nNullable: B", "review: put together"},
	}...)
}
