package grammartest

// FIRST_k straight from the definition, on sets of strings.

import (
	"maps"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
)

// Prefixes returns a function that gives the first k terminals of every word
// that the symbols derive with the word after behind it. Words are as Key gives them.
func Prefixes(g *grammar.Grammar, k int) func(symbols []grammar.Symbol, after string) map[string]bool {
	known := make([]map[string]bool, len(g.Nonterminals()))
	prefixes := func(symbols []grammar.Symbol, after string) map[string]bool {
		words := map[string]bool{after: true}
		for i := len(symbols) - 1; i >= 0; i-- {
			heads := map[string]bool{g.Name(symbols[i]) + " ": true}
			if !symbols[i].IsTerminal() {
				heads = known[symbols[i]]
			}
			longer := map[string]bool{}
			for u := range heads {
				for v := range words {
					w := strings.Fields(u + v)
					longer[Key(w[:min(k, len(w))])] = true
				}
			}
			words = longer
		}
		return words
	}
	for a := range known {
		known[a] = map[string]bool{}
	}
	for grew := true; grew; {
		grew = false
		for _, r := range g.Rules() {
			before := len(known[r.Head])
			maps.Copy(known[r.Head], prefixes(r.Body, ""))
			grew = grew || len(known[r.Head]) > before
		}
	}
	return prefixes
}
