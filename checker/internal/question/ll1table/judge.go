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
	g, truth := q.Grammar, ll.NewTable(q.Grammar, b)
	b.Spend(cellCost * (len(g.Terminals()) + 1) * (len(g.Rules()) + len(g.Nonterminals())))
	sets := explain.Sets{Grammar: g, First: truth.First, Follow: truth.Follow}
	q.Demanded = []string{
		fmt.Sprintf("Fill in the LL(1) table, with %s for the end of the input. A cell with a conflict holds all its rules.", explain.Terminal(g, analysis.End(g))),
		"As plain text, write a Markdown or CSV table with a row for each nonterminal and a column for each terminal, or one cell a line, like M[A, a] = A -> a B. Empty cells may be left out.",
	}
	q.CautionUseless()
	q.Solution = question.Solution{Answer: tabletext.LL1(g, truth), Steps: []question.Step{
		{Title: "Find the FIRST sets", Explanation: "A rule A -> α goes under each terminal of FIRST(α).", Text: firstfollow.Worked(sets, firstfollow.First, q.Nonterminals(), b)},
		{Title: "Find the FOLLOW sets", Explanation: "If α is nullable, the rule also goes under each member of FOLLOW(A).", Text: firstfollow.Worked(sets, firstfollow.Follow, q.Nonterminals(), b)},
	}}
	q.Blank = func() *tabletext.Table { return tabletext.BlankLL1(g) }
	q.Judge = func(s *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
		r := reader{s, text, b}
		answer, err := r.read()
		if err != nil {
			return question.Marking{}, err
		}
		return r.judge(sets, truth, answer), nil
	}
	return nil
})

// judge counts a cell that cannot be read as wrong, but in doubt.
func (r reader) judge(sets explain.Sets, truth *ll.Table, answer *table) question.Marking {
	g, found := sets.Grammar, r.entries(answer)
	nameOf := func(p place) string { return fmt.Sprintf("M[%s, %s]", g.Format(p.row), explain.Terminal(g, p.column)) }
	var t question.Tally
	var readAs []string
	shown := tabletext.BlankLL1(g)
	at := func(p place) *tabletext.Cell { return &shown.Rows[p.row].Cells[p.column.Index()] }
	lineOf, rowLine := map[string]int{}, map[grammar.Symbol]int{}
	for _, e := range found.entries {
		name, rule := nameOf(e.place), g.FormatRule(e.Rule)
		if lineOf[name+" = "+rule] > 0 {
			continue
		}
		readAs = append(readAs, name+" = "+rule)
		lineOf[name+" = "+rule] = e.line
		at(e.place).Append(rule, tabletext.RuleSeparator(g))
		if answer.sources != nil {
			rowLine[e.row] = e.line
		}
		if e.Head != e.row || !derive.IsRule(g, e.Head, e.Body) {
			shown.Mark(at(e.place))
			t.Unsure = found.unsure[e.place]
			t.Stray(func() finding.Check {
				return question.WrongMember(e.line, name, rule, true, "That is not a rule of "+g.Format(e.row)+". "+explain.RulesOf(g, e.row))
			})
		}
	}
	unreadable := func() finding.Check { return finding.Wrong(0, "a cell cannot be read", "A cell cannot be read.") }
	surplus := map[int]int{} // how many more cells have each rule than should
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		for _, column := range question.Terminals(g, analysis.End(g)) {
			p := place{a, column}
			name, right := nameOf(p), truth.Cell(a, p.column)
			t.Unsure = cmp.Or(found.unread[p], found.unsure[p])
			if t.Unsure == nil && !answer.places[p] && at(p).Text == "" {
				t.Unsure = answer.astray
			}
			faultsBefore := t.Faults()
			for _, rule := range g.RulesOf(a) {
				line := lineOf[name+" = "+g.FormatRule(rule)]
				belongs := slices.ContainsFunc(right, func(s grammar.Rule) bool { return s.ID == rule.ID })
				if line > 0 {
					surplus[rule.ID]++
				}
				if belongs {
					surplus[rule.ID]--
				}
				t.Add(belongs, line > 0, func() finding.Check {
					verdict := "The rule belongs there: "
					if !belongs {
						verdict = "The rule does not belong there: "
					}
					return question.WrongMember(cmp.Or(line, rowLine[a]), name, g.FormatRule(rule), line > 0, verdict+sets.Predicts(rule, p.column)+".")
				})
			}
			if found.unread[p] != nil && t.Faults() == faultsBefore {
				t.Stray(unreadable)
			}
			if t.Faults() > faultsBefore {
				shown.Mark(at(p))
			}
		}
	}
	if answer.adds {
		t.Unsure = answer.astray
		t.Stray(unreadable)
	}
	// Right rules in wrong columns may be the layout's fault: where only blanks show the columns, or if many have moved.
	areOnlyMoved := !slices.ContainsFunc(g.Rules(), func(rule grammar.Rule) bool { return surplus[rule.ID] != 0 })
	if areOnlyMoved && answer.sources != nil && (answer.spaced || t.Faults() > max(t.Wanted/2, 2)) {
		r.Doubtf(answer.firstLine(), scan.RaggedTable)
	}
	t.Settle(r.Reader)
	m := t.Marking(readAs, "rule", "Every cell is right.").WithTable(shown)
	m.IsWhole = len(rowLine) == len(g.Nonterminals())
	return m
}
