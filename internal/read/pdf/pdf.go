//go:build !wasm

// Package pdf reads PDFs through PDFium. It collects the glyphs, rules and
// pictures of each page, and package layout makes text of them. Its errors
// continue the sentence "The PDF ...".
package pdf

import (
	"errors"
	"fmt"

	"github.com/klippa-app/go-pdfium/requests"

	"github.com/cfgrade/cfgrade/internal/read/pdf/layout"
)

const (
	maxPages = 60
	// A dense page has 5,000 glyphs.
	maxGlyphs = maxPages * 5_000
	// maxShapes counts the objects of all pages, and the points of their paths.
	maxShapes = 500_000
)

var (
	errDamaged    = errors.New("is damaged or cut short; save it again and hand in the new file")
	errLocked     = errors.New("needs a password; save it without one")
	errTooLong    = fmt.Errorf("has more than the limit of %d pages; hand in the answers alone", maxPages)
	errTooComplex = errors.New("holds too much to read; hand in the answers alone, as typed text")
)

// Text returns the text of a PDF as Markdown. A picture or drawing stands in it
// as blocks.Picture, and a glyph of unknown meaning as blocks.LostGlyph.
func Text(data []byte) (string, error) {
	var text string
	err := withFile(data, func(f *file) {
		if f.pages > maxPages {
			panic(stop{errTooLong})
		}
		pages := make([]layout.Page, f.pages)
		for i := range pages {
			pages[i] = f.readPage(i)
		}
		text = layout.Text(pages)
	})
	return text, err
}

func (f *file) readPage(index int) layout.Page {
	page := f.loadPage(index)
	notes := f.unprintedNotes(page)
	if f.flatten(page) {
		f.closePage(page)
		page = f.loadPage(index)
	}
	defer f.closePage(page)

	letters := f.letters(page)
	view := uprightView(letters, must(f.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})).Rect)
	result := &layout.Page{Width: view.width, Height: view.height}
	for _, l := range letters {
		view.addLetter(result, l)
	}
	for _, note := range notes {
		result.Pictures = append(result.Pictures, view.toPage.box(note))
	}
	f.addGraphics(result, page, view.toPage)
	return *result
}

func (f *file) loadPage(index int) requests.Page {
	loaded := must(f.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: f.document, Index: index}))
	return requests.Page{ByReference: &loaded.Page}
}

func (f *file) closePage(page requests.Page) {
	must(f.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: *page.ByReference}))
}
