package transform

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestEBNFKeepsTheLanguage(t *testing.T) {
	const length = 5
	grammartest.ForRandom(t, 200, func(g *grammar.Grammar) error {
		g = analysis.Reduce(g)
		if len(g.Rules()) == 0 {
			return nil
		}
		result, err := EBNF(g, nil, grammartest.Unlimited())
		if err == nil && !grammartest.SameWords(grammartest.Words(g, length), grammartest.Words(result.Grammar, length)) {
			return fmt.Errorf("other words in\n%v", result.Grammar)
		}
		return err
	})
}
