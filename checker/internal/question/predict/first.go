package predict

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// rightSides stands, under the key of, for the right side of every rule.
const rightSides = "right-sides"

// FirstKind is the question ask: first. Where it is about nonterminals alone, package firstfollow asks it.
var FirstKind = question.Kind{Name: "first", Prepare: func(ctx context.Context, e *exercises.Exercise) (question.Marker, error) {
	reader := scan.NewReader(e.Language().Grammar)
	isString := func(name string) bool {
		_, isNonterminal := reader.Nonterminal(name)
		return name == rightSides || !isNonterminal
	}
	if slices.ContainsFunc(e.Question.Of, isString) {
		return firstOfStrings.Prepare(ctx, e)
	}
	return firstfollow.FirstKind.Prepare(ctx, e)
}}

var firstOfStrings = question.QuizOf("first", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	forms, which, err := askedStrings(q)
	if err != nil {
		return err
	}
	g, first, convention := q.Grammar, analysis.NewFirst(q.Grammar, b), q.Exercise.EmptyWord
	s := &quiz{Sets: question.Sets{Grammar: g, Columns: []string{"String", "FIRST"}}, name: firstName, ofStrings: true}
	for _, form := range forms {
		b.Spend(memberCost * len(g.Terminals()))
		s.add(grammar.Rule{Body: form}, g.Format(form...), stringSubject(g, first, form, convention))
	}
	onEmptyWord := [...]string{
		equivalence.Keep: "Include ε where the string is nullable.", equivalence.Drop: "Leave ε out.", equivalence.Either: "ε may be left out.",
	}[convention]
	q.Demanded = []string{"Give the FIRST set of " + which + ".", "Write one set a line, like FIRST(A b) = {a, b}. " + onEmptyWord}
	q.Solution.Answer, q.Judge, q.Blank = s.Solved(), s.judge, s.Blank
	q.Solution.Steps = []question.Step{{
		Title:       "Find the FIRST sets of the nonterminals",
		Explanation: "A string has the terminals of its first symbol, and of each later one that has only nullable symbols before it.",
		Text:        firstfollow.Worked(explain.Sets{Grammar: g, First: first}, firstfollow.First, q.Nonterminals(), b),
	}}
	return nil
})

func askedStrings(q *question.Quiz) (forms []derive.Form, which string, err error) {
	add := func(form derive.Form) {
		if !slices.ContainsFunc(forms, func(known derive.Form) bool { return slices.Equal(known, form) }) {
			forms = append(forms, form)
		}
	}
	var names []string
	reader := scan.NewReader(q.Grammar)
	for _, typed := range q.Exercise.Question.Of {
		if typed == rightSides {
			for _, r := range q.Grammar.Rules() {
				if len(r.Body) > 0 {
					add(r.Body)
				}
			}
			names = append(names, "the right sides other than ε")
			continue
		}
		form, ok := reader.Form(typed)
		if !ok {
			return nil, "", q.Exercise.Errorf("of", "%s is not a nonterminal of the grammar, a string of its symbols, or %s", typed, rightSides)
		}
		add(form)
		names = append(names, "“"+q.Grammar.Format(form...)+"”")
	}
	return forms, phrase.Agree(len(forms), "", "each of ") + phrase.List(names), nil
}

func stringSubject(g *grammar.Grammar, first *analysis.First, form derive.Form, convention equivalence.EmptyWord) question.Subject {
	text, isNullable := g.Format(form...), first.Nullable(form...)
	solid := slices.IndexFunc(form, func(symbol grammar.Symbol) bool { return !first.Nullable(symbol) })
	has := func(t grammar.Symbol) bool {
		return begins(g, first, t, form) || t == scan.EmptyWord && isNullable && convention != equivalence.Drop
	}
	why := func(t grammar.Symbol) string {
		switch isEmptyWord := t == scan.EmptyWord; {
		case isEmptyWord && convention == equivalence.Drop:
			return "In this exercise a FIRST set holds only terminals."
		case isEmptyWord && isNullable:
			return "Every symbol of " + text + " is nullable."
		case isEmptyWord:
			return g.Format(form[solid]) + " is not nullable."
		case !has(t) && !isNullable:
			return fmt.Sprintf("%s begins no symbol of %s up to %s, which is not nullable.", explain.Member(g, t), text, g.Format(form[solid]))
		case !has(t):
			return fmt.Sprintf("%s begins no symbol of %s.", explain.Member(g, t), text)
		}
		if chain := first.Why(t, form...); len(chain) > 0 {
			return fmt.Sprintf("%s can begin %s, because of %s.", explain.Member(g, t), text, explain.LeftChain(g, chain))
		}
		return fmt.Sprintf("No symbol that must stay stands before %s in %s.", explain.Member(g, t), text)
	}
	return question.Subject{Has: has, Why: why, EmptyWordIsOpen: isNullable && convention == equivalence.Either}
}
