// Package predict asks for the sets that belong to a rule or to a string of
// symbols: the PREDICT set of each rule, and FIRST of more than a nonterminal.
package predict

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Kind is the question ask: predict.
var Kind = question.QuizOf("predict", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	g, first := q.Grammar, analysis.NewFirst(q.Grammar, b)
	sets := explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}
	rules, which, err := askedRules(q)
	if err != nil {
		return err
	}
	s := &quiz{g: g, function: "PREDICT"}
	for _, r := range rules {
		b.Spend(memberCost * len(g.Terminals()))
		s.add(r, g.FormatRule(r), firstfollow.Subject{
			EmptyWordIsOpen: first.Nullable(r.Body...),
			Has: func(t grammar.Symbol) bool {
				if t == firstfollow.EmptyWord {
					return false
				}
				begins := t != analysis.End(g) && first.Has(t, r.Body...)
				return begins || first.Nullable(r.Body...) && sets.Follow.Of(r.Head).Has(t.Index())
			},
			Why: func(t grammar.Symbol) string {
				if t == firstfollow.EmptyWord {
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
	s.serve(q)
	q.Solution.Steps = []question.Step{
		{Title: "Find the FIRST sets", Explanation: "The set of A -> α has the terminals of FIRST(α).", Text: firstfollow.Worked(sets, firstfollow.First, q.Nonterminals(), b)},
		{Title: "Find the FOLLOW sets", Explanation: "If α is nullable, it has FOLLOW(A) too.", Text: firstfollow.Worked(sets, firstfollow.Follow, q.Nonterminals(), b)},
	}
	return nil
})

// memberCost is for deciding and printing one possible member.
const memberCost = 2 * work.Allocation

func askedRules(q *question.Quiz) (rules []grammar.Rule, which string, err error) {
	g, of := q.Grammar, q.Exercise.Question.Of
	if len(of) == 0 {
		return g.Rules(), "every rule", nil
	}
	var names []string
	reader := scan.NewReader(g)
	for _, name := range of {
		a, ok := reader.Nonterminal(name)
		if !ok {
			return nil, "", q.Exercise.Errorf("of", "%s is not a nonterminal of the grammar", name)
		}
		if !slices.Contains(names, g.Format(a)) {
			rules, names = append(rules, g.RulesOf(a)...), append(names, g.Format(a))
		}
	}
	return rules, "every rule of " + phrase.List(names), nil
}

type quiz struct {
	g         *grammar.Grammar
	function  string
	ofStrings bool
	// These have an entry for each set. Of a string, only the Body of its rule counts.
	subjects []firstfollow.Subject
	rules    []grammar.Rule
	texts    []string
}

// add completes x, and asks for its set.
func (s *quiz) add(rule grammar.Rule, text string, x firstfollow.Subject) {
	x.Name, x.WhyNoOther = s.function+"("+text+")", "That is not a terminal of the grammar."
	x.Signs = []grammar.Symbol{analysis.End(s.g)}
	if !x.EmptyWordIsOpen {
		x.Signs = append(x.Signs, firstfollow.EmptyWord)
	}
	s.subjects, s.rules, s.texts = append(s.subjects, x), append(s.rules, rule), append(s.texts, text)
}

func (s *quiz) serve(q *question.Quiz) {
	var lines []string
	for _, x := range s.subjects {
		lines = append(lines, x.Solved(s.g))
	}
	q.Solution.Answer, q.Judge, q.Blank = strings.Join(lines, "\n"), s.judge, s.blank
}

func (s *quiz) blank() *tabletext.Table {
	t := &tabletext.Table{Columns: []string{"Rule", s.function}}
	if s.ofStrings {
		t.Columns[0] = "String"
	}
	for _, text := range s.texts {
		t.AddRow(text)
	}
	return t
}

func (s *quiz) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	given, err := s.read(r, text)
	if err != nil {
		return question.Marking{}, err
	}
	m, t := firstfollow.Compare(s.g, s.subjects, given, s.blank())
	t.Settle(r)
	return m, nil
}
