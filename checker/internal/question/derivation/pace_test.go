package derivation_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestSkippedSteps(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: derivation, word: id + id * id, order: rightmost, skip_steps: true", []questiontest.Reply{
		{"E => E + T =>* E + T * id =>* E + id * id =>* id + id * id", "pass"},
		{"E\n=> E + T * F\n=> T + id * id\n=> id + id * id", "pass"},
		{"E => E + T => id + T => id + id * id", "6.25: a rightmost derivation must rewrite T of the new form first"},
		{"E => E * T => id + id * id", "5: cannot be made by any number of rules"},
		{"E =>* id + id * id", "0: only its two ends"},
	}...)
}

func TestGrammarWithOperators(t *testing.T) {
	const sums = `E -> T { "+" T }` + "\n" + `T -> [ "-" ] "n"`
	questiontest.Replies(t, sums, "ask: derivation, word: n + - n + n, order: leftmost", []questiontest.Reply{
		{"E => T + T + T => n + T + T => n + - n + T => n + - n + n", "pass"},
		{"E => T { + T } => T + T { + T } => T + T + T => n + T + T => n + [ - ] n + T => n + - n + T => n + - n + n", "pass"},
		{"E => T + T + T => n + T + T => n + - - n + T => n + - n + n", "5: which the grammar does not have"},
		{"E => T + T => n + T => n + - n", "0: cannot be derived from there"},
	}...)
	questiontest.Replies(t, sums, "ask: parse-tree, word: n + - n", []questiontest.Reply{
		{"E(T(n) + T(- n))", "pass"},
		{"E(T(n) + - T(n))", "6.67: is not a rule"},
	}...)
}
