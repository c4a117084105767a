package checker

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A quiz is an exercise that asks about its grammar. Its one check is named for
// its kind: the message points at the first fault, and the details say why.
type quiz struct {
	exercise *exercises.Exercise
	g        *grammar.Grammar

	// The kind fills in the rest.
	demand   []string
	judge    func(r *scan.Reader, text string, b *work.Budget) (marking, error)
	solution Solution
	cautions []string // for lint
}

// quizOf makes a kind of question from the function that works out its answer.
func quizOf(name string, set func(ctx context.Context, q *quiz, b *work.Budget) error) question {
	return question{name, func(ctx context.Context, e *exercises.Exercise) (marker, error) {
		q := &quiz{exercise: e, g: unplaced(e.Language().Grammar, nil)}
		var err error
		if b := q.budget(ctx); !b.Try(b.Left(), func() { err = set(ctx, q, b) }) {
			err = e.Errorf("ask", "the work allowed ran out before an answer to %s was found; make the question smaller, or raise its effort", e.ID)
		}
		return q, err
	}}
}

// unplaced copies g, with more terminals and without its positions, which
// students would take for lines of their own file.
func unplaced(g *grammar.Grammar, terminals []string) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for a := range g.Nonterminals() {
		b.Import(g, grammar.Symbol(a))
	}
	for _, t := range terminals {
		b.Terminal(t)
	}
	for _, r := range g.Rules() {
		body := slices.Clone(r.Body)
		for i, x := range body {
			body[i] = b.Import(g, x)
		}
		b.Add(r.Head, body, grammar.Position{})
	}
	return b.Grammar()
}

func (q *quiz) budget(ctx context.Context) *work.Budget {
	return work.New(ctx, work.Percent(100, q.exercise.Effort))
}

func (q *quiz) demands() []string                       { return q.demand }
func (q *quiz) solve(context.Context) (Solution, error) { return q.solution, nil }

// longestAnswer is far more text than any table takes, and bounds the reading.
const longestAnswer = 200_000

func (q *quiz) mark(ctx context.Context, text string) (m marking, err error) {
	if len(strings.TrimSpace(text)) > longestAnswer {
		return m, fmt.Errorf("the answer is longer than %d characters", longestAnswer)
	}
	r, b := scan.NewReader(q.g), q.budget(ctx)
	if !b.Try(b.Left(), func() { m, err = q.judge(r, text, b) }) {
		m.checks = []Check{undecided("The work allowed ran out before the answer was checked. A higher effort allows more.")}
	}
	if err != nil {
		return m, err
	}
	if m.checks[0].Status == Failed && r.Doubt != nil {
		return m, r.Doubt
	}
	m.checks[0].Name, m.notes = q.exercise.Question.Ask, append(r.Notes, m.notes...)
	return m, nil
}

func (q *quiz) cautionf(format string, args ...any) {
	q.cautions = append(q.cautions, fmt.Sprintf(format, args...))
}

// wrong is the failure of a quiz. line is 0 for something that was left out.
func wrong(line int, summary, message string, details ...string) Check {
	c := Check{Status: Failed, Summary: summary, Message: message, Details: details}
	if line > 0 {
		c.Lines = []int{line}
	}
	return c
}

// marked is the marking of an answer in which right of so many parts are right.
func marked(readAs string, c Check, right, parts int, noun string) marking {
	return marking{readAs: readAs, checks: []Check{c}, credit: float64(right) / float64(max(parts, 1)), working: fmt.Sprintf("%d of %s right", right, phrase.Count(parts, noun))}
}

// nonterminals returns those that the author named.
func (q *quiz) nonterminals() []grammar.Symbol {
	var all []grammar.Symbol
	for a := range grammar.Symbol(len(q.g.Nonterminals())) {
		if !q.g.IsHelper(a) {
			all = append(all, a)
		}
	}
	return all
}

// needPlainRules refuses EBNF, on whose steps and tables courses do not agree.
func (q *quiz) needPlainRules() error {
	if len(q.nonterminals()) < len(q.g.Nonterminals()) {
		return q.exercise.Errorf("grammar", "ask: %s needs a grammar without EBNF operators; cfgrade transform --to bnf gives one", q.exercise.Question.Ask)
	}
	return nil
}

// word reads the word that is asked about, for a grammar with plain rules.
func (q *quiz) word() (grammar.Word, error) {
	w, err := scan.NewReader(q.g).Word(q.exercise.Question.Word)
	if bad, ok := errors.AsType[*grammar.Error](err); ok {
		return nil, q.exercise.Errorf("word", "%s", bad.Message)
	}
	return w, q.needPlainRules()
}
