// Package spreadsheet reads CSV as spreadsheets and people save it, and writes
// CSV in which no cell becomes a formula.
package spreadsheet

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

const (
	// maxSize allows 10,000 students 6 KiB each.
	maxSize = 64 << 20
	// maxTitleRows is how far down the header may stand.
	maxTitleRows = 10
)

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

// Read reads the file at path, whose header is the first row that isHeader accepts.
func Read(path string, isHeader func(Row) bool) (*Table, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return nil, fmt.Errorf("%s: this is a workbook or a zip, not a CSV file; save it as \"CSV UTF-8\"", path)
	}
	text, err := document.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}

	// The right separator is the one that splits the header most finely.
	t := &Table{Path: path, Dialect: Dialect{Encoding: encodingOf(data)}}
	if t.Dialect.Encoding != UTF16 && !utf8.Valid(data) {
		t.Warnings = []string{path + ` is not UTF-8 and was read as Windows-1252; if accents come out wrong, save it as "CSV UTF-8"`}
	}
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
	for t.Header.Cell(len(t.Header.Cells)-1) == "" {
		t.Header.Cells = t.Header.Cells[:len(t.Header.Cells)-1]
	}
	return t, t.readRows(body)
}

func readFile(path string) ([]byte, error) {
	f := os.Stdin
	if path != "-" {
		var err error
		f, err = os.Open(path)
		if err != nil {
			return nil, errors.Unwrap(err)
		}
		defer f.Close()
	}
	data, err := io.ReadAll(io.LimitReader(f, maxSize+1))
	if len(data) > maxSize {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", maxSize>>20)
	}
	return data, errors.Unwrap(err)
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
	width := len(t.Header.Cells)
	for s.text != "" {
		row, err := s.row()
		if err != nil {
			return fmt.Errorf("%s: %w", t.At(row), err)
		}
		if allBlank(row.Cells) || len(row.Cells) == 1 && row.Cell(0) == "```" { // the end of a pasted code block
			continue
		}
		if len(row.Cells) > width && !allBlank(row.Cells[width:]) {
			return fmt.Errorf("%s: this row has more cells than the header's %d; put quotes around a cell that holds %q",
				t.At(row), width, string(s.separator))
		}
		row.Cells = append(row.Cells, make([]string, max(0, width-len(row.Cells)))...)[:width]
		// Files that were joined end to end repeat their header.
		if !slices.EqualFunc(row.Cells, t.Header.Cells, func(a, b string) bool { return trim(a) == trim(b) }) {
			t.Rows = append(t.Rows, row)
		}
	}
	return nil
}

func allBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return trim(cell) != "" })
}
