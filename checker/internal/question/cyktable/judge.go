// Package cyktable asks for the CYK table of a word.
package cyktable

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// longestCYKWord has a table of 820 cells, which is more than anyone fills in.
const longestCYKWord = 40

// What printing a cell's label costs, and looking one member up in the chart.
const (
	labelCost  = 12 * work.Allocation
	memberCost = 5 * work.Lookup
)

// Kind is the question ask: cyk-table.
var Kind = question.QuizOf("cyk-table", func(ctx context.Context, q *question.Quiz, b *work.Budget) error {
	w, err := q.Word()
	if err != nil {
		return err
	}
	if len(w) == 0 || len(w) > longestCYKWord {
		return q.Exercise.Errorf("word", "a CYK table needs a word of 1 to %d terminals", longestCYKWord)
	}
	table := cykQuiz{q.Grammar, q.Nonterminals(), w, cyk.For(q.Grammar).Parse(w, b)}
	q.Demanded = []string{
		"Fill in the CYK table for " + finding.Quote(q.Grammar, w) + ". The cell V[i, j] holds the nonterminals that derive terminals i to j, counted from 1.",
		"As plain text, write a Markdown or CSV table with a row for each i and a column for each j, or one cell a line, like V[1, 2] = {A, B}. Empty cells may be left out.",
	}
	if require.Standalone(equivalence.Options{}).Meets(ctx, q.Grammar, exercises.NewRequirement("cnf")).Status == finding.Failed {
		q.Cautionf("the grammar is not in Chomsky normal form, which the usual CYK algorithm needs; a cell is taken to hold every nonterminal that derives its part of the word")
	}
	q.Solution, q.Judge = table.solve(b), table.judge
	q.Blank = func() *tabletext.Table { return tabletext.BlankCYK(w) }
	return nil
})

type cykQuiz struct {
	g            *grammar.Grammar
	nonterminals []grammar.Symbol
	word         grammar.Word
	chart        *cyk.Chart
}

func (c cykQuiz) solve(b *work.Budget) question.Solution {
	solution := question.Solution{Answer: tabletext.CYK(c.g, c.word, c.chart)}
	for length, given := 1, 0; length <= len(c.word) && given < question.MostReasons; length++ {
		var reasons []string
		for from, to := 0, length; to <= len(c.word); from, to = from+1, to+1 {
			for _, a := range c.nonterminals {
				if c.chart.Derives(a, from, to) {
					b.Spend(memberCost * length * length * len(c.g.RulesOf(a)))
					reasons = append(reasons, whyInCell(c.g, c.chart, a, from, to))
				}
			}
		}
		given += len(reasons)
		solution.Steps = append(solution.Steps, question.Step{
			Title:       "Fill in the cells for " + phrase.Count(length, "terminal"),
			Explanation: cmp.Or(strings.Join(reasons, "\n"), "They are all empty."),
		})
	}
	return solution
}

// judge takes the reading with the fewest faults. An answer that is wrong in
// every layout is wrong in the student's, unless that is one we do not know.
func (c cykQuiz) judge(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
	readings, err := reader{r}.table(text, c.word)
	if err != nil {
		return question.Marking{}, err
	}
	best := readings[0]
	m, fewest := c.compare(best, b)
	for _, reading := range readings[1:] {
		if marking, faults := c.compare(reading, b); faults < fewest {
			best, m, fewest = reading, marking, faults
		}
	}
	switch {
	case best.Layout == "":
	case !c.recognisable(best):
		return m, &grammar.Error{Message: "cannot tell how the table is laid out; " + advice}
	case best.Layout != taskGrid:
		r.Notef(0, "The table was read as %s. Here V[i, j] is the cell for terminals i to j.", best.Layout)
	}
	return m, nil
}

// recognisable reports whether half the cells for single terminals, which anyone
// can fill in, have a right member.
func (c cykQuiz) recognisable(reading tableReading) bool {
	filled, begun := 0, 0
	for i := range c.word {
		belongs := func(a grammar.Symbol) bool { return !a.IsTerminal() && c.chart.Derives(a, i, i+1) }
		if slices.ContainsFunc(c.nonterminals, belongs) {
			filled++
		}
		if set := reading.Cells[span{From: i, To: i + 1}]; set != nil && slices.ContainsFunc(set.Symbols, belongs) {
			begun++
		}
	}
	return filled < 2 || 2*begun >= filled
}

// compare goes in the order of the algorithm, so the first fault rests on no other.
func (c cykQuiz) compare(reading tableReading, b *work.Budget) (m question.Marking, faults int) {
	var readAs []string
	t, shown := &question.Tally{}, tabletext.BlankCYK(c.word)
	for length := 1; length <= len(c.word); length++ {
		for from, to := 0, length; to <= len(c.word); from, to = from+1, to+1 {
			b.Spend(labelCost + memberCost*len(c.nonterminals))
			set, cell := cmp.Or(reading.Cells[span{From: from, To: to}], &scan.Set{}), &shown.Rows[from].Cells[to-1]
			cell.Text = set.Format(c.g)
			readAs = append(readAs, cellLabel(from, to)+" = "+cell.Text)
			t.AddSet(c.g, question.Subject{
				Name:       fmt.Sprintf("%s, for %s,", cellLabel(from, to), finding.Quote(c.g, c.word[from:to])),
				Candidates: c.nonterminals, WhyNoOther: "A cell holds only nonterminals of the grammar.",
				Has: func(a grammar.Symbol) bool { return c.chart.Derives(a, from, to) },
				Why: func(a grammar.Symbol) string { return whyInCell(c.g, c.chart, a, from, to) },
			}, set, shown, cell)
		}
	}
	return t.Marking(readAs, "member", "Every cell is right.").WithTable(shown), t.Faults()
}
