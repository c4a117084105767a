package stated

// Where one side is listed only up to a bound, longer words are still worth a look:
// samples of a side that has a whole grammar, and their near misses.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
)

const (
	probedLengths    = 40
	samplesPerLength = 4
)

// Probe looks for a word longer than after that only one side has. It returns nil
// if it finds none before the work runs out.
func Probe(x, y Language, after int, b *work.Budget) (found grammar.Word, inX bool) {
	b.Try(b.Left(), func() {
		xHas, yHas := x.tester(b), y.tester(b)
		for _, side := range []Language{x, y} {
			if side.Bound > 0 {
				continue
			}
			sampler := enumerate.NewSampler(binarized.New(analysis.Reduce(side.Grammar)), b)
			for i := range probedLengths * samplesPerLength {
				for _, w := range neighbours(sampler.Word(binarized.Start, after+1+i/samplesPerLength), i) {
					if len(w) > after && x.Knows(w) && y.Knows(w) && xHas(w) != yHas(w) {
						found, inX = w, xHas(w)
						return
					}
				}
			}
		}
	})
	return found, inX
}

// neighbours returns w, and w with one letter dropped, doubled or swapped with the
// next. The turn picks the letter.
func neighbours(w grammar.Word, turn int) []grammar.Word {
	if len(w) < 2 {
		return nil
	}
	const stride = 7 // spreads the turns over the word
	i := turn * stride % (len(w) - 1)
	return []grammar.Word{w, slices.Concat(w[:i], w[i+1:]), slices.Concat(w[:i+1], w[i:]), slices.Concat(w[:i], w[i+1:i+2], w[i:i+1], w[i+2:])}
}
