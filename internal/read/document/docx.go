package document

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// otherZips tells other zipped formats apart by a file that each holds.
var otherZips = map[string]string{
	"content.xml":          "an OpenDocument file",
	"xl/workbook.xml":      "an Excel workbook",
	"ppt/presentation.xml": "a PowerPoint presentation",
	"Index/Document.iwa":   "a Pages document",
}

func wordText(data []byte) (string, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return "", fmt.Errorf("the Word or zip file %w", errDamaged)
	}
	kind := "a zip archive"
	for _, f := range archive.File {
		if f.Name == "word/document.xml" || f.Name == "word/document2.xml" {
			root, err := unpack(f)
			if err != nil {
				return "", fmt.Errorf("the Word file %w", err)
			}
			var r wordReader
			r.walk(root)
			return r.String(), nil
		}
		if other, ok := otherZips[f.Name]; ok {
			kind = other
		}
	}
	return "", unsupported(kind)
}

func unpack(f *zip.File) (*element, error) {
	// archive/zip fails a file that is longer than it claims to be.
	if f.UncompressedSize64 > maxUnpackedBytes {
		return nil, fmt.Errorf("unpacks to more than the limit of %d MiB; %s", maxUnpackedBytes>>20, handIn)
	}
	file, err := f.Open()
	if err != nil {
		return nil, errDamaged
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	if err != nil {
		return nil, errDamaged
	}
	text, err := Decode(data)
	if err != nil {
		return nil, errDamaged
	}
	return parseXML(text)
}

type wordReader struct {
	page
	mark string // "_" or "^" inside an equation's scripts
}

// leftOut holds tracked deletions, duplicates for older programs, and settings.
var leftOut = set("del moveFrom Fallback instrText pPr rPr sectPr")

func (r *wordReader) walk(e *element) {
	switch e.name {
	case "p":
		r.paragraph(e)
	case "r":
		r.run(e)
	case "tbl":
		r.openTable()
		r.children(e)
		r.closeTable()
	case "tr":
		r.children(e)
		r.closeRow()
	case "tc":
		r.children(e)
		r.closeCell()
	case "sub", "sup":
		outer := r.mark
		r.mark = scriptMarks[e.name]
		r.children(e)
		r.mark = outer
	case "d":
		r.delimited(e)
	case "eqArr", "m", "oMathPara":
		for _, row := range e.children {
			r.walk(row)
			r.endLine()
		}
	case "groupChr": // an arrow that stretches
		r.write(e.find("groupChrPr", "chr").attribute("val"))
		r.children(e)
	case "blip", "imagedata":
		r.write(picture)
	default:
		if !leftOut[e.name] {
			r.children(e)
		}
	}
}

func (r *wordReader) children(e *element) {
	for _, c := range e.children {
		r.walk(c)
	}
}

func (r *wordReader) paragraph(p *element) {
	r.endLine()
	style := strings.ToLower(p.find("pPr", "pStyle").attribute("val"))
	list := p.find("pPr", "numPr", "numId").attribute("val")
	level, _ := strconv.Atoi(p.find("pPr", "numPr", "ilvl").attribute("val"))
	switch {
	case strings.HasPrefix(style, "heading"):
		r.write("## ")
	case list != "" && list != "0":
		r.write(strings.Repeat("  ", min(max(level, 0), 8)) + "- ")
	}
	start := len(r.text)
	r.children(p)
	if len(r.text) == start || !r.atLineStart() {
		r.write("\n")
	}
}

var scriptMarks = map[string]string{"sub": "_", "subscript": "_", "sup": "^", "superscript": "^"}

func (r *wordReader) run(run *element) {
	mark, font := r.mark, ""
	for _, style := range run.all("rPr") {
		if isOn(style.find("strike")) || isOn(style.find("dstrike")) || isOn(style.find("vanish")) {
			return
		}
		if m, ok := scriptMarks[style.find("vertAlign").attribute("val")]; ok {
			mark = m
		}
		font = style.find("rFonts").attribute("ascii")
	}
	for _, e := range run.children {
		switch e.name {
		case "t":
			r.script(mark, strings.Map(func(c rune) rune { return glyph(font, c) }, string(e.text)))
		case "sym":
			code, _ := strconv.ParseUint(e.attribute("char"), 16, 16)
			r.write(string(glyph(e.attribute("font"), rune(code))))
		case "tab":
			r.write("\t")
		case "br", "cr":
			r.write("\n")
		case "noBreakHyphen":
			r.write("-")
		default:
			r.walk(e)
		}
	}
}

func isOn(e *element) bool {
	return e != nil && e.attribute("val") != "0" && e.attribute("val") != "false"
}

// delimited writes an equation's brackets, which Word stores as settings. It
// also makes brackets of the bars in S → a|b|c.
func (r *wordReader) delimited(d *element) {
	setting := func(name, standard string) string {
		if e := d.find("dPr", name); e != nil {
			return e.attribute("val")
		}
		return standard
	}
	separator := setting("sepChr", "|")
	r.write(setting("begChr", "("))
	for i, e := range d.all("e") {
		if i > 0 {
			r.write(fmt.Sprintf("%.1s", separator))
		}
		r.walk(e)
	}
	r.write(setting("endChr", ")"))
}

// symbolFonts gives the characters that these fonts draw in place of others.
// AutoCorrect turns --> into a Wingdings arrow.
var symbolFonts = map[string]map[rune]rune{
	"Symbol": {0xAE: '→', 0xDE: '⇒', 'e': 'ε', 'l': 'λ', 'L': 'Λ', 0xCE: '∈', 0xC6: '∅', 0xA2: '′',
		0xBD: '|', 0xE7: '|', 0xEA: '|', 0xEF: '|', 0xF4: '|', 0xF7: '|', 0xFA: '|', 0xE1: '⟨', 0xF1: '⟩',
		0xBC: '…', 0xB4: '×', 0xD8: '¬', 0xD9: '∧', 0xDA: '∨', 'S': 'Σ', 'a': 'α', 'b': 'β', 'g': 'γ'},
	"Wingdings":   {0xE0: '→', 0xE8: '⇒', 0xF0: '⇒'},
	"Wingdings 3": {0x22: '→', 0x67: '→', 0x92: '→'},
}

func glyph(font string, c rune) rune {
	glyphs, ok := symbolFonts[font]
	if !ok {
		return c
	}
	code := c
	if c>>8 == 0xF0 { // where Word files such characters
		code = c & 0xFF
	}
	if drawn, ok := glyphs[code]; ok {
		return drawn
	}
	if font == "Symbol" && code < 0x80 {
		return code
	}
	return c
}
