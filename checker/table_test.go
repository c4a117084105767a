package checker_test

import (
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func wrongCells(t *checker.Table) (cells []string) {
	if t == nil {
		return nil
	}
	for _, r := range t.Rows {
		for i, c := range r.Cells {
			if c.Wrong {
				cells = append(cells, r.Heading+" "+t.Columns[i+1])
			}
		}
	}
	return cells
}

func TestFeedbackLevelLimitsTheMarks(t *testing.T) {
	for level, want := range map[string][]string{"full": {"S b", "S $"}, "witness": {"S b"}, "verdict": nil} {
		c, e, _ := questiontest.Prepare(t, questiontest.Exercise("S -> a S b | ε", "ask: ll1-table, feedback: "+level))
		r, _ := c.Check(t.Context(), e, checker.Answer{Text: "M[S, a] = a S b"}, checker.Options{})
		if got := wrongCells(r.ForStudent(e).Checks[0].Table); !slices.Equal(got, want) {
			t.Errorf("%s marks %q, want %q", level, got, want)
		}
		if got := wrongCells(r.Checks[0].Table); len(got) != 2 {
			t.Errorf("%s left the instructor with the marks %q", level, got)
		}
	}
}

func TestFilledGridIsAnAnswer(t *testing.T) {
	for keys, rows := range map[string][][]string{
		"ask: first":                        {{"a, ε"}},
		"ask: follow":                       {{"b, $"}},
		"ask: ll1-table":                    {{"a S b", "ε", "ε"}},
		"ask: [first, follow]":              {{"a, ε", "b, $"}},
		"ask: cyk-table, word: ab":          {{"", "S"}},
		"ask: lr-table, parser: slr1":       {{"s2", "r2", "r2", "1"}, {"", "", "acc"}, {"s2", "r2", "r2", "3"}, {"", "s4"}, {"", "r1", "r1"}},
		"ask: trace, parser: ll1, word: ab": {{"S$", "ab$"}, {"aSb$", "ab$"}, {"Sb$", "b$"}, {"b$", "b$"}, {"$", "$"}},
	} {
		c, e, _ := questiontest.Prepare(t, questiontest.Exercise("S -> a S b | ε", keys))
		grid := c.Grid(e)
		for i, row := range rows {
			for j, text := range row {
				grid.Rows[i].Cells[j].Text = text
			}
		}
		if r, _ := c.Check(t.Context(), e, checker.Answer{Text: grid.Markdown()}, checker.Options{}); r.Status != checker.Pass {
			t.Errorf("%s:\n%s\n%s", keys, grid.Markdown(), questiontest.Feedback(r))
		}
	}
}
