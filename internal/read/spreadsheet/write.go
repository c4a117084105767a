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
	var text strings.Builder
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = AsText(cell)
		}
		text.WriteString(d.join(cells) + "\r\n")
	}
	data, err := d.Encoding.encode(text.String())
	if err != nil {
		return err
	}
	_, err = w.Write(data)
	return err
}

func (d Dialect) join(cells []string) string {
	var line strings.Builder
	for i, cell := range cells {
		if i > 0 {
			line.WriteByte(d.Separator)
		}
		// Any separator is quoted, as a spreadsheet may split on another than ours.
		if d.QuoteAll || strings.ContainsAny(cell, "\",;\t\r\n"+string(d.Separator)) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		line.WriteString(cell)
	}
	return line.String()
}

func (e Encoding) encode(text string) ([]byte, error) {
	switch e {
	case MarkedUTF8:
		return []byte("\ufeff" + text), nil
	case UTF16:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes([]byte(text))
	}
	return []byte(text), nil
}

// AsText puts an apostrophe before a cell that a spreadsheet would take for a formula.
func AsText(cell string) string {
	text := trim(cell)
	if _, isNumber := ParseNumber(text); isNumber || len(text) < 2 || strings.IndexAny(text, "=+-@＝＋－＠") != 0 {
		return cell
	}
	return "'" + cell
}

// Escape is like AsText, for a cell that [Unescape] is to give back exactly.
func Escape(cell string) string {
	if bare := strings.TrimLeft(cell, "'"); AsText(bare) != bare {
		return "'" + cell
	}
	return cell
}

// Unescape drops the apostrophe that kept a cell from being a formula.
func Unescape(cell string) string {
	if rest, marked := strings.CutPrefix(cell, "'"); marked && Escape(rest) == cell {
		return rest
	}
	return cell
}
