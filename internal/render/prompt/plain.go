package prompt

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// The characters of which most fonts have a small form, and those forms.
const (
	Raisable, Raised   = "0123456789+-()ijkmnprRx", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏᵐⁿᵖʳᴿˣ"
	Lowerable, Lowered = "0123456789", "₀₁₂₃₄₅₆₇₈₉"
)

// Plain returns the pieces of a line as text without markup.
func Plain(line []Node) string {
	var text strings.Builder
	for _, n := range line {
		inner := Plain(n.Children)
		switch n.Kind {
		case Superscript:
			text.WriteString(script(inner, "^", Raisable+"*", Raised+"*"))
		case Subscript:
			text.WriteString(script(inner, "_", Lowerable, Lowered))
		case Overline:
			for _, c := range inner {
				text.WriteString(string(c) + "\u0305")
			}
		case Link:
			text.WriteString(inner + " (" + n.Text + ")")
		default:
			text.WriteString(n.Text + inner)
		}
	}
	return text.String()
}

// script writes text in the small characters, if there is one for each of its own, and else after a mark.
func script(text, mark, usual, small string) string {
	var written []rune
	for _, c := range strings.ReplaceAll(text, " ", "") {
		i := strings.IndexRune(usual, c)
		if i < 0 {
			return mark + bracketed(text)
		}
		written = append(written, []rune(small)[i])
	}
	return string(written)
}

// Print adds a prompt to a terminal's page.
func Print(page *terminal.Page, indent int, prompt string) {
	printBlocks(page, indent, Parse(prompt))
}

func printBlocks(page *terminal.Page, indent int, blocks []Node) {
	for i, n := range blocks {
		if i > 0 {
			page.Gap()
		}
		switch n.Kind {
		case Listing:
			page.Block(indent+2, n.Text)
		case Display:
			page.Paragraph(indent+2, Plain(n.Children))
		case Table:
			page.Block(indent+2, aligned(n))
		case List:
			for _, item := range n.Children {
				lead, rest := item.Split()
				page.Labelled(indent, "", item.Text+" ", Plain(lead))
				printBlocks(page, indent+len(item.Text)+1, rest)
			}
		default:
			page.Paragraph(indent, Plain(n.Children))
		}
	}
}

// Split returns the line that stands beside an Item's marker, and the blocks beneath it.
func (n Node) Split() (lead, rest []Node) {
	if len(n.Children) > 0 && n.Children[0].Kind == Paragraph {
		return n.Children[0].Children, n.Children[1:]
	}
	return nil, n.Children
}

func aligned(table Node) string {
	widths := make([]int, len(table.Children[0].Children))
	for _, row := range table.Children {
		for i, cell := range row.Children {
			widths[i] = max(widths[i], terminal.Width(Plain(cell.Children)))
		}
	}
	var text strings.Builder
	for _, row := range table.Children {
		for i, cell := range row.Children {
			text.WriteString(terminal.Pad(Plain(cell.Children), widths[i]+3))
		}
		text.WriteString("\n")
	}
	return text.String()
}

// AsText returns a prompt as text whose lines are not wrapped.
func AsText(prompt string) string {
	const unbounded = 1 << 20
	page := &terminal.Page{Screen: terminal.Screen{Width: unbounded}}
	Print(page, 0, prompt)
	var text strings.Builder
	_ = page.Print(&text) // a Builder never fails
	return strings.TrimRight(text.String(), "\n")
}
