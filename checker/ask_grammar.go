package checker

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/cfgrade/cfgrade/checker/internal/require/grouping"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

var askGrammar = question{exercises.AskGrammar, prepareTask}

// A task is an exercise whose answer is a grammar. For analyze, which has no
// exercise, only options is set.
type task struct {
	exercise  *exercises.Exercise
	options   equivalence.Options
	target    *grammar.Grammar // has the language that answers must have
	reference *equivalence.Reference
	judges    map[string]*grouping.Judge // by requirement
	memo      *memo
	// given returns the checks of the given grammar, one for each requirement.
	given func() []Check
}

func prepareTask(ctx context.Context, e *exercises.Exercise) (marker, error) {
	t := &task{exercise: e, target: e.Language().Grammar, memo: &memo{}, judges: map[string]*grouping.Judge{}}
	t.options = equivalence.Options{MaxLength: e.MaxLength, Effort: e.Effort, EmptyWord: e.EmptyWord, WithinBound: e.Words != nil}
	for _, r := range e.Require {
		if prepare := findRequirement(r.Name).prepare; prepare != nil {
			if err := prepare(ctx, t, r); err != nil {
				return nil, &exercises.Error{File: e.File, Line: r.Line, Message: r.Name + ": " + err.Error()}
			}
		}
	}
	t.reference = equivalence.NewReference(ctx, t.target, t.options)
	t.options.MaxLength = t.reference.MaxLength()
	t.given = sync.OnceValue(func() []Check { return t.meetsAll(ctx, e.Grammar.Grammar) })
	// A solution that defines the language has it, so only requirements can fail it.
	if e.Solution == nil || e.Solution.Grammar == t.target && e.Require == nil {
		return t, nil
	}
	checks := t.meetsAll(ctx, e.Solution.Grammar)
	if e.Solution.Grammar != t.target {
		found, _ := t.compare(ctx, e.Solution.Grammar)
		checks = slices.Insert(checks, 0, languageCheck(ctx, e.Solution.Grammar, found, t.options, parties{"It", "the language"}))
	}
	for _, c := range checks {
		if c.Status == Failed {
			return nil, e.Errorf("solution", "the solution of %s fails the check %s. %s Correct the solution or the exercise.", e.ID, c.Name, c.Message)
		}
	}
	return t, nil
}

func (t *task) meetsAll(ctx context.Context, g *grammar.Grammar) []Check {
	checks := make([]Check, len(t.exercise.Require))
	for i, r := range t.exercise.Require {
		checks[i] = t.meets(ctx, g, r)
	}
	return checks
}

func (t *task) demands() []string {
	e := t.exercise
	first := "Write a grammar for this language"
	if e.Grammar != nil {
		first = "Write a grammar with the same language as the given one"
	} else if e.Regex != nil {
		first = "Write a grammar for the language of the regular expression"
	}
	first += [...]string{equivalence.Keep: ".", equivalence.Drop: ", but without ε.", equivalence.Either: ", with or without ε."}[e.EmptyWord]
	demands := []string{first}
	for _, r := range e.Require {
		demands = append(demands, findRequirement(r.Name).demand(r))
	}
	return demands
}

func (t *task) mark(ctx context.Context, text string) (marking, error) {
	g, notes, err := grammar.Read(text, t.exercise.Context())
	if err != nil {
		return marking{}, err
	}
	found, err := t.compare(ctx, g)
	if err != nil {
		return marking{}, err
	}
	m := marking{readAs: g.String(), notes: notes}
	m.checks = append([]Check{languageCheck(ctx, g, found, t.options, studentAndTarget)}, t.meetsAll(ctx, g)...)
	if t.exercise.Words != nil {
		m.notes = append(m.notes, grammar.Note{Message: fmt.Sprintf(
			"This handout holds the language only up to length %d. Longer words could not be checked, and the instructor's copy may find one wrong.", t.options.MaxLength)})
	}
	if statusOf(m.checks) == Fail {
		m.credit, m.working = t.credit(ctx, g, found, m.checks[1:])
		m.hint = func() *Hint { return t.hint(ctx, g, found) }
	}
	return m, nil
}
