package pdatext

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// quotes holds the texts that stood in quotes. Each is replaced by one private
// character, so that a quoted comma or bracket is no punctuation.
type quotes []string

const (
	firstPrivate = 0x100000
	maxQuotes    = 0xFFFD
)

var quoted = lazy.Regexp(`^(?:"[^"]{0,40}"|'[^'\s]{0,20}')`)

func (q *quotes) hide(text string) string {
	var hidden strings.Builder
	for {
		at := strings.IndexAny(text, `"'`)
		if at < 0 {
			return hidden.String() + text
		}
		hidden.WriteString(text[:at])
		before := chars.Last(hidden.String())
		isPrime := text[at] == '\'' && (chars.IsAlphanumeric(before) || before == '\'')
		match := quoted.FindString(text[at:])
		if match == "" || isPrime {
			hidden.WriteByte(text[at])
			text = text[at+1:]
			continue
		}
		hidden.WriteString(q.standIn(match[1 : len(match)-1]))
		text = text[at+len(match):]
	}
}

func (q *quotes) standIn(text string) string {
	if text == "" {
		return "ε"
	}
	if len(*q) == maxQuotes {
		return text
	}
	*q = append(*q, text)
	return string(rune(firstPrivate + len(*q) - 1))
}

// lookUp returns the text for which the first character of s stands.
func (q quotes) lookUp(s string) (text string, ok bool) {
	i := int(chars.First(s)) - firstPrivate
	if i < 0 || i >= len(q) {
		return "", false
	}
	return q[i], true
}

// show undoes hide, but for the quotes themselves.
func (q quotes) show(s string) string {
	var text strings.Builder
	for _, c := range s {
		inner, ok := q.lookUp(string(c))
		if !ok {
			inner = string(c)
		}
		text.WriteString(inner)
	}
	return text.String()
}
