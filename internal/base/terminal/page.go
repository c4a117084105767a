package terminal

import (
	"io"
	"strings"
)

// A Page gathers text for a screen. Whatever it is given is cleaned.
type Page struct {
	Screen
	text strings.Builder
}

// Heading adds a line in bold, with an empty line before it.
func (p *Page) Heading(text string) {
	p.Gap()
	for _, line := range Wrap(Clean(text), p.Width) {
		p.Raw(p.Paint(Bold, line))
	}
}

// Gap adds an empty line, unless the page is empty or ends with one.
func (p *Page) Gap() {
	if s := p.text.String(); s != "" && !strings.HasSuffix(s, "\n\n") {
		p.text.WriteByte('\n')
	}
}

// Paragraph adds text, wrapped and indented.
func (p *Page) Paragraph(indent int, text string) { p.Labelled(indent, "", "", text) }

// Labelled adds a label in the given style, with text wrapped beside it.
func (p *Page) Labelled(indent int, style Style, label, text string) {
	label = Line(label)
	margin := indent + Width(label)
	prefix := strings.Repeat(" ", indent) + p.Paint(style, label)
	for _, line := range Wrap(Clean(text), max(p.Width-margin, leastWidth/2)) {
		p.Raw(prefix + line)
		prefix = strings.Repeat(" ", margin)
	}
}

// Block adds text indented but not wrapped, so that it can be copied.
func (p *Page) Block(indent int, text string) {
	for line := range strings.SplitSeq(strings.TrimRight(Clean(text), "\n"), "\n") {
		p.Raw(strings.Repeat(" ", indent) + line)
	}
}

// Raw adds a line that is already clean, and may be painted.
func (p *Page) Raw(line string) {
	p.text.WriteString(strings.TrimRight(line, " "))
	p.text.WriteByte('\n')
}

// Print writes the page to w.
func (p *Page) Print(w io.Writer) error {
	_, err := io.WriteString(w, p.text.String())
	return err
}
