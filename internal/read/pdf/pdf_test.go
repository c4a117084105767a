package pdf_test

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/read/pdf"
)

const printedTeX = `# 1  Grammars
(a) The grammar for {a^{n}b^{2n} | n ≠ 1} is
S_{0} → aS_{0}bb | ε
E′ → +TE′ | ε | ⟨Term⟩
(b) S -> a_b S | c
S ⇒^{∗} aSb ⇒ ab and FIRST(V) = {λ, $}
P → p | q
Q → q
R → r
# 2  Tables
|  | id | $ |
| E | E → T \| U |  |
| T |  | T → ε |
| State | a | b | $ | S |
| 0 | s2 |  |  | 1 |
| 1 |  |  | acc |  |
| 2 |  | r1 | r1 |  |
   FIRST  FOLLOW
A         b
B  c      d
A → a
B → b
C → c
X → x
Y → y
Z → z
# 3  Trees
   S
 / | \
a  S  b
S
[picture]
a  b`

const printedHTML = `# Problem 1
a. S_{0} → aS_{0}b  | ε
b. a^{n}b^{n} ⇒ office
• A → a
S → first | second | third | fourth | fifth | sixth | seventh | eighth | ninth | tenth | eleventh | twelfth | thirteenth S fourteenth S last
# Problem 2
|  | Input |  |
|  | id | $ |
| E | E → T<br>E → U |  |
| T |  | T → ε |
   S
 / | \
a  S  b`

func withoutEmptyLines(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(c rune) bool { return c == '\n' }), "\n")
}

func sample(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name + ".pdf")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestFourPrintersGiveTheTextOfTheirSource(t *testing.T) {
	for name, want := range map[string]string{"pdflatex": printedTeX, "xelatex": printedTeX, "libreoffice": printedHTML, "chromium": printedHTML} {
		text, err := pdf.Text(sample(t, name))
		if got := strings.NewReplacer("ϵ", "ε", "↦", "→", "∣", "|").Replace(withoutEmptyLines(text)); got != want || err != nil {
			t.Errorf("%s: %v\n%s", name, err, got)
		}
	}
}

// written makes a PDF whose pages all have that content and those further
// entries. Its font F is Helvetica, S is Symbol, and X gives code 1 no meaning.
func written(pages int, content, entries string) []byte {
	font := func(name string) string { return "<</Type/Font/Subtype/Type1/BaseFont/" + name + ">>" }
	resources := "/Resources<</Font<</F" + font("Helvetica") + "/S" + font("Symbol") +
		"/X<</Type/Font/Subtype/Type3/FontBBox[0 0 1 1]/FontMatrix[1 0 0 1 0 0]/CharProcs<</g7 6 0 R>>" +
		"/Encoding<</Differences[1/g7]>>/FirstChar 1/LastChar 1/Widths[1]>>>>>>"
	stream := func(dictionary, data string) string {
		return fmt.Sprintf("<<%s/Length %d>>stream\n%s\nendstream", dictionary, len(data), data)
	}
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]>>", pages, strings.Repeat("3 0 R ", pages)),
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R" + resources + entries + ">>",
		stream("", content),
		stream("/Subtype/Form/BBox[0 0 100 20]"+resources, "BT /F 10 Tf 0 5 Td (S -> typed) Tj ET"),
		stream("", "1 0 0 0 1 1 d1 0 0 1 1 re f"),
	}
	var file bytes.Buffer
	file.WriteString("%PDF-1.4\n")
	for i, object := range objects {
		fmt.Fprintf(&file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	file.WriteString("trailer\n<</Root 1 0 R>>\n%%EOF\n")
	return file.Bytes()
}

func TestNothingOnAPageIsDropped(t *testing.T) {
	const questions = "BT /F 10 Tf 100 600 Td (One) Tj 0 -100 Td (Two) Tj ET "
	for _, c := range []struct{ name, content, entries, want string }{
		{"Symbol", `BT /F 10 Tf 100 600 Td (S ) Tj /S 10 Tf (\256 e) Tj ET`, "", "S → ε"},
		{"an arrow drawn last", `BT /F 10 Tf 100 600 Td (S) Tj 24 0 Td (a) Tj /S 10 Tf -14 0 Td (\256) Tj ET`, "", "S → a"},
		{"a glyph with no meaning", `BT /F 10 Tf 100 600 Td (S -> a) Tj /X 10 Tf (\001) Tj ET`, "", "S -> a\ufffd"},
		{"a photo", questions + "q 50 0 0 50 100 520 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q", "", "One\n[picture]\nTwo"},
		{"handwriting", questions + "100 550 m 120 580 130 520 150 550 c S", "", "One\n[picture]\nTwo"},
		{"a scanner's guess", "BT 3 Tr /F 10 Tf 100 600 Td (S -> a) Tj ET", "", "[picture]"},
		{"a frame", questions + "90 490 200 130 re S", "", "One\nTwo"},
		{"a page on its side", "0 1 -1 0 700 0 cm " + questions, "", "One\nTwo"},
		{"text typed in a viewer", questions, "/Annots[<</Subtype/FreeText/F 4/Rect[100 550 200 570]/AP<</N 5 0 R>>>>]", "One\nS -> typed\nTwo"},
		{"a sticky note", questions, "/Annots[<</Subtype/Text/Rect[100 550 120 570]/Contents(S -> a)>>]", "One\n[picture]\nTwo"},
		{"a link", questions, "/Annots[<</Subtype/Link/Rect[100 550 120 570]>>]", "One\nTwo"},
	} {
		text, err := pdf.Text(written(1, c.content, c.entries))
		if got := withoutEmptyLines(text); got != c.want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", c.name, got, err, c.want)
		}
	}
}

func TestRunningHeadsLeaveAnAnswerWhole(t *testing.T) {
	text, err := pdf.Text(written(2, "BT /F 10 Tf 100 760 Td (Sheet 4) Tj 0 -60 Td (S -> a) Tj 0 -660 Td (Spring term) Tj ET", ""))
	if got, want := withoutEmptyLines(text), "Sheet 4\nS -> a\nS -> a"; got != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestRefusalsSayWhatToDo(t *testing.T) {
	for want, data := range map[string][]byte{
		"cut short":         sample(t, "chromium")[:400],
		"limit of 60 pages": written(61, "", ""),
		"too much to read":  written(1, "", "/Annots["+strings.Repeat("0 ", 500_001)+"]"),
	} {
		if _, err := pdf.Text(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestPageImageShowsThePage(t *testing.T) {
	data := written(2, "0 400 600 400 re f", "")
	if pages, err := pdf.Pages(data); pages != 2 || err != nil {
		t.Errorf("got %d pages, %v", pages, err)
	}
	encoded, err := pdf.PageImage(data, 1)
	if err != nil {
		t.Fatal(err)
	}
	image, err := png.Decode(bytes.NewReader(encoded))
	if err != nil {
		t.Fatal(err)
	}
	top, _, _, _ := image.At(10, 10).RGBA()
	bottom, _, _, _ := image.At(10, image.Bounds().Dy()-10).RGBA()
	if top != 0 || bottom != 0xFFFF {
		t.Errorf("the black half is %#x and the white half %#x", top, bottom)
	}
	if _, err := pdf.PageImage(data, 2); err == nil {
		t.Error("a third page was drawn")
	}
}

// FuzzContent varies what a page draws, which mutating a compressed file would not reach.
func FuzzContent(f *testing.F) {
	f.Add("BT /F 10 Tf 100 600 Td (a b) Tj 5 Ts /S 7 Tf (e) Tj 40 -12 Td (c) Tj ET 90 570 80 50 re S 130 570 m 130 620 l S")
	f.Fuzz(func(t *testing.T, content string) {
		if _, err := pdf.Text(written(2, content, "")); err != nil && strings.Contains(err.Error(), "fault") {
			t.Error(err)
		}
	})
}

func BenchmarkText(b *testing.B) {
	data := sample(b, "pdflatex")
	for b.Loop() {
		if _, err := pdf.Text(data); err != nil {
			b.Fatal(err)
		}
	}
}
