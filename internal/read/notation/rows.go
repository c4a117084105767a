package notation

// This file reads the tables that list rules as lines, and passes over all other tables and drawings.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// withoutFigures puts a line of text in the place of each drawing, and of each table that
// is no list of rules, provided that rules stand elsewhere.
func withoutFigures(d *blocks.Document) []blocks.Line {
	inFigure := map[int]bool{}
	mark := func(first, last int) {
		for line := first; line <= last; line++ {
			inFigure[line] = true
		}
	}
	for _, code := range d.Codes {
		if code.IsDrawing() {
			mark(code.First, code.Last)
		}
	}
	for _, table := range d.Tables {
		if !listsRules(table) {
			mark(table.First, table.Last)
		}
	}
	isRuleOutside := func(l blocks.Line) bool { return !inFigure[l.Number] && blocks.HasArrow(l.Text, blocks.RuleArrow) }
	if len(inFigure) == 0 || !slices.ContainsFunc(d.Lines, isRuleOutside) {
		return d.Lines
	}
	lines := slices.Clone(d.Lines)
	for i, l := range lines {
		if inFigure[l.Number] {
			lines[i] = blocks.Line{Number: l.Number, Text: "## figure"}
		}
	}
	return lines
}

// listsRules tells a grammar that is laid out as a table from a table of sets, or a parsing table.
func listsRules(table blocks.Table) bool {
	isLabel := func(c blocks.Cell) bool { return strings.Trim(c.Text, "0123456789().") == "" }
	hasArrow := func(c blocks.Cell) bool { return blocks.HasArrow(c.Text, blocks.RuleArrow) }
	ruleRows, otherRows := 0, 0
	for _, row := range table.Rows {
		row = slices.DeleteFunc(slices.Clone(row), isLabel)
		switch at := slices.IndexFunc(row, hasArrow); {
		case at == 0, at == 1 && !chars.IsAlphanumeric(chars.First(row[1].Text)) && row[1].Text[0] != '<':
			ruleRows++
		case at > 0:
			otherRows++
		}
	}
	return ruleRows > otherRows
}

// withoutTables turns table rows into lines. A line that starts and ends with a
// bar is a row if it has an arrow or a ruler beside it; else it continues a rule.
func withoutTables(lines []tokenLine) []tokenLine {
	result := make([]tokenLine, 0, len(lines))
	afterRule := false
	for i := 0; i < len(lines); {
		end, isTable := i, !afterRule
		for ; end < len(lines) && isRow(lines[end].tokens); end++ {
			isTable = isTable || isRuler(lines[end].tokens) || holdsArrow(lines[end].tokens)
		}
		if end == i || !isTable {
			end = max(end, i+1)
			if tokens := lines[i].tokens; len(tokens) > 0 {
				afterRule = isBar(tokens[0]) || slices.ContainsFunc(tokens, func(t token) bool { return isArrow(t) || t.isAny(":=") })
			}
			result = append(result, lines[i:end]...)
		} else {
			columns := 0
			if end > i+1 && isRuler(lines[i+1].tokens) {
				columns = len(alternativesOf(lines[i+1].tokens))
			}
			if columns > 0 && isHeader(lines[i].tokens, lines[i+2:end]) {
				i++
			}
			for _, row := range lines[i:end] {
				result = append(result, rowLines(row, columns)...)
			}
		}
		i = end
	}
	return result
}

// isRow reports whether a line has a bar at each end.
func isRow(tokens []token) bool {
	return len(tokens) > 2 && isBar(tokens[0]) && isBar(tokens[len(tokens)-1])
}

// isHeader tells the titles of columns from a first rule, which shares some name with the rows beneath it.
func isHeader(first []token, rows []tokenLine) bool {
	names := set{}
	for _, t := range first {
		names[t.text] = t.isName()
	}
	sharesName := func(row tokenLine) bool {
		return slices.ContainsFunc(row.tokens, func(t token) bool { return names[t.text] })
	}
	return len(rows) > 0 && !holdsArrow(first) && !isPlainHead(first[1]) && !slices.ContainsFunc(rows, sharesName)
}

func isRuler(tokens []token) bool {
	return len(tokens) > 4 && !slices.ContainsFunc(tokens, func(t token) bool { return !isBar(t) && !t.isAny("-:") }) &&
		strings.Contains(typedText(tokens), "--")
}

// rowLines joins the cells of a row. Bars after the arrow's cell may be the rule's
// own, unless that cell holds a whole rule and the row has as many as its ruler.
func rowLines(row tokenLine, columns int) []tokenLine {
	if isRuler(row.tokens) {
		return nil
	}
	cells := row.tokens[1 : len(row.tokens)-1]
	lines := []tokenLine{{number: row.number}}
	arrow := slices.IndexFunc(cells, isArrow)
	isWholeRule := arrow > 0 && arrow+1 < len(cells) && !isBar(cells[arrow-1]) && !isBar(cells[arrow+1])
	fitsRuler := isWholeRule && len(alternativesOf(row.tokens))-strings.Count(typedText(cells), `\|`) == columns
	inBody := false
	for i, t := range cells {
		nextIsEmptyOrRule := isBar(tokenAt(cells, i+1)) || isArrow(tokenAt(cells, i+2))
		line := &lines[len(lines)-1]
		isBorder := isBar(t) && !tokenAt(cells, i-1).is(`\`)
		switch {
		case t.is(`\`) && i+1 < len(cells) && isBar(cells[i+1]):
		case t.kind == angledToken && t.text == "br":
			lines, inBody = append(lines, tokenLine{number: row.number}), false
		case isBorder && arrow < 0 && len(line.tokens) == 1 && !inBody:
			line.tokens = append(line.tokens, token{kind: markToken, gap: 1, text: ":", typed: ":", pos: t.pos})
		case isBorder && (!inBody || fitsRuler || nextIsEmptyOrRule):
			if i+1 < len(cells) {
				cells[i+1].gap, cells[i+1].startsCell = wideGap, true
			}
		default:
			n := len(line.tokens)
			inBody = inBody || n > 0 && (isArrow(line.tokens[n-1]) || line.tokens[n-1].is(":"))
			line.tokens = append(line.tokens, t)
		}
	}
	return lines
}
