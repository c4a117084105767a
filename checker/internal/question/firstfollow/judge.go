// Package firstfollow asks for FIRST or FOLLOW sets.
package firstfollow

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// The questions ask: first and ask: follow.
var FirstKind, FollowKind = setsQuestion("first", First), setsQuestion("follow", Follow)

// reasonCost is for each symbol of the grammar, which is searched once for the reason behind a member.
const reasonCost = 5 * work.Allocation

// A setsQuiz asks for FIRST or FOLLOW sets.
type setsQuiz struct {
	explain.Sets
	function Function
	asked    []grammar.Symbol

	withoutEmptyWord bool // FIRST sets leave ε out
	// ownEnd is the terminal, if any, with which the grammar itself ends the input.
	ownEnd []grammar.Symbol
}

func setsQuestion(name string, function Function) question.Kind {
	return question.QuizOf(name, func(_ context.Context, q *question.Quiz, b *work.Budget) error {
		g, first := q.Grammar, analysis.NewFirst(q.Grammar, b)
		s := setsQuiz{Sets: explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}, function: function, asked: q.Nonterminals()}
		var names []string
		which := "every nonterminal"
		if of := q.Exercise.Question.Of; len(of) > 0 {
			s.asked = nil
			for _, name := range of {
				a, ok := scan.NewReader(g).Nonterminal(name)
				if !ok {
					return q.Exercise.Errorf("of", "%s is not a nonterminal of the grammar", name)
				}
				if !slices.Contains(s.asked, a) {
					s.asked, names = append(s.asked, a), append(names, g.Format(a))
				}
			}
			which = phrase.Agree(len(names), "", "each of ") + phrase.List(names)
		}
		accepted, extra := s.conventions(q.Exercise.EmptyWord, b)
		q.Demanded = []string{fmt.Sprintf("Give the %s set of %s.", function, which), fmt.Sprintf("Write one set a line, like %s(A) = {a, b}. %s", function, extra)}
		q.Solution, q.Judge, q.Blank = accepted[0].solve(b), accepted.judge, s.blank
		return nil
	})
}

func (s setsQuiz) subject(a grammar.Symbol) Subject {
	sign := EmptyWord
	if s.function == Follow {
		sign = analysis.End(s.Grammar)
	}
	return Subject{
		Name: s.name(a), Signs: []grammar.Symbol{sign},
		Has: func(t grammar.Symbol) bool { return s.has(a, t) }, Why: func(t grammar.Symbol) string { return s.why(a, t) },
		WhyNoOther: fmt.Sprintf("A %s set holds only terminals of the grammar and %s.", s.function, member(s.Grammar, sign)),
	}
}

func (s setsQuiz) name(a grammar.Symbol) string {
	return fmt.Sprintf("%s(%s)", s.function, s.Grammar.Format(a))
}

func (s setsQuiz) has(a, t grammar.Symbol) bool {
	switch {
	case s.function == Follow:
		return s.Follow.Of(a).Has(t.Index()) && (s.ownEnd == nil || t != analysis.End(s.Grammar))
	case t == EmptyWord:
		return s.First.Nullable(a) && !s.withoutEmptyWord
	}
	return s.First.Has(t, a)
}

func (s setsQuiz) why(a, t grammar.Symbol) string {
	in, notIn := s.InFirst, s.NotInFirst
	if s.function == Follow {
		in, notIn = s.InFollow, s.NotInFollow
	}
	switch has := s.has(a, t); {
	case t == EmptyWord && s.withoutEmptyWord:
		return "In this exercise a FIRST set holds only terminals."
	case t == EmptyWord && has:
		return fmt.Sprintf("ε is in %s, because %s is nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case t == EmptyWord:
		return fmt.Sprintf("ε is not in %s, because %s is not nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case has:
		return fmt.Sprintf("%s is in %s, because of %s.", member(s.Grammar, t), s.name(a), in(t, a))
	}
	return fmt.Sprintf("%s is not in %s: %s.", member(s.Grammar, t), s.name(a), notIn(t, a))
}

// Worked returns the sets of those nonterminals, one a line.
func Worked(sets explain.Sets, function Function, asked []grammar.Symbol, b *work.Budget) string {
	return setsQuiz{Sets: sets, function: function, asked: asked}.solve(b).Answer
}

func (s setsQuiz) solve(b *work.Budget) question.Solution {
	var solution question.Solution
	var lines []string
	given := 0
	for _, a := range s.asked {
		var reasons []string
		for _, t := range s.subject(a).members(s.Grammar) {
			if given < question.MostReasons {
				b.Spend(reasonCost * analysis.Size(s.Grammar))
				reasons = append(reasons, s.why(a, t))
			}
		}
		lines, given = append(lines, s.subject(a).Solved(s.Grammar)), given+len(reasons)
		if reasons != nil {
			solution.Steps = append(solution.Steps, question.Step{Title: lines[len(lines)-1], Explanation: strings.Join(reasons, "\n")})
		}
	}
	solution.Answer = strings.Join(lines, "\n")
	return solution
}

func (s setsQuiz) blank() *tabletext.Table {
	t := &tabletext.Table{Columns: []string{"", fmt.Sprint(s.function)}}
	for _, a := range s.asked {
		t.AddRow(s.Grammar.Format(a))
	}
	return t
}

// compare also returns the tally of the members.
func (s setsQuiz) compare(found answer) (question.Marking, question.Tally) {
	var subjects []Subject
	var given []Given
	for _, a := range s.asked {
		subjects, given = append(subjects, s.subject(a)), append(given, Given{s.withOwnEnd(a, found.sets[a]), found.unsure[a]})
	}
	m, t := Compare(s.Grammar, subjects, given, s.blank())
	m.IsWhole = len(found.sets) == len(s.asked)
	return m, t
}
