package gradebook

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// A Column is the place in a roster where marks go, with the shape of the
// upload around it.
type Column struct {
	Title string
	Max   float64 // 0 if the export does not say

	index   int    // in the export; -1 for a new column
	header  string // in the upload
	key     int    // the column that the import finds students by
	before  []int  // columns copied to the left of the mark
	after   []int  // and to its right
	headers spreadsheet.Row
	above   []spreadsheet.Row // copied between the headers and the students
	dialect spreadsheet.Dialect
	// spellings are the headers that the import knows only when written just so.
	spellings []string

	decimalComma  bool
	comment       int // the column for feedback, or -1
	commentFormat int // the column that must then say HTML, or -1
	// changesOnly leaves out a row that would change nothing. Sending one again
	// can notify the student, and replaces a comment by its export.
	changesOnly bool
	// caution is what the instructor should know before the import, or "".
	caution string
	// endOfLine adds Brightspace's last column.
	endOfLine bool
	// locked gives the reason why a row cannot take a mark, or "". It may be nil.
	locked func(spreadsheet.Row) string
}

func newColumn(t *spreadsheet.Table, index int, title string) *Column {
	return &Column{
		Title: title, index: index, header: t.Header.Cell(index), comment: -1, commentFormat: -1,
		headers: t.Header, dialect: spreadsheet.Dialect{Separator: ','},
	}
}

// columnsLike returns the columns whose header matches, titled by the pattern's first group.
func columnsLike(t *spreadsheet.Table, header *lazy.Pattern) (columns []*Column) {
	for i := range t.Header.Cells {
		if m := header.FindStringSubmatch(t.Header.Cell(i)); m != nil {
			columns = append(columns, newColumn(t, i, m[1]))
		}
	}
	return columns
}

// columnName is how the user has told us which column they mean.
type columnName struct{ assignment, flag string }

// Column finds the column called name or, if that is empty, the one with the
// assignment's title.
func (r *Roster) Column(title, name string) (*Column, error) {
	c, err := r.format.column(columnName{assignment: title, flag: name})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.table.At(r.table.Header), err)
	}
	return c, nil
}

// choose returns the one candidate whose title or whole header is the name
// sought. "HW 1" never stands for "HW 1 (resit)".
func (want columnName) choose(candidates []*Column) (*Column, error) {
	name := cmp.Or(want.flag, want.assignment)
	var found []*Column
	var titles, headers []string
	for _, c := range candidates {
		titles = append(titles, fmt.Sprintf("%q", c.Title))
		if sameTitle(c.Title, name) || sameTitle(c.header, name) {
			found, headers = append(found, c), append(headers, fmt.Sprintf("%q", c.header))
		}
	}
	switch {
	case len(candidates) == 0:
		return nil, fmt.Errorf("the export has no column for marks; create %q in the gradebook and export it again", name)
	case len(found) == 0:
		return nil, fmt.Errorf("no column is called %q; name one with --column: %s", name, strings.Join(titles, ", "))
	case len(found) > 1:
		return nil, fmt.Errorf("%d columns are called %q; name one in full with --column: %s", len(found), name, strings.Join(headers, ", "))
	}
	return found[0], nil
}

// sameTitle ignores case and spaces, but not hyphens: "HW 1-2" is not "HW 12".
func sameTitle(a, b string) bool {
	return strings.ReplaceAll(fold(a), " ", "") == strings.ReplaceAll(fold(b), " ", "")
}

// wholeThousands matches "1,000" and "1,250". No system writes a maximum with a
// decimal comma and three places, the last of them 0.
var wholeThousands = lazy.Regexp(`^([1-9]\d{0,2}),(\d\d0)$`)

// setMax reads the column's maximum, unless the export has none.
func (c *Column) setMax(text string) error {
	if text == "" {
		return nil
	}
	var ok bool
	c.Max, ok = spreadsheet.ParseNumber(wholeThousands.ReplaceAllString(fold(text), "$1$2"))
	if !ok || c.Max <= 0 {
		return fmt.Errorf("the maximum of column %q is %q; set it to a number of points above 0 and export again", c.Title, text)
	}
	return nil
}
