package pages

// These functions escape text, and add the markup that lets it wrap well.

import (
	"html/template"
	"strings"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

var (
	quoted       = lazy.Regexp("“[^“”\n]+”|`[^`\n]+`")
	escapedArrow = lazy.Regexp("-{1,3}&gt;")
)

// longestUnbroken is how many characters a quoted word may have and still move
// to the next line whole. A longer one would strand the punctuation after it.
const longestUnbroken = 24

// rule keeps a browser from breaking an arrow at its hyphen.
func rule(text string) template.HTML {
	escaped := template.HTMLEscapeString(terminal.Clean(text))
	return template.HTML(escapedArrow.ReplaceAllString(escaped, `<span class="arrow">$0</span>`))
}

// rules gives each line an element, so that a long one can wrap with an indent.
func rules(text string) template.HTML {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString("<span>" + string(rule(line)) + "</span>")
	}
	return template.HTML(b.String())
}

// prose sets the words that a message quotes as code.
func prose(text string) template.HTML {
	var b strings.Builder
	done := 0
	for _, at := range quoted.FindAllStringIndex(text, -1) {
		word, tag := strings.Trim(text[at[0]:at[1]], "`"), "<code>"
		if text[at[0]] != '`' {
			word = text[at[0]+len("“") : at[1]-len("”")]
		}
		if utf8.RuneCountInString(word) > longestUnbroken {
			tag = `<code class="long">`
		}
		b.WriteString(string(rule(text[done:at[0]])) + tag + string(rule(word)) + "</code>")
		done = at[1]
	}
	return template.HTML(b.String()) + rule(text[done:])
}
