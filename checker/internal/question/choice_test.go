package question_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const options = `ask: choice, prompt: Which one, options: [regular, context-free, "$a^n$"], `

func TestOneOption(t *testing.T) {
	questiontest.RepliesTo(t, "{"+options+"solution: context-free}", []questiontest.Reply{
		{"b", "pass"}, {"(b)", "pass"}, {"B.", "pass"}, {"- b", "pass"}, {"**Answer:** (b) context-free", "pass"},
		{"Context-free", "pass"}, {"The answer is b, because it has a grammar.", "pass"}, {"b\nA stack can count.", "pass"},
		{"answer: a", "0: Option (a) is not right"}, {"a^n", "0"},
		{"a\nOr perhaps the second.", "unreadable: line 2"}, {"a, b", "unreadable: choose one"},
		{"(b) is false", "unreadable"}, {"not b", "unreadable"}, {"(a) context-free", "unreadable"}, {"a) b", "unreadable"},
		{"b\n(a) is not enough.", "pass"}, {"b\nOr c.", "unreadable: another option"}, {"(a) regular - right\n(b) context-free", "unreadable"},
		{"a grammar exists", "unreadable"}, {"d", "unreadable: no option is chosen"},
	}...)
}

func TestSeveralOptions(t *testing.T) {
	questiontest.RepliesTo(t, "{"+options+"several: true, solution: [c, a]}", []questiontest.Reply{
		{"a and c", "pass"}, {"(c), (a).", "pass"}, {"(a) regular\n(c) a^n", "pass"},
		{"a", "5: Option (c) is right too"}, {"a, b, c", "0: Option (b) is not right"},
		{"(a) false\n(c) false", "unreadable"}, {"a\nb", "unreadable"},
	}...)
}

func TestHandoutCannotJudgeAChoice(t *testing.T) {
	if r := questiontest.Grade(t, "{"+options+"handout: true}", "b"); !r.Waiting() || r.ReadAs != "answer: b" {
		t.Errorf("%s, read as %q", r.Status, r.ReadAs)
	}
}
