package enumerate

import (
	"iter"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// levelCost covers what a caller keeps of a length, even of one with no words.
const levelCost = 4 * work.SliceBytes

// A Level is the words of one length.
type Level struct {
	Length int
	store  *wordset.Store
	words  wordset.Set
}

// Count returns the number of words.
func (l Level) Count() count.Count { return l.store.Count(l.words) }

// Levels yields the words of g for each length up to maxLength, or with outside
// the other words over its terminals. It stops early after a finite language.
func Levels(g *grammar.Grammar, maxLength int, outside bool, budget *work.Budget) iter.Seq[Level] {
	return func(yield func(Level) bool) {
		store, letters, all := wordset.NewStore(budget), wordset.None, wordset.Epsilon
		for _, t := range g.Terminals() {
			letters = store.Union(letters, store.Letter(t))
		}
		language, last := New(binarized.New(analysis.Reduce(g)), store, budget), int64(maxLength)
		if longest, pump := analysis.Longest(g); pump == nil && !outside {
			last = min(last, longest)
		}
		for length := range int(last) + 1 {
			budget.Spend(levelCost)
			words := language.Words(length)
			if outside {
				words, all = store.Subtract(all, words), store.Concat(letters, all)
			}
			if !yield(Level{length, store, words}) {
				return
			}
		}
	}
}

// First yields the first n words of the levels, each level in dictionary order.
func First(levels iter.Seq[Level], n int) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		left := n
		for level := range levels {
			for w := range level.store.Words(level.words) {
				if left == 0 || !yield(w) {
					return
				}
				left--
			}
			if left == 0 {
				return
			}
		}
	}
}
