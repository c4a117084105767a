package checker

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
)

func TestPartOf(t *testing.T) {
	for _, c := range []struct{ points, share, step, want float64 }{
		{10, 0.67, 0.01, 6.7},
		{10, 0.67, 0.5, 6.5},
		{1, 0.35, 0.1, 0.4},
		{2, 0.9, 0.5, 1.5}, // never full marks
		{0.3, 0.99, 0.1, 0.2},
		{5, 0.9, 2, 4},
		{1, 0.9, 1, 0},
		{0, 0.9, 0.5, 0},
	} {
		if got := partOf(c.points, c.share, c.step); got != c.want {
			t.Errorf("%v of %v in steps of %v is %v, want %v", c.share, c.points, c.step, got, c.want)
		}
	}
}

func TestRoundToOnTheAssignment(t *testing.T) {
	const exercise = "{id: %, points: 3, solution: 'S -> a S a | b S b | c'"
	for text, want := range map[string]float64{
		"exercises: [" + exercise + "}]":                              2.1,
		"exercises: [" + exercise + "}]\nround_to: 0.5":               2,
		"round_to: 1\nexercises: [" + exercise + ", round_to: 0.75}]": 2.25,
	} {
		if r := gradeText(t, strings.Replace(text, "%", "x", 1), "S -> a S a | b S b | ε"); r.Score != want {
			t.Errorf("%s: %s, want %v", text, r.Arithmetic, want)
		}
	}
}

func TestTheSentenceKeepsToTheFeedbackLevel(t *testing.T) {
	const exercise, answer = "solution: S -> a S a | b S b | c\n", "S -> a S a | c\nS -> b S a"
	for keys, want := range map[string]string{
		"":                        "One change to line 2 would make this right: 7 of 10",
		"hints: none":             "One change would make this right: 7 of 10",
		"feedback: witness":       "One change would make this right: 7 of 10",
		"feedback: verdict":       "",
		"scoring: all-or-nothing": "This exercise gives full marks or none: 0 of 10",
	} {
		a, err := exercises.Read("x.yaml", strings.NewReader(exercise+keys))
		if err != nil {
			t.Fatal(err)
		}
		shown := gradeText(t, exercise+keys, answer).ForStudent(a.Exercises[0])
		if shown.Arithmetic != want || (shown.Changes != nil) != strings.Contains(want, "line") {
			t.Errorf("%q: %q about lines %v, want %q", keys, shown.Arithmetic, shown.Changes, want)
		}
	}
}
