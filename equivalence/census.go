package equivalence

import (
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/fingerprint"
)

// A census sums up a grammar's parse trees at each length. It is empty for a
// grammar with infinitely many.
type census struct {
	sums []uint64
	// totals catch the one flaw of sums that can be built on purpose: a word
	// whose number of trees is a multiple of the modulus.
	totals []count.Count
}

func takeCensus(form *binarized.Form, maxLength int, budget *work.Budget) census {
	c, totals := census{sums: fingerprint.Sums(form, maxLength, budget)}, enumerate.NewTotals(form, budget)
	for n := range c.sums {
		c.totals = append(c.totals, totals.Trees(binarized.Start, n))
	}
	return c
}

// agreement returns the greatest n such that every word of length 1 to n has
// as many trees in c as in d.
func (c census) agreement(d census) int {
	n := 1
	for n < min(len(c.sums), len(d.sums)) && c.sums[n] == d.sums[n] && c.totals[n].Equals(d.totals[n]) {
		n++
	}
	return n - 1
}

// differsAt reports whether the sums of that length are known and unequal.
func (c census) differsAt(d census, n int) bool {
	return n < min(len(c.sums), len(d.sums)) && c.sums[n] != d.sums[n]
}
