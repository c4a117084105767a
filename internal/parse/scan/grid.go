package scan

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
)

// A row is one line of a table.
type row struct {
	line  int
	cells []string
}

// cell returns a blank past the end of a short row.
func (r row) cell(i int) string {
	if i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

// grid reads a table whose cells are parted by the first of the separators that
// two lines have, and returns the other lines too. Rows with no text are kept.
func (r *Reader) grid(lines []line, separators string) (rows []row, rest []line) {
	for _, separator := range strings.Split(separators, "") {
		rows, rest = nil, nil
		for _, l := range lines {
			text := l.text
			if isRuler(text, len(rows)) {
				continue
			}
			if cells := r.cells(text, separator); len(cells) > 1 || len(cells) == 1 && separator == "|" && strings.Contains(text, "|") {
				rows = append(rows, row{l.number, cells})
			} else {
				rest = append(rest, l)
			}
		}
		if len(rows) > 1 {
			return rows, rest
		}
	}
	return nil, lines
}

// isRuler tells a line across a table from a row of dashes for empty cells, which
// Markdown allows for its ruler only beneath the first row.
func isRuler(text string, rowsAbove int) bool {
	return rulerRow.MatchString(text) && (strings.ContainsAny(text, "─━═:") || strings.Contains(text, "--") || strings.Contains(text, "==") ||
		rowsAbove == 1 && !strings.Contains(text, " "))
}

func (r *Reader) cells(text, separator string) []string {
	var cells []string
	switch separator {
	case "|":
		// Markdown writes a bar inside a cell as \|.
		const hidden = "\x00"
		text = strings.TrimSpace(strings.NewReplacer(`\|`, hidden, "│", "|").Replace(text))
		cells = r.cut(text, "|")
		if len(cells) > 1 && cells[0] == "" && (cells[len(cells)-1] == "" || len(cells) == 2) {
			cells = cells[1:]
		}
		if len(cells) > 1 && cells[len(cells)-1] == "" && strings.HasPrefix(text, "|") {
			cells = cells[:len(cells)-1]
		}
		for i := range cells {
			cells[i] = strings.ReplaceAll(cells[i], hidden, "|")
		}
	case ",", ";":
		reader := csv.NewReader(strings.NewReader(quoteSets(text, r.free("{"))))
		reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = rune(separator[0]), true, true
		cells, _ = reader.Read() // a line that is no record is no row
	default:
		cells = strings.Split(text, separator)
	}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}

var bracedCell = regexp.MustCompile(`(^|[,;])\s*(\{[^{}"]*\})`)

// quoteSets keeps the commas of {A, B} within one cell.
func quoteSets(text string, bracesAreFree bool) string {
	if !bracesAreFree {
		return text
	}
	return bracedCell.ReplaceAllString(text, `$1"$2"`)
}

// transposed swaps rows and columns. Each row keeps the line of the first.
func transposed(rows []row) []row {
	width := len(slices.MaxFunc(rows, func(x, y row) int { return len(x.cells) - len(y.cells) }).cells)
	columns := make([]row, width)
	for i := range columns {
		columns[i].line = rows[0].line
		for _, r := range rows {
			columns[i].cells = append(columns[i].cells, r.cell(i))
		}
	}
	return columns
}
