// Package phrase puts lists and numbers into sentences.
package phrase

import (
	"fmt"
	"slices"
	"strings"
)

// LongestList keeps a sentence readable when the grammar is large.
const LongestList = 12

// List joins items as "A, B and C".
func List(items []string) string { return join(items, " and ") }

// Choice joins items as "A, B or C".
func Choice(items []string) string { return join(items, " or ") }

func join(items []string, last string) string {
	if len(items) > LongestList {
		items = append(slices.Clip(items[:LongestList-1]), fmt.Sprintf("%d more", len(items)-LongestList+1))
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + last + items[len(items)-1]
}

// Agree returns one or many, to agree with n.
func Agree(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Count returns "1 rule" or "2 rules".
func Count(n int, noun string) string { return fmt.Sprintf("%d %s", n, Agree(n, noun, noun+"s")) }

// Ordinal returns "first" for 1, and "11th" for 11.
func Ordinal(n int) string {
	words := []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}
	switch {
	case n >= 1 && n <= len(words):
		return words[n-1]
	case n%100/10 != 1 && n%10 >= 1 && n%10 <= 3:
		return fmt.Sprint(n, []string{"st", "nd", "rd"}[n%10-1])
	}
	return fmt.Sprint(n, "th")
}

// Sentence ends a clause with a full stop, and gives it a capital if it starts
// with a word of ours: the case of a symbol must stay.
func Sentence(clause string) string {
	if word, _, _ := strings.Cut(clause, " "); slices.Contains([]string{"it", "the", "each", "every"}, word) {
		clause = strings.ToUpper(clause[:1]) + clause[1:]
	}
	return clause + "."
}
