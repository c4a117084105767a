package checker

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

var askFirst, askFollow = setsQuestion("first", scan.First), setsQuestion("follow", scan.Follow)

// A setsQuiz asks for FIRST or FOLLOW sets. Their members are the terminals and
// one more, which has the number of the end marker but in FIRST stands for ε.
type setsQuiz struct {
	explain.Sets
	function scan.Function
	asked    []grammar.Symbol
}

func setsQuestion(name string, function scan.Function) question {
	return quizOf(name, func(_ context.Context, q *quiz, b *work.Budget) error {
		g, first := q.g, analysis.NewFirst(q.g, b)
		s := setsQuiz{explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}, function, q.nonterminals()}
		var names []string
		which := "every nonterminal"
		if of := q.exercise.Question.Of; len(of) > 0 {
			s.asked = nil
			for _, name := range of {
				a, ok := scan.NewReader(g).Nonterminal(name)
				if !ok {
					return q.exercise.Errorf("of", "%s is not a nonterminal of the grammar", name)
				}
				if !slices.Contains(s.asked, a) {
					s.asked, names = append(s.asked, a), append(names, g.Format(a))
				}
			}
			which = phrase.Agree(len(names), "", "each of ") + phrase.List(names)
		}
		extra := "Include ε where the nonterminal is nullable."
		if function == scan.Follow {
			extra = "Write " + s.member(analysis.End(g)) + " for the end of the input."
		}
		q.demand = []string{fmt.Sprintf("Give the %s set of %s.", function, which), fmt.Sprintf("Write one set a line, like %s(A) = {a, b}. %s", function, extra)}
		q.cautionUseless()
		q.solution, q.judge = s.solve(b), s.judge
		return nil
	})
}

func (q *quiz) cautionUseless() {
	if slices.Contains(analysis.Useful(q.g), false) {
		q.cautionf("the grammar has useless symbols; their rules count towards FIRST and FOLLOW here, as in the usual algorithm, though not by every definition")
	}
}

func (s setsQuiz) name(a grammar.Symbol) string {
	return fmt.Sprintf("%s(%s)", s.function, s.Grammar.Format(a))
}

func (s setsQuiz) isEmptyWord(t grammar.Symbol) bool {
	return s.function == scan.First && t == analysis.End(s.Grammar)
}

func (s setsQuiz) member(t grammar.Symbol) string {
	if s.isEmptyWord(t) {
		return "ε"
	}
	return explain.Member(s.Grammar, t)
}

func (s setsQuiz) has(a, t grammar.Symbol) bool {
	switch {
	case s.function == scan.Follow:
		return s.Follow.Of(a).Has(t.Index())
	case s.isEmptyWord(t):
		return s.First.Nullable(a)
	}
	return s.First.Has(t, a)
}

func (s setsQuiz) isEmpty(a grammar.Symbol) bool {
	for i := range len(s.Grammar.Terminals()) + 1 {
		if s.has(a, grammar.Terminal(i)) {
			return false
		}
	}
	return true
}

func (s setsQuiz) why(a, t grammar.Symbol) string {
	in, notIn := s.InFirst, s.NotInFirst
	if s.function == scan.Follow {
		in, notIn = s.InFollow, s.NotInFollow
	}
	switch has := s.has(a, t); {
	case s.isEmptyWord(t) && has:
		return fmt.Sprintf("ε is in %s, because %s is nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case s.isEmptyWord(t):
		return fmt.Sprintf("ε is not in %s, because %s is not nullable: %s.", s.name(a), s.Grammar.Format(a), explain.Nullable(s.Grammar, a))
	case has:
		return fmt.Sprintf("%s is in %s, because of %s.", s.member(t), s.name(a), in(t, a))
	}
	return fmt.Sprintf("%s is not in %s: %s.", s.member(t), s.name(a), notIn(t, a))
}

// mostReasons keeps the worked answer for a large grammar short and quick.
const mostReasons = 200

func (s setsQuiz) solve(b *work.Budget) Solution {
	var solution Solution
	var lines []string
	given := 0
	for _, a := range s.asked {
		var members, reasons []string
		for i := range len(s.Grammar.Terminals()) + 1 {
			if t := grammar.Terminal(i); s.has(a, t) {
				if members = append(members, s.member(t)); given < mostReasons {
					b.Spend(20 * analysis.Size(s.Grammar))
					reasons = append(reasons, s.why(a, t))
				}
			}
		}
		if lines, given = append(lines, s.name(a)+" = "+tabletext.Braces(members)), given+len(reasons); reasons != nil {
			solution.Steps = append(solution.Steps, Step{Title: lines[len(lines)-1], Explanation: strings.Join(reasons, "\n")})
		}
	}
	solution.Answer = strings.Join(lines, "\n")
	return solution
}

func (s setsQuiz) judge(r *scan.Reader, text string, _ *work.Budget) (marking, error) {
	sets, err := r.Sets(text, s.function, s.asked)
	if err != nil {
		return marking{}, err
	}
	var t tally
	var readAs []string
	g := s.Grammar
	for _, a := range s.asked {
		set, name := sets[a], s.name(a)
		if set == nil {
			if s.isEmpty(a) { // saying so is a part of the answer too
				t.wanted++
			}
			if set = (&scan.Set{}); t.fault == nil {
				t.fault = func() Check { return wrong(0, name+" is missing", "The answer does not give "+name+".") }
			}
		} else {
			readAs = append(readAs, name+" = "+tabletext.Braces(set.Members(g)))
		}
		for i := range len(g.Terminals()) + 1 {
			x := grammar.Terminal(i)
			listed := slices.Contains(set.Symbols, x)
			if s.isEmptyWord(x) {
				listed = set.Empty
			}
			t.add(s.has(a, x), listed, func() Check { return wrongMember(set.Line, name, s.member(x), listed, s.why(a, x)) })
		}
		for _, stray := range set.Others(g, func(x grammar.Symbol) bool { return x.IsTerminal() && !s.isEmptyWord(x) }, s.function == scan.First) {
			t.stray(func() Check {
				return wrongMember(set.Line, name, stray, true, fmt.Sprintf("A %s set holds only terminals of the grammar and %s.", s.function, s.member(analysis.End(g))))
			})
		}
	}
	return t.marking(readAs, "member", phrase.Agree(len(s.asked), "The set is right.", "Every set is right.")), nil
}

func wrongMember(line int, set, member string, listed bool, why string) Check {
	fault := set + " lacks " + member
	if listed {
		fault = set + " should not have " + member
	}
	return wrong(line, fault, fault+".", why)
}
