//go:build !wasm

package pdf

import (
	"math"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/cfgrade/cfgrade/internal/read/fonts"
)

// A letter is a glyph in the PDF's own coordinates.
type letter struct {
	char      rune
	x, y      float64 // of its origin, on the baseline
	box       structs.FPDF_FS_RECTF
	size      float64
	turns     int
	font      fonts.Font
	invisible bool
}

// continues reports whether l is the next piece of a sign that is stacked from equal pieces.
func (l letter) continues(above letter) bool {
	return l.char == above.char && math.Abs(l.x-above.x) < l.size/10 && math.Abs(l.y-above.y) < l.size
}

type textPage struct {
	*file
	handle references.FPDF_TEXTPAGE
	fonts  map[string]fonts.Font
}

// letters lists the glyphs of a page in the order in which they are drawn.
func (f *file) letters(page requests.Page) []letter {
	t := textPage{f, must(f.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})).TextPage, map[string]fonts.Font{}}
	count := must(f.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: t.handle})).Count
	spend(&f.glyphsLeft, count)

	var letters []letter
	for i := 0; i < count; i++ {
		if must(f.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: t.handle, Index: i})).IsGenerated {
			continue // PDFium's own guess at a space or a line's end
		}
		l := t.letterAt(i)
		if utf16.IsSurrogate(l.char) && i+1 < count {
			i++
			l.char = utf16.DecodeRune(l.char, t.unicodeAt(i))
		}
		// A brace beside a grammar is no symbol of it, and a tall bar is one bar.
		isRepeat := l.font.Hanging && len(letters) > 0 && l.continues(letters[len(letters)-1])
		if l.char != fonts.PartOfBrace && !isRepeat {
			letters = append(letters, l)
		}
	}
	must(f.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: t.handle}))
	return letters
}

func (t textPage) letterAt(i int) letter {
	origin := must(t.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: t.handle, Index: i}))
	m := matrixOf(must(t.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: t.handle, Index: i})).Matrix)
	fontSize := must(t.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: t.handle, Index: i})).FontSize
	font, isNamed := t.fontAt(i)
	l := letter{
		char:      t.charAt(i, font, isNamed),
		x:         origin.X,
		y:         origin.Y,
		box:       must(t.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: t.handle, Index: i})).Rect,
		size:      math.Abs(fontSize) * math.Hypot(m.a, m.b),
		turns:     quarterTurns(m),
		font:      font,
		invisible: t.isInvisible(i),
	}
	if font.Hanging && l.turns == 0 {
		const axis = 0.25 // the height in ems on which TeX centres a bracket
		ink := must(t.FPDFText_GetCharBox(&requests.FPDFText_GetCharBox{TextPage: t.handle, Index: i}))
		l.y = (ink.Top+ink.Bottom)/2 - axis*l.size
		spansLines := ink.Top-ink.Bottom > 2*l.size
		if spansLines && (l.char == '{' || l.char == '}') {
			l.char = fonts.PartOfBrace
		}
	}
	return l
}

func (t textPage) fontAt(i int) (font fonts.Font, isNamed bool) {
	info, err := t.FPDFText_GetFontInfo(&requests.FPDFText_GetFontInfo{TextPage: t.handle, Index: i})
	if err != nil || info.FontName == "" {
		return fonts.Font{}, false
	}
	font, isKnown := t.fonts[info.FontName]
	if !isKnown {
		font = fonts.Named(info.FontName)
		t.fonts[info.FontName] = font
	}
	return font, true
}

func (t textPage) unicodeAt(i int) rune {
	return rune(must(t.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: t.handle, Index: i})).Unicode)
}

func (t textPage) charAt(i int, font fonts.Font, isNamed bool) rune {
	c := t.unicodeAt(i)
	if must(t.FPDFText_IsHyphen(&requests.FPDFText_IsHyphen{TextPage: t.handle, Index: i})).IsHyphen {
		return '-'
	}
	isBareCode := must(t.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: t.handle, Index: i})).HasUnicodeMapError
	switch {
	case isBareCode && !isNamed:
		return fonts.Bitmap(c)
	case isBareCode:
		return font.Coded(c)
	case unicode.IsSpace(c):
		return ' '
	}
	return font.Printed(c)
}

func (t textPage) isInvisible(i int) bool {
	object, err := t.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: t.handle, Index: i})
	if err != nil {
		return false
	}
	mode := must(t.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object.TextObject}))
	return mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE
}
