package prompt

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// isBalanced reports whether the braces that group in a formula match.
func isBalanced(source string) bool {
	depth := 0
	for i := 0; i < len(source) && depth >= 0; i++ {
		switch source[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		}
	}
	return depth == 0
}

// maths reads a formula. A command that it does not know stays as it was typed.
func maths(source string) []Node {
	r := &mathsReader{rest: strings.TrimSpace(source)}
	nodes := r.group()
	for i := range nodes {
		if nodes[i].Kind == Text {
			nodes[i].Text = tidy(nodes[i].Text)
		}
	}
	if len(nodes) == 0 {
		return nil
	}
	return trimmed(nodes)
}

// tidy undoes the spaces that the source and a relation both put.
func tidy(text string) string {
	for strings.Contains(text, "  ") {
		text = strings.ReplaceAll(text, "  ", " ")
	}
	return strings.NewReplacer(" \n ", "\n", " \n", "\n", "\n ", "\n").Replace(text)
}

type mathsReader struct {
	rest    string
	upright bool // within \text, where letters are no variables
}

// group reads up to the closing brace, or the end.
func (r *mathsReader) group() (nodes []Node) {
	for r.rest != "" && !r.take("}") {
		nodes = appendJoined(nodes, r.atom()...)
	}
	return nodes
}

func (r *mathsReader) take(prefix string) (taken bool) {
	r.rest, taken = strings.CutPrefix(r.rest, prefix)
	return taken
}

func (r *mathsReader) next() rune {
	c, size := utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return c
}

func (r *mathsReader) argument() []Node {
	r.rest = strings.TrimLeft(r.rest, " \n")
	if r.rest == "" || r.rest[0] == '}' {
		return nil
	}
	return r.atom()
}

func plainText(text string) []Node { return []Node{{Text: text}} }

// relations get a space on each side, as in LaTeX.
const relations = "=<>≤≥≠≡∈∉⊂⊆⊃⊇→←⇒⇐↔⇔⟺↦⊢∪∩∖∧∨"

func (r *mathsReader) atom() []Node {
	switch c := r.next(); {
	case c == '{':
		return r.group()
	case c == '\\':
		return r.command()
	case c == '^' && !r.upright:
		return r.script(Superscript)
	case c == '_' && !r.upright:
		return r.script(Subscript)
	case c == '~' || unicode.IsSpace(c):
		return plainText(" ")
	case c == '&':
		return nil
	case unicode.IsLetter(c) && c < unicode.MaxASCII && !r.upright:
		return []Node{{Kind: Variable, Text: string(c)}}
	default:
		return plainText(string(c))
	}
}

func (r *mathsReader) script(kind Kind) []Node {
	children := r.argument()
	if text := Plain(children); kind == Superscript && strings.Trim(text, "′'") == "" {
		return plainText(text) // a prime is raised already
	}
	return []Node{{Kind: kind, Children: children}}
}

func (r *mathsReader) command() []Node {
	name := r.rest[:chars.Span(r.rest, func(c rune) bool { return c < unicode.MaxASCII && unicode.IsLetter(c) })]
	r.rest = r.rest[len(name):]
	switch name {
	case "":
		return r.escape()
	case "begin", "end":
		return r.environment(name == "begin")
	case "mid":
		return plainText(" | ")
	case "not":
		return plainText(strings.TrimRight(Plain(r.argument()), " ") + "\u0338 ")
	case "frac", "dfrac", "tfrac":
		return plainText(bracketed(Plain(r.argument())) + "/" + bracketed(Plain(r.argument())))
	case "pmod":
		return plainText(" (mod " + Plain(r.argument()) + ")")
	case "overline", "bar":
		return []Node{{Kind: Overline, Children: r.argument()}}
	case "mathbb":
		return plainText(strings.NewReplacer("N", "ℕ", "Z", "ℤ").Replace(Plain(r.argument())))
	case "texttt", "mathtt":
		return []Node{{Kind: Code, Text: Plain(r.words())}}
	case "min", "max", "gcd", "log":
		return plainText(name)
	}
	if blocks.IsLatexWrapper(name) {
		if strings.HasPrefix(name, "text") || name == "mbox" || name == "mathrm" || name == "operatorname" {
			return r.words()
		}
		return r.argument()
	}
	glyph, known := blocks.Glyph(name)
	switch {
	case !known:
		return plainText(`\` + name + r.rawGroups())
	case glyph != "" && strings.Contains(relations, glyph):
		return plainText(" " + glyph + " ")
	}
	return plainText(glyph)
}

// words reads an argument that is text.
func (r *mathsReader) words() []Node {
	was := r.upright
	r.upright = true
	nodes := r.argument()
	r.upright = was
	return nodes
}

// rawGroups takes the arguments of an unknown command as they stand.
func (r *mathsReader) rawGroups() string {
	start := r.rest
	for r.take("{") {
		r.group()
	}
	return start[:len(start)-len(r.rest)]
}

func (r *mathsReader) environment(begins bool) []Node {
	if name := Plain(r.words()); begins && name == "array" {
		r.argument() // its columns
	}
	return nil
}

func (r *mathsReader) escape() []Node {
	if r.rest == "" {
		return plainText(`\`)
	}
	switch c := r.next(); c {
	case '\\':
		return plainText("\n")
	case ',', ';', ':', ' ', '\n':
		return plainText(" ")
	case '!':
		return nil
	default:
		return plainText(string(c))
	}
}

// bracketed puts anything but one letter or one number in brackets.
func bracketed(text string) string {
	if chars.IsOne(text) || strings.Trim(text, "0123456789") == "" {
		return text
	}
	return "(" + text + ")"
}
