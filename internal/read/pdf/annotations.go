//go:build !wasm

package pdf

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"
	"github.com/klippa-app/go-pdfium/structs"
)

// flatten makes what was typed or drawn onto a page, in a viewer or a form,
// part of the page. It reports whether the page must be loaded again.
func (f *file) flatten(page requests.Page) bool {
	flattened := must(f.FPDFPage_Flatten(&requests.FPDFPage_Flatten{Page: page, Usage: requests.FPDFPage_FlattenUsageNormalDisplay}))
	return flattened.Result == responses.FPDFPage_FlattenResultSuccess
}

// unprintedNotes finds the annotations whose content flattening would lose.
func (f *file) unprintedNotes(page requests.Page) []structs.FPDF_FS_RECTF {
	var places []structs.FPDF_FS_RECTF
	count := must(f.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})).Count
	spend(&f.shapesLeft, count)
	for i := range count {
		note := must(f.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: page, Index: i})).Annotation
		if f.isUnprinted(note) {
			places = append(places, must(f.FPDFAnnot_GetRect(&requests.FPDFAnnot_GetRect{Annotation: note})).Rect)
		}
		must(f.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: note}))
	}
	return places
}

func (f *file) isUnprinted(note references.FPDF_ANNOTATION) bool {
	has := func(key string) bool {
		return must(f.FPDFAnnot_HasKey(&requests.FPDFAnnot_HasKey{Annotation: note, Key: key})).HasKey
	}
	const appearance, value = "AP", "V"
	switch must(f.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: note})).Subtype {
	case enums.FPDF_ANNOT_SUBTYPE_LINK, enums.FPDF_ANNOT_SUBTYPE_POPUP:
		return false
	case enums.FPDF_ANNOT_SUBTYPE_TEXT, enums.FPDF_ANNOT_SUBTYPE_FILEATTACHMENT: // these show only an icon
		return true
	case enums.FPDF_ANNOT_SUBTYPE_WIDGET:
		return has(value) && !has(appearance)
	default:
		return !has(appearance)
	}
}
