package grammar

import "strings"

// A Word is a string of terminals, by name, so it means the same in every
// grammar. The empty word ε is an empty Word that is not nil: nil means no word.
type Word []string

// String returns the terminals with spaces between them, or ε.
func (w Word) String() string {
	if len(w) == 0 {
		return "ε"
	}
	shown := make([]string, len(w))
	for i, t := range w {
		shown[i] = t
		if t == "ε" || strings.ContainsAny(t, " \t\n") {
			shown[i] = `"` + t + `"`
		}
	}
	return strings.Join(shown, " ")
}

// Word returns the names of the given symbols of g.
func (g *Grammar) Word(symbols []Symbol) Word {
	w := make(Word, len(symbols))
	for i, s := range symbols {
		w[i] = g.Name(s)
	}
	return w
}
