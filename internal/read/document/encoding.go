package document

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	// UTF-32's mark starts like UTF-16's, so it comes first.
	byteOrderMarks = []struct {
		mark     string
		encoding encoding.Encoding
	}{
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", utf16LE},
		{"\xfe\xff", utf16BE},
	}

	// Joined files have a byte-order mark in the middle.
	lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u0085", "\n",
		"\u2028", "\n", "\u2029", "\n", "\ufeff", "")

	errNotText = errors.New("the file is not text; save it as plain text in UTF-8")
)

// Decode returns data as UTF-8 with "\n" line ends. It takes UTF-8, UTF-16,
// UTF-32 with a byte-order mark, and the usual code pages.
func Decode(data []byte) (string, error) {
	text, _, err := DecodeAndName(data)
	return text, err
}

// DecodeAndName is like [Decode]. If data is not Unicode, it also names the
// code page that it took it for.
func DecodeAndName(data []byte) (text, codePage string, err error) {
	if wide := wideEncoding(data); wide != nil {
		data, err = wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", "", errNotText
		}
	}
	data = bytes.TrimRight(data, "\x00\x1a") // padding, and the end mark of DOS
	if isBinary(data) {
		return "", "", errNotText
	}
	text = string(data)
	if !utf8.ValidString(text) {
		text, codePage = fromCodePage(data)
	}
	return lineEnds.Replace(text), codePage, nil
}

func wideEncoding(data []byte) encoding.Encoding {
	for _, b := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(b.mark)) {
			return b.encoding
		}
	}
	// Without a mark, UTF-16 shows in the zero half of each ASCII character.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(data)/4 && zeros[0] <= zeros[1]/8:
		return utf16LE
	case zeros[0] > len(data)/4 && zeros[1] <= zeros[0]/8:
		return utf16BE
	}
	return nil
}

func isBinary(data []byte) bool {
	controls := 0
	for _, b := range data {
		if b == 0 {
			return true
		}
		if b < ' ' && (b < '\t' || b > '\r') {
			controls++
		}
	}
	return controls > 2+len(data)/20
}

// fromWindows1252 keeps whatever is valid UTF-8: a file edited on two machines
// holds both, and Windows-1252 text almost never forms such a sequence.
func fromWindows1252(data []byte) string {
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}
