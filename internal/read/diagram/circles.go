package diagram

// Drawing tools such as the Finite State Machine Designer export TikZ that has only
// coordinates. A circle and the text at its centre are a node. A line or an arc,
// with the arrowhead and the text that follow it, is an edge between the circles
// that its ends touch.

import (
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

const (
	decimal = `(-?\d+(?:\.\d+)?)`
	point   = `\(` + decimal + `,\s*` + decimal + `\)`
	stroke  = `^\s*\\draw\s*(?:\[\w+\])?\s*` + point + `\s*`
)

var (
	circleShape = lazy.Regexp(stroke + `circle \(` + decimal + `\);`)
	lineShape   = lazy.Regexp(stroke + `-- ` + point + `;`)
	arcShape    = lazy.Regexp(stroke + `arc \(` + decimal + `:` + decimal + `:` + decimal + `\);`)
	textShape   = lazy.Regexp(stroke + `node\s*(\[[^\]]*\])?\s*\{(.*)\};`)
	headShape   = lazy.Regexp(`^\s*\\fill\s*(?:\[\w+\])?\s*` + point)
)

// A place is a point of the picture, as x + iy.
type place = complex128

type circle struct {
	centre place
	radius float64
}

// A link is an edge whose ends are not yet known to be nodes.
type link struct {
	tail, tip place
	label     string
	line      int
}

func numbers(texts []string) []float64 {
	values := make([]float64, len(texts))
	for i, text := range texts {
		values[i], _ = strconv.ParseFloat(text, 64) // the pattern has matched a number
	}
	return values
}

func distance(p, q place) float64 { return cmplx.Abs(p - q) }

// isCircles reports whether the picture at the start of text is of this kind.
func isCircles(text string) bool {
	picture, _, _ := strings.Cut(text, `\end{tikzpicture}`)
	return strings.Contains(picture, ") circle (") && strings.Contains(picture, `\fill`) && !strings.Contains(picture, `\node`)
}

// mostShapes bounds the search for the circle that a point touches.
const mostShapes = 1000

func (d *drawing) circles() {
	var circles []circle
	var links []link
	for d.rest != "" && !d.accept(`\end{tikzpicture}`) {
		d.LastLine = d.line
		line, text := d.line, d.upTo("\n")
		last := len(links) - 1
		if len(circles)+len(links) > mostShapes {
			d.failf("the drawing has more than %d shapes", mostShapes)
		}
		if m := circleShape.FindStringSubmatch(text); m != nil {
			v := numbers(m[1:])
			c := circle{complex(v[0], v[1]), v[2]}
			if i := slices.IndexFunc(circles, func(other circle) bool { return other.centre == c.centre }); i >= 0 {
				d.Nodes[i].Accepting = true
			} else {
				circles, d.Nodes = append(circles, c), append(d.Nodes, Node{ID: "q" + strconv.Itoa(len(circles)), Line: line})
			}
		} else if m := lineShape.FindStringSubmatch(text); m != nil {
			v := numbers(m[1:])
			links = append(links, link{tail: complex(v[0], v[1]), tip: complex(v[2], v[3]), line: line})
		} else if m := arcShape.FindStringSubmatch(text); m != nil {
			v := numbers(m[1:])
			onCircle := func(degrees float64) place { return cmplx.Rect(v[4], degrees*math.Pi/180) }
			links = append(links, link{tail: complex(v[0], v[1]), tip: complex(v[0], v[1]) - onCircle(v[2]) + onCircle(v[3]), line: line})
		} else if m := headShape.FindStringSubmatch(text); m != nil && last >= 0 {
			v, l := numbers(m[1:]), &links[last]
			if head := complex(v[0], v[1]); distance(head, l.tail) < distance(head, l.tip) {
				l.tail, l.tip = l.tip, l.tail
			}
		} else if m := textShape.FindStringSubmatch(text); m != nil && last >= 0 {
			links[last].label, links[last].line = tikzLabel(m[4]), line
		} else if m != nil && circles != nil {
			d.Nodes[len(d.Nodes)-1].Label = tikzLabel(m[4])
		} else if strings.Contains(text, `\end{tikzpicture}`) {
			break
		}
	}
	d.LastLine = max(d.LastLine, d.line-1)
	touched := func(p place) int {
		const slack = 0.05 // of the radius, as coordinates are rounded
		return slices.IndexFunc(circles, func(c circle) bool { return math.Abs(distance(p, c.centre)-c.radius) < slack*c.radius })
	}
	for _, l := range links {
		switch from, to := touched(l.tail), touched(l.tip); {
		case to < 0:
			d.err = &Error{l.line, "this arrow ends at no circle"}
		case from < 0:
			d.Nodes[to].Initial = true
		default:
			d.Edges = append(d.Edges, Edge{from, to, l.label, l.line})
		}
	}
}
