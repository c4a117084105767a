package spreadsheet

// What a code page does to a table's text.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// lostSign is a ? where no question would end and no EBNF option stand.
var lostSign = lazy.Regexp(`(?m)(^|[\s|>{,=])\?|^\s*[A-Z][\w']*\?\s*\S`)

// MayHaveLost reports whether one of t's cells has a ? that may once have been
// another character, such as ε.
func (t *Table) MayHaveLost(cell string) bool { return t.MayBeLossy && lostSign.MatchString(cell) }

// mended turns "ZoÃ«" back into "Zoë". Excel does that to UTF-8 without a mark,
// and real text in Windows-1252 almost never has the bytes of UTF-8.
func mended(text string) string {
	var original []byte
	for _, r := range text {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if !ok && r > unicode.MaxLatin1 {
			return text
		}
		if !ok {
			b = byte(r) // Windows passes on the five bytes that have no character
		}
		original = append(original, b)
	}
	if !utf8.Valid(original) {
		return text
	}
	return string(original)
}

// IsASCII reports whether every code page can hold text.
func IsASCII(text string) bool { return !strings.ContainsFunc(text, isBeyondASCII) }

func isBeyondASCII(r rune) bool { return r > unicode.MaxASCII }

func wordBeyondASCII(text string) string {
	const longest = 30
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isBeyondASCII(r) && !unicode.IsLetter(r) }) {
		if !IsASCII(word) {
			runes := []rune(word)
			return string(runes[:min(len(runes), longest)])
		}
	}
	return ""
}
