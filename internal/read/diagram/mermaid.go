package diagram

import (
	"html"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var (
	// A link has its label in the middle, after it between bars, or nowhere.
	mermaidLink   = lazy.Regexp(`^(?:(?:-{2,}>|-{3,}|={2,}>|={3,}|-\.+->?|(~~~))(?:\s*\|("[^"]*"|[^|]*)\|)?|(?:--|==|-\.)\s*("[^"]*"|.+?)\s*(?:-{2,}>|-{3,}|={2,}>|\.->))`)
	mermaidStyle  = lazy.Regexp(`^(?:(?:classDef|class|style|linkStyle|click|direction|subgraph|note|title)\s|end\s*$|%%)`)
	mermaidEntity = lazy.Regexp(`&?#(\d+;)|#([a-z]+;)`)
)

// mermaid reads the lines after "graph TD" or "stateDiagram". They end at a
// fence or, where there is none, at a line after a gap that has no link.
func (d *drawing) mermaid(states bool) {
	outer := d.source
	defer func() { d.source = outer }()
	for afterGap := false; outer.rest != "" && d.err == nil; {
		text, _, _ := strings.Cut(outer.rest, "\n")
		isIndented := strings.HasPrefix(text, " ") || strings.HasPrefix(text, "\t")
		d.source = &source{strings.Trim(text, " \t\r>"), outer.line}
		isFence := strings.HasPrefix(d.rest, "```") || strings.HasPrefix(d.rest, "~~~") || strings.HasPrefix(d.rest, "</")
		isStatement := isIndented || strings.ContainsAny(text, "[({") || strings.Contains(text, "--") || mermaidStyle.MatchString(d.rest)
		if isFence || afterGap && d.rest != "" && !isStatement {
			return
		}
		afterGap, d.LastLine = d.rest == "" && outer.line > d.FirstLine, outer.line
		for d.skip(); d.rest != "" && !mermaidStyle.MatchString(d.rest); d.skip() {
			if states {
				d.transition()
			} else if !d.accept(";") {
				d.links()
			}
		}
		outer.upTo("\n")
	}
}

// links reads a chain such as a[S] --> b & c -->|x| d.
func (d *drawing) links() {
	for from := d.shapes(); ; {
		m := mermaidLink.FindStringSubmatch(d.rest)
		if m == nil {
			return
		}
		d.take(len(m[0]))
		to := d.shapes()
		if invisible := m[1] != ""; !invisible {
			d.join(from, to, mermaidLabel(m[2]+m[3]))
		}
		from = to
	}
}

func isInName(c rune) bool {
	return !unicode.IsSpace(c) && !strings.ContainsRune(`[](){}<>-=~&;:|"`, c)
}

// shapes reads nodes with & between them.
func (d *drawing) shapes() (nodes []int) {
	for more := true; more; more = d.accept("&") {
		d.skip()
		id := d.while(isInName)
		if id == "" && !d.accept("-") {
			d.failf(`a name is missing in the diagram; write a node like n1["+"]`)
		} else if id == "" {
			id = "-"
		}
		i, _ := d.node(id)
		if opener := d.while(func(c rune) bool { return strings.ContainsRune("[({", c) }); opener != "" {
			d.Nodes[i].Label, d.Nodes[i].Accepting = d.shapeLabel(opener), opener == "((("
		}
		if d.accept(":::") {
			d.while(isInName)
		}
		nodes = append(nodes, i)
		d.skip()
	}
	return nodes
}

// shapeLabel reads the label of a node, and the brackets that close those given.
func (d *drawing) shapeLabel(opener string) string {
	closer := ""
	for _, c := range opener[:min(len(opener), len("((("))] {
		closer = string(")]}"[strings.IndexRune("([{", c)]) + closer
	}
	if len(opener) > 1 && d.accept(closer[len(closer)-1:]) && !strings.HasPrefix(closer[1:], closer[:1]) { // n[(]
		return opener[1:]
	}
	quoted, _ := d.group('"', '"')
	return mermaidLabel(quoted + d.upTo(closer))
}

func mermaidLabel(text string) string {
	if text = strings.TrimSpace(text); len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
		text = text[1 : len(text)-1]
	}
	text = mermaidEntity.ReplaceAllStringFunc(text, func(entity string) string {
		name := strings.TrimLeft(entity, "&#")
		if unicode.IsDigit(rune(name[0])) {
			name = "#" + name
		}
		return html.UnescapeString("&" + name)
	})
	return lineBreak.ReplaceAllString(strings.ReplaceAll(text, `\n`, "\n"), "\n")
}

// transition reads a line of a state diagram, such as [*] --> p or p --> q: label.
func (d *drawing) transition() {
	states, label, _ := strings.Cut(d.take(len(d.rest)), ":")
	from, to, isEdge := strings.Cut(states, "-->")
	state := func(id string) int {
		i, _ := d.node(strings.TrimSpace(id))
		return i
	}
	switch {
	case !isEdge: // it describes a state
	case strings.TrimSpace(from) == "[*]":
		i := state(to)
		d.Nodes[i].Initial = true
	case strings.TrimSpace(to) == "[*]":
		i := state(from)
		d.Nodes[i].Accepting = true
	default:
		d.join([]int{state(from)}, []int{state(to)}, mermaidLabel(label))
	}
}
