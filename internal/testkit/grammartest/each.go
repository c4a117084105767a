package grammartest

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
)

// ForAll runs check on every Tiny grammar and on that many Random ones, and
// fails the test at the first error.
func ForAll(t *testing.T, cases int, check func(*grammar.Grammar) error) {
	t.Helper()
	for g := range Tiny() {
		if err := check(g); err != nil {
			t.Fatalf("%v\n%v", err, g)
		}
	}
	ForRandom(t, cases, check)
}

// ForRandom is like ForAll without the Tiny grammars.
func ForRandom(t *testing.T, cases int, check func(*grammar.Grammar) error) {
	t.Helper()
	Check(t, cases, func(t *rapid.T) {
		g := Random().Draw(t, "grammar")
		if err := check(g); err != nil {
			t.Fatalf("%v\n%v", err, g)
		}
	})
}
