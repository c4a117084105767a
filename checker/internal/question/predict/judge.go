// Package predict asks for the sets that belong to a rule or to a string of
// symbols: the PREDICT set of each rule, and FIRST of more than a nonterminal.
package predict

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: predict.
var Kind = question.QuizOf("predict", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	g, first := q.Grammar, analysis.NewFirst(q.Grammar, b)
	sets := explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}
	heads, names, err := q.Of()
	if err != nil {
		return err
	}
	rules, which := g.Rules(), "every rule"
	if names != nil {
		rules, which = nil, "every rule of "+phrase.List(names)
		for _, a := range heads {
			rules = append(rules, g.RulesOf(a)...)
		}
	}
	s := &quiz{Sets: question.Sets{Grammar: g, Columns: []string{"Rule", "PREDICT"}}, name: predictName}
	for _, r := range rules {
		b.Spend(memberCost * len(g.Terminals()))
		s.add(r, g.FormatRule(r), question.Subject{
			EmptyWordIsOpen: first.Nullable(r.Body...),
			Has: func(t grammar.Symbol) bool {
				return begins(g, first, t, r.Body) || t != scan.EmptyWord && first.Nullable(r.Body...) && sets.Follow.Of(r.Head).Has(t.Index())
			},
			Why: func(t grammar.Symbol) string {
				if t == scan.EmptyWord {
					return "The parser looks at a terminal, never at ε."
				}
				return phrase.Sentence(sets.Predicts(r, t))
			},
		})
	}
	q.CautionUseless()
	q.Demanded = []string{
		"Give the PREDICT set of " + which + ": the terminals on which an LL(1) parser chooses it.",
		fmt.Sprintf("Write one set a line, like PREDICT(A -> a B) = {a}. Write %s for the end of the input.", explain.Member(g, analysis.End(g))),
	}
	q.Solution.Answer, q.Judge, q.Blank = s.Solved(), s.judge, s.Blank
	q.Solution.Steps = []question.Step{
		{Title: "Find the FIRST sets", Explanation: "The set of A -> α has the terminals of FIRST(α).", Text: firstfollow.Worked(sets, firstfollow.First, q.Nonterminals(), b)},
		{Title: "Find the FOLLOW sets", Explanation: "If α is nullable, it has FOLLOW(A) too.", Text: firstfollow.Worked(sets, firstfollow.Follow, q.Nonterminals(), b)},
	}
	return nil
})

// memberCost is for deciding and printing one possible member.
const memberCost = 2 * work.Allocation

// begins reports whether a form can begin with t, which no form does with ε or the end marker.
func begins(g *grammar.Grammar, first *analysis.First, t grammar.Symbol, form []grammar.Symbol) bool {
	return t != scan.EmptyWord && t != analysis.End(g) && first.Has(t, form...)
}

type quiz struct {
	question.Sets
	name      *lazy.Pattern // of the function
	ofStrings bool
	rules     []grammar.Rule // by subject; of a string, only the Body counts
}

func (s *quiz) function() string { return s.Columns[1] }

// add completes x, and asks for its set.
func (s *quiz) add(rule grammar.Rule, label string, x question.Subject) {
	x.Label, x.Name, x.WhyNoOther = label, s.function()+"("+label+")", "That is not a terminal of the grammar."
	x.Candidates = question.Terminals(s.Grammar, analysis.End(s.Grammar), scan.EmptyWord)
	s.Subjects, s.rules = append(s.Subjects, x), append(s.rules, rule)
}

func (s *quiz) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	given, err := s.read(r, text)
	if err != nil {
		return question.Marking{}, err
	}
	m, t := s.Compare(given)
	t.Settle(r)
	return m, nil
}
