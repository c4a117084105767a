package pdatext

// Moves that are five fields in a row, with or without brackets. As prose and other
// lists have that shape too, it takes at least two, whose states must link up.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// listed returns such moves, and the other lines.
func (r *reader) listed(lines []blocks.Line) (moves []move, others []blocks.Line) {
	var rows [][]string
	var numbers []int
	for _, l := range lines {
		for _, row := range quintuplesOn(withoutRemark(l.Text)) {
			rows, numbers = append(rows, row), append(numbers, l.Number)
		}
	}
	if len(rows) > maxMoves {
		return nil, lines
	}
	to := nextStateColumn(rows)
	if to < 0 {
		return nil, lines
	}
	for i, row := range rows {
		stack := slices.Delete(slices.Clone(row), to, to+1)[1:]
		moves = append(moves, move{row[0], stack[0], stack[1], row[to], stack[2], numbers[i]})
	}
	return moves, slices.DeleteFunc(slices.Clone(lines), func(l blocks.Line) bool { return slices.Contains(numbers, l.Number) })
}

func quintuplesOn(text string) (rows [][]string) {
	if isDeclaration(text) || blocks.HasArrow(text, blocks.AnyArrow) {
		return nil
	}
	for _, m := range quintuple.Compiled().FindAllStringSubmatch(text, -1) {
		rows = append(rows, m[1:])
	}
	switch {
	case rows != nil:
	case strings.Contains(text, ","):
		rows = [][]string{strings.Split(text, ",")}
	default:
		rows = [][]string{strings.Fields(text)}
	}
	return slices.DeleteFunc(rows, func(row []string) bool { return !isQuintuple(row) })
}

func isQuintuple(row []string) bool {
	const fields = 5
	if len(row) != fields {
		return false
	}
	isProse := func(field string) bool { return isEnglish(strings.TrimSpace(field)) && len(field) > len("accept") }
	first := strings.TrimSpace(row[0])
	startsWithState := first != "" && namesIn.FindString(first) == first
	return startsWithState && !strings.Contains(row[1], "=") && !slices.ContainsFunc(row, isProse)
}

// nextStateColumn returns the one column that holds all the states that moves start
// from, but perhaps the first, or -1.
func nextStateColumn(rows [][]string) int {
	if len(rows) < 2 {
		return -1
	}
	found := -1
	for column := 1; column < len(rows[0]); column++ {
		var names []string
		for _, row := range rows {
			names = append(names, strings.TrimSpace(row[column]))
		}
		isEntered := func(row []string) bool { return slices.Contains(names, strings.TrimSpace(row[0])) }
		isStranded := func(row []string) bool { return !isEntered(row) && row[0] != rows[0][0] }
		if slices.ContainsFunc(rows, isEntered) && !slices.ContainsFunc(rows, isStranded) {
			if found >= 0 {
				return -1
			}
			found = column
		}
	}
	return found
}
