package prove

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/analysis"
	"github.com/cfgrade/cfgrade/internal/work"
)

// Unambiguous looks for a proof that no word has two trees in g as written.
func Unambiguous(g *grammar.Grammar, budget *work.Budget) (proof Proof, ok bool) {
	budget.Try(budget.Left(), func() {
		budget.Spend(30 * size(g))
		seen := map[[2]grammar.Symbol]bool{}
		for _, r := range analysis.Reduce(g).Rules() {
			if len(r.Body) == 0 || !r.Body[0].IsTerminal() || seen[[2]grammar.Symbol{r.Head, r.Body[0]}] {
				return
			}
			seen[[2]grammar.Symbol{r.Head, r.Body[0]}] = true
		}
		proof, ok = Proof{"the next terminal always picks the rule"}, true
	})
	return proof, ok
}
