package explain

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// Rejection says where w goes wrong. It must not be in the parser's language.
func Rejection(parser *cyk.Parser, w grammar.Word, budget *work.Budget) string {
	g := parser.Grammar()
	if !analysis.Generating(g)[grammar.Start] {
		return "the grammar derives no word at all"
	}
	if len(w) == 0 {
		return "the start symbol is not nullable"
	}
	chart := parser.Parse(w, budget)
	n := chart.ViablePrefix()
	var next []string
	for _, t := range chart.Expected(n) {
		next = append(next, grammar.Word{t}.String())
	}
	if parser.Parse(w[:n], budget).Accepts() && next != nil {
		next = append(next, "the end of the word")
	}
	switch {
	case n == len(w):
		return fmt.Sprintf("it ends too soon; next must come %s", phrase.Choice(next))
	case n == 0:
		return fmt.Sprintf("no word begins with %v", w[:1])
	case next == nil:
		return fmt.Sprintf("nothing can follow %s", g.FormatWord(w[:n]))
	}
	return fmt.Sprintf("after %s must come %s, not %v", g.FormatWord(w[:n]), phrase.Choice(next), w[n:n+1])
}
