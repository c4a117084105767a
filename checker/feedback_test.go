package checker_test

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

// filled names the fields that are set in any of the records.
func filled[Record any](records ...Record) string {
	names := map[string]bool{}
	for _, r := range records {
		for field, value := range reflect.ValueOf(r).Fields() {
			if field.IsExported() && !value.IsZero() {
				names[field.Name] = true
			}
		}
	}
	return strings.Join(slices.Sorted(maps.Keys(names)), " ")
}

func TestFeedbackLevels(t *testing.T) {
	for level, want := range map[string]string{
		"full":    "Derivation Details Extra Length Lines Message Missing Name Status Summary Trees Word",
		"witness": "Extra Length Lines Message Missing Name Status Summary Word",
		"verdict": "Message Name Status Summary",
	} {
		grader := gradertest.Checker(t, "{solution: S -> a S b | c, require: [unambiguous], feedback: "+level+"}")
		report := gradertest.Grade(t, grader, gradertest.Student("s", "S -> S S | a"))
		before := fmt.Sprint(report)
		full, shown := report.Students[0].Results[0], report.ForStudents(grader.Assignment()).Students[0].Results[0]
		if got := filled(shown.Checks...); got != want {
			t.Errorf("%s shows %s, want %s", level, got, want)
		}
		if quotes := strings.Contains(fmt.Sprint(shown.Checks), "a a a"); quotes != (level != "verdict") || (shown.Arithmetic != "") != quotes {
			t.Errorf("%s shows %+v", level, shown)
		}
		if shown.Score != full.Score || shown.Status != full.Status || fmt.Sprint(report) != before {
			t.Errorf("%s changed the grade or the instructor's report", level)
		}
	}
}

func TestHintLevels(t *testing.T) {
	for keys, want := range map[string]string{
		"hints: edit":                    "Edit Lines Message",
		"hints: line":                    "Lines Message",
		"hints: none":                    "",
		"hints: edit, feedback: witness": "",
		"hints: edit, feedback: verdict": "",
	} {
		grader := gradertest.Checker(t, "{solution: S -> a S b | c, "+keys+"}")
		report, got := gradertest.Grade(t, grader, gradertest.Student("s", "S -> a S a | c")), ""
		if hint := report.ForStudents(grader.Assignment()).Students[0].Results[0].Hint; hint != nil {
			got = filled(*hint)
		}
		if got != want {
			t.Errorf("%s shows %q of a hint, want %q", keys, got, want)
		}
	}
}

func TestTryWord(t *testing.T) {
	const anbn = "solution: Secret -> a Secret b | ε"
	for _, c := range []struct {
		keys, answer, word string
		status             checker.CheckStatus
		says               string
		trees              int
	}{
		{anbn, "S -> aSb | ε", "aabb", checker.Passed, "“aabb” is in the language. Your grammar derives it.", 1},
		{anbn, "S -> aSb | ε", "a b b", checker.Passed, "is not in the language. Your grammar does not derive it.", 0},
		{anbn, "S -> aSb | ab", "eps", checker.Failed, "ε is in the language. Your grammar does not", 0},
		{anbn, "S -> SS | a", "aaaa", checker.Failed, "5 parse trees", 2},
		{anbn, "S -> c", "c", checker.Failed, "is not in the language. Your grammar derives it.", 1},
		{anbn, "", "ab", checker.Skipped, "is in the language.", 0},
		{anbn, "S -> ab", "Secret", checker.Skipped, "not a word", 0},
		{anbn, "S -> SS | a", strings.Repeat("a", 20_000), checker.Undecided, "shorter", 0},
		{anbn + ", empty_word: drop", "S -> aSb | ε", "ε", checker.Failed, "left out", 1},
		{anbn + ", empty_word: either", "S -> ab", "ε", checker.Skipped, "does not count", 0},
		{anbn + ", feedback: witness", "S -> SS | a", "aaaa", checker.Failed, "Your grammar derives it.", 0},
		{anbn + ", feedback: verdict", "S -> ab", "aabb", checker.Skipped, "does not let you", 0},
		{"grammar: S -> a S b | ε, ask: members", "S -> ab", "ab", checker.Skipped, "does not let you", 0},
		{`grammar: E -> E < E | n, require: [precedence: [none: ["<"]]]`, "E -> n < n | n", "n<n<n", checker.Passed, "is not in the language", 0},
		{`handout: true, terminals: [a], max_length: 1, words: "0: 0>1\n1: .\nend"`, "S -> a | aa", "aa", checker.Skipped, "only up to length 1", 1},
	} {
		grader := gradertest.Checker(t, "{"+c.keys+"}")
		got, err := grader.TryWord(t.Context(), grader.Assignment().Exercises[0], c.answer, c.word)
		if err != nil || got.Status != c.status || len(got.Trees) != c.trees || !strings.Contains(fmt.Sprint(got.Message, got.Details), c.says) ||
			c.word != "Secret" && strings.Contains(fmt.Sprint(got), "Secret") {
			t.Errorf("%s: %.20q on %q gives %.300v, %v", c.keys, c.word, c.answer, fmt.Sprint(got), err)
		}
	}
}
