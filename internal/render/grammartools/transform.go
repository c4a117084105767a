package grammartools

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// A Target is a form with its options.
type Target struct {
	Form         string
	NewStart     bool // cnf
	Indirect     bool // left-factored
	WithoutEmpty bool
}

// FormNames returns the forms that a Target can have.
func FormNames() []string {
	var names []string
	for _, form := range transform.Forms() {
		names = append(names, form.Name)
	}
	return names
}

// Validate reports a form that does not exist, or an option that it lacks.
func (t Target) Validate() error {
	switch {
	case !slices.Contains(FormNames(), t.Form):
		return fmt.Errorf("--to must be %s", phrase.Choice(FormNames()))
	case t.NewStart && t.Form != "cnf":
		return fmt.Errorf("--new-start goes with --to cnf, not %s", t.Form)
	case t.Indirect && t.Form != "left-factored":
		return fmt.Errorf("--indirect goes with --to left-factored, not %s", t.Form)
	}
	return nil
}

// Transform rewrites g for a valid Target. It fails with ErrWork, or where the
// method finds no grammar of that form.
func Transform(g *grammar.Grammar, t Target, b *work.Budget) (result transform.Result, err error) {
	exhausted := within(b, func() {
		first := transform.Result{Grammar: g}
		if t.WithoutEmpty && analysis.Nullable(g)[grammar.Start] {
			first = transform.WithoutEmptyWord(g, b)
		}
		switch {
		case t.NewStart:
			result = transform.CNF(first.Grammar, false, b)
		case t.Indirect:
			result, err = transform.FullyLeftFactored(first.Grammar, b)
		default:
			result, err = transform.Forms()[slices.Index(FormNames(), t.Form)].Apply(first.Grammar, b)
		}
		result.Steps = append(first.Steps, result.Steps...)
	})
	return result, cmp.Or(exhausted, err)
}
