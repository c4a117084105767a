package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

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

// Over prints w for people, as a word over the given terminals. If each of those
// and of its own is one character, it is aabcb. Otherwise it is as String has
// it, since "* *" and "**" may then be different words.
func (w Word) Over(terminals []string) string {
	if len(w) == 0 || slices.ContainsFunc(w, needsSpace) || slices.ContainsFunc(terminals, needsSpace) {
		return w.String()
	}
	return strings.Join(w, "")
}

// needsSpace reports a terminal that could not be told from its neighbours.
func needsSpace(terminal string) bool {
	c, size := utf8.DecodeRuneInString(terminal)
	return size != len(terminal) || c == 'ε' || unicode.IsSpace(c) || unicode.IsMark(c)
}

// FormatWord prints w [Word.Over] the terminals of g and of its exercise.
func (g *Grammar) FormatWord(w Word) string {
	return w.Over(slices.Concat(g.terminals, g.exerciseTerminals()))
}

// Word returns the names of the given symbols of g.
func (g *Grammar) Word(symbols []Symbol) Word {
	w := make(Word, len(symbols))
	for i, s := range symbols {
		w[i] = g.Name(s)
	}
	return w
}
