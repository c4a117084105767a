// Package enumerate lists every word of a grammar, one length at a time, as
// sets in a shared automaton.
//
// The words of an item at one length come from shorter words of its parts, so
// they are computed on demand and kept. The cost follows the size of the
// automaton, not the number of words: it is polynomial in the length for most
// course languages, and near the square root of the number of words for
// palindromes or several kinds of bracket.
package enumerate

import (
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// growingSet is one more Set, of four bytes, in a slice that doubles.
const growingSet = 2 * 4

// A Language enumerates one grammar, for one goroutine.
type Language struct {
	form   *binarized.Form
	store  *wordset.Store
	budget *work.Budget
	items  []itemSets
}

type itemSets struct {
	exact    []wordset.Set // by length; unknown until computed
	upTo     []wordset.Set // upTo[n]: the words of length 1 to n
	suffixes *wordset.Suffixes
}

const unknown = ^wordset.Set(0)

// New returns the language of form. The store must draw on the same budget.
func New(form *binarized.Form, store *wordset.Store, budget *work.Budget) *Language {
	budget.Spend(work.WordBytes * len(form.Nodes))
	for _, t := range form.Grammar.Terminals() {
		store.Letter(t) // fixes dictionary order
	}
	return &Language{form: form, store: store, budget: budget, items: make([]itemSets, len(form.Nodes))}
}

// Words returns the words of the language that have the given length.
func (l *Language) Words(length int) wordset.Set { return l.WordsOf(binarized.Start, length) }

// WordsOf returns the words of x that have the given length.
func (l *Language) WordsOf(x binarized.Item, length int) wordset.Set {
	n := &l.form.Nodes[x]
	switch {
	case !n.Fits(length):
		return wordset.None
	case length == 0:
		return wordset.Epsilon
	case n.Cycle != nil:
		x = n.Cycle[0]
	}
	item, at := &l.items[x], length-int(n.Min)
	if at < len(item.exact) && item.exact[at] != unknown {
		return item.exact[at]
	}
	words := wordset.None
	if n.Cycle == nil {
		words = l.compute(x, length)
	}
	for _, member := range n.Cycle {
		words = l.store.Union(words, l.compute(member, length))
	}
	for len(item.exact) <= at {
		l.budget.Spend(growingSet)
		item.exact = append(item.exact, unknown)
	}
	item.exact[at] = words
	return words
}

// compute returns the words of x but for those that come round a cycle.
func (l *Language) compute(x binarized.Item, length int) wordset.Set {
	n := &l.form.Nodes[x]
	l.budget.Spend(work.Call + len(n.Alternatives))
	words := wordset.None
	switch n.Kind {
	case binarized.Letter:
		return l.store.Letter(l.form.Grammar.Terminals()[n.Terminal])
	case binarized.Pair:
		words = l.split(n, length)
	}
	for _, y := range l.form.Suppliers(x) {
		if !l.form.SameCycle(x, y) {
			words = l.store.Union(words, l.WordsOf(y, length))
		}
	}
	return words
}

// split returns the words of a pair in which neither side is empty.
func (l *Language) split(pair *binarized.Node, length int) wordset.Set {
	first, last := l.form.Splits(pair, length)
	first, last = max(first, 1), min(last, length-1)
	if last-first >= 2 {
		return l.store.Complete(l.upTo(pair.Left, last), l.suffixes(pair.Right), length)
	}
	words := wordset.None
	for k := first; k <= last; k++ {
		words = l.store.Union(words, l.splitAt(pair, k, length))
	}
	return words
}

func (l *Language) splitAt(pair *binarized.Node, k, length int) wordset.Set {
	left := l.WordsOf(pair.Left, k)
	if left == wordset.None {
		return left
	}
	return l.store.Concat(left, l.WordsOf(pair.Right, length-k))
}

func (l *Language) upTo(x binarized.Item, length int) wordset.Set {
	item := &l.items[x]
	if item.upTo == nil {
		item.upTo = []wordset.Set{wordset.None}
	}
	for len(item.upTo) <= length {
		n := len(item.upTo)
		l.budget.Spend(growingSet)
		// This asks only for shorter prefixes of x, so upTo does not grow meanwhile.
		words := l.store.Union(item.upTo[n-1], l.WordsOf(x, n))
		item.upTo = append(item.upTo, words)
	}
	return item.upTo[length]
}

func (l *Language) suffixes(x binarized.Item) *wordset.Suffixes {
	item := &l.items[x]
	if item.suffixes == nil {
		item.suffixes = l.store.NewSuffixes(func(length int) wordset.Set { return l.WordsOf(x, length) })
	}
	return item.suffixes
}
