//go:build !wasm

package pdf

import (
	"math"

	"github.com/klippa-app/go-pdfium/structs"

	"github.com/cfgrade/cfgrade/internal/read/pdf/layout"
)

// A matrix takes (x, y) to (a·x + c·y + e, b·x + d·y + f), as in a PDF.
type matrix struct{ a, b, c, d, e, f float64 }

func matrixOf(m structs.FPDF_FS_MATRIX) matrix {
	return matrix{float64(m.A), float64(m.B), float64(m.C), float64(m.D), float64(m.E), float64(m.F)}
}

func (m matrix) point(x, y float64) layout.Point {
	return layout.Point{X: m.a*x + m.c*y + m.e, Y: m.b*x + m.d*y + m.f}
}

// then returns the matrix that applies m first and n second.
func (m matrix) then(n matrix) matrix {
	origin := n.point(m.e, m.f)
	return matrix{
		m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d,
		m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d,
		origin.X, origin.Y,
	}
}

func (m matrix) box(r structs.FPDF_FS_RECTF) layout.Box {
	left, top, right, bottom := float64(r.Left), float64(r.Top), float64(r.Right), float64(r.Bottom)
	return layout.Around(m.point(left, top), m.point(right, top), m.point(left, bottom), m.point(right, bottom))
}

// A view is a page turned so that most of its text runs from left to right,
// with y growing downward from the top left corner.
type view struct {
	toPage        matrix
	turns         int
	width, height float64
}

// askew is the direction of text that follows no edge of the page.
const askew = -1

// quarterTurns tells the direction in which a glyph's matrix writes.
func quarterTurns(m matrix) int {
	const tolerance = 0.05
	turns := math.Atan2(m.b, m.a) / (math.Pi / 2)
	if !(math.Abs(turns-math.Round(turns)) < tolerance) {
		return askew
	}
	return (int(math.Round(turns)) + 4) % 4
}

func uprightView(letters []letter, paper structs.FPDF_FS_RECTF) view {
	var votes [4]int
	turns := 0
	for _, l := range letters {
		if l.turns != askew {
			votes[l.turns]++
			if votes[l.turns] > votes[turns] {
				turns = l.turns
			}
		}
	}
	turned := [4]matrix{{a: 1, d: -1}, {b: 1, c: 1}, {a: -1, d: 1}, {b: -1, c: -1}}[turns]
	frame := turned.box(paper)
	turned.e, turned.f = -frame.Left, -frame.Top
	return view{toPage: turned, turns: turns, width: frame.Width(), height: frame.Height()}
}

func (v view) addLetter(page *layout.Page, l letter) {
	box := v.toPage.box(l.box)
	isOffPaper := box.Right < 0 || box.Left > v.width || box.Bottom < 0 || box.Top > v.height
	origin := v.toPage.point(l.x, l.y)
	switch {
	case l.turns != v.turns && l.char == ' ':
	case l.turns != v.turns, l.invisible:
		// Invisible text is a scanner's guess at a picture, too unsure to grade.
		page.Pictures = append(page.Pictures, box)
	case isOffPaper && origin.X < v.width: // the end of an overlong line still counts
	default:
		page.Glyphs = append(page.Glyphs, layout.Glyph{
			Char: l.char, Left: origin.X, Right: max(box.Right, origin.X), Baseline: origin.Y, Size: l.size, Font: l.font,
		})
	}
}
