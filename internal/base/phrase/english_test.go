package phrase

import (
	"strings"
	"testing"
)

func TestPhrases(t *testing.T) {
	for _, c := range [][2]string{
		{List(nil), ""},
		{List([]string{"A"}), "A"},
		{Choice([]string{"A", "B", "C"}), "A, B or C"},
		{List(strings.Split("abcdefghijklm", "")), "a, b, c, d, e, f, g, h, i, j, k and 2 more"},
		{Count(1, "rule") + ", " + Count(0, "rule"), "1 rule, 0 rules"},
		{Ordinal(2) + " " + Ordinal(12) + " " + Ordinal(22) + " " + Ordinal(111), "second 12th 22nd 111th"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
