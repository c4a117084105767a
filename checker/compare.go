package checker

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
)

// Compare checks that g has the language of reference. It fails only when ctx
// is done.
func Compare(ctx context.Context, reference, g *grammar.Grammar, options equivalence.Options) (Check, error) {
	options.SkipSimilarity = true
	found, err := equivalence.NewReference(ctx, reference, options).Compare(ctx, g)
	parties := languagetask.Parties{Grammar: "The second grammar", Language: "the first grammar's language"}
	c := languagetask.Check(ctx, g, found, options, parties)
	unsettled := found.Verdict == equivalence.Checked || found.Verdict == equivalence.Undecided
	if bound := found.Coverage.Bound; unsettled && options.MaxLength == 0 && bound < equivalence.UsualBound {
		c.Message += fmt.Sprintf(" The first grammar is large, so the bound was lowered from %d to %d.", equivalence.UsualBound, bound)
	}
	return publish(c), err
}
