package blocks

// Tables that are typed: with bars and rulers, with tabs, or with spaces.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

const (
	uprights   = "|│┃║"
	horizontal = "-=_─━═"
	corners    = "+:┼├┤┬┴┌┐└┘╔╗╚╝╠╣╦╩╬╞╡╪╒╕╘╛╤╧╭╮╰╯┏┓┗┛┣┫┳┻╋┡┩╇"
)

// IsRuler reports whether a line only draws across a table. A row of single
// dashes, as in "| - | - |", is none: its cells are empty.
func IsRuler(text string) bool {
	text = strings.TrimSpace(text)
	if strings.Trim(text, uprights+horizontal+corners+" \t") != "" || !strings.ContainsAny(text, horizontal) {
		return false
	}
	return strings.ContainsAny(text, "─━═:") || strings.Contains(text, "--") || strings.Contains(text, "==") || strings.Contains(text, "__")
}

// isRulerAt also knows Markdown's shortest ruler, |-|-|, which stands beneath the first row only.
func isRulerAt(text string, rowsAbove int) bool {
	text = strings.TrimSpace(text)
	isShortest := strings.Contains(text, "|-") && strings.Trim(text, "|-") == "" && !strings.Contains(text, "||")
	return IsRuler(text) || isShortest && rowsAbove == 1
}

func startsWithUpright(text string) bool {
	return strings.ContainsRune(uprights, chars.First(strings.TrimSpace(text)))
}

func isBordered(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) > 2 && startsWithUpright(text) && strings.ContainsRune(uprights, chars.Last(text))
}

// borderedTables finds each run of lines with bars that has a ruler, or bars at both ends of every line.
func borderedTables(lines []Line) []Table {
	var tables []Table
	for len(lines) > 0 {
		n, ruled, bordered := 0, false, true
		for ; n < len(lines); n++ {
			text := lines[n].Text
			isRuler := isRulerAt(text, n)
			lacksBorder := n > 1 && bordered && !startsWithUpright(text)
			isRow := strings.ContainsAny(text, uprights) && !lacksBorder
			if !isRuler && !isRow {
				break
			}
			ruled = ruled || isRuler
			bordered = bordered && (isRuler || isBordered(text))
		}
		if n > 0 && (ruled || bordered) {
			if t := Barred(lines[:n]); len(t.Rows) > 1 {
				tables = append(tables, t)
			}
		}
		lines = lines[max(n, 1):]
	}
	return tables
}

// Columns reads lines that should be a table, though no markup says so. Its cells
// are parted by bars if most lines have one, else by tabs, else by two spaces or
// more. Markers count as text, and blank lines and rulers are left out.
func Columns(lines []Line) Table {
	rows, barred, tabbed := 0, 0, 0
	for _, l := range lines {
		if !l.IsBlank() && !IsRuler(l.Text) {
			rows++
			barred += min(len(cutAtBars(l.Text))-1, 1)
			tabbed += min(strings.Count(strings.TrimSpace(l.Text), "\t"), 1)
		}
	}
	switch {
	case 2*barred > rows:
		return Barred(lines)
	case 2*tabbed > rows:
		return Cut(lines, func(text string) []string { return strings.Split(text, "\t") })
	}
	return Aligned(lines)
}

// Cut makes a row of each line that is neither blank nor a ruler, unless cut gives it no cells.
func Cut(lines []Line, cut func(text string) []string) Table {
	var t Table
	for _, l := range lines {
		if l.IsBlank() {
			continue
		}
		var row []Cell
		if !isRulerAt(l.Text, len(t.Rows)) {
			for _, text := range cut(l.WithMarker().Text) {
				row = append(row, Cell{Text: strings.TrimSpace(text), Line: l.Number})
			}
			if row == nil {
				continue
			}
			t.Rows = append(t.Rows, row)
		}
		t.First, t.Last = cmp.Or(t.First, l.Number), l.Number
	}
	return t
}

// Barred reads lines as cells between bars. Where rulers part all the rows, a row may take several lines.
func Barred(lines []Line) Table {
	opened := true // whether every line starts with a bar, so that it is a border
	ruledAbove := map[int]bool{}
	for i, l := range lines {
		if IsRuler(l.Text) && i > 0 && i+1 < len(lines) {
			ruledAbove[lines[i+1].Number] = true
		} else if !l.IsBlank() && !IsRuler(l.Text) {
			opened = opened && startsWithUpright(l.Text)
		}
	}
	t := Cut(lines, func(text string) []string {
		cells := cutAtBars(strings.TrimSpace(text))
		if opened && len(cells) > 1 {
			cells = cells[1:]
		}
		if last := len(cells) - 1; last > 0 && cells[last] == "" && opened {
			cells = cells[:last]
		}
		return cells
	})
	if len(ruledAbove) > 1 {
		t.Rows = joinedRows(t.Rows, ruledAbove)
	}
	return t
}

// maxCellBytes keeps the joining of a cell's lines linear.
const maxCellBytes = 1000

// joinedRows adds each line without a first cell or a ruler above it to the row before.
func joinedRows(lines [][]Cell, ruledAbove map[int]bool) [][]Cell {
	var rows [][]Cell
	for _, line := range lines {
		startsRow := len(rows) == 0 || line[0].Text != "" || ruledAbove[line[0].Line]
		isFull := func(c Cell) bool { return len(c.Text) > maxCellBytes }
		if startsRow || len(line) != len(rows[len(rows)-1]) || slices.ContainsFunc(rows[len(rows)-1], isFull) {
			rows = append(rows, line)
			continue
		}
		for i, cell := range line {
			above := &rows[len(rows)-1][i]
			above.Text = strings.TrimSpace(above.Text + "\n" + cell.Text)
		}
	}
	return rows
}

// cutAtBars cuts a line at each bar that is neither escaped nor quoted.
func cutAtBars(text string) []string {
	var cells []string
	var cell strings.Builder
	for at := 0; at < len(text); {
		rest := text[at:]
		n := len(string(chars.First(rest)))
		switch {
		case strings.HasPrefix(rest, `"|"`) || strings.HasPrefix(rest, "'|'"):
			n = len(`"|"`)
			cell.WriteString(rest[:n])
		case strings.HasPrefix(rest, `\|`):
			n = len(`\|`)
			cell.WriteByte('|')
		case lineBreakLength(rest) > 0:
			n = lineBreakLength(rest)
			cell.WriteByte('\n')
		case strings.ContainsRune(uprights, chars.First(rest)):
			cells = append(cells, cell.String())
			cell.Reset()
		default:
			cell.WriteString(rest[:n])
		}
		at += n
	}
	return append(cells, cell.String())
}

func lineBreakLength(s string) int {
	for _, tag := range []string{"<br>", "<br/>", "<br />"} {
		if strings.HasPrefix(s, tag) {
			return len(tag)
		}
	}
	return 0
}

// maxAligned is the width beyond which a line is no row that someone lined up.
const maxAligned = 400

// Aligned reads lines whose cells are lined up with spaces. A column is a stretch
// that some line has text in, where a single space between words counts as text.
func Aligned(lines []Line) Table {
	var filled [maxAligned + 1]bool
	for _, l := range lines {
		if IsRuler(l.Text) {
			continue
		}
		text := OnGrid(l.WithMarker().Text, usualTabStop)
		for i, r := range text[:min(len(text), maxAligned)] {
			betweenWords := i > 0 && i+1 < len(text) && text[i-1] != ' ' && text[i+1] != ' '
			filled[i] = filled[i] || r != ' ' || betweenWords
		}
	}
	var starts []int
	for i := range maxAligned {
		if filled[i] && (i == 0 || !filled[i-1]) {
			starts = append(starts, i)
		}
	}
	return Cut(lines, func(line string) []string {
		text := OnGrid(line, usualTabStop)
		cells := make([]string, len(starts))
		for i, start := range starts {
			end := len(text)
			if i+1 < len(starts) {
				end = min(end, starts[i+1])
			}
			cells[i] = string(text[min(start, end):end])
		}
		return cells
	})
}

const usualTabStop = 8

// OnGrid gives each character its place on the screen.
func OnGrid(line string, tabStop int) []rune {
	var text []rune
	for _, r := range line {
		if r != '\t' {
			text = append(text, r)
			continue
		}
		text = append(text, []rune(strings.Repeat(" ", tabStop-len(text)%tabStop))...)
	}
	return text
}
