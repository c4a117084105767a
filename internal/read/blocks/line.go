package blocks

import (
	"strings"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// A Line is a line of text that remembers where its characters were typed.
type Line struct {
	Number int // from 1
	Text   string
	// Marker is the bullet, number or heading mark that started the line, such as
	// "-", "2." or "##". Text has spaces in its place.
	Marker string
	// Heading is the level of a heading, from 1 for "#" and \section; else 0.
	Heading int
	// Bold says that the line starts in bold type.
	Bold bool
	// InCode says that the line is part of a Code.
	InCode bool

	indent  string  // the start of the line as it was with its Marker
	columns []int32 // of each byte of Text and of its end; nil while nothing has moved
}

// IsBlank reports whether the line parts two paragraphs.
func (l Line) IsBlank() bool { return chars.IsBlank(l.Text) }

// WithMarker puts the Marker back, for a reader that finds it to be a symbol, as in "- id".
func (l Line) WithMarker() Line {
	blanks, done := utf8.RuneCountInString(l.indent), false
	if blanks == 0 || blanks > len(l.Text) {
		return l
	}
	l = l.rewrite(func(_, rest string) (int, string) {
		if done {
			return 0, ""
		}
		done = true
		return blanks, l.indent
	})
	l.Marker, l.Heading, l.indent = "", 0, ""
	return l
}

// Column returns the column, in characters from 1, at which a byte of Text was
// typed. It takes constant time after WithColumns.
func (l Line) Column(at int) int { return int(l.WithColumns().columns[at]) }

// WithColumns prepares l for many calls of Column.
func (l Line) WithColumns() Line {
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

// Slice returns the part of l between two bytes of its Text.
func (l Line) Slice(from, to int) Line {
	l = l.WithColumns()
	l.Text, l.columns = l.Text[from:to], l.columns[from:to+1]
	if from > 0 {
		l.Marker, l.indent = "", ""
	}
	return l
}

// rewrite moves through l. At each place, step says how many bytes to replace
// and by what, or returns 0 to keep one character.
func (l Line) rewrite(step func(before, rest string) (int, string)) Line {
	l = l.WithColumns()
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
	columns = append(columns, l.columns[len(l.Text)])
	l.Text, l.columns = string(text), columns
	return l
}

// split cuts l at each "\n" that a rewrite put in.
func (l Line) split() []Line {
	var lines []Line
	for {
		end := strings.IndexByte(l.Text, '\n')
		if end < 0 {
			return append(lines, l)
		}
		lines = append(lines, l.Slice(0, end))
		l = l.Slice(end+1, len(l.Text))
	}
}
