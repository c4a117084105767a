package blocks

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// A Code is a fenced block, or a LaTeX environment of verbatim text or of a drawing.
type Code struct {
	// Language is the word after the fence, in lower case, or the environment's name.
	Language string
	// Text is as it was typed, without the fences. A drawing keeps its \begin and \end.
	Text        string
	First, Last int // the lines of Text
}

var latexDrawings = chars.SetOf("tikzpicture forest picture")

// IsDrawing reports whether the code is in a language for pictures.
func (c Code) IsDrawing() bool {
	return latexDrawings[c.Language] || c.Language == "mermaid" || c.Language == "dot" || c.Language == "graphviz"
}

// A codeFinder takes typed lines in turn.
type codeFinder struct {
	codes  []Code
	closer string // what ends the open Code
	lines  []string
}

// take reports whether a line is within a Code.
func (f *codeFinder) take(l Line) bool {
	text := strings.TrimSpace(l.Text)
	if f.closer == "" && !f.open(text, l.Number) {
		return false
	}
	code := &f.codes[len(f.codes)-1]
	if l.Number < code.First {
		return false
	}
	closes := strings.HasPrefix(text, f.closer) || f.closer[0] == '\\' && strings.Contains(text, f.closer)
	isContent := !closes || latexDrawings[code.Language] && f.closer[0] == '\\'
	if isContent {
		f.lines = append(f.lines, l.Text)
	}
	if closes {
		f.finish()
	}
	return isContent
}

func (f *codeFinder) open(text string, number int) bool {
	for _, fence := range []string{"```", "~~~"} {
		language, isFence := strings.CutPrefix(text, fence)
		language = strings.Trim(language, fence[:1]+" {}.")
		if isFence && strings.Count(text, fence) == 1 && !HasArrow(language, AnyArrow) {
			f.codes = append(f.codes, Code{Language: strings.ToLower(language), First: number + 1})
			f.closer = fence
			return true
		}
	}
	for _, after := range strings.Split(text, `\begin{`)[1:] {
		name, _, _ := strings.Cut(after, "}")
		if !latexLiteral[name] && !latexDrawings[name] || text[0] == '%' {
			continue
		}
		code := Code{Language: name, First: number}
		if latexLiteral[name] && !strings.Contains(text, `\end{`+name) {
			code.First++
		}
		f.codes, f.closer = append(f.codes, code), `\end{`+name
		return true
	}
	return false
}

func (f *codeFinder) finish() []Code {
	if f.closer != "" {
		code := &f.codes[len(f.codes)-1]
		code.Text, code.Last = strings.Join(f.lines, "\n"), code.First+len(f.lines)-1
		f.closer, f.lines = "", nil
	}
	return f.codes
}
