package prompt

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// An inlineReader reads the markup that rest starts with, and says how many
// bytes that took: 0 if there is none of its kind. before is the character to its left.
type inlineReader func(before rune, rest string) (Node, int)

// longestSpan keeps the search for a closing mark short, in bytes.
const longestSpan = 2000

func inlinesOf(text string) (nodes []Node) {
	readers := []inlineReader{codeSpan, displayed, formula, link, emphasis, escaped}
	for at := 0; at < len(text); {
		before, rest := ' ', chars.Head(text[at:], longestSpan)
		if at > 0 {
			before = chars.Last(text[:at])
		}
		_, taken := utf8.DecodeRuneInString(rest)
		node := Node{Text: rest[:taken]}
		for _, read := range readers {
			if found, length := read(before, rest); length > 0 {
				node, taken = found, length
				break
			}
		}
		nodes = appendJoined(nodes, node)
		at += taken
	}
	return nodes
}

// appendJoined keeps a run of text in one node.
func appendJoined(nodes []Node, more ...Node) []Node {
	for _, n := range more {
		last := len(nodes) - 1
		if last >= 0 && n.Kind == nodes[last].Kind && (n.Kind == Text || n.Kind == Variable) {
			nodes[last].Text += n.Text
		} else {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// between returns what stands between an opening mark at the start of text and the next closing one.
func between(text, opening, closing string) (inner string, length int) {
	rest, opens := strings.CutPrefix(text, opening)
	if !opens {
		return "", 0
	}
	inner, _, closes := strings.Cut(rest, closing)
	if !closes || isBlank(inner) {
		return "", 0
	}
	return inner, len(opening) + len(inner) + len(closing)
}

func codeSpan(_ rune, rest string) (Node, int) {
	ticks := rest[:len(rest)-len(strings.TrimLeft(rest, "`"))]
	if ticks == "" {
		return Node{}, 0
	}
	code, length := between(rest, ticks, ticks)
	return Node{Kind: Code, Text: strings.ReplaceAll(strings.TrimSpace(code), "\n", " ")}, length
}

func displayed(_ rune, rest string) (Node, int) {
	source, length := between(rest, "$$", "$$")
	if length == 0 {
		source, length = between(rest, `\[`, `\]`)
	}
	if length == 0 || !isBalanced(source) {
		return Node{}, 0
	}
	return Node{Kind: Display, Children: maths(source)}, length
}

// A formula's dollars hug it. The end marker of a parser stands apart, or
// before the punctuation that closes a list or a sentence.
var dollars = lazy.Regexp(`^\$((?:\\[\s\S]|[^\s$\\,.;:)}\]'"”])(?:\\[\s\S]|[^$\\])*)\$`)

func formula(before rune, rest string) (Node, int) {
	source, length := between(rest, `\(`, `\)`)
	if rest[0] == '$' && !unicode.IsLetter(before) {
		if m := dollars.FindStringSubmatch(rest); m != nil && !unicode.IsSpace(chars.Last(m[1])) && !unicode.IsDigit(chars.First(rest[len(m[0]):])) {
			source, length = m[1], len(m[0])
		}
	}
	if length == 0 || !isBalanced(source) {
		return Node{}, 0
	}
	return Node{Kind: Formula, Children: maths(source)}, length
}

// Only an address on the web makes a link, so [a](b) stays EBNF.
var webLink = lazy.Regexp(`^\[([^\[\]\n]+)\]\((https?://[^\s()]+)\)`)

func link(_ rune, rest string) (Node, int) {
	m := webLink.FindStringSubmatch(rest)
	if m == nil {
		return Node{}, 0
	}
	return Node{Kind: Link, Text: m[2], Children: inlinesOf(m[1])}, len(m[0])
}

// emphasis goes round whole words. A Kleene star follows its operand, so it opens nothing.
func emphasis(before rune, rest string) (Node, int) {
	if !unicode.IsSpace(before) && !strings.ContainsRune(`("“`, before) {
		return Node{}, 0
	}
	for _, mark := range []string{"**", "__", "*", "_"} {
		inner, length := between(rest, mark, mark)
		if length == 0 {
			continue
		}
		first := chars.First(inner)
		opensWord := chars.IsAlphanumeric(first) || strings.ContainsRune("$`", first)
		closesWord := !unicode.IsSpace(chars.Last(inner)) && !chars.IsAlphanumeric(chars.First(rest[length:]))
		if !opensWord || !closesWord || strings.Count(inner, "`")%2 == 1 || strings.Count(inner, "$")%2 == 1 {
			continue
		}
		if len(mark) == 2 {
			return Node{Kind: Strong, Children: inlinesOf(inner)}, length
		}
		return Node{Kind: Emphasis, Children: inlinesOf(inner)}, length
	}
	return Node{}, 0
}

func escaped(_ rune, rest string) (Node, int) {
	if len(rest) < 2 || rest[0] != '\\' || !strings.ContainsAny(rest[1:2], "$*_`{}#") {
		return Node{}, 0
	}
	return Node{Text: rest[1:2]}, 2
}
