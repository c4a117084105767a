package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Line is a line of text that remembers where its characters were typed.
type Line struct {
	Number  int // from 1
	Text    string
	columns []int32 // of each byte of Text and of its end; nil while nothing has moved
}

func (l Line) withColumns() Line {
	if l.columns != nil {
		return l
	}
	l.columns = make([]int32, len(l.Text)+1)
	column := int32(0)
	for i := range len(l.Text) {
		if utf8.RuneStart(l.Text[i]) {
			column++
		}
		l.columns[i] = column
	}
	l.columns[len(l.Text)] = column + 1
	return l
}

func (l Line) slice(from, to int) Line {
	l = l.withColumns()
	return Line{l.Number, l.Text[from:to], l.columns[from : to+1]}
}

// rewrite moves through l. At each place, step says how many bytes to replace
// and by what, or returns 0 to keep one character.
func (l Line) rewrite(step func(before, rest string) (int, string)) Line {
	l = l.withColumns()
	text, columns := make([]byte, 0, len(l.Text)), make([]int32, 0, len(l.columns))
	for at := 0; at < len(l.Text); {
		n, with := step(l.Text[:at], l.Text[at:])
		if n == 0 {
			_, n = utf8.DecodeRuneInString(l.Text[at:])
			with = l.Text[at : at+n]
		}
		text = append(text, with...)
		for i := range len(with) {
			columns = append(columns, l.columns[at+min(i, n-1)])
		}
		at += n
	}
	return Line{l.Number, string(text), append(columns, l.columns[len(l.Text)])}
}

// split cuts l at each "\n" that a rewrite put in.
func (l Line) split() []Line {
	var lines []Line
	for {
		end := strings.IndexByte(l.Text, '\n')
		if end < 0 {
			return append(lines, l)
		}
		lines = append(lines, l.slice(0, end))
		l = l.slice(end+1, len(l.Text))
	}
}

func (l Line) isBlank() bool { return strings.TrimSpace(l.Text) == "" }

// firstRune and lastRune return a space for "": both ends of a line are gaps.
func firstRune(s string) rune {
	for _, r := range s {
		return r
	}
	return ' '
}

func lastRune(s string) rune {
	if s == "" {
		return ' '
	}
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func isOneRune(s string) bool { return s != "" && utf8.RuneLen(firstRune(s)) == len(s) }

// span returns the length in bytes of the prefix of s whose characters are all in.
func span(s string, in func(rune) bool) int { return len(s) - len(strings.TrimLeftFunc(s, in)) }

// head returns at most n bytes of s, for searches that must not cost its length.
func head(s string, n int) string {
	if len(s) <= n {
		return s
	}
	for n > 0 && !utf8.RuneStart(s[n]) {
		n--
	}
	return s[:n]
}

// A set is a table of spellings.
type set map[string]bool

func setOf(spaced string) set {
	s := set{}
	for word := range strings.FieldsSeq(spaced) {
		s[word] = true
	}
	return s
}
