package document

import (
	"fmt"
	"path"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

func openDocumentText(files archive) (string, error) {
	content, err := files.xml("content.xml")
	if err != nil {
		return "", fmt.Errorf("the OpenDocument file %w", err)
	}
	styles, err := files.xml("styles.xml")
	if err != nil {
		return "", fmt.Errorf("the OpenDocument file %w", err)
	}
	return readOpenDocument(files, content, styles)
}

// isFlatOpenDocument recognises the form that is one XML file.
func isFlatOpenDocument(text string) bool {
	const prologue = 200
	return strings.HasPrefix(text, "<?xml") && strings.Contains(text[:min(len(text), prologue)], "<office:document ")
}

func flatOpenDocumentText(text string) (string, error) {
	root, err := parseXML(text)
	if err != nil {
		return "", fmt.Errorf("the OpenDocument file %w", err)
	}
	return readOpenDocument(archive{}, root, nil)
}

func readOpenDocument(files archive, content, styles *element) (string, error) {
	body := content.find("body", "text")
	if body == nil {
		return "", unsupported("an OpenDocument spreadsheet, presentation or drawing")
	}
	r := odfReader{files: files, styles: odfStylesOf(styles, content), lists: map[string]*counter{}}
	r.children(body)
	if len(r.text) > maxUnpackedBytes {
		return "", fmt.Errorf("the OpenDocument file %w", errTooLarge)
	}
	return r.String(), nil
}

type odfReader struct {
	page
	files  archive
	styles odfStyles
	look   odfLook

	lists     map[string]*counter // by the ID of a list, and by its style
	list      *counter            // the open one
	listDepth int
	label     string // of the item whose first paragraph comes next

	hasLightText bool
}

func (r *odfReader) children(e *element) {
	for _, c := range e.children {
		r.walk(c)
	}
}

func (r *odfReader) walk(e *element) {
	switch e.name {
	case "p", "h":
		r.paragraph(e)
	case "span", "a", "ruby-base", "sequence", "meta", "text-input", "bookmark-ref":
		r.inline(e)
	case "s":
		const mostSpaces = 200
		r.write(strings.Repeat(" ", min(max(e.number("c", 1), 1), mostSpaces)))
	case "tab":
		r.write("\t")
	case "line-break":
		r.write("\n")
	case "list":
		r.openList(e)
	case "table":
		r.openTable()
		r.children(e)
		r.closeTable()
	case "table-row":
		r.children(e)
		r.closeRow()
	case "table-cell":
		r.children(e)
		r.closeCell()
		r.repeatCell(e.number("number-columns-repeated", 1) - 1)
	case "covered-table-cell":
		r.skipCells(e.number("number-columns-repeated", 1))
	case "frame":
		r.frame(e)
	case "line", "connector", "path", "polyline", "polygon", "ellipse", "circle", "custom-shape", "rect":
		r.write(blocks.Picture)
		r.children(e)
	case "tracked-changes", "sequence-decls", "table-of-content", "note-citation", "number":
	default:
		r.children(e)
	}
}

func (r *odfReader) repeatCell(times int) {
	for i := 0; i < min(times, maxSpan) && r.depth == 1; i++ {
		r.row = append(r.row, r.row[len(r.row)-1])
	}
}

func (r *odfReader) paragraph(p *element) {
	r.endLine()
	label := r.label
	r.label = ""
	isHeading := p.name == "h"
	switch {
	case isHeading:
		level := p.number("outline-level", 1)
		r.heading(level)
		if label == "" {
			label = r.styles.outline.next(level - 1)
		}
		if label != "-" {
			r.write(label + " ")
		}
	case label != "":
		r.item(r.listDepth-1, label)
	}
	start := len(r.text)
	r.hasLightText = false
	r.inline(p)
	if !r.hasLightText && !isHeading && start < len(r.text) {
		r.embolden(start)
	}
	if len(r.text) == start || !r.atLineStart() {
		r.write("\n")
	}
}

func (r *odfReader) inline(e *element) {
	outer := r.look
	r.look = r.styles.applied(outer, e.attribute("style-name"))
	e.inOrder(func(text string) {
		if !r.look.gone {
			r.script(r.look.mark, strings.Map(r.look.font.Typed, spaces.ReplaceAllString(text, " ")))
			r.hasLightText = r.hasLightText || !r.look.bold && strings.TrimSpace(text) != ""
		}
	}, r.walk)
	r.look = outer
}

func (r *odfReader) openList(list *element) {
	outer := r.list
	if r.listDepth == 0 {
		r.list = r.counterFor(list)
	}
	r.listDepth++
	for _, item := range list.children {
		if start := item.number("start-value", -1); start >= 0 {
			r.list.restart(r.listDepth-1, start)
		}
		// An item that only holds a deeper list has no label of its own.
		isLabelled := item.name == "list-item" && len(item.children) > 0 && item.children[0].name != "list"
		if isLabelled {
			r.label = r.list.next(r.listDepth - 1)
		}
		r.children(item)
	}
	r.listDepth--
	r.list = outer
}

func (r *odfReader) counterFor(list *element) *counter {
	style := list.attribute("style-name")
	c := r.lists["id "+list.attribute("continue-list")]
	if c == nil && list.attribute("continue-numbering") == "true" {
		c = r.lists["style "+style]
	}
	if c == nil {
		c = odfCounter(r.styles.lists[style])
	}
	r.lists["style "+style] = c
	if id := list.attribute("id"); id != "" {
		r.lists["id "+id] = c
	}
	return c
}

// frame writes a formula or a box of text. Anything else in a frame is a picture.
func (r *odfReader) frame(frame *element) {
	if box := frame.find("text-box"); box != nil {
		r.children(box)
		return
	}
	formula := frame.find("object", "math")
	if link := frame.find("object").attribute("href"); link != "" {
		formula, _ = r.files.xml(path.Join(link, "content.xml")) // one that cannot be read is marked as a picture
	}
	r.hasLightText = true
	if formula == nil || formula.name != "math" {
		r.write(blocks.Picture)
		return
	}
	r.formula(formula, "")
}

// formula writes MathML.
func (r *odfReader) formula(e *element, mark string) {
	switch e.name {
	case "annotation":
		return
	case "mspace", "mtd":
		r.write(" ")
	}
	r.script(mark, e.content())
	marks := mathMLMarks[e.name]
	for i, c := range e.children {
		if i > 0 && i <= len(marks) {
			r.formula(c, marks[i-1:i])
		} else {
			r.formula(c, mark)
		}
	}
	if e.name == "mtr" {
		r.endLine()
	}
}

// mathMLMarks gives the marks of the children that follow an element's base.
var mathMLMarks = map[string]string{"msub": "_", "munder": "_", "msup": "^", "mover": "^", "msubsup": "_^", "munderover": "_^"}
