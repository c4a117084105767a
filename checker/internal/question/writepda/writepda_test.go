package writepda_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

type reply = questiontest.Reply

const counting = "p -> p: a, Z/AZ; a, A/AA\np -> q: b, A/ε\nq -> q: b, A/ε\n"

func TestAnotherConventionGoesToAPerson(t *testing.T) {
	const task = "ask: pda\nlanguage: '{a^n b^n | n >= 1}'\n"
	questiontest.RepliesTo(t, task,
		reply{counting + "q -> r: ε, Z/ε", "pass: accepts by empty stack"},
		reply{counting + "q -> r: ε, Z/Z", "review: with r as final"},
		reply{counting + "q -> q: ε, Z/ε\nF = {q}", "review: by empty stack"},
		reply{counting + "q -> r: $, Z/Z\nF = {r}", "pass: the end of the input"},
		reply{counting + "q -> r: ε, Z0/Z0\nF = {r}\nStart symbol: Z", "review: as one symbol"},
		reply{"p -> p: a, X/AX\np -> q: b, A/ε\nq -> q: b, A/ε\nq -> r: ε, Z/Z\nF = {r}", "review: any stack symbol"},
	)
	questiontest.RepliesTo(t, task+"accept: final-state",
		reply{counting + "q -> r: ε, Z/ε", "review: marks no final state"},
		reply{counting + "q -> q: ε, Z/ε\nF = {q}", "1.8: This run accepts “aab”: (p, aab, Z) ⊢ (p, ab, AZ) ⊢ (p, b, AAZ) ⊢ (q, ε, AZ)"},
	)
}

func TestOneChangeEarnsCredit(t *testing.T) {
	questiontest.RepliesTo(t, "ask: pda\nlanguage: '{a^n b^(2n) | n >= 1}'",
		reply{"F = {r}\np -> p: a, Z/AAZ; a, A/AA\np -> q: b, A/ε\nq -> q: b, A/ε\nq -> r: ε, Z/Z", "7: Runs get as far as “aabbb”"},
		reply{"F = {r}\np -> p: a, Z/AAZ; a, A/AAA\np -> q: b, A/ε\nq -> r: ε, Z/Z", "7"},
		reply{"F = {p}\np -> p: a, ε/ε; b, ε/ε", "0"},
	)
}

func TestDeterministic(t *testing.T) {
	r := questiontest.Grade(t, "{ask: pda, language: '{a^n b^n}', require: [deterministic]}", counting+"q -> r: ε, Z/Z\np -> r: ε, Z/Z\nF = {r}")
	const want = "lines [1 5] δ(p, a, Z) = (p, A Z) and δ(p, ε, Z) = (r, Z) both apply in p, with Z on top of the stack, when “a” comes next."
	if r.Status != checker.Fail || r.Checks[0].Status != checker.Passed || !strings.Contains(questiontest.Feedback(r), want) {
		t.Errorf("%s: %s", r.Status, questiontest.Feedback(r))
	}
}

func TestTheGivenAutomatonEarnsNothing(t *testing.T) {
	const given = counting + "q -> q: ε, Z/ε\nF = {q}"
	questiontest.RepliesTo(t, fmt.Sprintf("{ask: pda, accept: empty-stack, pda: %q}", given), reply{given, "0"})
}

// large has 15 states and 60 moves for the words with as many a's as b's. It wanders
// among its states at random, also on ε-moves that grow the stack.
func large(seed uint64) []string {
	const states = 14
	random := rand.New(rand.NewPCG(seed, 0))
	moves := []string{"q0 -> f: ε, Z/Z", "q0 -> q0: ε, ε/P", "q0 -> q0: ε, P/ε", "q5 -> q5: ε, P/PP"}
	labels := []string{"a, Z/AZ", "a, A/AA", "a, B/ε", "b, Z/BZ", "b, B/BB", "b, A/ε"}
	for state := range states {
		moves = append(moves, fmt.Sprintf("q%d -> q%d: ε, ε/ε", state, (state+1)%states))
	}
	for i := 0; len(moves) < 60; i++ {
		moves = append(moves, fmt.Sprintf("q%d -> q%d: %s", random.IntN(states), random.IntN(states), labels[i%len(labels)]))
	}
	return moves
}

func TestALargeAutomatonIsGraded(t *testing.T) {
	const task = "ask: pda\nlanguage: '{w in {a,b}* | #a(w) = #b(w)}'"
	moves := append(large(1), "F = {f}")
	if r := questiontest.Grade(t, task, strings.Join(moves, "\n")); r.Status != checker.Pass {
		t.Errorf("%s: %s", r.Status, questiontest.Feedback(r))
	}
	moves[len(moves)-2] = "q3 -> q9: b, A/A"
	if r := questiontest.Grade(t, task, strings.Join(moves, "\n")); r.Status != checker.Fail || !strings.Contains(questiontest.Feedback(r), "This run accepts “abb”") {
		t.Errorf("%s: %s", r.Status, questiontest.Feedback(r))
	}
}
