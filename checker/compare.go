package checker

import (
	"context"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
)

// Compare checks that g has the language of reference. It fails only when ctx
// is done.
func Compare(ctx context.Context, reference, g *grammar.Grammar, options equivalence.Options) (Check, error) {
	found, err := equivalence.NewReference(ctx, reference, options).Compare(ctx, g)
	parties := languagetask.Parties{Grammar: "The second grammar", Language: "the first grammar's language"}
	return publish(languagetask.Check(ctx, g, found, options, parties)), err
}
