package count

import (
	"math/big"
	"testing"
)

func TestArithmeticAroundTheWordSize(t *testing.T) {
	var counts []Count
	for _, n := range []uint64{0, 1, 2, 1 << 32, 1<<64 - 1} {
		counts = append(counts, Of(n), Of(n).Plus(Of(1<<64-1)), Of(n).Times(Of(1<<63)))
	}
	for _, c := range counts {
		for _, d := range counts {
			if got, want := c.Plus(d), new(big.Int).Add(c.big(), d.big()); got.big().Cmp(want) != 0 {
				t.Errorf("%v + %v = %v", c, d, got)
			}
			if got, want := c.Times(d), new(big.Int).Mul(c.big(), d.big()); got.big().Cmp(want) != 0 {
				t.Errorf("%v × %v = %v", c, d, got)
			}
			back := c.Plus(d).Minus(d)
			if _, fits := back.Uint64(); !back.Equals(c) || fits != c.big().IsUint64() {
				t.Errorf("%v + %v − %[2]v = %v", c, d, back)
			}
		}
	}
}
