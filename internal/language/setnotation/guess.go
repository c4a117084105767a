package setnotation

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Guess returns descriptions that may be of the language of g.
func Guess(g *grammar.Grammar, b *work.Budget) []string { return nil }
