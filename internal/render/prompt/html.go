package prompt

import (
	"fmt"
	"html"
	"strings"
)

// HTML returns a prompt as markup, in which all of its own text is escaped.
func HTML(prompt string) string { return htmlOf(Parse(prompt)) }

func htmlOf(nodes []Node) string {
	var out strings.Builder
	for _, n := range nodes {
		out.WriteString(element(n))
	}
	return out.String()
}

func element(n Node) string {
	text := html.EscapeString(n.Text)
	within := func(tag, attributes string) string {
		return fmt.Sprintf("<%s%s>%s%s</%[1]s>", tag, attributes, text, htmlOf(n.Children))
	}
	switch n.Kind {
	case Code:
		return within("code", "")
	case Variable:
		return within("var", "")
	case Strong:
		return within("strong", "")
	case Emphasis:
		return within("em", "")
	case Link:
		return `<a href="` + text + `" rel="noreferrer">` + htmlOf(n.Children) + "</a>"
	case Formula:
		return within("span", ` class="maths"`)
	case Superscript:
		return within("sup", "")
	case Subscript:
		return within("sub", "")
	case Overline:
		return within("span", ` class="overline"`)
	case Paragraph:
		return within("p", "")
	case Display:
		return within("span", ` class="maths display"`)
	case Listing:
		return within("pre", "")
	case List:
		if first := n.Children[0]; first.Numbered() {
			return within("ol", ` start="`+strings.TrimRight(first.Text, ".)")+`"`)
		}
		return within("ul", "")
	case Item:
		return "<li>" + htmlOf(n.Children) + "</li>"
	case Table:
		return `<div class="cells"><table>` + rowOf(n.Children[0], "th") + htmlOf(n.Children[1:]) + "</table></div>"
	case Row:
		return rowOf(n, "td")
	}
	return text
}

func rowOf(row Node, tag string) string {
	var out strings.Builder
	for _, cell := range row.Children {
		fmt.Fprintf(&out, "<%s>%s</%[1]s>", tag, htmlOf(cell.Children))
	}
	return "<tr>" + out.String() + "</tr>"
}
