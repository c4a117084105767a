// Package fingerprint compares the parse counts of all words at once.
//
// Each (position, terminal) gets a pseudo-random value modulo the prime
// 2^61 - 1, and a word's value is the product over its letters. One CYK-style
// pass sums the values of all trees of each length, in O(|G| n³). Two grammars
// with equal sums give every word equally many trees, but for a chance near
// n / 2^61. That is evidence up to a length and never a proof.
package fingerprint

import (
	"hash/fnv"
	"math/bits"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
)

// One unit of work is five products, and setting up a cell takes as long as four.
const productsPerUnit, productsPerCell = 5, 4

const prime = 1<<61 - 1

// Sums returns the fingerprint of each length from 0 to maxLength. It returns
// nil for a grammar with a cycle, whose counts are infinite.
func Sums(form *binarized.Form, maxLength int, budget *work.Budget) []uint64 {
	if form.Cyclic {
		return nil
	}
	return slices.Clone(newTable(form, maxLength, budget).sums(nil))
}

// Witness returns a word of the given length with different numbers of trees
// in x and y, whose sums at that length must differ. It fixes one letter at a
// time, keeping the sums apart, so it costs n |Σ| times as much as Sums.
func Witness(x, y *binarized.Form, length int, budget *work.Budget) grammar.Word {
	alphabet := slices.Concat(x.Grammar.Terminals(), y.Grammar.Terminals())
	slices.Sort(alphabet)
	alphabet = slices.Compact(alphabet)
	w, xs, ys := make(grammar.Word, length), newTable(x, length, budget), newTable(y, length, budget)
	for i := range w {
		for j, t := range alphabet {
			w[i] = t
			if j == len(alphabet)-1 || xs.sums(w[:i+1])[length] != ys.sums(w[:i+1])[length] {
				break
			}
		}
	}
	return w
}

// A table has a square of sums for each item. It is symmetric, [from][to] and
// [to][from] holding the same span, so that both factors of a pair's inner
// product lie in order in memory.
type table struct {
	form   *binarized.Form
	side   int
	cells  []uint64
	budget *work.Budget
}

func newTable(form *binarized.Form, maxLength int, budget *work.Budget) table {
	side := maxLength + 1
	budget.Spend(work.WordBytes * len(form.Nodes) * side * side)
	return table{form, side, make([]uint64, len(form.Nodes)*side*side), budget}
}

// sums fills the table for the words that start with prefix, and returns the
// start symbol's row.
func (t table) sums(prefix grammar.Word) []uint64 {
	form, side, budget := t.form, t.side, t.budget
	square := func(x binarized.Item) []uint64 { return t.cells[int(x)*side*side:] }
	for length := range side {
		for _, x := range form.Order {
			n, own := &form.Nodes[x], square(x)
			if !n.Fits(length) {
				continue
			}
			first, last := 0, len(n.Alternatives)
			var seed uint64
			switch n.Kind {
			case binarized.Pair:
				first, last = form.Splits(n, length)
			case binarized.Letter:
				seed = hash(form.Grammar.Terminals()[n.Terminal])
			}
			budget.Spend((side - length) * (productsPerCell + max(last-first, 0)) / productsPerUnit)
			for from, to := 0, length; to < side; from, to = from+1, to+1 {
				var sum uint64
				switch n.Kind {
				case binarized.Empty:
					sum = 1
				case binarized.Letter:
					if from >= len(prefix) || prefix[from] == form.Grammar.Terminals()[n.Terminal] {
						sum = value(seed, from)
					}
				case binarized.Sum:
					for _, y := range n.Alternatives {
						sum = reduce(sum + square(y)[from*side+to])
					}
				case binarized.Pair:
					if first <= last {
						sum = dot(square(n.Left)[from*side+from+first:][:last-first+1], square(n.Right)[to*side+from+first:])
					}
				}
				own[from*side+to], own[to*side+from] = sum, sum
			}
		}
	}
	return square(binarized.Start)[:side]
}

// dot returns the inner product modulo the prime. Products are below 2^122, so
// 32 of them add up within 128 bits before they need reducing.
func dot(xs, ys []uint64) uint64 {
	var sum uint64
	for len(xs) > 0 {
		n := min(len(xs), 32)
		var high, low uint64
		for i, y := range ys[:n] {
			h, l := bits.Mul64(xs[i], y)
			var carry uint64
			low, carry = bits.Add64(low, l, 0)
			high += h + carry
		}
		// 2^64 is 8 modulo the prime, and 2^122 is 1.
		sum = reduce(sum + low&prime + low>>61 + high<<3&prime + high>>58)
		xs, ys = xs[n:], ys[n:]
	}
	return sum
}

func reduce(x uint64) uint64 {
	x = x&prime + x>>61
	if x >= prime {
		x -= prime
	}
	return x
}

func hash(terminal string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(terminal))
	return h.Sum64()
}

// value mixes a terminal's hash with a position by the SplitMix64 steps.
func value(seed uint64, position int) uint64 {
	z := seed + uint64(position+1)*0x9E3779B97F4A7C15
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return reduce(z ^ z>>31)
}
