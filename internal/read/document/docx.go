package document

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/fonts"
)

func wordText(files archive, main string) (string, error) {
	var parts [3]*element
	for i, name := range []string{main, "word/styles.xml", "word/numbering.xml"} {
		var err error
		parts[i], err = files.xml(name)
		if err != nil {
			return "", fmt.Errorf("the Word file %w", err)
		}
	}
	r := wordReader{styles: wordStylesOf(parts[1]), lists: wordListsOf(parts[2])}
	r.walk(parts[0])
	return r.String(), nil
}

type wordReader struct {
	page
	styles wordStyles
	lists  wordLists
	mark   string // "_" or "^" inside an equation's scripts
	// hasLightText says that the open paragraph is not all bold.
	hasLightText bool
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
		r.skipCells(e.find("trPr", "gridBefore").number("val", 0))
		r.children(e)
		r.closeRow()
	case "tc":
		r.children(e)
		r.closeCell()
		r.skipCells(e.find("tcPr", "gridSpan").number("val", 1) - 1)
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
	case "blip", "imagedata", "contentPart", "relIds", "line", "polyline", "curve":
		r.write(blocks.Picture)
	case "wsp": // a shape, which may be a box of text
		if e.find("txbx") == nil {
			r.write(blocks.Picture)
		}
		r.children(e)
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
	format := r.styles.formatOf(p.find("pPr"))
	label := r.lists.nextLabel(format.list, format.level)
	switch {
	case format.heading > 0 && label != "" && label != "-":
		r.heading(format.heading)
		r.write(label + " ")
	case format.heading > 0:
		r.heading(format.heading)
	case label != "":
		r.item(format.level, label)
	}
	start := len(r.text)
	r.hasLightText = false
	r.children(p)
	if !r.hasLightText && format.heading == 0 && start < len(r.text) {
		r.embolden(start)
	}
	if len(r.text) == start || !r.atLineStart() {
		r.write("\n")
	}
}

var scriptMarks = map[string]string{"sub": "_", "subscript": "_", "sup": "^", "superscript": "^"}

func (r *wordReader) run(run *element) {
	mark, font, isBold := r.mark, fonts.Font{}, false
	for _, style := range run.all("rPr") {
		if isOn(style.find("strike")) || isOn(style.find("dstrike")) || isOn(style.find("vanish")) {
			return
		}
		mark = cmp.Or(scriptMark(style), mark)
		font, isBold = fonts.Named(style.find("rFonts").attribute("ascii")), isOn(style.find("b"))
	}
	for _, e := range run.children {
		switch e.name {
		case "t":
			r.script(mark, strings.Map(font.Typed, string(e.text)))
			r.hasLightText = r.hasLightText || !isBold && e.content() != ""
		case "sym":
			code, _ := strconv.ParseUint(e.attribute("char"), 16, 16)
			r.write(string(fonts.Named(e.attribute("font")).Typed(rune(code))))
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

// scriptMark tells a subscript or superscript, which may also be text that was moved by hand.
func scriptMark(style *element) string {
	const leastRise = 2 // half points
	switch rise := style.find("position").number("val", 0); {
	case rise >= leastRise:
		return "^"
	case rise <= -leastRise:
		return "_"
	}
	return scriptMarks[style.find("vertAlign").attribute("val")]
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
