package scan

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
)

// A Row is one line of a table.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns a blank past the end of a short row.
func (r Row) Cell(i int) string {
	if i >= len(r.Cells) {
		return ""
	}
	return r.Cells[i]
}

// Grid reads a table whose cells are parted by the first of the separators that
// two lines have, and returns the other lines too. Rows with no text are kept.
func (r *Reader) Grid(lines []Line, separators string) (rows []Row, rest []Line) {
	for _, separator := range strings.Split(separators, "") {
		rows, rest = nil, nil
		for _, l := range lines {
			text := l.Text
			if isRuler(text, len(rows)) {
				continue
			}
			if cells := r.Cells(text, separator); len(cells) > 1 || len(cells) == 1 && separator == "|" && strings.Contains(text, "|") {
				rows = append(rows, Row{l.Number, cells})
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
	return RulerRow.MatchString(text) && (strings.ContainsAny(text, "─━═:") || strings.Contains(text, "--") || strings.Contains(text, "==") ||
		rowsAbove == 1 && !strings.Contains(text, " "))
}

func (r *Reader) Cells(text, separator string) []string {
	var cells []string
	switch separator {
	case "|":
		// Markdown writes a bar inside a cell as \|.
		const hidden = "\x00"
		text = strings.TrimSpace(strings.NewReplacer(`\|`, hidden, "│", "|").Replace(text))
		cells = r.Cut(text, "|")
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
		reader := csv.NewReader(strings.NewReader(quoteSets(text, r.Free("{"))))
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

// Transposed swaps rows and columns. Each row keeps the line of the first.
func Transposed(rows []Row) []Row {
	width := len(slices.MaxFunc(rows, func(x, y Row) int { return len(x.Cells) - len(y.Cells) }).Cells)
	columns := make([]Row, width)
	for i := range columns {
		columns[i].Line = rows[0].Line
		for _, r := range rows {
			columns[i].Cells = append(columns[i].Cells, r.Cell(i))
		}
	}
	return columns
}
