// Package ll1conflict asks for a cell of the LL(1) table that holds two rules.
package ll1conflict

import (
	"context"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: ll1-conflict.
var Kind = question.QuizOf("ll1-conflict", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	g, table := q.Grammar, ll.NewTable(q.Grammar, b)
	z := quiz{explain.Sets{Grammar: g, First: table.First, Follow: table.Follow}, table, finding.Holds("No cell of the table holds two rules.")}
	q.CautionUseless()
	q.Demanded = []string{
		"Name a nonterminal and a terminal on which an LL(1) parser cannot choose between its rules, or say that there is none.",
		fmt.Sprintf("Write the cell on a line of its own, like M[A, a], or write “none”. Write %s for the end of the input.", explain.Terminal(g, analysis.End(g))),
	}
	q.Solution.Answer = "none"
	if row, column, found := table.Clash(); found {
		c, rules := cell{row: row, column: column}, table.Cell(row, column)
		why := z.reasons(c, rules)
		q.Solution = question.Solution{Answer: z.name(c), Steps: []question.Step{{Title: "Find two rules that one terminal predicts", Explanation: strings.Join(why, "\n")}}}
		z.none = finding.Wrong(0, "there is a conflict", z.name(c)+" holds "+explain.Rules(g, rules...)+".", why...)
	}
	q.Judge = z.judge
	return nil
})

type quiz struct {
	explain.Sets
	table *ll.Table
	none  finding.Check // on the answer that there is no conflict
}

// A cell is a place in the table, as an answer names it.
type cell struct {
	row, column grammar.Symbol
	line        int
}

func (z quiz) name(c cell) string {
	return fmt.Sprintf("M[%s, %s]", z.Grammar.Format(c.row), explain.Terminal(z.Grammar, c.column))
}

func (z quiz) reasons(c cell, rules []grammar.Rule) (reasons []string) {
	for _, r := range rules[:min(len(rules), finding.MaxListed)] {
		reasons = append(reasons, z.Grammar.FormatRule(r)+": "+z.Predicts(r, c.column)+".")
	}
	return reasons
}

func (z quiz) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	cells, err := read(r, text)
	if err != nil {
		return question.Marking{}, err
	}
	if cells == nil {
		return question.Marked("none", z.none, 0, 1, "claim"), nil
	}
	var names []string
	var faults []finding.Check
	for _, c := range cells {
		names = append(names, z.name(c))
		if rules := z.table.Cell(c.row, c.column); len(rules) < 2 {
			message := z.name(c) + " holds no rule."
			if len(rules) == 1 {
				message = z.name(c) + " holds only " + z.Grammar.FormatRule(rules[0]) + "."
			}
			faults = append(faults, finding.Wrong(c.line, "no conflict in "+z.name(c), message, z.reasons(c, z.Grammar.RulesOf(c.row))...))
		}
	}
	holds := finding.Holds(names[0] + " holds " + explain.Rules(z.Grammar, z.table.Cell(cells[0].row, cells[0].column)...) + ".")
	m := question.Marked(strings.Join(names, "\n"), append(faults, holds)[0], len(cells)-len(faults), len(cells), "cell")
	if len(faults) > 0 && len(cells) > 1 { // so that listing cells at random earns nothing
		m.Credit = float64(max(0, len(cells)-2*len(faults))) / float64(len(cells))
		m.Working += ", and each wrong one cancels a right one"
	}
	return m, nil
}
