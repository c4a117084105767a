package blocks

// Students keep earlier attempts in their source, where LaTeX or Org does not print them.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var (
	unprintedStart = lazy.Regexp(`(?m)^[^%\n]*?(\\begin\{comment\}|\\iffalse\b)|^[ \t]*((?i:#\+begin_comment))`)
	commentEnd     = lazy.Regexp(`\\end\{comment\}|(?i:#\+end_comment)`)
	conditional    = lazy.Regexp(`\\(?:if[A-Za-z@]*|else|fi)\b`)
)

// withoutUnprinted leaves out the blocks that are comments, and keeps their line ends.
func withoutUnprinted(text string) string {
	if !strings.Contains(text, `{comment}`) && !strings.Contains(text, `\iffalse`) && !strings.Contains(text, "#+") {
		return text
	}
	var printed strings.Builder
	for {
		m := unprintedStart.FindStringSubmatchIndex(text)
		if m == nil {
			return printed.String() + text
		}
		from := max(m[2], m[4])
		n := unprintedLength(text[from:])
		if n == 0 { // what is never closed hides nothing
			return printed.String() + text
		}
		printed.WriteString(text[:from] + lineEnds(text[from:from+n]))
		text = text[from+n:]
	}
}

// unprintedLength returns the length of the block that text starts with, or 0.
func unprintedLength(text string) int {
	if !strings.HasPrefix(text, `\iffalse`) {
		if end := commentEnd.FindStringIndex(text); end != nil {
			return end[1]
		}
		return 0
	}
	for at, depth := 0, 0; ; {
		m := conditional.FindStringIndex(text[at:])
		if m == nil {
			return 0
		}
		command := text[at+m[0] : at+m[1]]
		at += m[1]
		switch {
		case command == `\iff` || command == `\ifthenelse`: // these take no \fi
		case strings.HasPrefix(command, `\if`):
			depth++
		case depth == 1:
			return at
		case command == `\fi`:
			depth--
		}
	}
}
