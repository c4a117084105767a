package enumerate

// A length has an ambiguous word exactly when it has more trees than words.
// The surplus is followed down to an item whose parts have none; there two
// alternatives or two splits share a word, which an intersection finds.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// AmbiguousWord returns a word of that length with two trees from x, or nil.
func (l *Language) AmbiguousWord(totals *Totals, x binarized.Item, length int) grammar.Word {
	trees := totals.Trees(x, length)
	if !trees.Exceeds(count.Of(1)) || !trees.Exceeds(l.store.Count(l.WordsOf(x, length))) {
		return nil
	}
	n := &l.form.Nodes[x]
	if n.Cycle != nil {
		return l.store.First(l.WordsOf(x, length))
	}
	var ways []wordset.Set
	for _, y := range n.Alternatives {
		if w := l.AmbiguousWord(totals, y, length); w != nil {
			return w
		}
		ways = append(ways, l.WordsOf(y, length))
	}
	if n.Kind == binarized.Pair {
		first, last := l.form.Splits(n, length)
		for k := first; k <= last; k++ {
			if w := l.ambiguousSide(totals, n, k, length); w != nil {
				return w
			}
			ways = append(ways, l.splitAt(n, k, length))
		}
	}
	seen := wordset.None
	for _, words := range ways {
		if shared := l.store.Intersect(seen, words); shared != wordset.None {
			return l.store.First(shared)
		}
		seen = l.store.Union(seen, words)
	}
	panic("enumerate: more trees than words, but no word has two")
}

// ambiguousSide looks for a word of a pair, split at k, with an ambiguous side.
func (l *Language) ambiguousSide(totals *Totals, pair *binarized.Node, k, length int) grammar.Word {
	left, right := l.store.First(l.WordsOf(pair.Left, k)), l.store.First(l.WordsOf(pair.Right, length-k))
	if left == nil || right == nil {
		return nil
	}
	if w := l.AmbiguousWord(totals, pair.Left, k); w != nil {
		return append(slices.Clip(w), right...)
	}
	if w := l.AmbiguousWord(totals, pair.Right, length-k); w != nil {
		return append(left, w...)
	}
	return nil
}
