package checker

import (
	"context"

	"github.com/cfgrade/cfgrade/exercises"
)

// TryWord tells a student whether a word that they typed is in the language,
// and whether their grammar derives it. The check passes if the two agree. It
// holds only what e's feedback level shows, and its trees are the answer's
// own. TryWord fails only when ctx is done, or with [ErrUnknownExercise].
func (c *Checker) TryWord(ctx context.Context, e *exercises.Exercise, answer, word string) (Check, error) {
	marker, err := c.marker(e)
	if err != nil {
		return Check{}, err
	}
	shown := Check{Status: Skipped, Message: "This exercise does not let you try words."}
	if e.OffersTrials() {
		if found, offered := marker.TryWord(ctx, answer, word); offered {
			shown = publish(found).cutTo(e.Feedback)
		}
	}
	shown.Name = "word"
	return shown, ctx.Err()
}
