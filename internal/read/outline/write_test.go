package outline

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

func TestWriteUsesHeadings(t *testing.T) {
	got := Write([]Exercise{{ID: "x-1"}, {ID: "x-2"}, {ID: "x-3"}}, map[string]string{"x-3": "S -> b\n", "x-1": "\nS -> a", "x-2": " "})
	if want := (File{Name: "answers.txt", Text: "## x-1\nS -> a\n\n## x-3\nS -> b\n\n"}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestWrittenAnswersAreFoundAgain(t *testing.T) {
	lines := rapid.SampledFrom([]string{
		"S -> a S b | ε", "  A → \"x\" \\", "", "## cnf-1", "Exercise 2", "Sums", "1.", "a", "<html><p>S</p>", "cnf-1: S -> a", "\t{A, B}", "𝜀 😀", "a/b",
	})
	rapid.Check(t, func(t *rapid.T) {
		exercises := []Exercise{{"cnf-1", "Sums"}, {"a", ""}, {"2", ""}, {"Übung 4.b", ""}}[:rapid.IntRange(1, 4).Draw(t, "exercises")]
		answers := map[string]string{}
		for _, e := range exercises {
			answers[e.ID] = strings.Join(rapid.SliceOfN(lines, 0, 3).Draw(t, e.ID), "\n")
		}
		f := Write(exercises, answers)
		f.Text, f.Err = document.Text(f.Name, []byte(f.Text))
		found := Match(exercises, []File{f})
		for _, e := range exercises {
			want := strings.TrimSpace(answers[e.ID])
			if got := found.Answers[e.ID]; strings.TrimSpace(got.Text) != want || got.Err != nil && f.Text != "" {
				t.Fatalf("%s is %+v, want %q, in\n%s", e.ID, got, want, f.Text)
			}
		}
	})
}
