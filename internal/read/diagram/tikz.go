package diagram

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// nowhere is a point of a path at which there is no node.
const nowhere = -1

// tikz reads the paths of a tikzpicture. It passes over other commands, such as \Tree.
func (d *drawing) tikz() {
	for d.skip("%"); d.rest != "" && !d.accept(`\end{tikzpicture}`) && !d.accept(`\endtikzpicture`); d.skip("%") {
		if _, isOptions := d.options(); isOptions {
			continue
		}
		switch {
		case strings.HasPrefix(d.rest, `\node`):
			d.take(len(`\`))
			d.path(nowhere, 0)
		case d.accept(`\path`), d.accept(`\draw`):
			d.path(nowhere, 0)
		case d.accept(`\foreach`):
			d.failf(`\foreach is not read; write out each node and edge`)
		default:
			d.take(1)
		}
	}
	d.LastLine = d.line
}

func (d *drawing) options() (string, bool) { return d.group('[', ']') }

// A pathState is how far a path has come.
type pathState struct {
	at       int      // the node there
	linking  bool     // whether an edge from there waits for its other end
	moves    bool     // whether the path goes on from that end, as after -- but not after edge
	backward bool     // whether the arrow is <-
	labels   []string // of the waiting edge
	edge     int      // the index of the edge just drawn, or nowhere
}

// path reads up to a semicolon, or to the brace that ends a child of parent.
func (d *drawing) path(parent, depth int) {
	if depth > deepest {
		d.failf("the tree is more than %d levels deep", deepest)
	}
	p := pathState{at: nowhere, edge: nowhere}
	for d.skip("%"); d.rest != "" && !d.accept(";") && !d.accept("}") && !strings.HasPrefix(d.rest, `\end{`); d.skip("%") {
		if options, ok := d.options(); ok {
			p.backward = p.backward || strings.Contains(options, "<-") && !strings.Contains(options, "<->")
			if m := quotedLabel.FindStringSubmatch(options); m != nil && p.linking {
				p.labels = append(p.labels, tikzLabel(m[1]))
			}
			continue
		}
		if name, ok := d.group('(', ')'); ok {
			d.reach(&p, name)
			continue
		}
		switch word := d.while(unicode.IsLetter); {
		case word == "edge" && d.accept(" from parent"):
			p.linking = true // so that a node after it is a label
		case word == "edge" || word == "to" || word == "" && (d.accept("--") || d.accept("-|") || d.accept("|-")):
			p.linking, p.moves, p.labels = true, word != "edge", nil
		case word == "node":
			d.nodeOnPath(&p, parent)
		case word == "child":
			for d.skip("%"); strings.HasPrefix(d.rest, "["); d.skip("%") {
				d.options()
			}
			if p.at == nowhere { // a child that only makes room
				p.at = parent
			}
			if d.accept("{") {
				d.path(p.at, depth+1)
			}
		case word == "":
			if _, ok := d.group('{', '}'); !ok && d.rest != "" {
				d.take(1)
			}
		}
	}
}

// reach moves the path to the point of that name, and ends any waiting edge there.
func (d *drawing) reach(p *pathState, name string) {
	name = strings.TrimSpace(name)
	isPoint := strings.ContainsAny(name, ",:$+")
	if !isPoint {
		name, _, _ = strings.Cut(name, ".") // without an anchor
	}
	to, known := d.byID[name]
	switch {
	case name == "": // a loop
		to = p.at
	case !known && p.linking && !isPoint && !unicode.IsDigit(rune(name[0])):
		d.failf("no node is named %s", name)
		return
	case !known:
		to = nowhere
	}
	from, head := p.at, to
	if p.backward {
		from, head = head, from
	}
	p.edge = nowhere
	switch {
	case !p.linking || head == nowhere:
	case from == nowhere:
		d.Nodes[head].Initial = true
	default:
		p.edge = len(d.Edges)
		d.join([]int{from}, []int{head}, strings.Join(p.labels, "\n"))
	}
	if !p.linking || p.moves {
		p.at = to
	}
	p.linking = false
}

// nodeOnPath reads node[options] (name) at (x, y) {label}. On an edge it is a label.
func (d *drawing) nodeOnPath(p *pathState, parent int) {
	n, options := Node{Line: d.line}, ""
	for d.skip("%"); d.rest != "" && d.rest[0] != '{' && d.rest[0] != ';'; d.skip("%") {
		if more, ok := d.options(); ok {
			options += "," + more
		} else if d.accept("at") {
			d.skip("%")
			point, _ := d.group('(', ')')
			x, _, _ := strings.Cut(point, ",")
			value, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSpace(x), "cm"), 64)
			n.X, n.Placed = value, err == nil
		} else if name, ok := d.group('(', ')'); ok {
			n.ID = strings.TrimSpace(name)
		} else {
			d.take(1)
		}
	}
	label, _ := d.group('{', '}')
	n.Label = tikzLabel(label)
	switch {
	case p.linking:
		p.labels = append(p.labels, n.Label)
	case p.edge != nowhere && p.edge < len(d.Edges):
		d.Edges[p.edge].Label = strings.TrimPrefix(d.Edges[p.edge].Label+"\n"+n.Label, "\n")
	default:
		d.place(&n, options)
		options = relativePlace.ReplaceAllString(options, "") // another node may be named "final"
		n.Initial = strings.Contains(options, "initial")
		n.Accepting = strings.Contains(options, "accept") || strings.Contains(options, "final") || strings.Contains(options, "double")
		if strings.TrimSpace(n.Label) == "" && strings.Contains(options, "state") {
			n.Label = n.ID
		}
		p.at, d.Nodes = len(d.Nodes), append(d.Nodes, n)
		if n.ID != "" {
			d.byID[n.ID] = p.at
		}
		if parent != nowhere {
			d.join([]int{parent}, []int{p.at}, "")
		}
	}
}

// place works out X from an option such as "below left of=a" or "right=1cm of a".
func (d *drawing) place(n *Node, options string) {
	if strings.Contains(options, "xshift") {
		n.Placed = false
		return
	}
	m := relativePlace.FindStringSubmatch(options)
	if m == nil {
		n.Placed = n.Placed || len(d.Nodes) == 0
		return
	}
	other, known := d.byID[strings.TrimSpace(m[2])]
	if !known {
		return
	}
	n.X, n.Placed = d.Nodes[other].X, d.Nodes[other].Placed
	if strings.Contains(m[1], "left") {
		n.X--
	} else if strings.Contains(m[1], "right") {
		n.X++
	}
}

var (
	relativePlace = lazy.Regexp(`((?:above|below|left|right)[^,]*?)\bof\b\s*=?\s*([^,]+)`)
	quotedLabel   = lazy.Regexp(`"\{?([^"]*?)\}?"`)
	stackedText   = lazy.Regexp(`(?s)^\s*(\$?)\s*(?:\\(?:shortstack|substack|makecell)(?:\[\w*\])?\{(.*)\}|\\begin\{\w+\}(?:\{[lcr@{}]*\})?(.*)\\end\{\w+\})\s*\$?\s*$`)
)

// tikzLabel puts each of the lines that a label stacks on a line of its own.
func tikzLabel(text string) string {
	dollar := ""
	if m := stackedText.FindStringSubmatch(text); m != nil {
		dollar, text = m[1], m[2]+m[3]
	}
	var lines []string
	for line := range strings.SplitSeq(text, `\\`) {
		if line = strings.Join(strings.Fields(line), " "); line != "" {
			lines = append(lines, dollar+line+dollar)
		}
	}
	return strings.Join(lines, "\n")
}
