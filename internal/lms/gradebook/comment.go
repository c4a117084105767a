package gradebook

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// withComment returns the row with its feedback filled in. A comment that is
// already in the export stays: a person may have written it.
func (c *Column) withComment(row uploadRow) spreadsheet.Row {
	if c.comment < 0 {
		return row.Row
	}
	cells, old := slices.Clone(row.Cells), row.Cell(c.comment)
	switch {
	case old == "" || isOurComment(old):
		// A backslash before a quote derails Moodle's CSV reader.
		text := strings.ReplaceAll(html.EscapeString(strings.Join(row.comment, "\n")), `\`, "&#92;")
		cells[c.comment] = commentStart + strings.ReplaceAll(text, "\n", "<br>") + commentEnd
		if c.commentFormat >= 0 {
			cells[c.commentFormat] = "HTML"
		}
	case c.commentFormat < 0 && spreadsheet.AsText(old) != old:
		// In HTML, an entity keeps "- well done" from becoming a formula and shows the same.
		first := []rune(old)[0]
		cells[c.comment] = fmt.Sprintf("&#%d;%s", first, strings.TrimPrefix(old, string(first)))
	}
	return spreadsheet.Row{Line: row.Line, Cells: cells}
}

// Our comments have a fixed frame, so that a regrade can replace them.
const commentStart, commentEnd = "<p>", "<br>(graded by cfgrade)</p>"

var (
	// ourComment is what is left of one without tags and spaces. Moodle's export drops the tags.
	ourComment = lazy.Regexp(`^([^:]+:[\d.]+of[\d.]+(\(.*\))?)+(late:[^:]+)?\(gradedbycfgrade\)$`)
	tag        = lazy.Regexp(`</?(p|br)\b[^<>]*>`)
)

func isOurComment(text string) bool {
	words := tag.ReplaceAllString(text, "")
	id, _, _ := strings.Cut(words, ":")
	startsWithID := len(strings.Fields(id)) == 1
	return startsWithID && ourComment.MatchString(bare(text)) && strings.Count(text, "<p") <= 1
}

func bare(comment string) string {
	return withoutSpace(html.UnescapeString(tag.ReplaceAllString(comment, "")))
}

func withoutSpace(text string) string { return strings.Join(strings.Fields(text), "") }

// renewsComment reports whether lines would replace another comment in row, or none.
func (c *Column) renewsComment(row spreadsheet.Row, lines []string) bool {
	old := row.Cell(c.comment)
	if c.comment < 0 || old != "" && !isOurComment(old) {
		return false
	}
	return bare(old) != withoutSpace(strings.Join(lines, ""))+bare(commentEnd)
}
