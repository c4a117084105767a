package diagram

import (
	"maps"
	"strings"
	"unicode"
)

// attributes are those of a Graphviz node or edge, of the few that matter here.
type attributes map[string]string

// graphviz reads the statements after "digraph {".
func (d *drawing) graphviz() {
	d.statements(attributes{}, attributes{}, 0)
	d.LastLine = d.line
}

func (d *drawing) next(mark string) bool {
	d.skip("//", "#", "/*")
	return d.accept(mark)
}

// statements reads up to the closing brace, and returns the nodes that were named.
func (d *drawing) statements(nodeStyle, edgeStyle attributes, depth int) (named []int) {
	if depth > deepest {
		d.failf("the braces are more than %d deep", deepest)
	}
	for !d.next("}") {
		if d.rest == "" || strings.HasPrefix(d.rest, "```") {
			d.failf("a { of the graph is never closed")
			break
		}
		if d.next(";") || d.next(",") {
			continue
		}
		var chain [][]int
		for more := true; more; more = d.next("->") || d.next("--") {
			chain = append(chain, d.endpoint(nodeStyle, edgeStyle, depth))
			if len(named) < mostEdges {
				named = append(named, chain[len(chain)-1]...)
			}
		}
		if len(chain) == 1 {
			style := d.attributes(attributes{})
			for _, i := range chain[0] {
				d.Nodes[i].style(style)
			}
			continue
		}
		style := d.attributes(maps.Clone(edgeStyle))
		for i := 1; i < len(chain) && !strings.Contains(style["style"], "invis"); i++ {
			d.join(chain[i-1], chain[i], style["label"])
		}
	}
	return named
}

// endpoint reads a node or a subgraph. A statement that sets defaults has no nodes.
func (d *drawing) endpoint(nodeStyle, edgeStyle attributes, depth int) []int {
	if d.next("{") {
		return d.statements(maps.Clone(nodeStyle), maps.Clone(edgeStyle), depth+1)
	}
	quoted := strings.HasPrefix(d.rest, `"`)
	id, line := d.identifier(), d.line
	switch keyword := strings.ToLower(id); {
	case d.next("="):
		d.identifier()
		return nil
	case quoted:
	case keyword == "subgraph":
		if !strings.HasPrefix(d.rest, "{") {
			d.identifier()
		}
		return nil
	case keyword == "node":
		d.attributes(nodeStyle)
		return nil
	case keyword == "edge":
		d.attributes(edgeStyle)
		return nil
	case keyword == "graph":
		return nil
	}
	for d.next(":") { // a port
		d.identifier()
	}
	i, isNew := d.node(id)
	if isNew {
		d.Nodes[i].Line = line
		d.Nodes[i].style(nodeStyle)
	}
	return []int{i}
}

func (d *drawing) identifier() string {
	d.next("")
	if text, ok := d.group('"', '"'); ok {
		return strings.NewReplacer(`\"`, `"`, `\\`, `\`, `\n`, "\n").Replace(text)
	}
	if html, ok := d.group('<', '>'); ok {
		return lineBreak.ReplaceAllString(html, "\n")
	}
	sign := d.while(func(c rune) bool { return c == '-' })
	id := d.while(func(c rune) bool {
		return c > unicode.MaxASCII || unicode.IsLetter(c) || unicode.IsDigit(c) || c == '_' || c == '.' || c == '\''
	})
	if id == "" {
		d.failf("a name is missing in the graph; put a name that is not only letters and digits in quotes")
	}
	return sign + id
}

// attributes adds those in square brackets to style, and returns it.
func (d *drawing) attributes(style attributes) attributes {
	for d.next("[") {
		for !d.next("]") && d.err == nil {
			key, value := d.identifier(), ""
			if d.next("=") {
				value = d.identifier()
			}
			if key == "label" || key == "shape" || key == "style" || key == "peripheries" {
				style[key] = value
			}
			_ = d.next(",") || d.next(";")
		}
	}
	return style
}

func (n *Node) style(style attributes) {
	if label, given := style["label"]; given && label != `\N` {
		n.Label = label
	}
	if shape, given := style["shape"]; given {
		n.Accepting = strings.HasPrefix(shape, "double")
		n.borderless = shape == "none" || strings.HasPrefix(shape, "plain")
		n.hidden = shape == "point"
	}
	n.Accepting = n.Accepting || style["peripheries"] == "2"
	n.hidden = n.hidden || strings.Contains(style["style"], "invis")
}
