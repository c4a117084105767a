package attachment

// The PDF uses two fonts that every reader has, so it embeds none: Courier, and
// Symbol for Greek letters and arrows.

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// An A4 page, in points.
const (
	pageWidth, pageHeight = 595, 842
	margin                = 56
	fontSize, lineHeight  = 9, 12
	cellWidth             = 0.6 * fontSize // of a letter in Courier
	linesOnPage           = (pageHeight - 2*margin) / lineHeight
)

// The signs that Symbol has, and the byte for each.
const (
	symbolSigns = "αβγδεϵλσπΓΣΔ→⇒∅∈∉∪∩≠≤≥⊥−✓"
	symbolBytes = "abgdeelspGSD\xae\xde\xc6\xce\xcf\xc8\xc7\xb9\xa3\xb3^-\xd6"
)

// PDF writes text as a PDF. A character that neither font has is spelled in
// ASCII, or shown by its number.
func PDF(w io.Writer, text string) error {
	text = strings.NewReplacer("─", "-", "│", "|", "┌", "+", "┐", "+", "└", "+", "┘", "+", "├", "+", "┤", "+", "┬", "+", "┴", "+", "┼", "+",
		"✗", "×", "⊢", "|-", "′", "'", "\t", "    ").Replace(text)
	const font = "<< /Type /Font /Subtype /Type1 /BaseFont %s >>"
	objects := []string{"<< /Type /Catalog /Pages 2 0 R >>", "", fmt.Sprintf(font, "/Courier /Encoding /WinAnsiEncoding"), fmt.Sprintf(font, "/Symbol")}
	var pages []string
	for lines := range slices.Chunk(strings.Split(strings.TrimRight(text, "\n"), "\n"), linesOnPage) {
		content := draw(lines)
		objects = append(objects, fmt.Sprintf("<< /Length %d >>\nstream\n%s\nendstream", len(content), content))
		objects = append(objects, fmt.Sprintf("<< /Type /Page /Parent 2 0 R /Contents %d 0 R >>", len(objects)))
		pages = append(pages, fmt.Sprintf("%d 0 R", len(objects)))
	}
	objects[1] = fmt.Sprintf("<< /Type /Pages /Kids [%s] /Count %d /MediaBox [0 0 %d %d] /Resources << /Font << /Courier 3 0 R /Symbol 4 0 R >> >> >>",
		strings.Join(pages, " "), len(pages), pageWidth, pageHeight)

	var file, offsets bytes.Buffer
	file.WriteString("%PDF-1.4\n")
	for i, object := range objects {
		fmt.Fprintf(&offsets, "%010d 00000 n \n", file.Len())
		fmt.Fprintf(&file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	fmt.Fprintf(&file, "xref\n0 %[1]d\n0000000000 65535 f \n%[2]strailer\n<< /Size %[1]d /Root 1 0 R >>\nstartxref\n%[3]d\n%%%%EOF\n",
		len(objects)+1, &offsets, file.Len())
	_, err := file.WriteTo(w)
	return err
}

// draw places each run by its column, as Symbol's signs have widths of their own.
func draw(lines []string) string {
	var content strings.Builder
	content.WriteString("BT\n")
	signs := []rune(symbolSigns)
	for row, line := range lines {
		column := 0
		show := func(font string, codes []byte) {
			if len(codes) > 0 {
				fmt.Fprintf(&content, "/%s %d Tf 1 0 0 1 %.1f %d Tm <%x> Tj\n", font, fontSize, margin+cellWidth*float64(column), pageHeight-margin-lineHeight*row, codes)
				column += len(codes)
			}
		}
		var run []byte
		for _, r := range line {
			code, inCourier := charmap.Windows1252.EncodeRune(r)
			switch at := slices.Index(signs, r); {
			case inCourier:
				run = append(run, code)
			case at >= 0:
				show("Courier", run)
				show("Symbol", []byte{symbolBytes[at]})
				run = nil
			default:
				run = fmt.Appendf(run, "%U", r)
			}
		}
		show("Courier", run)
	}
	return content.String() + "ET"
}
