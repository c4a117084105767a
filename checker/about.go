package checker

// An exercise with the key about is asked of the student's own grammar, so that
// a mistake is paid for once. Its question is prepared anew for each student.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// withEarlier adds to list the exercises that those in it are about.
func withEarlier(list []*exercises.Exercise) []*exercises.Exercise {
	all := slices.Clone(list)
	for i := 0; i < len(all); i++ { // the list grows
		if about := all[i].About; about != nil && !slices.Contains(all, about) {
			all = append(all, about)
		}
	}
	return all
}

// prepareAbout returns a marker that serves for its demands only. They must not
// tell of the solution, so they are made for a grammar that has every word.
func prepareAbout(ctx context.Context, e *exercises.Exercise) (question.Marker, error) {
	if solution := e.About.Solution; solution != nil {
		if _, err := prepareOn(ctx, e, solution.Grammar); err != nil {
			return nil, err
		}
	}
	b := grammar.NewBuilder("S")
	b.Add(grammar.Start, nil, grammar.Position{})
	for _, t := range e.Terminals {
		b.Add(grammar.Start, []grammar.Symbol{b.Terminal(t), grammar.Start}, grammar.Position{})
	}
	for _, name := range e.Question.Of {
		b.Add(b.Nonterminal(name), nil, grammar.Position{})
	}
	marker, err := prepareOn(ctx, e, b.Grammar())
	return aboutDemands{marker, e.About}, err
}

type aboutDemands struct {
	question.Marker
	about *exercises.Exercise
}

func (m aboutDemands) Demands() []string {
	own := fmt.Sprintf("Use the grammar that you wrote for %s. A mistake in it costs nothing more here.", m.about.ID)
	return append([]string{own}, m.Marker.Demands()...)
}

// prepareOn prepares e as if it gave students the grammar g.
func prepareOn(ctx context.Context, e *exercises.Exercise, g *grammar.Grammar) (question.Marker, error) {
	own := *e
	own.Grammar, own.Terminals = &exercises.Source{Text: g.String(), Grammar: g}, g.Terminals()
	return prepareKinds(ctx, &own)
}

// mark grades an answer to e, on the student's own grammar if e is about that.
func (c *Checker) mark(ctx context.Context, e *exercises.Exercise, answer Answer) (question.Marking, error) {
	marker, err := c.marker(e)
	if err != nil {
		return question.Marking{}, err
	}
	if e.About == nil {
		return marker.Mark(ctx, answer.placed())
	}
	waits := func(why string, details ...string) (question.Marking, error) {
		check := finding.Unsettled(fmt.Sprintf("This exercise is about the grammar written for %s, %s", e.About.ID, why))
		check.Name, check.Summary, check.Details = e.Question.Ask, "no grammar to use", details
		return question.Marking{Checks: []finding.Check{check}}, nil
	}
	if answer.About == nil || strings.TrimSpace(answer.About.Text) == "" {
		return waits("and none was found.")
	}
	earlier, err := c.mark(ctx, e.About, *answer.About)
	if err != nil || earlier.Grammar == nil {
		return waits("which could not be read or graded.")
	}
	marker, err = prepareOn(ctx, e, earlier.Grammar)
	if refusal, ok := errors.AsType[*exercises.Error](err); ok {
		return waits("but the question has no answer for that grammar.", phrase.Sentence(refusal.Message))
	} else if err != nil {
		return question.Marking{}, err
	}
	m, err := marker.Mark(ctx, answer.placed())
	if err != nil {
		return m, err
	}
	if rightLanguage := earlier.Checks[0].Status == finding.Passed; !rightLanguage && isSlight(earlier.Grammar, e.About) {
		return waits("which is wrong, and has so few rules that work that it would make this exercise much easier.", "For that grammar: "+m.Checks[0].Message)
	}
	if finding.AnyFailed(m.Checks) && !answer.Confirmed && c.suitsRival(ctx, e, answer, earlier.Rivals) {
		return waits("which can be read in more than one way. The answer is right for another reading.")
	}
	rules := strings.ReplaceAll(earlier.Grammar.String(), "\n", ";  ")
	m.Notes = slices.Insert(m.Notes, 0, grammar.Note{Message: fmt.Sprintf("This was graded on the grammar written for %s:  %s", e.About.ID, rules)})
	return m, nil
}

// suitsRival reports whether the answer is right for another reading of the earlier one.
func (c *Checker) suitsRival(ctx context.Context, e *exercises.Exercise, answer Answer, rivals []blocks.Rival) bool {
	const mostRivals = 3
	return slices.ContainsFunc(rivals[:min(len(rivals), mostRivals)], func(rival blocks.Rival) bool {
		earlier, err := c.mark(ctx, e.About, Answer{Text: rival.Text, About: answer.About.About})
		if err != nil || earlier.Grammar == nil {
			return false
		}
		marker, err := prepareOn(ctx, e, earlier.Grammar)
		if err != nil {
			return false
		}
		m, err := marker.Mark(ctx, answer.placed())
		return err == nil && finding.AllPassed(m.Checks)
	})
}

// isSlight reports whether the useful part of g is under half of what the
// exercise e calls for, in terminals, nonterminals or length.
func isSlight(g *grammar.Grammar, e *exercises.Exercise) bool {
	got := extentOf(g)
	model := e.Solution
	for at := e; model == nil && at != nil; at = at.About {
		model = at.Grammar
	}
	want := extent{terminals: len(e.Terminals)} // all that a handout may know
	if model != nil {
		want = extentOf(model.Grammar)
	}
	return 2*got.terminals < want.terminals || 2*got.nonterminals < want.nonterminals || 2*got.length <= want.length
}

// An extent is the size of the useful part of a grammar.
type extent struct{ terminals, nonterminals, length int }

func extentOf(g *grammar.Grammar) extent {
	var size extent
	useful := analysis.Reduce(g)
	for _, r := range useful.Rules() {
		size.length += 1 + len(r.Body)
	}
	size.terminals, size.nonterminals = len(useful.Terminals()), len(useful.Nonterminals())
	return size
}

// modelAnswer returns a right answer to e, with those that it rests on.
func (c *Checker) modelAnswer(ctx context.Context, e *exercises.Exercise) (*Answer, error) {
	solution, err := c.Solve(ctx, e)
	if err != nil {
		return nil, fmt.Errorf("it is about %s, for which there is no answer: %w", e.ID, err)
	}
	answer := &Answer{Text: solution.Answer}
	if e.About != nil {
		answer.About, err = c.modelAnswer(ctx, e.About)
	}
	return answer, err
}

// modelMarker prepares e for a right answer to the exercise that it is about.
func (c *Checker) modelMarker(ctx context.Context, e *exercises.Exercise) (question.Marker, error) {
	answer, err := c.modelAnswer(ctx, e.About)
	if err != nil {
		return nil, err
	}
	earlier, err := c.mark(ctx, e.About, *answer)
	if err != nil || earlier.Grammar == nil {
		return nil, fmt.Errorf("it is about %s, whose answer could not be graded", e.About.ID)
	}
	return prepareOn(ctx, e, earlier.Grammar)
}
