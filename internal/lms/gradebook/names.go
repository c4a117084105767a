package gradebook

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// fold evens out letter case, spacing, width and the spelling of accents.
func fold(s string) string {
	return strings.Join(strings.Fields(strings.ToLower(norm.NFKC.String(s))), " ")
}

// nameKey is the same for "Fenn, Oskar" and "Oskar Fenn". It drops the
// punctuation that file names lose.
func nameKey(name string) string {
	words := strings.Fields(strings.NewReplacer(",", " ", "_", " ").Replace(name))
	for i, word := range words {
		words[i] = letters(word)
	}
	slices.Sort(words)
	return strings.TrimSpace(strings.Join(words, " "))
}

// letters returns a name as Canvas puts it in a file name.
func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) {
			return r
		}
		return -1
	}, fold(name))
}

// sameLetters reports whether two spellings have the same letters in any
// order, accents aside. That is too weak to find a student, but it can confirm an id.
func sameLetters(a, b string) bool {
	sorted := func(name string) []rune {
		runes := slices.DeleteFunc([]rune(norm.NFD.String(letters(name))), unicode.IsMark)
		slices.Sort(runes)
		return runes
	}
	return slices.Equal(sorted(a), sorted(b))
}
