// Package prompt reads an exercise's prompt: Markdown with simple LaTeX maths.
//
// It is not CommonMark, which would change the task without a word: a*b*c would
// lose its stars, <expr> would vanish, and "* binds tighter" would be a bullet.
// Here markup counts only where it cannot be the notation of this subject.
package prompt

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// A Node is a block, or a piece of a line.
type Node struct {
	Kind     Kind
	Text     string
	Children []Node
}

// A Kind says what a node is, and which of its fields count.
type Kind int

// The kinds of node.
const (
	Text        Kind = iota // Text, in which a newline breaks the line
	Code                    // Text
	Variable                // Text: a letter of a formula
	Strong                  // Children
	Emphasis                // Children
	Link                    // Children, and the address as Text
	Formula                 // Children
	Superscript             // Children
	Subscript               // Children
	Overline                // Children

	Paragraph // Children
	Display   // Children: a formula on a line of its own
	Listing   // Text: lines to show as they are
	List      // Children, each an Item
	Item      // Children, which are blocks, and the bullet or number as Text
	Table     // Children, each a Row; the first holds the headings
	Row       // Children, each a Paragraph
)

// Parse returns the blocks of a prompt. Any text is a prompt.
func Parse(text string) []Node {
	return blocksOf(strings.Split(terminal.Clean(strings.Trim(text, "\n")), "\n"))
}

// A blockReader reads the block that starts at the first line, and says how
// many lines that took: 0 if none of its kind starts there.
type blockReader func(lines []string) (Node, int)

func blocksOf(lines []string) (nodes []Node) {
	var prose []string
	endParagraph := func() {
		nodes = append(nodes, paragraphs(strings.Join(prose, "\n"))...)
		prose = nil
	}
	for len(lines) > 0 {
		readers := []blockReader{fenced, table, list, heading}
		if prose == nil {
			readers = append(readers, indented)
		}
		block, taken := firstBlock(readers, lines)
		switch {
		case taken > 0:
			endParagraph()
			nodes = append(nodes, block)
		case isBlank(lines[0]):
			endParagraph()
		default:
			prose = append(prose, strings.TrimSpace(lines[0]))
		}
		lines = lines[max(taken, 1):]
	}
	endParagraph()
	return nodes
}

func firstBlock(readers []blockReader, lines []string) (Node, int) {
	for _, read := range readers {
		if block, taken := read(lines); taken > 0 {
			return block, taken
		}
	}
	return Node{}, 0
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// paragraphs cuts a paragraph at each displayed formula.
func paragraphs(text string) (nodes []Node) {
	inlines := inlinesOf(text)
	for len(inlines) > 0 {
		if inlines[0].Kind == Display {
			nodes, inlines = append(nodes, inlines[0]), inlines[1:]
			continue
		}
		end := slices.IndexFunc(inlines, func(n Node) bool { return n.Kind == Display })
		if end < 0 {
			end = len(inlines)
		}
		if line := trimmed(inlines[:end]); !isBlank(Plain(line)) {
			nodes = append(nodes, Node{Kind: Paragraph, Children: line})
		}
		inlines = inlines[end:]
	}
	return nodes
}

func trimmed(line []Node) []Node {
	if first := &line[0]; first.Kind == Text {
		first.Text = strings.TrimLeft(first.Text, " \n")
	}
	if last := &line[len(line)-1]; last.Kind == Text {
		last.Text = strings.TrimRight(last.Text, " \n")
	}
	return line
}

// heading leaves a single # alone, since that is a common terminal.
func heading(lines []string) (Node, int) {
	marks, title, _ := strings.Cut(lines[0], " ")
	if len(marks) < 2 || strings.Trim(marks, "#") != "" {
		return Node{}, 0
	}
	return Node{Kind: Paragraph, Children: []Node{{Kind: Strong, Children: inlinesOf(title)}}}, 1
}

var fenceLine = lazy.Regexp("^ *```+[\\w ]*$")

func fenced(lines []string) (Node, int) {
	if !fenceLine.MatchString(lines[0]) {
		return Node{}, 0
	}
	length := slices.IndexFunc(lines[1:], fenceLine.MatchString)
	if length < 0 {
		return Node{}, 0
	}
	return Node{Kind: Listing, Text: strings.Join(lines[1:1+length], "\n")}, length + 2
}

func indented(lines []string) (Node, int) {
	var code []string
	for _, line := range lines {
		rest, ok := strings.CutPrefix(line, "    ")
		if !ok || isBlank(rest) {
			break
		}
		code = append(code, rest)
	}
	return Node{Kind: Listing, Text: strings.Join(code, "\n")}, len(code)
}

var (
	tableRuler = lazy.Regexp(`^[\s|:-]*(-\s*\||\|\s*:?-)[\s|:-]*$`)
	// A bar within code or maths, or after a backslash, does not end a cell.
	tableCell = lazy.Regexp("(?:`[^`]*`|\\$[^$\\s](?:[^$]*[^$\\s])?\\$|\\\\\\||[^|])*")
)

func table(lines []string) (Node, int) {
	if len(lines) < 2 || !strings.Contains(lines[0], "|") || !tableRuler.MatchString(lines[1]) {
		return Node{}, 0
	}
	t, width := Node{Kind: Table}, 0
	for i, line := range lines {
		if !strings.Contains(line, "|") {
			break
		}
		if i == 1 {
			continue
		}
		row := Node{Kind: Row}
		for rest := strings.TrimPrefix(strings.TrimSpace(line), "|"); rest != ""; {
			cell := tableCell.FindString(rest)
			rest = strings.TrimPrefix(rest[len(cell):], "|")
			row.Children = append(row.Children, Node{Kind: Paragraph, Children: inlinesOf(strings.ReplaceAll(strings.TrimSpace(cell), `\|`, "|"))})
		}
		t.Children, width = append(t.Children, row), max(width, len(row.Children))
	}
	for i := range t.Children {
		for row := &t.Children[i]; len(row.Children) < max(width, 1); {
			row.Children = append(row.Children, Node{Kind: Paragraph})
		}
	}
	return t, len(t.Children) + 1
}

var listMarker = lazy.Regexp(`^ {0,3}([-*+]|\d{1,3}[.)]) +`)

// list needs two items with the same kind of marker, since a lone line may be
// about the operator with which it starts.
func list(lines []string) (Node, int) {
	l, taken := Node{Kind: List}, 0
	style := func(marker string) string { return strings.TrimLeft(marker, "0123456789") }
	for at := 0; at < len(lines); {
		m := listMarker.FindStringSubmatch(lines[at])
		if m == nil || taken > 0 && style(m[1]) != style(l.Children[0].Text) {
			break
		}
		content, margin := []string{lines[at][len(m[0]):]}, indentOf(lines[at])
		at++
		for ; at < len(lines) && (isBlank(lines[at]) || indentOf(lines[at]) > margin); at++ {
			content = append(content, lines[at][min(indentOf(lines[at]), len(m[0])):])
		}
		l.Children = append(l.Children, Node{Kind: Item, Text: m[1], Children: blocksOf(content)})
		taken = at
	}
	if len(l.Children) < 2 {
		return Node{}, 0
	}
	return l, taken
}

// Numbered reports whether an Item has a number, and not a bullet.
func (n Node) Numbered() bool { return len(n.Text) > 1 }
