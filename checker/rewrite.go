package checker

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// Forms returns the requirements that [Rewrite] can bring about.
func Forms() []string { return require.Forms() }

// ErrWork says that the work allowed ran out. A higher effort allows more.
var ErrWork = errors.New("the work allowed ran out")

// A Rewriting is a grammar in a required form, and the way there.
type Rewriting struct {
	Steps   []Step // each with the grammar after it
	Grammar *grammar.Grammar
}

// rewritingShare is the percentage of an answer's work that Rewrite may use. It
// is generous, as no class is waiting.
const rewritingShare = 300

// Rewrite gives g a form by the textbook's method. The form is one of [Forms],
// made by [exercises.NewRequirement]. The language stays the same, but loses ε
// if the options say [equivalence.Drop]. Rewrite fails with [ErrWork], or where
// the method finds no grammar of that form.
func Rewrite(ctx context.Context, g *grammar.Grammar, form exercises.Requirement, options equivalence.Options) (Rewriting, error) {
	if !slices.Contains(Forms(), form.Name) {
		return Rewriting{}, fmt.Errorf("the form must be %s", phrase.Choice(Forms()))
	}
	first := transform.Result{Grammar: g}
	var last transform.Result
	var err error
	b := work.New(ctx, work.Percent(rewritingShare, options.Effort))
	finished := b.Try(b.Left(), func() {
		if options.EmptyWord == equivalence.Drop && analysis.Nullable(g)[grammar.Start] {
			first = transform.WithoutEmptyWord(g, b)
		}
		last, err = require.Apply(first.Grammar, form, b)
	})
	if !finished {
		return Rewriting{}, cmp.Or(ctx.Err(), ErrWork)
	}
	rewriting := Rewriting{Grammar: last.Grammar}
	for _, step := range slices.Concat(first.Steps, last.Steps) {
		rewriting.Steps = append(rewriting.Steps, Step{step.Title, step.Explanation, step.Grammar.String()})
	}
	return rewriting, err
}
