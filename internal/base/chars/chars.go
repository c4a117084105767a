// Package chars has the small questions about strings that every reader asks.
package chars

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// First returns the first character of s, or a space: both ends of a line are gaps.
func First(s string) rune {
	for _, r := range s {
		return r
	}
	return ' '
}

// Last returns the last character of s, or a space.
func Last(s string) rune {
	if s == "" {
		return ' '
	}
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// IsAlphanumeric reports whether r is a letter or a digit, in any alphabet.
func IsAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// IsOne reports whether s is a single character.
func IsOne(s string) bool { return s != "" && utf8.RuneLen(First(s)) == len(s) }

// IsOneOf reports whether s is one of the ASCII characters in marks.
func IsOneOf(s, marks string) bool { return len(s) == 1 && strings.Contains(marks, s) }

// IsBlank reports whether s has nothing but white space.
func IsBlank(s string) bool { return strings.TrimSpace(s) == "" }

// Span returns the length in bytes of the prefix of s whose characters are all in.
func Span(s string, in func(rune) bool) int { return len(s) - len(strings.TrimLeftFunc(s, in)) }

// Head returns at most n bytes of s, for searches that must not cost its length.
func Head(s string, n int) string {
	if len(s) <= n {
		return s
	}
	for n > 0 && !utf8.RuneStart(s[n]) {
		n--
	}
	return s[:n]
}

// A Set is a table of spellings.
type Set map[string]bool

// SetOf returns the words of spaced as a Set.
func SetOf(spaced string) Set {
	s := Set{}
	for word := range strings.FieldsSeq(spaced) {
		s[word] = true
	}
	return s
}
