package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

var (
	// tokenWords are terminals of textbook grammars, which are never split into letters.
	tokenWords = chars.SetOf("id num int if then else while do for begin end true false and or not var let in of to fi od " +
		"print return number digit letter ident identifier const float real char bool string op add sub mul div mod")
	// longOperators are terminals of several marks.
	longOperators = []string{"<=", ">=", "==", "!=", ":=", "&&", "++", "**"}
	// proseWords show a sentence even where any word could be a terminal.
	proseWords = chars.SetOf("the is are be it its this that these those which where when we an any all each every with from by " +
		"because since so generates generate produces derives means gives makes matches handles adds equal same strings " +
		"case rule rules symbol variable nonterminal terminal grammar language more zero one")
)

// looksLikeWord tells "term" and "which" from "abba" and "xyz".
func looksLikeWord(s string) bool {
	s = strings.ToLower(s)
	if tokenWords[s] || proseWords[s] {
		return true
	}
	letters := []rune(strings.TrimRight(s, "0123456789'"))
	if len(letters) < 3 || strings.Trim(s, "abcde0123456789") == "" || slices.IsSorted(letters) {
		return false
	}
	return strings.ContainsFunc(s, func(r rune) bool { return strings.ContainsRune("aeiou", r) || r > unicode.MaxASCII && r != 'ε' })
}

// isSmallAfterFirst tells "Hence" and "hence" from aSb.
func isSmallAfterFirst(s string) bool {
	_, first := utf8.DecodeRuneInString(s)
	return !strings.ContainsFunc(s[first:], unicode.IsUpper)
}

// shortName returns the length of the name such as A, S0, T_a or E' that s starts with.
func shortName(s string, withDigits bool) int {
	r := chars.First(s)
	if !unicode.IsUpper(r) {
		return 0
	}
	n := len(string(r))
	n += chars.Span(s[n:], isPrime)
	if rest := s[n:]; len(rest) > 1 && rest[0] == '_' {
		_, width := utf8.DecodeRuneInString(rest[1:])
		n += 1 + max(chars.Span(rest[1:], unicode.IsDigit), width)
	} else if withDigits {
		n += chars.Span(rest, unicode.IsDigit)
	}
	return n + chars.Span(s[n:], isPrime)
}

func isPrime(r rune) bool { return r == '\'' }

func isShortName(s string) bool { return s != "" && shortName(s, true) == len(s) }

// maxForm is the length beyond which a left side is a name, whatever its letters.
const maxForm = 8

// looksLikeForm recognises a terminal before a nonterminal, as in aB and unlike ifStmt.
func looksLikeForm(s string) bool {
	hasLaterCapital := !unicode.IsUpper(chars.First(s)) && strings.ContainsFunc(s, unicode.IsUpper)
	return hasLaterCapital && len(s) <= maxForm && (len(s) <= len("aSb") || !looksLikeWord(s))
}
