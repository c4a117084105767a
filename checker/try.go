package checker

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// TryWord tells a student whether a word that they typed is in the language,
// and whether their grammar derives it. The check passes if the two agree. It
// holds only what e's feedback level shows, and its trees are the answer's
// own. TryWord fails only when ctx is done.
func (c *Checker) TryWord(ctx context.Context, e *exercises.Exercise, answer, word string) (Check, error) {
	found := Check{Status: Skipped, Message: "This exercise does not let you try words."}
	if t, ok := c.markers[e].(*task); ok && e.OffersTrials() {
		found = undecided("This word takes too much work. Try a shorter one.")
		b := work.New(ctx, work.Percent(requirementShare, 1)) // effort is for grades
		b.Try(b.Left(), func() { found = t.try(answer, word, b).cutTo(e.Feedback) })
	}
	found.Name = "word"
	return found, ctx.Err()
}

func (t *task) try(answer, typed string, b *work.Budget) Check {
	g, _, unreadable := grammar.Read(answer, t.exercise.Context())
	symbols, err := notation.Split(typed, t.exercise.Terminals, nil)
	if err != nil && unreadable == nil {
		symbols, err = notation.Split(typed, slices.Concat(t.exercise.Terminals, g.Terminals()), nil)
	}
	if err != nil {
		return Check{Status: Skipped, Message: fmt.Sprintf("This is not a word: %v. The terminals are %s.", err, quote(t.exercise.Terminals))}
	}
	w := make(grammar.Word, len(symbols))
	for i, s := range symbols {
		w[i] = s.Name
	}
	c := Check{Status: Skipped, Word: w}
	var wanted, settled bool
	switch {
	case len(w) == 0 && t.options.EmptyWord == equivalence.Either:
		c.Message = "ε does not count in this exercise."
	case len(w) == 0 && t.options.EmptyWord == equivalence.Drop:
		c.Message, settled = "ε is left out in this exercise.", true
	case t.exercise.Words != nil && len(w) > t.options.MaxLength:
		c.Message = fmt.Sprintf("This handout holds the language only up to length %d, so it cannot tell about %s.", t.options.MaxLength, quote(w))
	case cyk.For(t.target).Parse(w, b).Accepts():
		c.Message, wanted, settled = quote(w)+" is in the language.", true, true
	default:
		c.Message, settled = quote(w)+" is not in the language.", true
	}
	if unreadable != nil {
		return c
	}
	parser := cyk.For(g)
	chart := parser.Parse(w, b)
	if settled && chart.Accepts() == wanted {
		c.Status, c.Proved = Passed, true
	} else if settled {
		c.Status = Failed
	}
	if !chart.Accepts() {
		c.Message += " Your grammar does not derive it."
		c.Details = []string{"In your grammar, " + explain.Rejection(parser, w, b) + "."}
		return c
	}
	c.Message += " Your grammar derives it."
	switch trees := chart.Trees(2); {
	case len(trees) == 1 && trees[0].Size() <= parsetree.MaxSize:
		c.Trees = []Tree{parsetree.From(g, trees[0])}
	case len(trees) == 2:
		c.Details = []string{fmt.Sprintf("It has %s parse trees.", chart.Count())}
		if trees[0].Size()+trees[1].Size() <= parsetree.MaxSize {
			c.Trees = parsetree.Pair(g, trees[0], trees[1])
		}
	}
	return c
}
