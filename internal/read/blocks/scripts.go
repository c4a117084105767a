package blocks

import (
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// maxSubscript is far longer than the q0,A,q1 of a grammar made from an automaton.
const maxSubscript = 40

var subscriptFiller = strings.NewReplacer(" ", "", ",", "", "_", "", "{", "")

// foldScripts turns A_{1} into A_1 and a^{n} into a^n. A space keeps the 1 of A_{1}1
// out of the name. A longer exponent keeps its braces.
func foldScripts(l Line) Line {
	if !strings.Contains(l.Text, "_{") && !strings.Contains(l.Text, "^{") && !strings.Contains(l.Text, "^'") {
		return l
	}
	return l.rewrite(func(before, rest string) (int, string) {
		if strings.HasPrefix(rest, "^'") && unicode.IsLetter(chars.Last(before)) {
			return len("^'"), "'"
		}
		if !strings.HasPrefix(rest, "_{") && !strings.HasPrefix(rest, "^{") {
			return 0, ""
		}
		n := groupLength(chars.Head(rest[1:], maxSubscript)) + 1
		if n == 1 {
			return 0, ""
		}
		inner := rest[2 : n-1]
		switch {
		case rest[0] == '^' && inner != "" && strings.Trim(inner, "'") == "":
			return n, inner
		case chars.IsOne(inner):
		case rest[0] == '^':
			return 0, ""
		default:
			inner = strings.ReplaceAll(subscriptFiller.Replace(inner), "}", "")
		}
		if chars.IsAlphanumeric(chars.First(rest[n:])) {
			inner += " "
		}
		return n, rest[:1] + inner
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

// QuotedMarks returns the length of the quoted punctuation that s starts with,
// such as "*" or '$', which is no markup.
func QuotedMarks(s string) int {
	if s[0] != '"' && s[0] != '\'' {
		return 0
	}
	quote := s[:1]
	if strings.HasPrefix(s[1:], `\\`+quote) || strings.HasPrefix(s[1:], `\`+quote+quote) {
		return len(`"\\"`)
	}
	end := strings.Index(chars.Head(s[1:], 4), quote) + 1
	isNoMark := func(r rune) bool { return r == ' ' || r == '\\' && end > 2 || chars.IsAlphanumeric(r) }
	if end < 2 || strings.ContainsFunc(s[1:end], isNoMark) {
		return 0
	}
	return end + 1
}
