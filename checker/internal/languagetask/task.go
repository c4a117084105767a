// Package languagetask grades the questions that are answered with a language:
// it compares, checks the requirements, scores and hints. A kind of question
// adds only the Form in which students write.
package languagetask

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/memo"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Form is a way to write down a language, such as a grammar or an automaton.
type Form struct {
	// Demand is the first sentence of the task, without its full stop.
	Demand func(*exercises.Exercise) string
	// Read turns a text into a grammar with the language that the text stands for.
	Read func(text string, e *exercises.Exercise) (Answer, error)
	// Solve returns an answer that earns full marks, and the way there.
	Solve func(context.Context, *Task) (question.Solution, error)
}

// An Answer is a student's language.
type Answer struct {
	Grammar *grammar.Grammar
	ReadAs  string // in the notation of its Form
	Notes   []grammar.Note
	// Converted says that Grammar only stands for what the student wrote, as for
	// an automaton. Scores and hints then never speak of its rules.
	Converted bool
	// Variants, if set, yields what one small change makes of a converted
	// answer, likeliest first. The caller stops when its work runs out.
	Variants iter.Seq[Variant]
	// Rivals are other readings of the text. They count even beside an error.
	Rivals []blocks.Rival
}

// A Variant is a converted answer after one change.
type Variant struct {
	Line    int // of the change, or 0
	Grammar *grammar.Grammar
}

// Kind makes the kind of question that is answered in that form.
func Kind(name string, form Form) question.Kind {
	return question.Kind{Name: name, Prepare: func(ctx context.Context, e *exercises.Exercise) (question.Marker, error) {
		return prepare(ctx, e, form)
	}}
}

// A Task is an exercise that is answered with a language.
type Task struct {
	*require.Setting
	form        Form
	comparisons *memo.Cache[equivalence.Comparison]
	scorer      *scorer
}

func prepare(ctx context.Context, e *exercises.Exercise, form Form) (question.Marker, error) {
	setting, err := require.NewSetting(ctx, e)
	if err != nil {
		return nil, err
	}
	t := &Task{Setting: setting, form: form, comparisons: &memo.Cache[equivalence.Comparison]{}, scorer: newScorer(ctx, setting)}
	// A solution that defines the language has it, so only requirements can fail it.
	if e.Solution == nil || e.Solution.Grammar == t.Target && e.Require == nil {
		return t, nil
	}
	checks := t.MeetsAll(ctx, e.Solution.Grammar)
	if e.Solution.Grammar != t.Target {
		found, _ := t.compare(ctx, e.Solution.Grammar)
		checks = slices.Insert(checks, 0, Check(ctx, e.Solution.Grammar, found, t.Options, Parties{Grammar: "It", Language: "the language"}))
	}
	for _, c := range checks {
		if c.Status == finding.Failed {
			return nil, e.Errorf("solution", "the solution of %s fails the check %s. %s Correct the solution or the exercise.", e.ID, c.Name, c.Message)
		}
	}
	return t, nil
}

// Demands states the task, and then each requirement.
func (t *Task) Demands() []string {
	e := t.Exercise
	first := t.form.Demand(e)
	first += [...]string{equivalence.Keep: ".", equivalence.Drop: ", but without ε.", equivalence.Either: ", with or without ε."}[e.EmptyWord]
	demands := []string{first}
	for _, r := range e.Require {
		demands = append(demands, require.Demand(r))
	}
	return demands
}

// Solve leaves the worked answer to the form.
func (t *Task) Solve(ctx context.Context) (question.Solution, error) { return t.form.Solve(ctx, t) }

// Mark compares the language of the answer with the target.
func (t *Task) Mark(ctx context.Context, text string) (question.Marking, error) {
	answer, err := t.form.Read(text, t.Exercise)
	if err != nil {
		return question.Marking{Rivals: answer.Rivals}, err
	}
	g := answer.Grammar
	found, err := t.compare(ctx, g)
	if err != nil {
		return question.Marking{}, err
	}
	m := question.Marking{ReadAs: answer.ReadAs, Notes: answer.Notes, Rivals: answer.Rivals, Grammar: g}
	m.Checks = append([]finding.Check{Check(ctx, g, found, t.Options, studentAndTarget)}, t.MeetsAll(ctx, g)...)
	if t.Exercise.Words != nil {
		m.Notes = append(m.Notes, grammar.Note{Message: fmt.Sprintf(
			"This handout holds the language only up to length %d. Longer words could not be checked, and the instructor's copy may find one wrong.", t.Options.MaxLength)})
	}
	if finding.AnyFailed(m.Checks) {
		t.scorer.score(ctx, &m, answer, found)
	}
	return m, nil
}
