package layout

import (
	"math"
	"strings"
)

// Widths in ems.
const (
	// narrowestSpace is above any kerning, and below TeX's thin space of 1/6.
	narrowestSpace = 0.13
	// narrowestGutter is wider than the space after a sentence.
	narrowestGutter = 0.9
)

// A field is a part of a line between gutters.
type field struct {
	text        string
	left, right float64
}

// fields splits a line at its gutters. Monospaced text keeps its own spaces.
func (l *line) fields() []field {
	if l.split != nil {
		return l.split
	}
	var fields []field
	var open []placed
	right := math.Inf(-1)
	finish := func() {
		if len(open) > 0 {
			fields = append(fields, field{l.spelled(open), open[0].Left, right})
		}
	}
	isTyped := l.isMonospaced()
	for _, g := range l.glyphs {
		if g.Char == ' ' {
			if len(open) > 0 {
				open = append(open, g)
			}
			continue
		}
		if !isTyped && g.Left-right > narrowestGutter*l.size {
			finish()
			open = nil
		}
		open = append(open, g)
		right = max(right, g.Right)
	}
	finish()
	l.mend(fields)
	l.split = fields
	return fields
}

func (l *line) text() string {
	var texts []string
	for _, f := range l.fields() {
		texts = append(texts, f.text)
	}
	return strings.Join(texts, "  ")
}

// isMonospaced allows for arrows and Greek letters from another font, and for small line numbers.
func (l *line) isMonospaced() bool {
	count := 0
	for _, g := range l.glyphs {
		switch {
		case g.Font.Monospaced:
			count++
		case g.Char > ' ' && g.Char <= '~' && g.Size > largestScript*l.size:
			return false
		}
	}
	return count > 0
}

func (l *line) isBold() bool {
	for _, g := range l.glyphs {
		if !g.Font.Bold && g.Char != ' ' {
			return false
		}
	}
	return true
}

// spelled writes glyphs with their spaces, and with scripts as _{1} and ^{n}.
func (l *line) spelled(glyphs []placed) string {
	size, pitch := l.size, l.characterWidth()
	var text strings.Builder
	var last *placed
	right, sawSpace := 0.0, false
	for i := 0; i < len(glyphs); {
		g := &glyphs[i]
		if g.Char == ' ' {
			sawSpace = true
			i++
			continue
		}
		if last != nil {
			text.WriteString(strings.Repeat(" ", spacesBetween(last, g, g.Left-right, size, pitch, sawSpace)))
		}
		end := i + 1
		if g.level == onLine {
			text.WriteRune(g.Char)
		} else {
			end = scriptEnd(glyphs, i, size)
			text.WriteString(script(glyphs[i:end], lowered, "_") + script(glyphs[i:end], raised, "^"))
		}
		for ; i < end; i++ {
			right = max(right, glyphs[i].Right)
		}
		last, sawSpace = g, false
	}
	return text.String()
}

func spacesBetween(before, after *placed, gap, size, pitch float64, sawSpace bool) int {
	const mostSpaces = 200
	switch {
	case before.Font.Monospaced && after.Font.Monospaced:
		return min(max(int(math.Round(gap/pitch)), 0), mostSpaces)
	case sawSpace && gap > 0:
		return 1
	case after.level != onLine: // TeX sets a script a little apart from a slanted letter
		if gap > 2*narrowestSpace*size {
			return 1
		}
	case gap > narrowestSpace*size:
		return 1
	}
	return 0
}

// scriptEnd finds the end of the scripts that start at glyphs[start].
func scriptEnd(glyphs []placed, start int, size float64) int {
	end, right := start, glyphs[start].Right
	for end < len(glyphs) && glyphs[end].level != onLine && glyphs[end].Left-right < narrowestGutter/2*size {
		right = max(right, glyphs[end].Right)
		end++
	}
	return max(end, start+1)
}

func script(glyphs []placed, at level, mark string) string {
	var text strings.Builder
	for _, g := range glyphs {
		if g.level == at && g.Char != ' ' {
			text.WriteRune(g.Char)
		}
	}
	if strings.Trim(text.String(), "'’′″") == "" {
		return text.String() // a prime is raised by nature
	}
	return mark + "{" + text.String() + "}"
}
