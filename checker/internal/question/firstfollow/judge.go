// Package firstfollow asks for FIRST or FOLLOW sets.
package firstfollow

import (
	"context"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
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
		asked, names, err := q.Of()
		if err != nil {
			return err
		}
		s := setsQuiz{Sets: explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}, function: function, asked: asked}
		which := "every nonterminal"
		if names != nil {
			which = phrase.Agree(len(names), "", "each of ") + phrase.List(names)
		}
		accepted, extra := s.conventions(q.Exercise.EmptyWord, b)
		q.Demanded = []string{fmt.Sprintf("Give the %s set of %s.", function, which), fmt.Sprintf("Write one set a line, like %s(A) = {a, b}. %s", function, extra)}
		q.Solution, q.Judge, q.Blank = accepted[0].solve(b), accepted.judge, s.sheet().Blank
		return nil
	})
}

func (s setsQuiz) sheet() question.Sets {
	sheet, sign := question.Sets{Grammar: s.Grammar, Columns: []string{"", string(s.function)}}, s.function.sign(s.Grammar)
	candidates := question.Terminals(s.Grammar, sign)
	for _, a := range s.asked {
		sheet.Subjects = append(sheet.Subjects, question.Subject{
			Label: s.Grammar.Format(a), Name: s.name(a), Candidates: candidates,
			Has: func(t grammar.Symbol) bool { return s.has(a, t) }, Why: func(t grammar.Symbol) string { return s.why(a, t) },
			WhyNoOther: fmt.Sprintf("A %s set holds only terminals of the grammar and %s.", s.function, scan.Member(s.Grammar, sign)),
		})
	}
	return sheet
}

// sign returns what the sets of f hold beside terminals.
func (f Function) sign(g *grammar.Grammar) grammar.Symbol {
	if f == Follow {
		return analysis.End(g)
	}
	return scan.EmptyWord
}

func (s setsQuiz) name(a grammar.Symbol) string {
	return fmt.Sprintf("%s(%s)", s.function, s.Grammar.Format(a))
}

func (s setsQuiz) has(a, t grammar.Symbol) bool {
	switch {
	case s.function == Follow:
		return s.Follow.Of(a).Has(t.Index()) && (s.ownEnd == nil || t != analysis.End(s.Grammar))
	case t == scan.EmptyWord:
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
	case t == scan.EmptyWord && s.withoutEmptyWord:
		return "In this exercise a FIRST set holds only terminals."
	case t == scan.EmptyWord && has:
		return fmt.Sprintf("ε is in %s, because %s is nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case t == scan.EmptyWord:
		return fmt.Sprintf("ε is not in %s, because %s is not nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case has:
		return fmt.Sprintf("%s is in %s, because of %s.", scan.Member(s.Grammar, t), s.name(a), in(t, a))
	}
	return fmt.Sprintf("%s is not in %s: %s.", scan.Member(s.Grammar, t), s.name(a), notIn(t, a))
}

// Worked returns the sets of those nonterminals, one a line.
func Worked(sets explain.Sets, function Function, asked []grammar.Symbol, b *work.Budget) string {
	b.Spend(work.Allocation * len(asked) * len(sets.Grammar.Terminals()))
	return setsQuiz{Sets: sets, function: function, asked: asked}.sheet().Solved()
}

func (s setsQuiz) solve(b *work.Budget) question.Solution {
	solution, given := question.Solution{Answer: s.sheet().Solved()}, 0
	for _, x := range s.sheet().Subjects {
		if given >= question.MostReasons {
			break
		}
		var reasons []string
		for _, t := range x.Members() {
			b.Spend(reasonCost * analysis.Size(s.Grammar))
			reasons = append(reasons, x.Why(t))
		}
		if given += len(reasons); reasons != nil {
			solution.Steps = append(solution.Steps, question.Step{Title: x.Solved(s.Grammar), Explanation: strings.Join(reasons, "\n")})
		}
	}
	return solution
}

// compare also returns the tally of the members.
func (s setsQuiz) compare(found answer) (question.Marking, question.Tally) {
	var given []question.Given
	for _, a := range s.asked {
		given = append(given, question.Given{Set: s.withOwnEnd(a, found.sets[a]), Unsure: found.unsure[a]})
	}
	m, t := s.sheet().Compare(given)
	m.IsWhole = len(found.sets) == len(s.asked)
	return m, t
}
