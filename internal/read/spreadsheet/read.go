// Package spreadsheet reads CSV as spreadsheets and people save it, and writes
// CSV in which no cell becomes a formula. Package tablefile adds workbooks.
package spreadsheet

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

// maxTitleRows is how far down the header may stand.
const maxTitleRows = 10

// ErrNoHeader means that no row near the top is the header that was sought.
var ErrNoHeader = errors.New("no header row")

// A Row is one record, with as many cells as the header.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns a cell without the space around it, or "" if column is negative.
func (r Row) Cell(column int) string {
	if column < 0 {
		return ""
	}
	return trim(r.Cells[column])
}

// Texts returns the cells in these columns.
func (r Row) Texts(columns ...int) []string {
	texts := make([]string, len(columns))
	for i, column := range columns {
		texts[i] = r.Cell(column)
	}
	return texts
}

// Joined returns the words in these columns, such as the parts of a name.
func (r Row) Joined(columns ...int) string {
	return strings.Join(strings.Fields(mended(strings.Join(r.Texts(columns...), " "))), " ")
}

// Find returns the column headed by the first of names that r has, or -1.
func (r Row) Find(names ...string) int {
	for _, name := range names {
		key := Key(name)
		if i := slices.IndexFunc(r.Cells, func(cell string) bool { return Key(cell) == key }); i >= 0 {
			return i
		}
	}
	return -1
}

// Key returns a header without what varies when it is typed: letter case,
// spaces, hyphens and underscores.
func Key(header string) string {
	return strings.Map(func(r rune) rune {
		if isBlank(r) || r == '-' || r == '_' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(header))
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' }

func trim(s string) string { return strings.TrimFunc(s, isBlank) }

// A Table is a file's header and the rows under it that are not empty.
type Table struct {
	Path    string
	Dialect Dialect
	Header  Row
	Rows    []Row
	// Warnings tells of what had to be assumed.
	Warnings []string
	// Sheet names the table's sheet in a workbook, and is empty for CSV.
	Sheet string
	// MayBeLossy says that the file does not show itself to be Unicode. What
	// saved it may have put ? for the characters that its code page lacks.
	MayBeLossy bool

	text string // of a CSV file
	crlf bool
}

// At returns "path:line" for messages about row.
func (t *Table) At(row Row) string { return fmt.Sprintf("%s:%d", t.Path, row.Line) }

// Unique returns an error if one of these columns has the same header as
// another, since either might be the one that was meant.
func (t *Table) Unique(columns ...int) error {
	for _, column := range columns {
		for other := range t.Header.Cells {
			if column >= 0 && other != column && Key(t.Header.Cell(other)) == Key(t.Header.Cell(column)) {
				return fmt.Errorf("%s: two columns are called %q; remove one", t.At(t.Header), t.Header.Cell(column))
			}
		}
	}
	return nil
}

// Parse reads CSV, whose header is the first row that isHeader accepts. path
// stands for it in messages.
func Parse(path string, data []byte, isHeader func(Row) bool) (*Table, error) {
	text, codePage, err := document.DecodeAndName(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	t := &Table{Path: path, Dialect: Dialect{Encoding: encodingOf(data)}, text: text, crlf: bytes.Contains(data, []byte("\r"))}
	t.MayBeLossy = codePage != "" || t.Dialect.Encoding == UTF8 && IsASCII(text)
	if codePage != "" {
		t.Warnings = []string{fmt.Sprintf(`%s is not UTF-8 and was read as %s, with words such as “%s”; if that is wrong, save it as "CSV UTF-8"`,
			path, codePage, wordBeyondASCII(text))}
	}

	// The right separator is the one that splits the header most finely.
	var body scanner
	for _, separator := range []byte{',', ';', '\t', '|'} {
		s := scanner{text: text, line: 1, separator: separator}
		if header, ok := s.findHeader(isHeader); ok && len(header.Cells) > len(t.Header.Cells) {
			t.Header, t.Dialect.Separator, body = header, separator, s
		}
	}
	if t.Header.Cells == nil {
		return nil, fmt.Errorf("%s: %w", path, ErrNoHeader)
	}
	t.trimHeader()
	return t, t.readRows(body)
}

// FromSheet makes a table of the rows of a workbook's sheet.
func FromSheet(path, sheet string, rows []Row, isHeader func(Row) bool) (*Table, error) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return allBlank(row.Cells) })
	at := slices.IndexFunc(rows[:min(len(rows), maxTitleRows)], isHeader)
	if at < 0 {
		return nil, fmt.Errorf("%s: %w", path, ErrNoHeader)
	}
	t := &Table{Path: path, Sheet: sheet, Header: rows[at], Dialect: Dialect{Encoding: MarkedUTF8, Separator: ','}}
	t.trimHeader()
	for _, row := range rows[at+1:] {
		if t.overflows(row) {
			return nil, fmt.Errorf("%s: this row has a cell in a column without a header; give the column one", t.At(row))
		}
		t.add(row)
	}
	return t, nil
}

func (t *Table) trimHeader() {
	for t.Header.Cell(len(t.Header.Cells)-1) == "" {
		t.Header.Cells = t.Header.Cells[:len(t.Header.Cells)-1]
	}
}

func encodingOf(data []byte) Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) || bytes.IndexByte(data, 0) >= 0:
		return UTF16
	case bytes.HasPrefix(data, []byte("\ufeff")) || !utf8.Valid(data):
		// Whatever wrote a code page needs the mark to recognise UTF-8.
		return MarkedUTF8
	}
	return UTF8
}

func (t *Table) readRows(s scanner) error {
	for s.text != "" {
		row, err := s.row()
		if err != nil {
			return fmt.Errorf("%s: %w", t.At(row), err)
		}
		if allBlank(row.Cells) || len(row.Cells) == 1 && row.Cell(0) == "```" { // the end of a pasted code block
			continue
		}
		if t.overflows(row) {
			return fmt.Errorf("%s: this row has more cells than the header's %d; put quotes around a cell that holds %q",
				t.At(row), len(t.Header.Cells), string(s.separator))
		}
		t.add(row)
	}
	return nil
}

func (t *Table) overflows(row Row) bool {
	width := len(t.Header.Cells)
	return len(row.Cells) > width && !allBlank(row.Cells[width:])
}

func (t *Table) add(row Row) {
	width := len(t.Header.Cells)
	row.Cells = padded(row.Cells, width)[:width]
	// Files that were joined end to end repeat their header.
	if !slices.EqualFunc(row.Cells, t.Header.Cells, func(a, b string) bool { return trim(a) == trim(b) }) {
		t.Rows = append(t.Rows, row)
	}
}

func padded(cells []string, width int) []string {
	return append(cells, make([]string, max(0, width-len(cells)))...)
}

func allBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return trim(cell) != "" })
}
