package fingerprint

import (
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestSumsWeighEveryTree(t *testing.T) {
	const n = 5
	grammartest.Check(t, 400, func(t *rapid.T) {
		g := grammartest.Random().Draw(t, "g")
		got := Sums(binarized.New(g), n, grammartest.Unlimited())
		if got == nil {
			return
		}
		want := make([]uint64, n+1)
		for key, trees := range grammartest.Words(g, n) {
			w, product := grammartest.Word(key), new(big.Int).SetUint64(trees)
			for i, letter := range w {
				product.Mul(product, new(big.Int).SetUint64(value(hash(letter), i)))
			}
			want[len(w)] = (want[len(w)] + product.Mod(product, big.NewInt(prime)).Uint64()) % prime
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%v\ngot %v, want %v", g, got, want)
		}
	})
}

func TestDotDoesNotOverflow(t *testing.T) {
	minusOnes := slices.Repeat([]uint64{prime - 1}, 1000)
	if got := dot(minusOnes, minusOnes); got != 1000 {
		t.Errorf("got %d, want 1000", got)
	}
}

func TestWitnessFindsTheOneDifferentWord(t *testing.T) {
	x := binarized.New(grammartest.Read("S -> a S a | b S b | ε"))
	y := binarized.New(grammartest.Read("T -> S | b a a b b a\nS -> a S a | b S b | ε"))
	if got := Witness(x, y, 6, grammartest.Unlimited()).String(); got != "b a a b b a" {
		t.Errorf("got %s", got)
	}
}
