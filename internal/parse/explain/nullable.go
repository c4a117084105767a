package explain

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Nullable says why the nonterminal a derives ε, or why it does not.
func Nullable(g *grammar.Grammar, a grammar.Symbol) string {
	shortest := analysis.NewShortest(g)
	switch word := shortest.Example(a); {
	case shortest.Length(a) == analysis.NoWord:
		return g.Format(a) + " derives no word at all"
	case shortest.Length(a) == 0:
		return "it has the rule " + g.FormatRule(shortest.Rule(a)) + whereNullable(g, shortest.Rule(a).Body)
	case word != nil:
		return fmt.Sprintf("each rule of %s has a terminal, or a nonterminal that is not nullable, and its shortest word is %v", g.Format(a), g.FormatWord(word))
	}
	return fmt.Sprintf("each rule of %s has a terminal, or a nonterminal that is not nullable", g.Format(a))
}
