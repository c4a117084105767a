//go:build !wasm

package pdf

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/cfgrade/cfgrade/internal/read/pdf/layout"
)

// maxPathPoints is more than a ruled table has. A longer path is a drawing.
const maxPathPoints = 2_000

// addGraphics adds the page's images and paths.
func (f *file) addGraphics(to *layout.Page, page requests.Page, toPage matrix) {
	count := must(f.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})).Count
	spend(&f.shapesLeft, count)
	for i := range count {
		f.addObject(to, must(f.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: i})).PageObject, toPage)
	}
}

func (f *file) addObject(to *layout.Page, object references.FPDF_PAGEOBJECT, toPage matrix) {
	switch must(f.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type {
	case enums.FPDF_PAGEOBJ_IMAGE:
		to.AddImage(f.bounds(object, toPage))
	case enums.FPDF_PAGEOBJ_PATH:
		f.addPath(to, object, toPage)
	case enums.FPDF_PAGEOBJ_FORM:
		inner := f.matrixOf(object).then(toPage)
		count := must(f.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: object})).Count
		spend(&f.shapesLeft, count)
		for i := range uint64(count) {
			f.addObject(to, must(f.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: object, Index: i})).PageObject, inner)
		}
	default: // text is read elsewhere, and a shading is a background
	}
}

func (f *file) matrixOf(object references.FPDF_PAGEOBJECT) matrix {
	return matrixOf(must(f.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})).Matrix)
}

func (f *file) bounds(object references.FPDF_PAGEOBJECT, toPage matrix) layout.Box {
	b := must(f.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object}))
	return toPage.box(structs.FPDF_FS_RECTF{Left: b.Left, Top: b.Top, Right: b.Right, Bottom: b.Bottom})
}

func (f *file) addPath(to *layout.Page, object references.FPDF_PAGEOBJECT, toPage matrix) {
	count := must(f.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: object})).Count
	if count > maxPathPoints {
		to.AddImage(f.bounds(object, toPage))
		return
	}
	spend(&f.shapesLeft, count)
	mode := must(f.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: object}))
	if !mode.Stroke && (mode.FillMode == enums.FPDF_FILLMODE_NONE || f.isFilledWithPaper(object)) {
		return
	}
	m := f.matrixOf(object).then(toPage)
	path := layout.Path{Stroked: mode.Stroke}
	for i := range count {
		segment := must(f.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: object, Index: i})).PathSegment
		at := must(f.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment}))
		point := m.point(float64(at.X), float64(at.Y))
		switch must(f.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment})).Type {
		case enums.FPDF_SEGMENT_MOVETO:
			path.MoveTo(point)
		case enums.FPDF_SEGMENT_BEZIERTO:
			path.CurveThrough(point)
		default:
			path.LineTo(point)
		}
	}
	to.AddPath(path)
}

// isFilledWithPaper reports whether a filled shape is white or transparent.
func (f *file) isFilledWithPaper(object references.FPDF_PAGEOBJECT) bool {
	fill, err := f.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object})
	if err != nil {
		return false
	}
	const full = 0xFF
	colour := fill.FillColor
	return colour.A == 0 || min(colour.R, colour.G, colour.B) == full
}
