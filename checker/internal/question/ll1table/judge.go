// Package ll1table asks for the LL(1) table.
package ll1table

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// cellCost is for finding and printing one cell, or one rule in it.
const cellCost = 5 * work.Allocation

// Kind is the question ask: ll1-table.
var Kind = question.QuizOf("ll1-table", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	g, table := q.Grammar, ll.NewTable(q.Grammar, b)
	b.Spend(cellCost * (len(g.Terminals()) + 1) * (len(g.Rules()) + len(g.Nonterminals())))
	sets := explain.Sets{Grammar: g, First: table.First, Follow: table.Follow}
	q.Demanded = []string{
		fmt.Sprintf("Fill in the LL(1) table, with %s for the end of the input. A cell with a conflict holds all its rules.", explain.Terminal(g, analysis.End(g))),
		"As plain text, write a Markdown or CSV table with a row for each nonterminal and a column for each terminal, or one cell a line, like M[A, a] = A -> a B. Empty cells may be left out.",
	}
	q.CautionUseless()
	q.Solution = question.Solution{Answer: tabletext.LL1(g, table), Steps: []question.Step{
		{Title: "Find the FIRST sets", Explanation: "A rule A -> α goes under each terminal of FIRST(α).", Text: firstfollow.Worked(sets, firstfollow.First, q.Nonterminals(), b)},
		{Title: "Find the FOLLOW sets", Explanation: "If α is nullable, the rule also goes under each member of FOLLOW(A).", Text: firstfollow.Worked(sets, firstfollow.Follow, q.Nonterminals(), b)},
	}}
	q.Blank = func() *tabletext.Table { return tabletext.BlankLL1(g) }
	q.Judge = func(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
		entries, err := read(r, text)
		if err != nil {
			return question.Marking{}, err
		}
		return judgeLL1Table(sets, table, entries), nil
	}
	return nil
})

func judgeLL1Table(sets explain.Sets, table *ll.Table, entries []entry) question.Marking {
	g := sets.Grammar
	cell := func(a, t grammar.Symbol) string { return fmt.Sprintf("M[%s, %s]", g.Format(a), explain.Terminal(g, t)) }
	var t question.Tally
	var readAs []string
	shown := tabletext.BlankLL1(g)
	at := func(a, t grammar.Symbol) *tabletext.Cell { return &shown.Rows[a].Cells[t.Index()] }
	lineOf, rowLine := map[string]int{}, map[grammar.Symbol]int{}
	for _, e := range entries {
		name, rule := cell(e.Row, e.Column), g.FormatRule(grammar.Rule{Head: e.Head, Body: e.Body})
		if lineOf[name+" = "+rule] > 0 {
			continue
		}
		readAs = append(readAs, name+" = "+rule)
		lineOf[name+" = "+rule] = e.Line
		at(e.Row, e.Column).Append(rule, tabletext.RuleSeparator(g))
		if e.InGrid {
			rowLine[e.Row] = e.Line
		}
		if e.Head != e.Row || !derive.IsRule(g, e.Head, e.Body) {
			shown.Mark(at(e.Row, e.Column))
			t.Stray(func() finding.Check {
				return question.WrongMember(e.Line, name, rule, true, "That is not a rule of "+g.Format(e.Row)+". "+explain.RulesOf(g, e.Row))
			})
		}
	}
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		for i := range len(g.Terminals()) + 1 {
			x := grammar.Terminal(i)
			name, right := cell(a, x), table.Cell(a, x)
			for _, r := range g.RulesOf(a) {
				line := lineOf[name+" = "+g.FormatRule(r)]
				belongs := slices.ContainsFunc(right, func(s grammar.Rule) bool { return s.ID == r.ID })
				if belongs != (line > 0) {
					shown.Mark(at(a, x))
				}
				t.Add(belongs, line > 0, func() finding.Check {
					verdict := "The rule belongs there: "
					if !belongs {
						verdict = "The rule does not belong there: "
					}
					return question.WrongMember(cmp.Or(line, rowLine[a]), name, g.FormatRule(r), line > 0, verdict+sets.Predicts(r, x)+".")
				})
			}
		}
	}
	return t.Marking(readAs, "rule", "Every cell is right.").WithTable(shown)
}
