package enumerate

import (
	"iter"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/analysis"
	"github.com/cfgrade/cfgrade/internal/binarized"
	"github.com/cfgrade/cfgrade/internal/wordset"
	"github.com/cfgrade/cfgrade/internal/work"
)

// InOrder yields the words of g up to maxLength, shortest first. Range over it
// beneath a Try.
func InOrder(g *grammar.Grammar, maxLength int, budget *work.Budget) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		form, store := binarized.New(analysis.Reduce(g)), wordset.NewStore(budget)
		language := New(form, store, budget)
		for n := 0; n <= maxLength && int64(n) <= form.Nodes[binarized.Start].Max; n++ {
			for w := range store.Words(language.Words(n)) {
				if budget.Spend(20 * (n + 1)); !yield(w) {
					return
				}
			}
		}
	}
}
