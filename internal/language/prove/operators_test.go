package prove

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// operatorTable returns the ambiguous grammar of some operators, and a layered
// one that gives them random precedences and is written in random styles.
func operatorTable(random *rand.Rand) (ambiguous, layered string) {
	// In these, X is the level, Y the next one, Z a spare name and o the operator.
	binary := []string{"X -> XoY | Y", "X -> YoX | Y", "X -> YZ; Z -> oYZ | ε", "X -> YZ; Z -> oX | ε"}
	levels := 2 + random.IntN(4)
	prefixes, postfixes := 0, 0
	ambiguous = "A -> (A) | i"
	for level := range levels {
		rule, style := "AoA", binary[random.IntN(2+2*random.IntN(2))]
		// A unary operator below a binary one would lose words such as i*-i.
		if unary := levels - level; unary <= 2 && prefixes+postfixes > 0 || unary <= 2 && level > 0 && random.IntN(3) == 0 {
			if prefixes == 0 && (postfixes > 0 || random.IntN(2) == 0) {
				rule, style, prefixes = "oA", "X -> oX | Y", 1
			} else {
				rule, style, postfixes = "Ao", "X -> Xo | Y", 1
			}
		}
		names := strings.NewReplacer("X", string(rune('A'+level)), "Y", string(rune('B'+level)), "Z", string(rune('M'+level)), "o", "+*^=!"[level:level+1])
		ambiguous += " | " + names.Replace(rule)
		layered += names.Replace(style) + "; "
	}
	return ambiguous, fmt.Sprintf("%s%c -> (A) | i", layered, 'A'+levels)
}

func TestOperatorTablesAreProved(t *testing.T) {
	var score Score
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		ambiguous, layered := operatorTable(random)
		score.Prove(layered, compact(ambiguous), compact(layered))
	}
	score.Require(t, 100)
}
