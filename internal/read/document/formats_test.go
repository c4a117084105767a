package document_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/document"
)

func openDocument(styles, body string, more ...string) string {
	content := "<document-content><automatic-styles>" + styles + "</automatic-styles><body><text>" + body + "</text></body></document-content>"
	return zipped(append(more, "content.xml", content)...)
}

func wordItem(list, level int) string {
	return fmt.Sprintf(`<w:p><w:pPr><w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr></w:pPr>%s</w:p>`, level, list, run("x"))
}

func wordWithLists(body string) string {
	return zipped("word/document.xml", "<document><body>"+body+"</body></document>",
		"word/styles.xml", `<styles><style styleId="berschrift2"><name val="heading 2"/><pPr><numPr><numId val="3"/></numPr></pPr></style></styles>`,
		"word/numbering.xml", `<numbering>
<abstractNum abstractNumId="0">
  <lvl ilvl="0"><start val="1"/><numFmt val="decimal"/><lvlText val="%1."/></lvl>
  <lvl ilvl="1"><start val="1"/><numFmt val="lowerLetter"/><lvlText val="(%2)"/></lvl>
  <lvl ilvl="2"><numFmt val="bullet"/><lvlText val="o"/></lvl></abstractNum>
<abstractNum abstractNumId="1"><lvl ilvl="0"><start val="4"/><numFmt val="upperRoman"/><lvlText val="Aufgabe %1"/></lvl></abstractNum>
<num numId="1"><abstractNumId val="0"/></num>
<num numId="2"><abstractNumId val="0"/><lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride></num>
<num numId="3"><abstractNumId val="1"/></num></numbering>`)
}

var formatted = []struct{ name, data, want string }{
	{"lists.docx", wordWithLists(wordItem(1, 0) + wordItem(1, 1) + wordItem(1, 1) + wordItem(1, 2) +
		wordItem(1, 0) + wordItem(1, 1) + wordItem(2, 0) + wordItem(2, 0)),
		"1. x\n   (a) x\n   (b) x\n      - x\n2. x\n   (a) x\n7. x\n8. x"},
	{"heading.docx", wordWithLists(paragraph(`<w:pPr><w:pStyle w:val="berschrift2"/></w:pPr>`, run("CNF"))), "## Aufgabe IV CNF"},
	{"bold.docx", word(paragraph(styled("<w:b/>", "2a")) + paragraph(styled("<w:b/>", "S → a"))), "**2a**\nS → a"},
	{"span.docx", word(`<w:tbl><w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>` + paragraph(run("ACTION")) + "</w:tc>" + cell("GOTO") + "</w:tr></w:tbl>"),
		"| ACTION |  | GOTO |"},
	{"moved.docx", word(paragraph(run("S"), styled(`<w:position w:val="-7"/>`, "0"), styled(`<w:position w:val="8"/>`, "n"))), "S_{0}^{n}"},
	{"shape.docx", word(paragraph(run("S"), "<w:r><wsp/></w:r>")), "S[picture]"},
	{"retyped.docx", word(paragraph(run("S "), styled(`<w:rFonts w:ascii="Wingdings"/>`, "-&gt; "), run("a"))), "S -> a"},
	{"dingbat.docx", word(paragraph(run("S → a"), `<w:r><w:sym w:font="Wingdings" w:char="F04A"/></w:r>`)), "S → a\ufffd"},

	{"lists.html", `<h3>Sheet</h3><ol start="2"><li><p>x</p><ol type="a"><li>y<li>z</ol><li value="5">w</ol>`, "### Sheet\n2. x\n   a. y\n   b. z\n5. w"},
	{"spans.html", `<table><tr><th rowspan="2">State<th colspan="2">ACTION<th rowspan="2">S<tr><td>a<td>$<tr><td>0<td>s1<td><td>2</table>`,
		"| State | ACTION |  | S |\n|  | a | $ |  |\n| 0 | s1 |  | 2 |"},
	{"drawing.html", `<p>Tree:</p><svg><text>S</text></svg>`, "Tree:\n[picture]"},

	{"lists.odt", openDocument(`<list-style name="L"><list-level-style-number level="1" num-format="1" num-suffix="."/>
<list-level-style-number level="2" num-format="a" num-suffix=")"/></list-style>`,
		`<h outline-level="2">Sheet</h><list style-name="L"><list-item><p>x</p><list><list-item><p>y</p></list-item></list></list-item></list>
<p>between</p><list style-name="L" continue-numbering="true"><list-item><p>z</p></list-item></list>`),
		"## Sheet\n1. x\n   a) y\nbetween\n2. z"},
	{"struck.odt", openDocument(`<style name="gone"><text-properties text-line-through-style="solid"/></style>`,
		`<tracked-changes><p>old</p></tracked-changes><p>S → a<span style-name="gone">b</span>c</p>`), "S → ac"},
	{"formula.odt", openDocument("", `<p><frame><object href="./Object 1"/><image/></frame></p>`, "Object 1/content.xml",
		"<math><semantics><mrow><msub><mi>S</mi><mn>1</mn></msub><mo>→</mo><mi>a</mi></mrow><annotation>S_1 toward a</annotation></semantics></math>"),
		"S_{1}→a"},
	{"table.odt", openDocument("", `<table><table-row><table-cell><p>A</p></table-cell><covered-table-cell/><table-cell><p>a | b</p></table-cell></table-row></table>`),
		`| A |  | a \| b |`},

	{"outputs.ipynb", `{"cells": [{"cell_type": "markdown", "source": "## 1\n![tree](attachment:t.png)"},
{"cell_type": "code", "source": ["g = \"\"\"\n", "S -> a\n", "\"\"\"\n", "draw(g)"], "outputs": [{"data": {"image/png": "AA=="}}]}]}`,
		"## 1\n[picture]\n\n       \nS -> a\n\n\n[picture]"},

	{"headings.rst", "=====\nSheet\n=====\n\nOne\n---\n\n#. :math:`S \\to a`\n#. A\\ :sub:`1` ``x``\n\n.. image:: t.png\n   :width: 9\n",
		"\n# Sheet\n\n\n## One\n\n\n1. \\(S \\to a\\)\n2. A_{1} `x`\n\n[picture]"},
	{"blocks.rst", "Rules::\n\n  S -> a\n     | b\n\n| A -> a\n| B -> b\n", "Rules\n```\n  S -> a\n     | b\n```\n  A -> a\n  B -> b"},

	{"greek.txt", "S -> \xe1S\xe2 | \xe5", "S -> \ufffdS\ufffd | \ufffd"},
	{"dos.txt", "S -> aSb | \xee", "S -> aSb | \ufffd"},
	{"russian.txt", "\xc3\xf0\xe0\xec\xec\xe0\xf2\xe8\xea\xe0:\nS -> \xe1", "Грамматика:\nS -> б"},

	{"rules.rkt", ";; Problem 1\n;; S -> a\n(define (f x) (-> x))\n#| T -> b |#", "   Problem 1\n   S -> a\n\n   T -> b"},
	{"bare.py", "# my answer\nS -> aS\n  | b", "  my answer\nS -> aS\n  | b"},
	{"both.py", "# S -> old\nS -> new\n  | b\nprint(1)", "  S -> old\nS -> new\n  | b"},
	{"match.ml", "(* S -> a *)\nlet f = function\n  | A -> B", "   S -> a"},
}

func TestFormatsBecomeMarkdown(t *testing.T) {
	for _, c := range formatted {
		text, err := document.Text(c.name, []byte(c.data))
		if got := strings.TrimRight(text, "\n"); got != c.want || err != nil {
			t.Errorf("%s: got %q, %v\nwant %q", c.name, got, err, c.want)
		}
	}
}

func TestTypst(t *testing.T) {
	const source = "#set page(margin: 1cm)\n== Problem 2\n+ Rules:\n$ S_(0) &-> a S b | epsilon \\\n  &| \"id\" $\n+ $S arrow.r.double a$ costs \\$1\n#image(\"t.png\")"
	const want = "\n## Problem 2\n1. Rules:\n S_{0}  -> a S b | ε   \n   | id \n2. S ⇒ a costs $1\n[picture]"
	if got, err := document.Text("hw.typ", []byte(source)); got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTypstProblemsAndTables(t *testing.T) {
	const source = "#problem[\n+ One\n]\n#problem[\n+ Two\n]\n#align(center, table(columns: (auto, 1fr, 1fr),\n" +
		"table.header(table.cell(rowspan: 2)[N], table.cell(colspan: 2)[Next]), [a], [,],\n[S], [$S -> a$ \\ $S -> epsilon$], [],\n))"
	text, err := document.Text("hw.typ", []byte(source))
	if !strings.Contains(text, "Problem 2. \n1. Two") || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
	var rows []string
	for _, row := range blocks.Parse(text, nil).Tables[0].Rows {
		for _, cell := range row {
			rows = append(rows, fmt.Sprint(cell.Line, ":", cell.Text))
		}
	}
	if got, want := strings.Join(rows, "|"), "8:N|8:Next|8:Next|8:N|8:a|8:,|9:S|9:S -> a\nS -> ε|9:"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMarkdownMayOpenWithHTML(t *testing.T) {
	const source = "<h1 align=center>Sheet 4</h1>\n\n## 1\nS -> A\nA -> a"
	if got, err := document.Text("hw.md", []byte(source)); got != source || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAFormsOneFilledCellIsRunningText(t *testing.T) {
	const form = "<table><tr><td></td><td><p>Exercise 1</p><p>S -> A</p><p>A -> a</p><p>Exercise 2</p><p>S -> b</p></td></tr></table>"
	got, err := document.Text("exam.html", []byte(form))
	if want := "Exercise 1 S -> A A -> a Exercise 2 S -> b"; strings.Join(strings.Fields(got), " ") != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
