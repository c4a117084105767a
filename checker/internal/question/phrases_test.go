package question_test

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const nested = "S -> x A y | z\nA -> x y | x A B\nB -> x B | y"

func TestPhrases(t *testing.T) {
	questiontest.Replies(t, nested, "ask: phrases, word: xxAyy", []questiontest.Reply{
		{"Phrases: xxAyy, xAy, y\nSimple phrase: y", "pass"},
		{"Phrases\nxxAyy\nxAy\ny\nSimple phrases\ny", "pass"},
		{"短语：xxAyy、xAy、y\n直接短语：y", "pass"},
		{"phrases: xxAyy, xAy,\ny\nsimple phrases: y", "pass"},
		{"phrases: xxAyy, xAy, y,\nxA\nsimple phrases: y", "unreadable: adds to the phrases"},
		{"phrases: xxAyy xAy y\nsimple phrases: y", "unreadable: one phrase or several"},
		{"phrases: xxAyy, y\nsimple phrases: y", "7.5: The subtree A(x A B(y)) spells it"},
		{"phrases: xxAyy, xAy, y\nsimple phrases: y, xAy", "0: takes more than one step"},
		{"phrases: xxAyy, xAy, y", "unreadable: no list of simple phrases"},
	}...)
	questiontest.Replies(t, "L -> L , x | x", "ask: phrases, word: 'x, x'", questiontest.Reply{"phrases: x, x; x\nsimple phrases: x", "pass"}, questiontest.Reply{"phrases: x, x, x\nsimple phrases: x", "unreadable"})
}

func TestHandle(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: handle, word: T * F + id", []questiontest.Reply{
		{"T * F", "pass"}, {"T * F + id\n句柄：T * F", "pass"}, {"句柄：id", "0"}, {"The handle is T*F.", "pass"}, {"handle: T → T * F", "pass"},
		{"handle: F -> id", "0: T + id => T * F + id"}, {"handle: T", "0"}, {"handle: E -> T * F", "0"},
		{"**T * F** + id", "unreadable"},
	}...)
	questiontest.Replies(t, "E -> E + E | E * E | n", "ask: handle, word: E + E * n", questiontest.Reply{"E + E", "pass"}, questiontest.Reply{"n", "pass"})
	questiontest.Replies(t, "S -> a S b | ε", "ask: handle, word: ab", questiontest.Reply{"handle: ε", "pass"})
}

func TestFormsWithoutAnAnswer(t *testing.T) {
	for keys, want := range map[string]string{
		"ask: handle, word: id + T":  "it has no handle",
		"ask: handle, word: E":       "it has no handle",
		"ask: phrases, word: E * E":  "cannot be derived from E",
		"ask: phrases, word: id + +": "not in the language",
	} {
		if _, _, err := questiontest.Prepare(t, questiontest.Exercise(questiontest.Expressions, keys)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", keys, err)
		}
	}
}
