// Package statediagram draws a pushdown automaton as SVG.
//
// It has its own layout. Graphviz, the one library at hand that builds without cgo,
// comes as WebAssembly with a runtime for it, and the self-check page would have to
// carry both inside its own WebAssembly.
package statediagram

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/language/pda/pdatext"
)

// Measures in pixels, for a 13-pixel monospace font.
const (
	columnWidth = 8
	lineHeight  = 16
	leastRadius = 19
	ringGap     = 4 // between the two circles of a final state
	loopHeight  = 26
	labelGap    = 6
	layerGap    = 22
	boxGap      = 14
	startArrow  = 30
	tipLength   = 9
	margin      = 6
	// widestRow is how wide a drawing may run from left to right. Past that it runs downward.
	widestRow = 900
)

// A picture of more than this helps nobody.
const mostStates, mostMoves = 40, 200

// SVG draws the automaton in text. ok is false if there is none, or it is too large.
// The drawing has the class automaton, and no style attribute, script or link.
func SVG(text string) (svg template.HTML, ok bool) {
	found, err := pdatext.Read(text, pdatext.Context{})
	if err != nil || len(found.States()) > mostStates || len(found.Moves) > mostMoves {
		return "", false
	}
	d := newDrawing(found.Automaton, false)
	if d.width > widestRow {
		d = newDrawing(found.Automaton, true)
	}
	return template.HTML(d.svg()), true
}

type drawing struct {
	*pda.Automaton
	names         []string
	states        []*box
	radii         []float64
	loops         [][]string
	edges         []*edge
	downward      bool
	width, height float64
}

func textSize(lines []string) (width, height float64) {
	for _, line := range lines {
		width = max(width, float64(columnWidth*terminal.Width(line)))
	}
	return width, float64(lineHeight * len(lines))
}

func newDrawing(a *pda.Automaton, downward bool) *drawing {
	d := &drawing{Automaton: a, names: a.States(), downward: downward}
	d.loops = make([][]string, len(d.names))
	for _, m := range a.Moves {
		from, to, label := slices.Index(d.names, m.From), slices.Index(d.names, m.To), terminal.Line(m.Label())
		if from == to {
			d.loops[from] = append(d.loops[from], label)
			continue
		}
		i := slices.IndexFunc(d.edges, func(e *edge) bool { return e.from == from && e.to == to })
		if i < 0 {
			i, d.edges = len(d.edges), append(d.edges, &edge{from: from, to: to})
		}
		d.edges[i].labels = append(d.edges[i].labels, label)
	}
	for state, layer := range layers(len(d.names), d.edges) {
		width, _ := textSize([]string{terminal.Line(d.names[state])})
		radius := max(leastRadius, width/2+ringGap+labelGap/2)
		b := &box{layer: layer, length: 2 * radius, before: radius, after: radius}
		if d.loops[state] != nil {
			d.makeRoom(b, d.loops[state], radius+loopHeight)
		}
		d.states, d.radii = append(d.states, b), append(d.radii, radius)
	}
	d.width, d.height = place(slices.Concat(d.states, d.route()))
	if downward {
		d.width, d.height = d.height, d.width
	}
	return d
}

// makeRoom widens a box for labels at that distance above its point, or to its right.
func (d *drawing) makeRoom(b *box, labels []string, distance float64) {
	width, height := textSize(labels)
	if d.downward {
		b.length, b.after = max(b.length, height), distance+labelGap+width
	} else {
		b.length, b.before = max(b.length, width), distance+labelGap+height
	}
}

// route gives each edge its path, and returns the new boxes.
func (d *drawing) route() (boxes []*box) {
	for _, e := range d.edges {
		earlier, later := e.ends()
		e.path = []*box{d.states[earlier]}
		for layer := d.states[earlier].layer + 1; layer < d.states[later].layer; layer++ {
			b := &box{layer: layer, sources: []*box{e.path[len(e.path)-1]}}
			e.path, boxes = append(e.path, b), append(boxes, b)
		}
		d.makeRoom(e.path[1], e.labels, 0)
		d.states[later].sources = append(d.states[later].sources, e.path[len(e.path)-1])
		e.path = append(e.path, d.states[later])
	}
	return boxes
}

// A point is measured along the flow and across it.
type point struct{ along, across float64 }

func (b *box) point() point { return point{b.along, b.across} }

// towards returns the point at that distance from p on the way to q.
func (p point) towards(q point, distance float64) point {
	share := distance / math.Hypot(q.along-p.along, q.across-p.across)
	return point{p.along + share*(q.along-p.along), p.across + share*(q.across-p.across)}
}

func (d *drawing) xy(p point) (x, y float64) {
	if d.downward {
		return p.across, p.along
	}
	return p.along, p.across
}

// trace returns a command of a path with its points.
func (d *drawing) trace(command string, points ...point) string {
	for _, p := range points {
		x, y := d.xy(p)
		command += fmt.Sprintf(" %.0f %.0f", x, y)
	}
	return command
}

type canvas struct{ lines, tips, states, labels strings.Builder }

func (d *drawing) tip(c *canvas, from, to point) {
	base := to.towards(from, tipLength)
	const halfWidth = 0.4
	along, across := halfWidth*(to.across-base.across), halfWidth*(base.along-to.along)
	c.tips.WriteString(d.trace("M", to, point{base.along + along, base.across + across}, point{base.along - along, base.across - across}) + "Z")
}

// text writes lines in the room that makeRoom has made.
func (d *drawing) text(c *canvas, b *box, labels []string, distance float64) {
	_, height := textSize(labels)
	x, top, anchor := b.along, b.across-distance-labelGap-height, "middle"
	if d.downward {
		x, top, anchor = b.across+distance+labelGap, b.along-height/2, "start"
	}
	const baseline = lineHeight * 3 / 4
	for i, label := range labels {
		fmt.Fprintf(&c.labels, `<text x="%.0f" y="%.0f" text-anchor="%s">%s</text>`, x, top+float64(i*lineHeight+baseline), anchor, html.EscapeString(label))
	}
}

func (d *drawing) edge(c *canvas, e *edge) {
	earlier, later := e.ends()
	var points []point // in pairs: an edge runs straight beside its label
	for _, b := range e.path[1 : len(e.path)-1] {
		points = append(points, point{b.along - b.length/2, b.across}, point{b.along + b.length/2, b.across})
	}
	// It leaves a circle halfway between straight on and straight at the next point.
	rim := func(state int, next point) (onRim, control point) {
		centre := d.states[state].point()
		control = point{(centre.along + 3*next.along) / 4, (centre.across + 3*next.across) / 4}
		if math.Abs(next.across-centre.across) > d.radii[state] {
			control = point{(centre.along + next.along) / 2, next.across}
		}
		return centre.towards(control, d.radii[state]), control
	}
	start, startControl := rim(earlier, points[0])
	end, endControl := rim(later, points[len(points)-1])
	c.lines.WriteString(d.trace("M", start) + d.trace("Q", startControl, points[0]))
	for i, p := range points[1:] {
		middle := (points[i].along + p.along) / 2
		c.lines.WriteString(d.trace("C", point{middle, points[i].across}, point{middle, p.across}, p))
	}
	c.lines.WriteString(d.trace("Q", endControl, end))
	if e.backward {
		d.tip(c, startControl, start)
	} else {
		d.tip(c, endControl, end)
	}
	d.text(c, e.path[1], e.labels, 0)
}

func (d *drawing) state(c *canvas, state int) {
	b, radius := d.states[state], d.radii[state]
	x, y := d.xy(b.point())
	fmt.Fprintf(&c.states, `<circle cx="%.0f" cy="%.0f" r="%.0f"/>`, x, y, radius)
	if d.IsFinal(d.names[state]) && d.Accept != pda.EmptyStack {
		fmt.Fprintf(&c.states, `<circle cx="%.0f" cy="%.0f" r="%.0f"/>`, x, y, radius-ringGap)
	}
	fmt.Fprintf(&c.labels, `<text x="%.0f" y="%.0f" text-anchor="middle">%s</text>`, x, y+lineHeight/4, html.EscapeString(terminal.Line(d.names[state])))
	if d.loops[state] == nil {
		return
	}
	// A cubic curve gets three quarters of the way to its control points.
	reach := -(radius + loopHeight*4/3)
	if d.downward {
		reach = -reach
	}
	first, second := point{b.along - radius*5/4, b.across + reach}, point{b.along + radius*5/4, b.across + reach}
	end := b.point().towards(second, radius)
	c.lines.WriteString(d.trace("M", b.point().towards(first, radius)) + d.trace("C", first, second, end))
	d.tip(c, second, end)
	d.text(c, b, d.loops[state], radius+loopHeight)
}

func (d *drawing) svg() string {
	c := &canvas{}
	for _, e := range d.edges {
		d.edge(c, e)
	}
	for state := range d.states {
		d.state(c, state)
	}
	start := d.states[0]
	from, to := point{start.along - d.radii[0] - startArrow + margin, start.across}, point{start.along - d.radii[0], start.across}
	c.lines.WriteString(d.trace("M", from) + d.trace("L", to))
	d.tip(c, from, to)
	about := fmt.Sprintf("A pushdown automaton with %s and %s", phrase.Count(len(d.names), "state"), phrase.Count(len(d.Moves), "move"))
	return fmt.Sprintf(`<svg class="automaton" role="img" aria-label="%s" width="%.0[2]f" height="%.0[3]f" viewBox="0 0 %.0[2]f %.0[3]f" `+
		`font-family="monospace" font-size="13" fill="currentColor"><g fill="none" stroke="currentColor"><path d="%s"/>%s</g><path d="%s"/>%s</svg>`,
		about, d.width, d.height, &c.lines, &c.states, &c.tips, &c.labels)
}
