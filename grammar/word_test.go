package grammar

import "testing"

func TestWordOver(t *testing.T) {
	for _, c := range []struct {
		word      Word
		terminals []string
		want      string
	}{
		{Word{"a", "a", "b"}, []string{"a", "b"}, "aab"},
		{Word{"α", "→"}, nil, "α→"},
		{Word{}, []string{"a"}, "ε"},
		{Word{"id", "+", "id"}, []string{"+"}, "id + id"},
		{Word{"*", "*"}, []string{"*", "**"}, "* *"},
		{Word{"a", " ", "a"}, nil, `a " " a`},
		{Word{"a", "ε"}, nil, `a "ε"`},
	} {
		if got := c.word.Over(c.terminals); got != c.want {
			t.Errorf("%q over %q is %q, want %q", []string(c.word), c.terminals, got, c.want)
		}
	}
}
