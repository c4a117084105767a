package blocks

import (
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// maxMacro bounds a macro's body and each of its arguments.
const maxMacro = 400

// texGroup matches braces on one line, with one more level within.
const texGroup = `\{(?:[^{}\n]|\{[^{}\n]*\})*\}`

var (
	definition    = lazy.Regexp(`^\\(?:(?:re)?newcommand|providecommand|def|DeclareMathOperator)\*? *\{? *\\([A-Za-z]+) *\}? *(?:\[(\d)\]|((?:#\d)*))\s*`)
	problemNumber = lazy.Regexp(`^\d+(?:\.\d+)*[a-z]?$`)
	// spacedArgument has the space that TeX skips, in the commands that give a text its structure.
	spacedArgument = lazy.Regexp(`(\\(?:begin|end|(?:sub)*section\*?)) +\{`)
	labelledBrace  = lazy.Regexp(`\\(?:under|over)brace(` + texGroup + `)(?:[_^](?:` + texGroup + `|\w))?`)
	texComment     = lazy.Regexp(`((?:^|[^\\])(?:\\\\)*)%.*`)
)

// maxGrowth bounds what macros may write, as a multiple of the text.
const maxGrowth = 2

type macro struct {
	arguments int
	body      string
}

// An expander replaces macros by their bodies, until it has written as much as it may.
type expander struct {
	macros map[string]macro
	room   int
}

// ExpandMacros returns LaTeX without what it does not print, and with its own commands written
// out, so that any part of it can be read alone. Every line keeps its number.
func ExpandMacros(text string) string {
	text = withoutUnprinted(simplified(withoutDoubling(text)))
	if strings.Contains(text, "command") || strings.Contains(text, `\def`) || strings.Contains(text, `\Declare`) {
		x := expander{macros: map[string]macro{}, room: maxGrowth*len(text) + 100*maxMacro}
		text = x.expand(text)
	}
	if preamble, body, found := strings.Cut(text, `\begin{document}`); found && strings.Contains(preamble, `\documentclass`) {
		body, _, _ = strings.Cut(body, `\end{document}`)
		text = lineEnds(preamble) + `\begin{document}` + body
	}
	return withFormulasByLine(text)
}

// simplified drops the spaces and labels that would hide a command or its argument.
func simplified(text string) string {
	if strings.Contains(text, " {") {
		text = spacedArgument.ReplaceAllString(text, "$1{")
	}
	if strings.Contains(text, "erbrace") {
		text = labelledBrace.ReplaceAllString(text, `\mathord$1`)
	}
	return text
}

var (
	doubledCommand = lazy.Regexp(`\\\\(?:to|[rR]ightarrow|begin)\b`)
	singleCommand  = lazy.Regexp(`(?:^|[^\\])\\(?:to|[rR]ightarrow|begin)\b`)
	escapedMark    = lazy.Regexp(`\\([[:punct:]])`)
)

// withoutDoubling undoes the escapes with which some write LaTeX in Markdown, as in \\to.
func withoutDoubling(text string) string {
	if !strings.Contains(text, `\\`) || !doubledCommand.MatchString(text) || singleCommand.MatchString(text) {
		return text
	}
	return escapedMark.ReplaceAllString(text, "$1")
}

func withoutComment(tex string) string { return texComment.ReplaceAllString(tex, "$1") }

func lineEnds(text string) string { return strings.Repeat("\n", strings.Count(text, "\n")) }

func (x *expander) expand(text string) string {
	var out strings.Builder
	for {
		at := strings.IndexByte(text, '\\')
		if at < 0 || at+1 == len(text) {
			return out.String() + text
		}
		out.WriteString(text[:at])
		n, with := x.command(text[at:])
		out.WriteString(with)
		text = text[at+n:]
	}
}

// command returns the length of the command that text starts with, and what stands for it.
func (x *expander) command(text string) (int, string) {
	n := 1 + max(chars.Span(text[1:], isASCIILetter), 1)
	name := text[1:n]
	if strings.HasSuffix(name, "command") || name == "def" || name == "DeclareMathOperator" {
		if size := x.define(text); size > 0 {
			return size, lineEnds(text[:size])
		}
	}
	m, known := x.macros[name]
	x.room -= len(m.body)
	if !known || x.room < 0 {
		return n, text[:n]
	}
	var arguments []string
	end := n
	for range m.arguments {
		size := groupLength(chars.Head(text[end:], maxMacro))
		if size == 0 || strings.Contains(text[end:end+size], "\n") {
			return n, text[:n]
		}
		arguments, end = append(arguments, text[end+1:end+size-1]), end+size
	}
	if problemName.MatchString(name) {
		// However it prints its number, it is a problem's.
		if len(arguments) > 0 && problemNumber.MatchString(arguments[0]) {
			return end, `\problem{` + arguments[0] + "} " + strings.Join(arguments[1:], " ")
		}
		if strings.Contains(m.body, "counter") {
			return end, `\problem{} ` + strings.Join(arguments, " ")
		}
	}
	body := m.body
	for i, typed := range arguments {
		argument, place := x.expand(typed), "#"+strconv.Itoa(i+1)
		x.room -= len(typed) + strings.Count(body, place)*len(argument)
		if x.room < 0 {
			return n, text[:n]
		}
		body = strings.ReplaceAll(body, place, argument)
	}
	if isASCIILetter(chars.First(body)) {
		body = " " + body // it must not run into a command before it
	}
	return end, body
}

// define learns the macro that text starts by defining, and returns the length of the definition.
func (x *expander) define(text string) int {
	m := definition.FindStringSubmatch(chars.Head(text, maxMacro))
	if m == nil {
		return 0
	}
	rest := chars.Head(text[len(m[0]):], maxMacro)
	size := groupLength(rest)
	if size == 0 {
		return 0
	}
	arguments, _ := strconv.Atoi(m[2])
	body := strings.ReplaceAll(withoutComment(rest[1:size-1]), "\n", " ")
	if !strings.Contains(body, "command") && !strings.Contains(body, `\def`) {
		x.macros[m[1]] = macro{arguments + len(m[3])/len("#1"), chars.Head(x.expand(body), maxMacro)}
	}
	return len(m[0]) + size
}
