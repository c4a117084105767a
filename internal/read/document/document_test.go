package document_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/document"
)

// zipped takes names and contents in turn.
func zipped(files ...string) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(files); i += 2 {
		if file, err := archive.Create(files[i]); err == nil {
			_, _ = file.Write([]byte(files[i+1]))
		}
	}
	_ = archive.Close()
	return data.String()
}

func word(body string) string {
	return zipped("word/document.xml", `<w:document xmlns:w="w" xmlns:m="m"><w:body>`+body+`</w:body></w:document>`)
}

func run(text string) string { return "<w:r><w:t>" + text + "</w:t></w:r>" }

func styled(style, text string) string {
	return "<w:r><w:rPr>" + style + "</w:rPr><w:t>" + text + "</w:t></w:r>"
}

func paragraph(runs ...string) string { return "<w:p>" + strings.Join(runs, "") + "</w:p>" }

func cell(text string) string { return "<w:tc>" + paragraph(run(text)) + "</w:tc>" }

func jflap(productions ...string) string {
	text := `<?xml version="1.0" encoding="UTF-8"?><!--Created with JFLAP 7.1.--><structure>&#13;` + "\n<type>grammar</type>"
	for _, p := range productions {
		left, right, _ := strings.Cut(p, " ")
		text += "<production><left>" + left + "</left><right>" + right + "</right></production>"
	}
	return text + "</structure>"
}

const jflap8 = `<structure type="grammar">
<structure type="variable_alph"><symbol>(Rest)</symbol><symbol>T</symbol></structure>
<structure type="terminal_alph"><symbol>id</symbol><symbol>,</symbol></structure>
<structure type="production_set">
<production><lhs>(Rest)</lhs><rhs>,T</rhs></production><production><lhs>(Rest)</lhs><rhs/></production>
<production><lhs>T</lhs><rhs>id(Rest)</rhs></production></structure>
<structure type="start_var"><value>T</value></structure></structure>`

var readable = []struct{ name, data, terminals, want string }{
	{"gbk.txt", "S \xa1\xfa aSb | \xa6\xc5", "a b", "S -> a S b | ε"},
	{"gbk-epsilon.txt", "S -> aSb\nS -> \xa6\xc5", "a b", "S -> a S b | ε"},
	{"big5.txt", "S \xa1\xf7 aSb | \xa3\x60", "a b", "S -> a S b | ε"},
	{"shift-jis.txt", "S \x81\xa8 aSb | \x83\xc9", "a b", "S -> a S b | ε"},
	{"euc-kr.txt", "S \xa1\xe6 aSb | \xa5\xe5", "a b", "S -> a S b | ε"},
	{"spanish.txt", "\xa1\xfaltimo intento!\nS \x96> aS | b", "a b", "S -> a S | b"},
	{"ansi.txt", "S \x96> \x93a\x94 S | \x91b\x92", "", "S -> a S | b"},
	{"mixed.txt", "// caf\xe9\nS → aS | ε", "", "S -> a S | ε"},
	{"dos.txt", "S -> a\r\nS -> b\x1a", "", "S -> a | b"},
	{"mac.txt", "S -> A\rA -> b\r", "", "S -> A\nA -> b"},
	{"bnf.txt", "<p> ::= <b> | x\n<b> ::= y", "", "p -> b | x\nb -> y"},

	{"box.html", "<p>S -&gt; aT&nbsp;|\n&epsilon;<br>T &rarr; Sb</p>", "", "S -> a T | ε\nT -> S b"},
	{"box.txt", "<div>S<sub>0</sub> → a<b>S</b><sub>0</sub> | b<del> | c</del></div>", "", "S_0 -> a S_0 | b"},
	{"raw.html", "<p><S> ::= a <T></p><p><T> ::= b</p>", "", "S -> a T\nT -> b"},
	{"list.html", "<ol><li><p>S -> aS</p></li><li>S -> b</li></ol>", "a b", "S -> a S | b"},
	{"table.html", "<table><tr><td>S</td><td>→</td><td>aS | b</td></tr></table>", "a b", "S -> a S | b"},
	{"canvas.html", `<p><img data-equation-content="S\to aS\mid\epsilon" src="x"></p>`, "a", "S -> a S | ε"},
	{"mathml.html", "<p><math><msub><mi>A</mi><mn>1</mn></msub><mo>→</mo><mi>a</mi></math></p>", "a", "A_1 -> a"},

	{"comment.tex", "$S \\to a$\n\\begin{comment}\n$S \\to b$\n\\end{comment}", "a b", "S -> a"},
	{"iffalse.tex", "\\iffalse $S \\to b \\iff$ \\ifx x\\fi\n$S \\to bb$ \\else $S \\to a$ \\fi", "a b", "S -> a"},
	{"restored.tex", "\\begin{center}\n%\\iffalse\n$S \\to a$\n%\\fi\n\\end{center}", "a b", "S -> a"},
	{"cancelled.tex", "$S \\to S \\oplus a \\bigm| a \\xcancel{\\mid b}$", "a b ⊕", "S -> S ⊕ a | a"},
	{"comment.org", "S -> a\n#+BEGIN_COMMENT\nS -> b\n#+END_COMMENT", "a b", "S -> a"},
	{"comment.rst", "S -> a\n\n.. first try\n   S -> b\n\n..\n\n   S -> c", "a b c", "S -> a | c"},
	{"unseen.html", `<p>S -> a</p><div hidden><div>S -> b</div>S -> c</div><img hidden><p style="display: none">S -> d</p>`, "a b c d", "S -> a"},

	{"symbol.docx", word(paragraph(run("S "), `<w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>`, run(" aS | "), styled(`<w:rFonts w:ascii="Symbol"/>`, "e"))), "a e", "S -> a S | ε"},
	{"lowered.docx", word(paragraph(run("S → 0T"), styled(`<w:vertAlign w:val="subscript"/>`, "1"), run("1")) +
		paragraph(run("T"), styled(`<w:vertAlign w:val="subscript"/>`, "1"), run(" → 1"))), "0 1", "S -> 0 T_1 1\nT_1 -> 1"},
	{"tracked.docx", word(paragraph(run("S → a"), "<w:del>"+run("b")+"</w:del>", styled("<w:strike/>", "c"), "<w:ins>"+run("d")+"</w:ins>")), "a b c d", "S -> a d"},
	{"equation.docx", word(paragraph("<m:oMath>", run("𝑆→𝑎"), `<m:d><m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr><m:e>`, run("𝑏𝑆"), "</m:e></m:d>", run("𝜀"), "</m:oMath>")), "a b", "S -> a | b S | ε"},
	{"table.docx", word("<w:tbl><w:tr>" + cell("S") + cell("→") + cell("aT | b") + "</w:tr><w:tr>" + cell("T") + cell("→") + cell("a") + "</w:tr></w:tbl>"), "a b", "S -> a T | b\nT -> a"},

	{"hand-in.odt", openDocument(`<style name="low"><text-properties text-position="sub 58%"/></style>`,
		`<p>S<span style-name="low">0</span> → aS<span style-name="low">0</span><s/>| b</p>`), "a b", "S_0 -> a S_0 | b"},
	{"cells.ipynb", `{"cells": [{"cell_type": "markdown", "source": ["$S \\to aT$\n"]}, {"cell_type": "code", "source": "# T -> b\nf = lambda x: x"}]}`, "a b", "S -> a T\nT -> b"},
	{"maths.rst", ".. math::\n\n   S \\to aS \\mid \\epsilon\n", "a", "S -> a S | ε"},
	{"comment.c", "/*\n * S -> aS\n *    | b\n */\nint f() {\n  p->next = q;\n}\n", "a b", "S -> a S | b"},

	{"first.jff", jflap("T aSb", "T ", "S T", "S λ"), "", "T -> a S b | ε\nS -> T | ε"},
	{"start.jff", jflap("A a", "S AA"), "a", "Start: A\nA -> a\nS -> A A"},
	{"digits.jff", jflap("S 0S1", "S e"), "0 1 e", "S -> 0 S 1 | e"},
	{"joined.jff", jflap("E E+id", "E (id)"), "id + ( )", "E -> E + id | ( id )"},
	{"eight.jflap", jflap8, "", "T -> id <\"(Rest)\">\n<\"(Rest)\"> -> , T | ε"},
}

func TestFilesReadAsTheirGrammars(t *testing.T) {
	for _, c := range readable {
		text, err := document.Text(c.name, []byte(c.data))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		g, _, err := grammar.Read(text, grammar.Context{Terminals: strings.Fields(c.terminals)})
		if err != nil {
			t.Errorf("%s: %q: %v", c.name, text, err)
		} else if got := strings.ReplaceAll(g.String(), `"e"`, "e"); got != c.want {
			t.Errorf("%s: %q reads as\n%s\nwant\n%s", c.name, text, got, c.want)
		}
	}
}

func TestEncodingsAndLineEndsGiveOneText(t *testing.T) {
	const want = "S → aSb | ε\n\nT → 𝑎\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16LE":             unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":             unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE with a mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE with a mark": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n", "\u2028"} {
			data, err := e.NewEncoder().Bytes([]byte(strings.ReplaceAll(want, "\n", end)))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := document.Text("a.txt", data); got != want || err != nil {
				t.Errorf("%s, line end %q: got %q, %v", name, end, got, err)
			}
		}
	}
}

var unreadable = []struct{ name, data, want string }{
	{"a.txt", "%PDF-1.7\nS -> a", "the PDF is damaged"},
	{"a.png", "\x89PNG\r\n", "a PNG image"},
	{"a.txt", "\x01\x02\x00\x03\x04\x05\x06\x07\x08", "not text"},
	{"a.ipynb", `{"cells": [{"source": "S -> a"`, "notebook is damaged"},
	{"a.odt", openDocument("", `<p><frame><image/></frame></p>`), "only a picture"},
	{"a.rtf", `{\rtf1 S -> a}`, "Rich Text"},
	{"a.odt", zipped("content.xml", "<a/>"), "OpenDocument"},
	{"a.docx", word(paragraph(run("S → a")))[:60], "cut short"},
	{"a.docx", word(paragraph("<w:r><a:blip/></w:r>")), "only a picture"},
	{"a.docx", word(strings.Repeat("<w:p>", 300)), "limit of 200 levels"},
	{"a.html", `<p><img src="photo.jpg"></p>`, "only a picture"},
	{"a.jff", jflap("S a")[:150], "cut short"},
	{"a.jff", jflap("S a")[:70], "cut short"},
	{"a.jff", jflap(), "no productions"},
	{"a.jff", jflap("S aB", "aB b"), "not context-free: production 2 is aB -> b"},
	{"a.jff", "<structure><type>pda</type></structure>", "has no transitions"},
}

func TestRefusalsSayWhatTheFileIs(t *testing.T) {
	for _, c := range append(unreadable, []struct{ name, data, want string }{
		{"a.txt", strings.Repeat("a", document.MaxBytes+1), "limit of 16 MiB"},
		{"a.docx", word(strings.Repeat(" ", 17<<20)), "unpacks to more than the limit of 16 MiB"},
	}...) {
		if _, err := document.Text(c.name, []byte(c.data)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %.40q: got %v, want %q", c.name, c.data, err, c.want)
		}
	}
}

// FuzzText also offers its input as the XML of a Word or OpenDocument file, which no mutation of a zip would reach.
func FuzzText(f *testing.F) {
	for _, c := range readable {
		f.Add(c.name, c.data)
	}
	for _, c := range unreadable {
		f.Add(c.name, c.data)
	}
	for _, c := range formatted {
		f.Add(c.name, c.data)
	}
	f.Add("text", `<list><list-item><p>a<s c="2"/></p></list-item></list><table><table-row><table-cell/></table-row></table>`)
	f.Add("body", "<w:tbl><w:tr>"+cell("S")+"</w:tr></w:tbl><m:d><m:e><m:sub>"+styled("<w:strike/>", "c")+"</m:sub></m:e></m:d>")
	f.Fuzz(func(t *testing.T, name, data string) {
		switch name {
		case "body":
			data = word(data)
		case "text":
			data = openDocument(data, data)
		}
		if text, err := document.Text(name, []byte(data)); err == nil && !utf8.ValidString(text) {
			t.Errorf("the text is not UTF-8: %q", text)
		}
	})
}
