package bare

import (
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Named returns g for the packages that want names. Nonterminals keep their
// numbers, and each symbol is named by its index in decimal.
func (g *Grammar) Named(budget *work.Budget) *grammar.Grammar {
	budget.Spend(4*work.NewMap + analysis.ReduceCost*g.Size())
	b := grammar.NewBuilder("0")
	for a := range g.Rules {
		b.Nonterminal(strconv.Itoa(a))
	}
	var body Form
	for a, forms := range g.Rules {
		for _, f := range forms {
			body = body[:0]
			for _, x := range f {
				if x.IsTerminal() {
					x = b.Terminal(strconv.Itoa(x.Index()))
				}
				body = append(body, x)
			}
			b.Add(grammar.Symbol(a), body, grammar.Position{})
		}
	}
	return b.Grammar()
}
