package notation

import (
	"html"
	"regexp"
	"strings"
	"unicode"
)

// markdown strips Markdown, and the HTML that Markdown allows.
type markdown struct {
	terminals set
	tags      set // those that the text closes somewhere; a lone <b> is a nonterminal
	inComment bool
}

var (
	htmlTags = setOf("b i u em strong code pre p div span tt kbd sub sup li ul ol center blockquote")
	htmlTag  = regexp.MustCompile(`^<(/?)([a-z]+)(?: [a-z-]+=[^<>]*| ?/)?>`)
	entity   = regexp.MustCompile(`^&#?\w+;`)
	// A fence may name a language, but ```S->a``` is a rule.
	fenceOrRuler = regexp.MustCompile("^(?:(?:```+|~~~+) *[A-Za-z+#]*|[-=_*]{3,}|(?:[-*] ){2,}[-*])$")
	listMarker   = regexp.MustCompile(`^(?:>+ ?|(?:[-*+]|\d{1,3}[.)])[ \t]+|[•◦▪▫●○■‣⁃·\x{f0b7}\x{f0a7}][ \t]*)`)
)

func newMarkdown(text string, terminals set) *markdown {
	m := &markdown{terminals: terminals}
	if strings.Contains(text, "</") {
		m.tags = set{}
		for tag := range htmlTags {
			m.tags[tag] = strings.Contains(text, "</"+tag+">")
		}
	}
	return m
}

func (m *markdown) withoutHTML(l Line) Line {
	if !m.inComment && !strings.ContainsAny(l.Text, "<&") {
		return l
	}
	inRow := isTableRow(l.Text)
	return l.rewrite(func(_, rest string) (int, string) {
		switch {
		case m.inComment || strings.HasPrefix(rest, "<!--"):
			_, after, closed := strings.Cut(rest, "-->")
			m.inComment = !closed
			return len(rest) - len(after), ""
		case rest[0] == '&':
			if name := entity.FindString(head(rest, 24)); name != "" && !m.terminals["&"] {
				return len(name), html.UnescapeString(name)
			}
		case rest[0] == '<' && (m.tags != nil || strings.HasPrefix(rest, "<br")):
			return m.tag(htmlTag.FindStringSubmatch(head(rest, 200)), inRow)
		}
		return 0, ""
	})
}

func (m *markdown) tag(match []string, inRow bool) (int, string) {
	if match == nil {
		return 0, ""
	}
	n, closing, name := len(match[0]), match[1] != "", match[2]
	switch {
	case name == "br" && !inRow:
		return n, "\n"
	case !m.tags[name]:
		return 0, ""
	case name == "sub" && closing:
		return n, "}"
	case name == "sub":
		return n, "_{"
	case name == "sup" && !closing:
		return n, "^"
	case closing && (name == "p" || name == "li" || name == "div"):
		return n, "\n"
	}
	return n, ""
}

func isTableRow(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) > 2 && text[0] == '|' && text[len(text)-1] == '|'
}

func (m *markdown) plain(l Line) Line {
	l = withoutMarkers(l)
	if text := strings.TrimSpace(l.Text); text != "" && isOneOf(text[:1], "`~-=_*") && fenceOrRuler.MatchString(text) {
		return Line{Number: l.Number}
	}
	if !strings.ContainsAny(l.Text, "`*_~\\") {
		return l
	}
	for _, mark := range []string{"~~", "**", "__", "*", "_"} {
		l = m.withoutEmphasis(l, mark)
	}
	inRow := isTableRow(l.Text)
	// No code span opens right after a capital, so S` has a prime.
	beforeTick, _, _ := strings.Cut(l.Text, "`")
	primes := unicode.IsUpper(lastRune(beforeTick)) && !m.terminals["`"]
	return l.rewrite(func(before, rest string) (int, string) {
		switch n := quotedMarks(rest); {
		case n > 0:
			return n, rest[:n]
		case rest[0] == '`' && primes && (isAlphanumeric(lastRune(before)) || lastRune(before) == '`'):
			return 1, "'"
		case rest[0] == '`' && !m.terminals["`"]:
			return 1, ""
		case rest[0] != '\\' || m.terminals[`\`]:
		case strings.TrimSpace(head(rest, 4)) == `\` && len(rest) < 4:
			return 1, "" // a forced line break
		case len(rest) > 1 && isOneOf(rest[1:2], "*_<>[](){}#+-.!$&%|") && (rest[1] != '|' || !inRow):
			return 2, rest[1:2]
		}
		return 0, ""
	})
}

// withoutMarkers blanks quotation marks, bullets and numbers at the start of a line.
func withoutMarkers(l Line) Line {
	at, blanked := 0, 0
	for range 8 {
		rest := strings.TrimLeft(l.Text[at:], " \t")
		if r := firstRune(rest); r >= 'A' && r <= '|' {
			break
		}
		marker := listMarker.FindString(head(rest, 40))
		if marker == "" || len(marker) == len(rest) && (marker[0] != '>' || at > 0 || len(l.Text) > 3) {
			break
		}
		at = len(l.Text) - len(rest) + len(marker)
		blanked = at
	}
	if blanked == 0 {
		return l
	}
	return l.rewrite(func(before, rest string) (int, string) {
		if len(before) >= blanked || rest[0] == '\t' {
			return 0, ""
		}
		return len(string(firstRune(rest))), " "
	})
}

// maxEmphasis bounds the search for a closing mark.
const maxEmphasis = 200

// withoutEmphasis strips pairs of mark where they cannot be operators or part
// of a name. Text that is struck out goes with its marks.
func (m *markdown) withoutEmphasis(l Line, mark string) Line {
	if strings.Count(l.Text, mark) < 2 {
		return l
	}
	isTerminal := m.terminals[mark] || mark == "~~" && m.terminals["~"]
	closeAt := -1
	return l.rewrite(func(before, rest string) (int, string) {
		if len(before) == closeAt {
			return len(mark), ""
		}
		if n := quotedMarks(rest); n > 0 && len(before) > closeAt {
			return n, rest[:n]
		}
		if len(before) < closeAt || !strings.HasPrefix(rest, mark) || lastRune(before) == '\\' {
			return 0, ""
		}
		inner, _, closed := strings.Cut(head(rest[len(mark):], maxEmphasis), mark)
		if !closed || inner == "" || strings.TrimSpace(inner) != inner || lastRune(inner) == '\\' {
			return 0, ""
		}
		after := rest[2*len(mark)+len(inner):]
		opensLine := strings.TrimSpace(before[max(0, len(before)-maxEmphasis):]) == ""
		afterArrow := strings.HasSuffix(before, "->") || strings.HasSuffix(before, "=>") // but <T>*a* repeats T
		apart := (afterArrow || strings.ContainsRune(" \t|=`", lastRune(before))) && !isAlphanumeric(firstRune(after))
		switch {
		case opensLine && !isAlphanumeric(firstRune(after)), apart && epsilonSpelling(inner) != notEpsilon && (!isTerminal || epsilonSpelling(inner) == sureEpsilon):
		case isTerminal, !apart && (len(mark) == 1 || m.terminals == nil && !isAlphanumeric(firstRune(inner))):
			return 0, ""
		case len(mark) == 1 && strings.Contains(inner, "|"), !apart && strings.ContainsAny(inner, " |"):
			return 0, ""
		}
		if mark == "~~" {
			return len(rest) - len(after), ""
		}
		closeAt = len(before) + len(mark) + len(inner)
		return len(mark), ""
	})
}
