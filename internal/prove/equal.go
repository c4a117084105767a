package prove

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/analysis"
	"github.com/cfgrade/cfgrade/internal/work"
)

// A Reference is a grammar prepared for comparison with many answers. It
// never changes, so goroutines may share it.
type Reference struct {
	key string
}

// NewReference does the share of the work that depends on g alone.
func NewReference(g *grammar.Grammar, _ *work.Budget) *Reference {
	return &Reference{key: Key(analysis.Reduce(g))}
}

// Equal looks for a proof that answer has the language of the reference.
func (r *Reference) Equal(answer *grammar.Grammar, _ bool, budget *work.Budget) (proof Proof, ok bool) {
	budget.Try(budget.Left(), func() {
		budget.Spend(60 * size(answer))
		if Key(analysis.Reduce(answer)) == r.key {
			proof, ok = Proof{"the useful rules are the same up to names"}, true
		}
	})
	return proof, ok
}
