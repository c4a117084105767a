package pages

import (
	"fmt"
	"html/template"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/render/statediagram"
)

// The measures of a drawing, in pixels, for the 15-pixel monospace of base.css.
const (
	columnWidth = 9
	labelPad    = 14
	labelHeight = 24
	labelGap    = 6
	rowHeight   = 46
	margin      = 2
)

// leastScale is the percentage to which a tree may shrink and stay readable.
// One that has to shrink further is still shown whole, with a switch to enlarge it.
const leastScale = 65

// The room for a tree, in pixels, as base.css gives it.
const (
	phoneRoom  = 320
	columnRoom = 520
	heightRoom = 720
)

// A drawing is a parse tree as SVG.
type drawing struct {
	SVG                     template.HTML
	LeastWidth, leastHeight int
	Differs                 bool // from another tree, in some node
}

func labelWidth(label string) int {
	return max(labelHeight, columnWidth*terminal.Width(terminal.Line(label))+labelPad)
}

func draw(tree grammar.Tree) drawing {
	root, width := parsetree.Layout(tree, labelWidth, labelGap)
	centre := func(p *parsetree.Placed) (x, y int) { return margin + p.X, margin + labelHeight/2 + p.Depth*rowHeight }
	var edges, differing, labels strings.Builder
	bottom, differs := 0, false
	root.Walk(func(p *parsetree.Placed) {
		x, y := centre(p)
		bottom = max(bottom, y+labelHeight/2)
		path, class := &edges, "inner"
		differs = differs || p.Differs
		if p.Differs || p.Wrong {
			path, class = &differing, "differs"
		} else if p.Leaf {
			class = "leaf"
		}
		for _, child := range p.Children {
			childX, childY := centre(child)
			fmt.Fprintf(path, "M%d %dL%d %d", x, y+labelHeight/2, childX, childY-labelHeight/2)
		}
		w := labelWidth(p.Label)
		fmt.Fprintf(&labels, `<g class="%s"><rect x="%d" y="%d" width="%d" height="%d"/><text x="%d" y="%d">%s</text></g>`,
			class, x-w/2, y-labelHeight/2, w, labelHeight, x, y+5, template.HTMLEscapeString(terminal.Line(p.Label)))
	})
	svg := fmt.Sprintf(`<svg class="tree" role="img" aria-label="Parse tree: %s" width="%[2]d" height="%[3]d" viewBox="0 0 %[2]d %[3]d"><path d="%s"/><path class="differs" d="%s"/>%s</svg>`,
		template.HTMLEscapeString(terminal.Line(bracketed(root))), width+2*margin, bottom+margin, &edges, &differing, &labels)
	return drawing{template.HTML(svg), width * leastScale / 100, bottom * leastScale / 100, differs}
}

// bracketed spells a tree out for a screen reader.
func bracketed(p *parsetree.Placed) string {
	if p.Leaf {
		return p.Label
	}
	children := make([]string, len(p.Children))
	for i, child := range p.Children {
		children[i] = bracketed(child)
	}
	return p.Label + "(" + strings.Join(children, " ") + ")"
}

// A forest is the parse trees of one word, to stand side by side.
type forest struct {
	Drawings []drawing
	Differs  bool
	Large    bool // too small to read when fitted to a phone
	Huge     bool // or to a wide screen
}

func drawAll(trees []grammar.Tree) *forest {
	if len(trees) == 0 {
		return nil
	}
	f := &forest{}
	for _, tree := range trees {
		d := draw(tree)
		f.Drawings, f.Differs = append(f.Drawings, d), f.Differs || d.Differs
		f.Huge = f.Huge || d.LeastWidth > columnRoom || d.leastHeight > heightRoom
		f.Large = f.Large || f.Huge || d.LeastWidth > phoneRoom
	}
	return f
}

// drawAutomaton puts a state diagram in the frame that trees have, or returns nil if it is too large.
func drawAutomaton(text string) *forest {
	svg, ok := statediagram.SVG(text)
	if !ok {
		return nil
	}
	return &forest{Drawings: []drawing{{SVG: svg}}, Large: true, Huge: true}
}
