package notation

// Rules may stand in columns: one grammar, to save room, or the steps of the work
// from left to right. This file puts the columns beneath each other, with a blank
// line between them, and leaves it to versions.go to tell which of the two they are.

import "slices"

// maxColumns is more than fit on a page.
const maxColumns = 8

func inColumnOrder(lines []tokenLine) []tokenLine {
	isText := func(l tokenLine) bool { return !startsRule(l.tokens) && (len(l.tokens) == 0 || !isBar(l.tokens[0])) }
	result := make([]tokenLine, 0, len(lines))
	for len(lines) > 0 {
		n := slices.IndexFunc(lines, isText)
		if n < 0 {
			n = len(lines)
		}
		rows := lines[:max(n, 1)]
		result, lines = append(result, byColumn(rows)...), lines[len(rows):]
	}
	return result
}

func startsRule(tokens []token) bool {
	return len(tokens) > 1 && tokens[0].isName() && isArrow(tokens[1]) && arrowClass(tokens[1]) == strongArrow
}

// byColumn returns rows as they are, unless two of them have several cells.
func byColumn(rows []tokenLine) []tokenLine {
	var margins []int // of the fullest row's rules
	for _, row := range rows {
		if cells := cellsOf(row.tokens, nil); len(cells) > len(margins) && startsRule(row.tokens) {
			margins = marginsOf(cells)
		}
	}
	if len(margins) < 2 || len(margins) > maxColumns || countWide(rows, margins) < 2 {
		return rows
	}
	columns := make([][]tokenLine, len(margins))
	for _, row := range rows {
		cells := cellsOf(row.tokens, margins[1:])
		for i, cell := range cells {
			at := i
			if len(cells) != len(margins) {
				at = columnOf(cell[0], margins)
			}
			if last := len(cell) - 1; i+1 < len(cells) && isArrow(cell[last]) && arrowClass(cell[last]) != strongArrow {
				cell = cell[:last] // it points to the next column
			}
			columns[at] = append(columns[at], tokenLine{number: row.number, tokens: slices.Clip(cell)})
		}
	}
	var lines []tokenLine
	for _, column := range columns {
		lines = append(append(lines, tokenLine{number: rows[0].number}), column...)
	}
	return lines[1:]
}

// countWide counts the rows with several cells, but not "A -> Ax | y  =>  A -> yB", which is a step by itself.
func countWide(rows []tokenLine, margins []int) (n int) {
	for _, row := range rows {
		if len(cellsOf(row.tokens, margins[1:])) > 1 && rewriteArrow(row.tokens) == 0 {
			n++
		}
	}
	return n
}

// cellsOf cuts a row at each wide gap before a rule, or before a bar that stands beneath the arrow of a later column.
func cellsOf(row []token, laterMargins []int) (cells [][]token) {
	from := 0
	for i, t := range row {
		isBeneath := func(margin int) bool { return row[from].pos.Column < margin-slack && isInColumn(t, margin) }
		goesOn := isBar(t) && slices.ContainsFunc(laterMargins, isBeneath)
		if i > 0 && t.gap == wideGap && (startsRule(row[i:]) || goesOn) {
			cells, from = append(cells, row[from:i]), i
		}
	}
	return append(cells, row[from:])
}

func marginsOf(cells [][]token) (margins []int) {
	for _, cell := range cells {
		margins = append(margins, cell[0].pos.Column)
	}
	return margins
}

// slack is how far a longer name may stand out from its column, and widestHead how far in its arrow may stand.
const slack, widestHead = 2, 12

func isInColumn(t token, margin int) bool {
	distance := t.pos.Column - margin
	if isBar(t) {
		return 0 <= distance && distance <= widestHead
	}
	return -slack <= distance && distance <= slack
}

// columnOf places a cell of a row with gaps. Markup need not be lined up, and there the last column is the long one.
func columnOf(first token, margins []int) int {
	for at, margin := range slices.Backward(margins) {
		if isInColumn(first, margin) {
			return at
		}
	}
	return len(margins) - 1
}
