// Package count does arithmetic on numbers of words and parse trees, which
// outgrow any machine word and may be infinite.
package count

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// maxBits bounds exact counts. Twenty nested ε-rules can square a count twenty
// times, whereas a thousand letters from a large alphabet need 10,000 bits.
const maxBits = 1 << 14

type size uint8

const (
	exact size = iota
	huge       // finite, but at least 2^maxBits
	infinite
)

// A Count is a natural number or infinity. The zero Count is 0.
type Count struct {
	small uint64
	large *big.Int // set exactly when the number needs more than 64 bits
	size  size
}

// Infinite is the number of trees of a word whose derivation can loop.
var Infinite = Count{size: infinite}

// Of returns n as a Count.
func Of(n uint64) Count { return Count{small: n} }

// IsZero reports whether c is 0.
func (c Count) IsZero() bool { return c == Count{} }

// IsInfinite reports whether c is infinite.
func (c Count) IsInfinite() bool { return c.size == infinite }

// Uint64 returns c, if it fits.
func (c Count) Uint64() (n uint64, fits bool) { return c.small, c.size == exact && c.large == nil }

// Cost returns the work units that one operation on c takes, roughly.
func (c Count) Cost() int {
	if c.large == nil {
		return 1
	}
	words := c.large.BitLen()/64 + 1
	return 20 + words*words/8
}

func (c Count) big() *big.Int {
	if c.large != nil {
		return c.large
	}
	return new(big.Int).SetUint64(c.small)
}

func fromBig(n *big.Int) Count {
	if n.BitLen() > maxBits {
		return Count{size: huge}
	}
	return Count{large: n}
}

// Plus returns c + d.
func (c Count) Plus(d Count) Count {
	if s := max(c.size, d.size); s != exact {
		return Count{size: s}
	}
	if sum, carry := bits.Add64(c.small, d.small, 0); carry == 0 && c.large == nil && d.large == nil {
		return Of(sum)
	}
	return fromBig(new(big.Int).Add(c.big(), d.big()))
}

// Minus returns c − d, where c is known to be no less than d. Unless c is exact, it is c.
func (c Count) Minus(d Count) Count {
	if c.size != exact {
		return c
	}
	if c.large == nil {
		return Of(c.small - d.small)
	}
	n := new(big.Int).Sub(c.large, d.big())
	if n.IsUint64() {
		return Of(n.Uint64())
	}
	return fromBig(n)
}

// Times returns c × d. Zero times infinity is zero.
func (c Count) Times(d Count) Count {
	if c.IsZero() || d.IsZero() {
		return Count{}
	}
	if s := max(c.size, d.size); s != exact {
		return Count{size: s}
	}
	if high, low := bits.Mul64(c.small, d.small); high == 0 && c.large == nil && d.large == nil {
		return Of(low)
	}
	return fromBig(new(big.Int).Mul(c.big(), d.big()))
}

// Exceeds reports whether c is known to be greater than d.
func (c Count) Exceeds(d Count) bool {
	switch {
	case c.size != exact || d.size != exact:
		return c.size > d.size
	case c.large == nil && d.large == nil:
		return c.small > d.small
	}
	return c.big().Cmp(d.big()) > 0
}

// Over returns c / d for exact counts, or NaN if either is not exact or d is 0.
func (c Count) Over(d Count) float64 {
	switch {
	case c.size != exact || d.size != exact || d.IsZero():
		return math.NaN()
	case c.large == nil && d.large == nil:
		return float64(c.small) / float64(d.small)
	}
	ratio, _ := new(big.Rat).SetFrac(c.big(), d.big()).Float64()
	return ratio
}

// String returns the digits of c, or a phrase that fits before a plural noun.
func (c Count) String() string {
	switch c.size {
	case infinite:
		return "infinitely many"
	case huge:
		return "at least 2^" + strconv.Itoa(maxBits)
	}
	return c.big().String()
}

// Equals reports whether c and d are known to be the same finite number.
func (c Count) Equals(d Count) bool {
	return c.size == exact && d.size == exact && !c.Exceeds(d) && !d.Exceeds(c)
}
