package checker_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/checker"
)

func TestOneAnswerServesTwoExercises(t *testing.T) {
	c, _ := prepareAssignment(t, `
exercises:
  - {id: first, grammar: "S -> a S b | c", ask: first}
  - {id: follow, grammar: "S -> a S b | c", ask: follow}
  - {id: items, grammar: "S -> a", ask: lr-items, parser: lr0}
  - {id: table, grammar: "S -> a", ask: lr-table, parser: slr1}
`)
	const (
		items = "I0: S' -> .S, S -> .a\nI1: S' -> S.\nI2: S -> a.\n\n"
		table = "| | a | $ | S |\n| 0 | s2 | | 1 |\n| 1 | | acc | |\n| 2 | | r1 | |\n"
		pass  = checker.Pass
		none  = checker.Missing
	)
	for text, want := range map[string][4]checker.Status{
		"## first\n| | FIRST | FOLLOW |\n| S | a, c | b, $ |\n## items\n" + items + table: {pass, pass, pass, pass},
		"## follow\n| | FIRST | FOLLOW |\n| S | a | b, $ |\n## table\n" + items + table:   {checker.Fail, pass, pass, pass},
		"## first\nFIRST(S) = {a, c}\n## items\n" + items:                                 {pass, none, pass, none},
		"## first\nS: {a, b, $}\n## table\n" + table:                                      {checker.Fail, none, none, pass},
	} {
		file := checker.File{Name: "answers.md", Read: func(int64) ([]byte, error) { return []byte(text), nil }}
		report, err := c.Grade(t.Context(), []checker.Submission{{ID: "s", Files: []checker.File{file}}}, checker.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for i, r := range report.Students[0].Results {
			if r.Status != want[i] {
				t.Errorf("%s\n%s is %s: %s", text, r.Exercise, r.Status, r.Message)
			}
		}
	}
}
