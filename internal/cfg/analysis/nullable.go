package analysis

// A nonterminal is nullable when its shortest word is empty.

import "github.com/cfgrade/cfgrade/grammar"

// Nullable tells, for each nonterminal, whether it derives ε.
func Nullable(g *grammar.Grammar) []bool {
	nullable := make([]bool, len(g.Nonterminals()))
	for a, length := range NewShortest(g).length {
		nullable[a] = length == 0
	}
	return nullable
}
