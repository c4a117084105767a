package parsetree

// The layout gives each leaf its own columns, so the word reads from left to
// right, and centres each node over its children. It takes time proportional
// to the size of the tree times its depth.

import "github.com/cfgrade/cfgrade/grammar"

// A Placed node has a row and a centre, in the units of the width function.
type Placed struct {
	Label    string
	Leaf     bool // a terminal, or ε
	Differs  bool
	Wrong    bool // and then its label says so, for those who see no colour
	X, Depth int
	Children []*Placed
}

// Layout places a tree and returns its whole width. width measures a label,
// and gap is the least space between two of them.
func Layout(n grammar.Tree, width func(string) int, gap int) (*Placed, int) {
	return place(n, 0, 0, width, gap)
}

func place(n grammar.Tree, left, depth int, width func(string) int, gap int) (p *Placed, right int) {
	p = &Placed{Label: n.Symbol, Leaf: n.Terminal, Differs: n.Differs, Wrong: n.Wrong, Depth: depth}
	if n.Wrong {
		p.Label += " ✗"
	}
	w := max(width(p.Label), 1)
	if n.Terminal {
		p.X = left + (w-1)/2
		return p, left + w
	}
	children := n.Children
	if len(children) == 0 {
		children = []grammar.Tree{{Symbol: "ε", Terminal: true}}
	}
	right = left - gap
	for _, child := range children {
		var placed *Placed
		placed, right = place(child, right+gap, depth+1, width, gap)
		p.Children = append(p.Children, placed)
	}
	if count := len(p.Children); count%2 == 1 {
		p.X = p.Children[count/2].X
	} else {
		p.X = (p.Children[0].X + p.Children[count-1].X) / 2
	}
	if overhang := left - (p.X - (w-1)/2); overhang > 0 {
		p.Walk(func(q *Placed) { q.X += overhang })
		right += overhang
	}
	return p, max(right, p.X-(w-1)/2+w)
}

// Walk visits p and everything below it, parents first and from left to right.
func (p *Placed) Walk(visit func(*Placed)) {
	visit(p)
	for _, child := range p.Children {
		child.Walk(visit)
	}
}
