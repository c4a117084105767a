// Package attachment puts a text into a PDF or a Word document. Canvas gives a
// returned file the name of the student's own, so it has to be of that kind.
// A line has room for 88 characters.
package attachment

import (
	"archive/zip"
	"encoding/xml"
	"io"
	"strings"
)

// Word writes text as a .docx in a fixed-width font.
func Word(w io.Writer, text string) error {
	const schemas = "http://schemas.openxmlformats.org/"
	var body strings.Builder
	for line := range strings.Lines(text) {
		body.WriteString(`<w:p><w:pPr><w:spacing w:after="0"/></w:pPr><w:r><w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="16"/></w:rPr><w:t xml:space="preserve">`)
		_ = xml.EscapeText(&body, []byte(strings.TrimSuffix(line, "\n"))) // a Builder cannot fail
		body.WriteString(`</w:t></w:r></w:p>`)
	}
	z := zip.NewWriter(w)
	for _, part := range []struct{ name, content string }{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`},
		{"_rels/.rels", `<Relationships xmlns="` + schemas + `package/2006/relationships">` +
			`<Relationship Id="text" Type="` + schemas + `officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`},
		{"word/document.xml", `<w:document xmlns:w="` + schemas + `wordprocessingml/2006/main"><w:body>` + body.String() + `</w:body></w:document>`},
	} {
		f, err := z.Create(part.name)
		if err != nil {
			return err
		}
		if _, err := io.WriteString(f, xml.Header+part.content); err != nil {
			return err
		}
	}
	return z.Close()
}
