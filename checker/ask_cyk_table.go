package checker

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// longestCYKWord has a table of 820 cells, which is more than anyone fills in.
const longestCYKWord = 40

var askCYKTable = quizOf("cyk-table", func(ctx context.Context, q *quiz, b *work.Budget) error {
	w, err := q.word()
	if err != nil {
		return err
	}
	if len(w) == 0 || len(w) > longestCYKWord {
		return q.exercise.Errorf("word", "a CYK table needs a word of 1 to %d terminals", longestCYKWord)
	}
	table := cykQuiz{q.g, q.nonterminals(), w, cyk.For(q.g).Parse(w, b)}
	q.demand = []string{
		"Fill in the CYK table for " + quote(w) + ". The cell V[i, j] holds the nonterminals that derive terminals i to j, counted from 1.",
		"Write a Markdown or CSV table with a row for each i and a column for each j, or one cell a line, like V[1, 2] = {A, B}. Empty cells may be left out.",
	}
	if (&task{}).meets(ctx, q.g, exercises.NewRequirement("cnf")).Status == Failed {
		q.cautionf("the grammar is not in Chomsky normal form, which the usual CYK algorithm needs; a cell is taken to hold every nonterminal that derives its part of the word")
	}
	q.solution, q.judge = table.solve(b), table.judge
	return nil
})

type cykQuiz struct {
	g            *grammar.Grammar
	nonterminals []grammar.Symbol
	word         grammar.Word
	chart        *cyk.Chart
}

func (c cykQuiz) solve(b *work.Budget) Solution {
	solution := Solution{Answer: tabletext.CYK(c.g, c.word, c.chart)}
	for length, given := 1, 0; length <= len(c.word) && given < mostReasons; length++ {
		var reasons []string
		for from, to := 0, length; to <= len(c.word); from, to = from+1, to+1 {
			for _, a := range c.nonterminals {
				if c.chart.Derives(a, from, to) {
					b.Spend(10 * length * length * len(c.g.RulesOf(a)))
					reasons = append(reasons, explain.InCell(c.g, c.chart, a, from, to))
				}
			}
		}
		given += len(reasons)
		solution.Steps = append(solution.Steps, Step{
			Title:       "Fill in the cells for " + phrase.Count(length, "terminal"),
			Explanation: cmp.Or(strings.Join(reasons, "\n"), "They are all empty."),
		})
	}
	return solution
}

// judge takes the reading with the fewest faults. An answer that is wrong in
// every layout is wrong in the student's, unless that is one we do not know.
func (c cykQuiz) judge(r *scan.Reader, text string, b *work.Budget) (marking, error) {
	readings, err := r.CYKTable(text, c.word)
	if err != nil {
		return marking{}, err
	}
	var best scan.CYKReading
	var fewest *tally
	var readAs []string
	for _, reading := range readings {
		t, lines := c.compare(reading, b)
		if fewest == nil || t.faults() < fewest.faults() {
			best, fewest, readAs = reading, t, lines
		}
	}
	m := fewest.marking(readAs, "member", "Every cell is right.")
	if best.Layout == "" {
		return m, nil
	}
	if !c.recognisable(best) {
		return m, &grammar.Error{Message: "cannot tell how the table is laid out; " + scan.CYKAdvice}
	}
	if best.Layout == scan.TaskGrid {
		return m, nil
	}
	m.notes = []grammar.Note{{Message: "The table was read as " + best.Layout + ". Here V[i, j] is the cell for terminals i to j."}}
	return m, nil
}

// recognisable reports whether half the cells for single terminals, which anyone
// can fill in, have a right member.
func (c cykQuiz) recognisable(reading scan.CYKReading) bool {
	filled, begun := 0, 0
	for i := range c.word {
		belongs := func(a grammar.Symbol) bool { return !a.IsTerminal() && c.chart.Derives(a, i, i+1) }
		if slices.ContainsFunc(c.nonterminals, belongs) {
			filled++
		}
		if set := reading.Cells[scan.Span{From: i, To: i + 1}]; set != nil && slices.ContainsFunc(set.Symbols, belongs) {
			begun++
		}
	}
	return filled < 2 || 2*begun >= filled
}

// compare goes in the order of the algorithm, so the first fault rests on no other.
func (c cykQuiz) compare(reading scan.CYKReading, b *work.Budget) (t *tally, readAs []string) {
	t = &tally{}
	for length := 1; length <= len(c.word); length++ {
		for from, to := 0, length; to <= len(c.word); from, to = from+1, to+1 {
			b.Spend(50 + 10*len(c.nonterminals))
			name, set := explain.Cell(from, to), reading.Cells[scan.Span{From: from, To: to}]
			if set == nil {
				set = &scan.Set{}
			}
			readAs = append(readAs, name+" = "+tabletext.Braces(set.Members(c.g)))
			name += fmt.Sprintf(", for %s,", quote(c.word[from:to]))
			for _, a := range c.nonterminals {
				listed := slices.Contains(set.Symbols, a)
				t.add(c.chart.Derives(a, from, to), listed, func() Check {
					return wrongMember(set.Line, name, c.g.Format(a), listed, explain.InCell(c.g, c.chart, a, from, to))
				})
			}
			for _, stray := range set.Others(c.g, func(x grammar.Symbol) bool { return !x.IsTerminal() }, false) {
				t.stray(func() Check {
					return wrongMember(set.Line, name, stray, true, "A cell holds only nonterminals of the grammar.")
				})
			}
		}
	}
	return t, readAs
}
