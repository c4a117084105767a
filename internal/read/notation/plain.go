package notation

import "strings"

// PlainLines returns the lines of text without Markdown, HTML and LaTeX markup,
// and with one spelling for characters that look alike: "->" for →, "=>" for ⇒,
// "ε" for ϵ and \epsilon, "A_1" for A₁, straight quotes and plain spaces.
//
// Indentation is kept, with spaces in place of bullets and numbers. So are the
// rows of Markdown tables. A run of blank or markup-only lines becomes one empty
// line. Where markup breaks a line, the parts share its Number. Markup characters
// that are among the terminals stay.
func PlainLines(text string, terminals []string) []Line {
	return plainLines(text, newExercise(terminals, nil).terminals)
}

// plainLines leaves alone the markup characters that are terminals.
func plainLines(text string, terminals set) []Line {
	var lines []Line
	add := func(l Line) {
		if !l.isBlank() {
			lines = append(lines, l)
		} else if len(lines) > 0 && lines[len(lines)-1].Text != "" {
			lines = append(lines, Line{Number: l.Number})
		}
	}
	tex, md := newLatex(text), newMarkdown(text, terminals)
	number := 0
	for typed := range strings.SplitSeq(strings.ToValidUTF8(text, "\ufffd"), "\n") {
		number++
		l := Line{Number: number, Text: strings.TrimSuffix(typed, "\r")}
		if l.isBlank() {
			add(l)
			continue
		}
		for _, part := range tex.plain(foldCharacters(md.withoutHTML(l))).split() {
			add(foldSubscripts(md.plain(part)))
		}
	}
	if n := len(lines); n > 0 && lines[n-1].Text == "" {
		lines = lines[:n-1]
	}
	return lines
}

// maxSubscript is far longer than the q0,A,q1 of a grammar made from an automaton.
const maxSubscript = 40

var subscriptFiller = strings.NewReplacer(" ", "", ",", "", "_", "", "{", "")

// foldSubscripts turns A_{1} into A_1. A space keeps the 1 of A_{1}1 out of the name.
func foldSubscripts(l Line) Line {
	if !strings.Contains(l.Text, "_{") {
		return l
	}
	return l.rewrite(func(_, rest string) (int, string) {
		if !strings.HasPrefix(rest, "_{") {
			return 0, ""
		}
		n := groupLength(head(rest[1:], maxSubscript)) + 1
		if n == 1 {
			return 0, ""
		}
		inner := rest[2 : n-1]
		if !isOneRune(inner) {
			inner = strings.ReplaceAll(subscriptFiller.Replace(inner), "}", "")
		}
		if isAlphanumeric(firstRune(rest[n:])) {
			inner += " "
		}
		return n, "_" + inner
	})
}

// groupLength returns the length of the {...} that s starts with, or 0.
func groupLength(s string) int {
	depth := 0
	for i := range len(s) {
		switch s[i] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 {
			if i == 0 {
				return 0
			}
			return i + 1
		}
	}
	return 0
}

// quotedMarks returns the length of the quoted punctuation that s starts with,
// such as "*" or '$', which is no markup.
func quotedMarks(s string) int {
	if s[0] != '"' && s[0] != '\'' {
		return 0
	}
	if len(s) >= 4 && s[1] == '\\' && (s[2] == '\\' || s[2] == s[0]) && s[3] == s[0] {
		return 4
	}
	end := strings.IndexByte(head(s[1:], 4), s[0]) + 1
	if end < 2 || strings.ContainsFunc(s[1:end], func(r rune) bool { return r == ' ' || r == '\\' && end > 2 || isAlphanumeric(r) }) {
		return 0
	}
	return end + 1
}
