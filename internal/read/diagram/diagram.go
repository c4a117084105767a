// Package diagram finds the drawings in a text, and returns their nodes and edges:
// Graphviz, Mermaid, TikZ, and trees drawn with characters. Labels keep their
// markup. Time is linear.
package diagram

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// A Graph is one drawing. Its nodes and edges are in the order of writing.
type Graph struct {
	Nodes               []Node
	Edges               []Edge
	FirstLine, LastLine int
	// Unsure is the first line of a picture that may hold more than was read, or 0.
	// Crooked is the first where a label could hang from another node of the row above.
	Unsure, Crooked int
}

// A Node is a state of an automaton or a node of a tree.
type Node struct {
	ID    string // blank for a TikZ node that has no name
	Label string // the ID, if the drawing gives no other
	Line  int
	// Initial is set by an arrow from nowhere, and Accepting by a double border.
	Initial, Accepting bool
	// X is how far to the right the node stands, if Placed.
	X      float64
	Placed bool

	hidden, borderless bool
}

// An Edge joins two nodes, by their indices.
type Edge struct {
	From, To int
	Label    string // with "\n" between its lines
	Line     int
}

// An Error is a part of a drawing that cannot be read.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

const (
	mostEdges = 20_000 // {a b} -> {c d} multiplies them
	deepest   = 2_000  // bounds the recursion over braces
)

var opening = lazy.Regexp(`(?m)(\b(?:di)?graph(?:\s+(?:[\pL\d_]+|"[^"\n]*"))?\s*\{)` +
	`|(^[ \t>]*(?:(?:graph|flowchart)(?:[ \t]+(?:T[DB]|BT|LR|RL))?|stateDiagram(?:-v2)?)[ \t\r]*(?:;|$))` +
	`|(^[^%\n]*?\\(?:begin\{tikzpicture\}|tikzpicture\b))`)

// Find returns the drawings in text that have a node. Its error is an *Error.
func Find(text string) ([]Graph, error) {
	if !strings.Contains(text, "graph") && !strings.Contains(text, "flowchart") && !strings.Contains(text, "stateDiagram") && !strings.Contains(text, "tikzpicture") {
		return nil, nil
	}
	var graphs []Graph
	for s := (&source{rest: text, line: 1}); ; {
		m := opening.FindStringSubmatchIndex(s.rest)
		if m == nil {
			return graphs, nil
		}
		isCommand := m[0] > 0 && s.rest[m[0]-1] == '\\' // TikZ's own \graph
		s.take(m[0])
		d := &drawing{source: s, Graph: Graph{FirstLine: s.line}, byID: map[string]int{}}
		header := s.take(m[1] - m[0])
		switch {
		case m[2] >= 0 && !isCommand:
			d.graphviz()
		case m[4] >= 0:
			d.mermaid(strings.Contains(header, "stateDiagram"))
		case m[6] >= 0 && isCircles(s.rest):
			d.circles()
		case m[6] >= 0:
			d.tikz()
		}
		if d.err != nil {
			return nil, d.err
		}
		if d.Nodes != nil {
			d.dropPointers()
			graphs = append(graphs, d.Graph)
		}
	}
}

// A drawing is a Graph that is being read.
type drawing struct {
	*source
	Graph
	byID map[string]int
	err  *Error
}

// failf keeps the first error, and ends the reading.
func (d *drawing) failf(format string, args ...any) {
	if d.err == nil {
		d.err = &Error{d.line, fmt.Sprintf(format, args...)}
	}
	d.rest = ""
}

// node returns the node of that name, which it adds if it is new.
func (d *drawing) node(id string) (index int, isNew bool) {
	if i, known := d.byID[id]; known {
		return i, false
	}
	d.byID[id] = len(d.Nodes)
	d.Nodes = append(d.Nodes, Node{ID: id, Label: id, Line: d.line})
	return len(d.Nodes) - 1, true
}

// join adds an edge from each of some nodes to each of some others.
func (d *drawing) join(from, to []int, label string) {
	if len(d.Edges)+len(from)*len(to) > mostEdges {
		d.failf("the drawing has more than %d edges", mostEdges)
		return
	}
	for _, x := range from {
		for _, y := range to {
			d.Edges = append(d.Edges, Edge{x, y, label, d.line})
		}
	}
}

// dropPointers removes the nodes that only hold one end of an arrow into a start
// state or out of a final one.
func (d *drawing) dropPointers() {
	entered, leaving := make([]int, len(d.Nodes)), make([]int, len(d.Nodes))
	for _, e := range d.Edges {
		leaving[e.From]++
		entered[e.To]++
	}
	for _, e := range d.Edges {
		from, to := &d.Nodes[e.From], &d.Nodes[e.To]
		isCaption := from.borderless && !to.borderless && leaving[e.From] == 1 && e.Label == ""
		if entered[e.From] == 0 && (isCaption || strings.TrimSpace(from.Label) == "" && leaving[e.From] == 1 && e.Label == "") {
			from.hidden = true
		}
		to.Initial = to.Initial || from.hidden
	}
	var kept []Node
	index := make([]int, len(d.Nodes))
	d.Edges = slices.DeleteFunc(d.Edges, func(e Edge) bool { return d.Nodes[e.From].hidden || d.Nodes[e.To].hidden })
	for i, n := range d.Nodes {
		if index[i] = len(kept); !n.hidden {
			n.borderless = false
			kept = append(kept, n)
		}
	}
	for i, e := range d.Edges {
		d.Edges[i].From, d.Edges[i].To = index[e.From], index[e.To]
	}
	d.Nodes = kept
}

// A source is the text that is still to be read.
type source struct {
	rest string
	line int
}

func (s *source) take(n int) string {
	taken := s.rest[:n]
	s.rest, s.line = s.rest[n:], s.line+strings.Count(taken, "\n")
	return taken
}

func (s *source) accept(prefix string) bool {
	found := strings.HasPrefix(s.rest, prefix)
	if found {
		s.take(len(prefix))
	}
	return found
}

// while takes the characters at the start that pass the test.
func (s *source) while(test func(rune) bool) string {
	return s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, test)))
}

// upTo takes the text before end, and end too. Without one it takes everything.
func (s *source) upTo(end string) string {
	before, _, _ := strings.Cut(s.rest, end)
	s.take(len(before))
	s.accept(end)
	return before
}

// skip passes over space, and comments that start with one of the marks.
func (s *source) skip(marks ...string) {
	for {
		s.while(func(c rune) bool { return strings.ContainsRune(" \t\r\n\u00a0", c) })
		i := slices.IndexFunc(marks, s.accept)
		switch {
		case i < 0:
			return
		case marks[i] == "/*":
			s.upTo("*/")
		default:
			s.upTo("\n")
		}
	}
}

// group takes what stands between a pair of brackets, if the text starts with
// one. Pairs nest, and a backslash hides the character after it.
func (s *source) group(open, closer byte) (inside string, ok bool) {
	if s.rest == "" || s.rest[0] != open {
		return "", false
	}
	depth := 1
	for i := 1; i < len(s.rest); i++ {
		switch s.rest[i] {
		case '\\':
			i++
		case closer:
			depth--
		case open:
			depth++
		}
		if depth == 0 {
			return s.take(i + 1)[1:i], true
		}
	}
	return s.take(len(s.rest))[1:], true
}

var lineBreak = lazy.Regexp(`(?i)<br\s*/?>`)
