package layout

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A column is a strip of the page that gutters set apart in every line.
type column struct{ left, right float64 }

type columns []column

// columnsOf grows columns from the narrowest fields, so that a heading that
// spans several does not join them.
func columnsOf(lines []*line) columns {
	var fields []field
	for _, l := range lines {
		fields = append(fields, l.fields()...)
	}
	slices.SortStableFunc(fields, func(a, b field) int { return cmp.Compare(a.right-a.left, b.right-b.left) })
	var found columns
	for _, f := range fields {
		switch first, end := found.under(f); end - first {
		case 0:
			found = slices.Insert(found, first, column{f.left, f.right})
		case 1:
			found[first] = column{min(found[first].left, f.left), max(found[first].right, f.right)}
		}
	}
	return found
}

// under returns the range of the columns that a field overlaps.
func (cs columns) under(f field) (first, end int) {
	first, _ = slices.BinarySearchFunc(cs, f.left, func(c column, x float64) int { return cmp.Compare(c.right, x) })
	end = first
	for end < len(cs) && cs[end].left <= f.right {
		end++
	}
	return first, end
}

// split gives the line's text for each column.
func (cs columns) split(l *line) []string {
	texts := make([]string, len(cs))
	for _, f := range l.fields() {
		first, _ := cs.under(f)
		first = min(first, len(cs)-1)
		texts[first] = strings.TrimSpace(texts[first] + " " + f.text)
	}
	return texts
}

// aligned writes lines with gutters so that their columns, and so their empty
// cells, still show when every character is equally wide.
func aligned(lines []*line) []string {
	const gutter, mostColumns = 2, 100
	cs := columnsOf(lines)
	texts := make([]string, len(lines))
	if len(cs) > mostColumns {
		for i, l := range lines {
			texts[i] = l.text()
		}
		return texts
	}
	widths := make([]int, len(cs))
	rows := make([][]string, len(lines))
	for i, l := range lines {
		rows[i] = cs.split(l)
		for j, text := range rows[i] {
			widths[j] = max(widths[j], utf8.RuneCountInString(text))
		}
	}
	for i, row := range rows {
		var text strings.Builder
		for j, cell := range row {
			text.WriteString(cell + strings.Repeat(" ", widths[j]-utf8.RuneCountInString(cell)+gutter))
		}
		texts[i] = strings.TrimRight(text.String(), " ")
	}
	return texts
}

// indented writes code or a list with the indentation that it has within itself.
func indented(lines []*line) []string {
	const deepest = 200
	left := slices.MinFunc(lines, func(a, b *line) int { return cmp.Compare(a.inkLeft(), b.inkLeft()) }).inkLeft()
	texts := make([]string, len(lines))
	for i, l := range lines {
		depth := int((l.inkLeft()-left)/l.characterWidth() + 0.5)
		texts[i] = strings.Repeat(" ", min(max(depth, 0), deepest)) + l.text()
	}
	return texts
}

func (l *line) first() placed {
	return l.glyphs[slices.IndexFunc(l.glyphs, func(g placed) bool { return g.Char != ' ' })]
}

func (l *line) inkLeft() float64 { return l.first().Left }

func (l *line) isBulleted() bool { return strings.ContainsRune("•◦▪○■–", l.first().Char) }

// characterWidth is the usual distance between neighbours in monospaced text.
func (l *line) characterWidth() float64 {
	const usualWidth = 0.6 // ems
	narrowest := 0.0
	for i, g := range l.glyphs {
		width := g.Right - g.Left
		if i+1 < len(l.glyphs) {
			width = l.glyphs[i+1].Left - g.Left
		}
		isPlausible := width > usualWidth*l.size*3/4 && width < usualWidth*l.size*5/4
		if g.Font.Monospaced && isPlausible && (narrowest == 0 || width < narrowest) {
			narrowest = width
		}
	}
	return cmp.Or(narrowest, usualWidth*l.size)
}
