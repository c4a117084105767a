package sheet

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/read/answersheet"
	"github.com/cfgrade/cfgrade/internal/render/prompt"
)

// The parts of a Word file, after ECMA-376.
const (
	schemas       = "http://schemas.openxmlformats.org/"
	wordNamespace = `xmlns:w="` + schemas + `wordprocessingml/2006/main"`
	wordType      = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	contentTypes  = `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Override PartName="/word/document.xml" ContentType="` + wordType + `document.main+xml"/>` +
		`<Override PartName="/word/styles.xml" ContentType="` + wordType + `styles+xml"/></Types>`
	relationship = `<Relationships xmlns="` + schemas + `package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + schemas + `officeDocument/2006/relationships/%s" Target="%s"/></Relationships>`
)

// Lengths are in twentieths of a point.
const (
	pageWidth, pageHeight = 11906, 16838 // A4
	pageMargin            = 1134         // 2 cm
	indentStep            = 360
)

const monospace = `<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>`

func writeWord(w io.Writer, s sheet) error {
	var body strings.Builder
	body.WriteString(styled("Heading1", s.title) + styled("Normal", answersheet.Advice))
	for _, t := range s.tasks {
		body.WriteString(styled("Heading2", t.heading) + wordBlocks(t.blocks, 0) + styled("Heading3", t.label))
		if t.grid != nil {
			body.WriteString(wordGrid(t.grid))
		} else {
			body.WriteString(styled("Answer", "") + styled("Answer", ""))
		}
	}
	page := fmt.Sprintf(`<w:sectPr><w:pgSz w:w="%d" w:h="%d"/><w:pgMar w:top="%[3]d" w:right="%[3]d" w:bottom="%[3]d" w:left="%[3]d" w:header="0" w:footer="0" w:gutter="0"/></w:sectPr>`,
		pageWidth, pageHeight, pageMargin)
	archive := zip.NewWriter(w)
	for _, part := range [][2]string{
		{"[Content_Types].xml", contentTypes},
		{"_rels/.rels", fmt.Sprintf(relationship, "officeDocument", "word/document.xml")},
		{"word/_rels/document.xml.rels", fmt.Sprintf(relationship, "styles", "styles.xml")},
		{"word/styles.xml", wordStyles()},
		{"word/document.xml", `<w:document ` + wordNamespace + `><w:body>` + body.String() + page + `</w:body></w:document>`},
	} {
		file, err := archive.Create(part[0])
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, xml.Header+part[1]); err != nil {
			return err
		}
	}
	return archive.Close()
}

func wordStyles() string {
	style := func(id, name, paragraph, run string) string {
		return fmt.Sprintf(`<w:style w:type="paragraph" w:styleId="%s"><w:name w:val="%s"/><w:qFormat/><w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>`, id, name, paragraph, run)
	}
	styles := `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:sz w:val="22"/></w:rPr></w:rPrDefault></w:docDefaults>` +
		style("Normal", "Normal", `<w:spacing w:after="120"/>`, "")
	for level, halfPoints := range []int{36, 28, 23} {
		styles += style(fmt.Sprint("Heading", level+1), fmt.Sprint("heading ", level+1),
			fmt.Sprintf(`<w:keepNext/><w:spacing w:before="280" w:after="120"/><w:outlineLvl w:val="%d"/>`, level), fmt.Sprintf(`<w:b/><w:sz w:val="%d"/>`, halfPoints))
	}
	code := monospace + `<w:noProof/><w:sz w:val="20"/>`
	styles += style("Given", "Given", `<w:keepLines/><w:spacing w:after="120"/>`, code) +
		style("Answer", "Answer", `<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>`, code) +
		style("Cell", "Cell", `<w:keepNext/>`, monospace+`<w:noProof/><w:sz w:val="18"/>`)
	return `<w:styles ` + wordNamespace + `>` + styles + `</w:styles>`
}

func paragraph(style, properties, runs string) string {
	return `<w:p><w:pPr><w:pStyle w:val="` + style + `"/>` + properties + `</w:pPr>` + runs + `</w:p>`
}

func styled(style, text string) string { return paragraph(style, "", look{}.run(text)) }

// A look is how a run of text is set.
type look struct {
	code, bold, italic bool
	script             string
}

func (l look) run(text string) string {
	if text == "" {
		return ""
	}
	var properties string
	if l.code {
		properties += monospace
	}
	if l.bold {
		properties += "<w:b/>"
	}
	if l.italic {
		properties += "<w:i/>"
	}
	if l.script != "" {
		properties += `<w:vertAlign w:val="` + l.script + `"/>`
	}
	const opening = `<w:t xml:space="preserve">`
	return "<w:r><w:rPr>" + properties + "</w:rPr>" + opening + strings.ReplaceAll(html.EscapeString(text), "\n", "</w:t><w:br/>"+opening) + "</w:t></w:r>"
}

func (l look) runs(line []prompt.Node) string {
	var out strings.Builder
	for _, n := range line {
		inner := l
		isScript := n.Kind == prompt.Superscript || n.Kind == prompt.Subscript
		if n.Kind == prompt.Link || n.Kind == prompt.Overline || isScript && l.script != "" { // Word has one level of scripts
			out.WriteString(l.run(prompt.Plain([]prompt.Node{n})))
			continue
		}
		switch n.Kind {
		case prompt.Code:
			inner.code = true
		case prompt.Strong:
			inner.bold = true
		case prompt.Emphasis, prompt.Variable:
			inner.italic = true
		case prompt.Superscript:
			inner.script = "superscript"
		case prompt.Subscript:
			inner.script = "subscript"
		}
		out.WriteString(inner.run(n.Text) + inner.runs(n.Children))
	}
	return out.String()
}

func wordBlocks(blocks []prompt.Node, depth int) string {
	indent := func(steps, hanging int) string {
		return fmt.Sprintf(`<w:ind w:left="%d" w:hanging="%d"/>`, steps*indentStep, hanging*indentStep)
	}
	var out strings.Builder
	for _, n := range blocks {
		switch n.Kind {
		case prompt.Listing:
			out.WriteString(paragraph("Given", indent(depth+1, 0), look{}.run(n.Text)))
		case prompt.Display:
			out.WriteString(paragraph("Normal", indent(depth+1, 0), look{}.runs(n.Children)))
		case prompt.List:
			for _, item := range n.Children {
				lead, rest := item.Split()
				marker := "•"
				if item.Numbered() {
					marker = item.Text
				}
				out.WriteString(paragraph("Normal", indent(depth+1, 1), look{}.run(marker)+"<w:r><w:tab/></w:r>"+look{}.runs(lead)) + wordBlocks(rest, depth+1))
			}
		case prompt.Table:
			rows := make([][]string, len(n.Children))
			for i, row := range n.Children {
				for _, cell := range row.Children {
					rows[i] = append(rows[i], wordBlocks([]prompt.Node{cell}, 0))
				}
			}
			out.WriteString(wordTable(rows))
		default:
			out.WriteString(paragraph("Normal", indent(depth, 0), look{}.runs(n.Children)))
		}
	}
	return out.String()
}

func wordGrid(grid *checker.Table) string {
	var rows [][]string
	for _, texts := range cellsOf(grid) {
		var row []string
		for _, text := range texts {
			row = append(row, styled("Cell", text))
		}
		rows = append(rows, row)
	}
	return wordTable(rows)
}

// wordTable takes each cell as paragraphs.
func wordTable(rows [][]string) string {
	const textWidth = pageWidth - 2*pageMargin
	var out strings.Builder
	fmt.Fprintf(&out, `<w:tbl><w:tblPr><w:tblW w:w="%d" w:type="dxa"/><w:tblBorders>`, textWidth)
	for side := range strings.FieldsSeq("top left bottom right insideH insideV") {
		fmt.Fprintf(&out, `<w:%s w:val="single" w:sz="4" w:space="0" w:color="808080"/>`, side)
	}
	out.WriteString(`</w:tblBorders><w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>`)
	out.WriteString(strings.Repeat(fmt.Sprintf(`<w:gridCol w:w="%d"/>`, textWidth/len(rows[0])), len(rows[0])) + "</w:tblGrid>")
	for _, row := range rows {
		out.WriteString("<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>" + strings.Join(row, "</w:tc><w:tc>") + "</w:tc></w:tr>")
	}
	// Word needs a paragraph between a table and whatever follows it.
	return out.String() + "</w:tbl>" + styled("Normal", "")
}
