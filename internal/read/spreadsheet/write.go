package spreadsheet

import (
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// An Encoding is a way to store text.
type Encoding int

// The encodings that Write can produce.
const (
	UTF8       Encoding = iota
	MarkedUTF8          // with a byte-order mark
	UTF16               // little-endian, with a byte-order mark
)

// A Dialect is how a CSV file is spelled.
type Dialect struct {
	Encoding  Encoding
	Separator byte
	QuoteAll  bool
}

// Write writes rows with CRLF line endings, passing each cell through AsText.
func Write(w io.Writer, d Dialect, rows [][]string) error {
	var b strings.Builder
	if d.Encoding == MarkedUTF8 {
		b.WriteString("\ufeff")
	}
	for _, row := range rows {
		for i, cell := range row {
			if i > 0 {
				b.WriteByte(d.Separator)
			}
			// Any separator is quoted, as a spreadsheet may split on another than ours.
			cell = AsText(cell)
			if d.QuoteAll || strings.ContainsAny(cell, "\",;\t\r\n"+string(d.Separator)) {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			b.WriteString(cell)
		}
		b.WriteString("\r\n")
	}
	text := b.String()
	if d.Encoding == UTF16 {
		var err error
		text, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		if err != nil {
			return err
		}
	}
	_, err := io.WriteString(w, text)
	return err
}

// AsText puts an apostrophe before a cell that a spreadsheet would take for a formula.
func AsText(cell string) string {
	text := trim(cell)
	if _, isNumber := ParseNumber(text); isNumber || len(text) < 2 || strings.IndexAny(text, "=+-@＝＋－＠") != 0 {
		return cell
	}
	return "'" + cell
}
