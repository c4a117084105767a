package tree

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/diagram"
)

// drawings reads the trees in Graphviz, Mermaid, TikZ and strokes, and returns their lines.
func (r *reader) drawings(text string) map[int]bool {
	graphs, err := diagram.Find(text)
	if bad, ok := errors.AsType[*diagram.Error](err); ok {
		r.fail(scan.Errorf(bad.Line, "%s", bad.Message))
	}
	text = diagram.Unmarked(text)
	pictures := diagram.Pictures(text, r.role)
	drawn := r.mend(text, pictures)
	for _, g := range append(graphs, pictures...) {
		if drawn[g.FirstLine] {
			continue
		}
		for line := g.FirstLine; line <= g.LastLine; line++ {
			drawn[line] = true
		}
		if g.Unsure > 0 {
			r.fail(unsure(g.Unsure))
			continue
		}
		if g.Crooked > 0 { // and yet no way to join its rows is right
			r.Notef(g.Crooked, "the lines of the picture are not plain here, so each was taken to lead to the nearest node")
		}
		r.graph(g)
	}
	return drawn
}

func unsure(line int) *grammar.Error {
	return scan.Errorf(line, "cannot tell where the lines of the picture lead here; %s", advice)
}

// mend reads the right trees whose strokes do not show them plainly, and returns their lines.
func (r *reader) mend(text string, pictures []diagram.Graph) map[int]bool {
	plainTo, startingOn, endingOn := map[int]int{}, map[int]*diagram.Graph{}, map[int]*diagram.Graph{}
	for i, g := range pictures {
		startingOn[g.FirstLine], endingOn[g.LastLine] = &pictures[i], &pictures[i]
		if g.Unsure == 0 && g.Crooked == 0 {
			plainTo[g.FirstLine] = g.LastLine
		}
	}
	drawn := map[int]bool{}
	for _, rows := range diagram.Rows(text, r.role) {
		above, isAboveOpen := 0, false
		for i, row := range rows {
			first := row.Labels[0].Line
			if g := endingOn[above]; g != nil && isAboveOpen && !row.IsApart { // it goes on without strokes
				g.Unsure = first
			}
			if !drawn[first] && (!isAboveOpen || row.IsApart && drawn[above]) {
				trees, last, crosses := r.regrouped(rows[i:])
				if g := startingOn[first]; g != nil && crosses { // the nearest nodes may be no truer to the strokes
					g.Unsure = cmp.Or(g.Unsure, g.Crooked)
				}
				isMended := plainTo[first] < last && !crosses
				if isMended {
					r.trees = append(r.trees, trees...)
					r.Notef(first, "the nodes of this tree were joined row by row, as its lines do not show them plainly")
				} else if trees != nil {
					r.Rivalf(trees[0].Format(r.Grammar), "with the nodes from line %d on joined as the rules allow", first)
				}
				for line := first; line <= last; line++ {
					drawn[line] = isMended
				}
			}
			above, isAboveOpen = first, slices.ContainsFunc(row.Labels, func(n diagram.Node) bool { return r.role(n.Label) == diagram.Inner })
		}
	}
	return drawn
}

func (r *reader) role(label string) diagram.Role {
	switch form, ok := r.symbols(blocks.Inline(label)); {
	case !ok:
		return diagram.NoLabel
	case len(form) == 1 && r.HasValues(form[0]) && r.Terminals(label) != nil: // its value may hang from it
		return diagram.Token
	case derive.Leftmost.Next(form) < 0:
		return diagram.Leaf
	}
	return diagram.Inner
}

// isValue reports whether a node beneath a token is no symbol. A terminal of one character has no value.
func (r *reader) isValue(token derive.Form, n diagram.Node) bool {
	_, isSymbols := r.Form(blocks.Inline(n.Label))
	return !isSymbols && len(token) == 1 && !chars.IsOne(r.Grammar.Name(token[0]))
}

// label reads the label of a node. Without one, names such as E1 and E2 tell nodes apart.
func (r *reader) label(n diagram.Node) (derive.Form, bool) {
	form, ok := r.symbols(blocks.Inline(n.Label))
	if !ok {
		form, ok = r.Form(blocks.Math(n.Label))
	}
	if name := strings.TrimRight(n.Label, "0123456789_"); (!ok || len(form) > 1) && n.Label == n.ID && name != "" {
		return r.Form(name)
	}
	return form, ok
}

// graph reads each node without a parent as a root. Children go from left to right
// where the drawing places them, and else in the order of their edges.
func (r *reader) graph(g diagram.Graph) {
	children, parents := make([][]int, len(g.Nodes)), make([]int, len(g.Nodes))
	for _, e := range g.Edges {
		children[e.From] = append(children[e.From], e.To)
		parents[e.To]++
	}
	for _, row := range children {
		unplaced := slices.DeleteFunc(slices.Clone(row), func(i int) bool { return g.Nodes[i].Placed })
		if len(unplaced) == 0 {
			slices.SortStableFunc(row, func(i, j int) int { return cmp.Compare(g.Nodes[i].X, g.Nodes[j].X) })
		} else if len(unplaced) < len(row) || !slices.IsSorted(row) {
			r.Doubtf(g.Nodes[row[0]].Line, "cannot tell the order of these nodes; write nodes and edges from left to right")
		}
	}
	var err *grammar.Error
	var nodes func(i, depth int) []*derive.Tree
	nodes = func(i, depth int) (row []*derive.Tree) {
		n := g.Nodes[i]
		form, ok := r.label(n)
		var inner []*derive.Tree // a right side may be one node, with a child for each of its nonterminals
		for _, x := range form {
			row = append(row, &derive.Tree{Symbol: x, Line: n.Line})
			if !x.IsTerminal() {
				inner = append(inner, row[len(row)-1])
			}
		}
		switch {
		case err != nil:
			return nil
		case !ok:
			err = r.NotSymbols(n.Line, n.Label)
			return nil
		case parents[i] > 1 && children[i] != nil || depth > deepestTree:
			err = scan.Errorf(n.Line, "%s has two parents; give each node of a tree its own name", scan.Excerpt(n.Label))
			return nil
		case inner == nil && len(children[i]) == 1 && r.isValue(form, g.Nodes[children[i][0]]):
			children[i] = nil
			if g.Crooked > 0 { // rows with values in them cannot be regrouped
				r.fail(unsure(g.Crooked))
			}
		case children[i] != nil && len(inner) != 1:
			// With a child for each of its nonterminals it is read, though they may as well spell the label out again.
			r.fail(scan.Errorf(n.Line, "%s has children, but is not one nonterminal", scan.Excerpt(n.Label)))
			if len(inner) != len(children[i]) {
				err = r.err
				return nil
			}
		}
		for k, child := range children[i] {
			parent := inner[min(k, len(inner)-1)]
			parent.Children, parent.Expanded = append(parent.Children, nodes(child, depth+1)...), true
		}
		return row
	}
	for i := range g.Nodes {
		if parents[i] > 0 || children[i] == nil {
			continue
		}
		if root := nodes(i, 0); err == nil && len(root) == 1 {
			r.trees = append(r.trees, root[0])
		}
	}
	r.fail(err)
}
