package checker

import (
	"context"

	"github.com/cfgrade/cfgrade/exercises"
)

// A Solution is a worked answer.
type Solution struct {
	Steps  []Step
	Answer string // as a student would hand it in
}

// A Step is one stage of a worked answer.
type Step struct {
	Title       string
	Explanation string
	Text        string // a grammar or table, whose lines must not be wrapped
}

// Solve returns a worked answer to e that earns full marks.
func (c *Checker) Solve(ctx context.Context, e *exercises.Exercise) (Solution, error) {
	marker, err := c.marker(e)
	if err == nil && e.About != nil {
		marker, err = c.modelMarker(ctx, e)
	}
	if err != nil {
		return Solution{}, err
	}
	found, err := marker.Solve(ctx)
	if ctx.Err() != nil {
		return Solution{}, ctx.Err()
	}
	solution := Solution{Answer: found.Answer}
	for _, step := range found.Steps {
		solution.Steps = append(solution.Steps, Step(step))
	}
	return solution, err
}
