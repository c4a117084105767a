// Package terminal prepares text for a terminal: it measures, wraps and colours
// it, and keeps what users typed from acting as a command.
package terminal

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
)

// widths ignores the locale, so that output is the same everywhere.
var widths = &runewidth.Condition{StrictEmojiNeutral: true}

// Width returns the number of columns that s takes.
func Width(s string) int { return widths.StringWidth(s) }

// Clean spells out the characters that could move the cursor, recolour the
// screen or reorder the line. It keeps line breaks.
func Clean(s string) string {
	acts := func(r rune) bool {
		return r != '\n' && unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
	}
	s = strings.ToValidUTF8(s, "\uFFFD")
	if !strings.ContainsFunc(s, acts) {
		return s
	}
	var out strings.Builder
	for _, r := range s {
		switch {
		case r == '\t':
			out.WriteString("    ")
		case acts(r):
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Line is like Clean for text that must stay on one line.
func Line(s string) string { return strings.ReplaceAll(Clean(s), "\n", `\n`) }

// Wrap breaks s into lines of at most width columns, at spaces where it can.
// It never drops anything but the space at a break.
func Wrap(s string, width int) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(s, "\n") {
		var line strings.Builder
		used := 0
		flush := func() {
			lines = append(lines, line.String())
			line.Reset()
			used = 0
		}
		for i, word := range unbreakable(paragraph, width) {
			if used > 0 && used+1+Width(word) > width {
				flush()
			} else if i > 0 {
				line.WriteByte(' ')
				used++
			}
			for _, r := range word {
				w := widths.RuneWidth(r)
				if used > 0 && used+w > width {
					flush()
				}
				line.WriteRune(r)
				used += w
			}
		}
		flush()
	}
	return lines
}

// unbreakable splits text at spaces, but not inside a quotation that fits on a line.
func unbreakable(text string, width int) (pieces []string) {
	for {
		end := 0
		if closing := strings.Index(text[:min(len(text), 4*width)], "”"); strings.HasPrefix(text, "“") && closing > 0 && Width(text[:closing])+2 <= width {
			end = closing
		}
		space := strings.IndexByte(text[end:], ' ')
		if space < 0 {
			return append(pieces, text)
		}
		pieces, text = append(pieces, text[:end+space]), text[end+space+1:]
	}
}

// Pad adds spaces to s until it takes width columns.
func Pad(s string, width int) string { return s + strings.Repeat(" ", max(0, width-Width(s))) }
