package prove

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestEmbeds(t *testing.T) {
	whole := grammartest.Read("S -> A B | B A\nA -> a | a A\nB -> b | a B")
	for part, want := range map[string]bool{
		"S -> A B | B A\nA -> a | a A\nB -> b | a B": true,
		"X -> Y Z\nY -> a Y | b\nZ -> a":             true,  // only the second rule of S fits
		"X -> Y Y\nY -> a":                           false, // A and B are two
		"X -> Y Z\nY -> a\nZ -> a":                   false,
		"A -> a | a A":                               false, // the start symbol stays
	} {
		if got := Embeds(grammartest.Read(part), whole, grammartest.Unlimited()); got != want {
			t.Errorf("%q: %v", part, got)
		}
	}
}
