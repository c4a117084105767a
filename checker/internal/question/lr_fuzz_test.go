package question_test

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func FuzzAnswersAboutParsers(f *testing.F) {
	var graders []*checker.Checker
	var tasks []*exercises.Exercise
	for i, keys := range []string{
		"ask: lr-items, parser: lalr1", "ask: lr-table, parser: slr1", "ask: lr-conflict, parser: lr0",
		"ask: trace, parser: lr1, word: '(,a)'", "ask: trace, parser: ll1, word: aa", "ask: trace, parser: shift-reduce, word: 'a)', skip_steps: true",
	} {
		c, e, err := questiontest.Prepare(f, questiontest.Exercise("S -> ( L ) | a\nL -> , S | ε | S", keys))
		if err != nil {
			f.Fatal(err)
		}
		solution, _ := c.Solve(f.Context(), e)
		f.Add(uint8(i), solution.Answer)
		f.Add(uint8(i), strings.ReplaceAll(solution.Answer, "|", " "))
		graders, tasks = append(graders, c), append(tasks, e)
	}
	f.Fuzz(func(t *testing.T, kind uint8, text string) {
		i := int(kind) % len(graders)
		r, _ := graders[i].Check(t.Context(), tasks[i], checker.Answer{Text: text}, checker.Options{})
		if strings.Contains(r.Message, "cfgrade itself failed") || r.Score < 0 || r.Score > r.Points {
			t.Errorf("%s, %v: %s", r.Status, r.Score, r.Message)
		}
	})
}
