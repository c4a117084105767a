// Package questiontest grades answers to one question, for tests.
package questiontest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
)

// A Reply is an answer with what grading must find: pass, unreadable or a score
// out of 10, and then after a colon some words of the feedback.
type Reply [2]string

// Exercise is the YAML of an exercise with that grammar and those other keys.
func Exercise(grammarText, keys string) string {
	return fmt.Sprintf("{grammar: %q, %s}", grammarText, keys)
}

// Prepare loads one exercise, and returns the error with which the checker refuses it.
func Prepare(t testing.TB, exercise string) (*checker.Checker, *exercises.Exercise, error) {
	t.Helper()
	a, err := exercises.Read("quiz.yaml", strings.NewReader(exercise))
	if err != nil {
		t.Fatal(exercise, err)
	}
	c, err := checker.New(t.Context(), a)
	return c, a.Exercises[0], err
}

// Feedback is all that a result says.
func Feedback(r checker.Result) string {
	said := []string{r.Message}
	for _, c := range r.Checks {
		said = append(append(said, fmt.Sprint("lines ", c.Lines), c.Message), c.Details...)
	}
	return strings.Join(append(said, r.Notes...), " ")
}

// Replies grades each reply, and also checks that the worked answer passes.
func Replies(t *testing.T, grammarText, keys string, replies ...Reply) {
	t.Helper()
	RepliesTo(t, Exercise(grammarText, keys), replies...)
}

// RepliesTo is like Replies for the exercise in a YAML text.
func RepliesTo(t *testing.T, exercise string, replies ...Reply) {
	t.Helper()
	c, e, err := Prepare(t, exercise)
	if err != nil {
		t.Fatal(err)
	}
	solution, _ := c.Solve(t.Context(), e)
	for _, each := range append(replies, Reply{solution.Answer, "pass"}) {
		answer, expected := each[0], each[1]
		r, _ := c.Check(t.Context(), e, checker.Answer{Text: answer}, checker.Options{})
		got := string(r.Status)
		if r.Status == checker.Fail {
			got = fmt.Sprint(r.Score)
		}
		if want, says, _ := strings.Cut(expected, ": "); got != want || !strings.Contains(Feedback(r), says) {
			t.Errorf("%q\n got %s: %s\nwant %s", answer, got, Feedback(r), expected)
		}
	}
}

// Grammars that many tests ask about.
const (
	EqualCounts = "S -> a S b S | b S a S | ε"
	Expressions = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
	Nullables   = "S -> A B a\nA -> B C\nB -> b | ε\nC -> c | ε"
)

// Grade grades one answer to the exercise in a YAML text.
func Grade(t testing.TB, exercise, answer string) checker.Result {
	t.Helper()
	c, e, err := Prepare(t, exercise)
	if err != nil {
		t.Fatal(err)
	}
	r, err := c.Check(t.Context(), e, checker.Answer{Text: answer}, checker.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}
