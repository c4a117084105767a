package grammartools

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
)

// Words returns the first n words of g up to maxLength, or with outside the
// first that it lacks. With ErrWork it returns those found so far.
func Words(g *grammar.Grammar, n, maxLength int, outside bool, b *work.Budget) (words []grammar.Word, err error) {
	err = within(b, func() {
		for w := range enumerate.First(enumerate.Levels(g, maxLength, outside, b), n) {
			b.Spend(20 + 16*len(w))
			words = append(words, w)
		}
	})
	return words, err
}

// Totals is like Words, but returns the number of words of each length.
func Totals(g *grammar.Grammar, maxLength int, outside bool, b *work.Budget) (totals []count.Count, err error) {
	err = within(b, func() {
		for level := range enumerate.Levels(g, maxLength, outside, b) {
			totals = append(totals, level.Count())
		}
	})
	return totals, err
}

// Ending says why g has no more words up to maxLength.
func Ending(g *grammar.Grammar, maxLength int, outside bool) string {
	switch longest, pump := analysis.Longest(g); {
	case outside || pump != nil || longest > int64(maxLength):
		return fmt.Sprintf("there are no others up to length %d", maxLength)
	case longest < 0:
		return "the language is empty"
	}
	return "that is the whole language"
}
