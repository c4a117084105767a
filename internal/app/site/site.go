// Package site writes the self-check page as one file, with the engine inside.
package site

import (
	"bytes"
	"context"
	"io"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// Write writes the page for a handout. It never sees the assignment from which
// that was made, so it cannot give a solution away.
func Write(ctx context.Context, w io.Writer, handout []byte, engine Engine) error {
	a, err := exercises.Read("the handout", bytes.NewReader(handout))
	if err != nil {
		return err
	}
	grader, err := checker.New(ctx, a)
	if err != nil {
		return err
	}
	return pages.Site(w, grader, handout, engine)
}
