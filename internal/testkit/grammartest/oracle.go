package grammartest

// The oracle lists words one by one with their tree counts, straight from the
// definition. It takes time exponential in the length.

import (
	"maps"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
)

// Infinite is the tree count of a word with infinitely many trees. Finite
// counts in tests stay far below it.
const Infinite = uint64(1) << 60

// A Language maps each word, as Key gives it, to its number of parse trees.
type Language map[string]uint64

// Key returns the key of w in a Language: each terminal followed by a space.
func Key(w grammar.Word) string {
	if len(w) == 0 {
		return ""
	}
	return strings.Join(w, " ") + " "
}

// Word is the inverse of Key.
func Word(key string) grammar.Word { return append(grammar.Word{}, strings.Fields(key)...) }

// Words returns the words of g up to length n.
func Words(g *grammar.Grammar, n int) Language {
	byLength := make([][]Language, n+1) // by length, then nonterminal
	size := len(g.Nonterminals())
	for l := range byLength {
		byLength[l] = make([]Language, size)
		// A count that still grows after one round a nonterminal comes from a cycle.
		var settled []Language
		for round := 0; round <= 3*size; round++ {
			next, same := make([]Language, size), true
			for a := range next {
				next[a] = Language{}
				for _, r := range g.RulesOf(grammar.Symbol(a)) {
					expand(g, byLength, r.Body, l, "", 1, next[a])
				}
				same = same && maps.Equal(next[a], byLength[l][a])
			}
			byLength[l] = next
			if round <= size {
				settled = next
			}
			if same {
				break
			}
		}
		for a, words := range byLength[l] {
			for w, trees := range words {
				if trees != settled[a][w] {
					words[w] = Infinite
				}
			}
		}
	}
	all := Language{}
	for _, words := range byLength {
		maps.Copy(all, words[grammar.Start])
	}
	return all
}

// expand adds to out the words of length l that body derives, each after prefix.
func expand(g *grammar.Grammar, known [][]Language, body []grammar.Symbol, l int, prefix string, trees uint64, out Language) {
	switch {
	case len(body) == 0 && l == 0:
		out[prefix] = min(Infinite, out[prefix]+trees)
	case len(body) == 0 || l < 0:
	case body[0].IsTerminal():
		expand(g, known, body[1:], l-1, prefix+g.Name(body[0])+" ", trees, out)
	default:
		for k := range l + 1 {
			for w, more := range known[k][body[0]] {
				product := Infinite
				if trees < Infinite/more {
					product = trees * more
				}
				expand(g, known, body[1:], l-k, prefix+w, product, out)
			}
		}
	}
}

// SameWords reports whether x and y hold the same words, whatever the counts.
func SameWords(x, y Language) bool {
	return maps.EqualFunc(x, y, func(uint64, uint64) bool { return true })
}
