package blocks

import (
	"html"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// markdown strips Markdown, and the HTML that Markdown allows.
type markdown struct {
	terminals   chars.Set
	tags        chars.Set // those that the text closes somewhere; a lone <b> is a nonterminal
	hiddenUntil string    // the end of the comment or the struck-out text that is open
	lastCloser  int       // the line of the last -->, after which nothing is a comment
	nextRow     int       // the line after a table's ruler or row, which needs no outer bars to be one
}

var (
	htmlTags = chars.SetOf("b i u em strong code pre p div span tt kbd sub sup li ul ol center blockquote " +
		"table thead tbody tr td th h1 h2 h3 h4 h5 h6 s del strike font details summary")
	htmlTag     = lazy.Regexp(`(?i)^<(/?)([a-z]+[1-6]?)(?:( +[a-z-]+ ?=[^<>]*)| ?/)?>`)
	htmlSpan    = lazy.Regexp(`(col|row)span ?= ?["']?(\d+)`)
	templateTag = lazy.Regexp(`^(?:\{\{<[^<>]*>\}\}|\{% [^%]*%\})`) // of a site generator
	entity      = lazy.Regexp(`^&#?\w+;`)
	// A fence may name a language, but ```S->a``` is a rule.
	fenceOrRuler = lazy.Regexp("^(?:(?:```+|~~~+) *[A-Za-z+#]*|[-=_*]{3,}|(?:[-*] ){2,}[-*])$")
	listMarker   = lazy.Regexp(`^(?:>+ ?|#{1,6}[ \t]+|#{2,6}|(?:[-*+]|\d{1,3}[.)])[ \t]+|[•◦▪▫●○■‣⁃·\x{f0b7}\x{f0a7}][ \t]*)`)
)

func newMarkdown(text string, terminals chars.Set) *markdown {
	m := &markdown{terminals: terminals}
	if at := strings.LastIndex(text, "-->"); at >= 0 {
		m.lastCloser = 1 + strings.Count(text[:at], "\n")
	}
	if strings.Contains(text, "</") {
		m.tags = chars.Set{}
		for tag := range htmlTags {
			m.tags[tag] = strings.Contains(text, "</"+tag+">")
			m.tags[strings.ToUpper(tag)] = strings.Contains(text, "</"+strings.ToUpper(tag)+">")
		}
	}
	return m
}

func (m *markdown) withoutHTML(l Line) Line {
	goesOn := strings.Contains(l.Text, "|") && (l.Number == m.nextRow || IsRuler(l.Text))
	if goesOn {
		m.nextRow = l.Number + 1
	}
	if m.hiddenUntil == "" && !strings.ContainsAny(l.Text, "<&!%") {
		return l
	}
	inRow := goesOn || isTableRow(l.Text)
	mayHaveTags := m.tags != nil || strings.Contains(l.Text, "<br") || strings.Contains(l.Text, `="`)
	return l.rewrite(func(before, rest string) (int, string) {
		switch {
		case m.hiddenUntil != "":
			_, after, closed := strings.Cut(rest, m.hiddenUntil)
			if closed {
				m.hiddenUntil = ""
			}
			return len(rest) - len(after), ""
		case strings.HasPrefix(rest, "<!--") && l.Number <= m.lastCloser:
			m.hiddenUntil = "-->"
			return len("<!"), ""
		case strings.HasPrefix(rest, "![") || strings.HasPrefix(rest, "<img"):
			markup := imageAt(rest)
			return len(markup), imageText(markup)
		case strings.HasPrefix(rest, "{{<") || strings.HasPrefix(rest, "{% "):
			return len(templateTag.FindString(chars.Head(rest, 100))), " "
		case rest[0] == '&':
			if name := entity.FindString(chars.Head(rest, 24)); name != "" && !m.terminals["&"] {
				return len(name), html.UnescapeString(name)
			}
		case rest[0] == '<' && mayHaveTags:
			match := htmlTag.FindStringSubmatch(chars.Head(rest, 200))
			isQuoted := match != nil && strings.HasSuffix(before, `"`) && strings.HasPrefix(rest[len(match[0]):], `"`)
			if !isQuoted || m.tags[match[2]] {
				return m.tag(match, inRow)
			}
		}
		return 0, ""
	})
}

func (m *markdown) tag(match []string, inRow bool) (int, string) {
	if match == nil {
		return 0, ""
	}
	n, closing, name := len(match[0]), match[1] != "", strings.ToLower(match[2])
	hasAttribute := htmlTags[name] && match[3] != "" // and so is no nonterminal, closed or not
	switch {
	case name == "br" && !inRow:
		return n, "\n"
	case !m.tags[match[2]] && !hasAttribute:
		return 0, ""
	case closing:
		return n, closingTags[name]
	case name == "td" || name == "th":
		spans := map[string]int{}
		for _, attribute := range htmlSpan.FindAllStringSubmatch(match[0], 2) {
			spans[attribute[1]], _ = strconv.Atoi(attribute[2])
		}
		return n, string(cellStart) + spanSignals(spans["col"], spans["row"])
	case m.tags[match[2]] && (name == "del" || name == "strike" || name == "s"):
		m.hiddenUntil = "</" + match[2] + ">"
	}
	return n, openingTags[name]
}

// What the tags that mean something stand for.
var (
	openingTags = map[string]string{
		"sub": "_{", "sup": "^{", "table": string(htmlTableStart),
		"h1": "# ", "h2": "## ", "h3": "### ", "h4": "#### ", "h5": "##### ", "h6": "###### ",
	}
	closingTags = map[string]string{
		"sub": "}", "sup": "}", "p": "\n", "li": "\n", "div": "\n",
		"td": string(cellEnd), "th": string(cellEnd), "tr": string(rowEnd) + "\n", "table": string(tableEnd),
	}
)

func isTableRow(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) > 2 && text[0] == '|' && text[len(text)-1] == '|'
}

func (m *markdown) plain(l Line) Line {
	l = m.withoutMarkers(l)
	if text := strings.TrimSpace(l.Text); text != "" && chars.IsOneOf(text[:1], "`~-=_*") && fenceOrRuler.MatchString(text) {
		return Line{Number: l.Number}
	}
	return m.inline(l)
}

// inline strips emphasis, code spans and escapes.
func (m *markdown) inline(l Line) Line {
	if !strings.ContainsAny(l.Text, "`*_~\\") {
		return l
	}
	for _, mark := range []string{"~~", "**", "__", "*", "_"} {
		l = m.withoutEmphasis(l, mark)
	}
	return m.withoutEscapes(m.withSubscripts(l))
}

// withSubscripts reads S~1~ as Pandoc and Typora do, if ~ is known to be no terminal.
func (m *markdown) withSubscripts(l Line) Line {
	if m.terminals == nil || m.terminals["~"] || strings.Count(l.Text, "~") < 2 {
		return l
	}
	return l.rewrite(func(before, rest string) (int, string) {
		if rest[0] != '~' || before == "" || unicode.IsSpace(chars.Last(before)) {
			return 0, ""
		}
		inner := rest[1 : 1+chars.Span(chars.Head(rest[1:], maxSubscript), chars.IsAlphanumeric)]
		if inner == "" || !strings.HasPrefix(rest[1+len(inner):], "~") {
			return 0, ""
		}
		return len(inner) + len("~~"), "_{" + inner + "}"
	})
}

func (m *markdown) withoutEscapes(l Line) Line {
	inRow := isTableRow(l.Text)
	// No code span opens right after a capital, so S` has a prime.
	beforeTick, _, _ := strings.Cut(l.Text, "`")
	primes := unicode.IsUpper(chars.Last(beforeTick)) && !m.terminals["`"]
	return l.rewrite(func(before, rest string) (int, string) {
		switch n := QuotedMarks(rest); {
		case n > 0:
			return n, rest[:n]
		case m.terminals["|"] && strings.HasPrefix(rest, "`|`"):
			return len("`|`"), `"|"`
		case rest[0] == '`' && primes && (chars.IsAlphanumeric(chars.Last(before)) || chars.Last(before) == '`'):
			return 1, "'"
		case rest[0] == '`' && !m.terminals["`"]:
			return 1, ""
		case rest[0] != '\\' || m.terminals[`\`]:
		case strings.TrimSpace(chars.Head(rest, 4)) == `\` && len(rest) < 4:
			return 1, "" // a forced line break
		case len(rest) > 1 && chars.IsOneOf(rest[1:2], "*_<>[](){}#+-.!$&%|") && (rest[1] != '|' || !inRow):
			return 2, rest[1:2]
		}
		return 0, ""
	})
}

// withoutMarkers blanks quotation marks, heading marks, bullets and numbers at the start of a line.
func (m *markdown) withoutMarkers(l Line) Line {
	at, blanked := 0, 0
	for range 8 {
		rest := strings.TrimLeft(l.Text[at:], " \t")
		if r := chars.First(rest); r >= 'A' && r <= '|' {
			break
		}
		marker := listMarker.FindString(chars.Head(rest, 40))
		isEmptyQuote := at == 0 && strings.HasPrefix(marker, ">") && len(l.Text) <= len(">> ")
		marksNothing := len(marker) == len(rest) && !isEmptyQuote
		if marker == "" || marksNothing {
			break
		}
		mark := strings.TrimSpace(marker)
		if mark == "#" && m.terminals["#"] || mark[0] == '#' && at > 0 {
			break
		}
		at = len(l.Text) - len(rest) + len(marker)
		if l.Heading == 0 {
			l.Marker = mark
		}
		if mark[0] == '#' {
			l.Heading = len(mark)
			blanked = at
			break // the number of a heading is part of its title
		}
		blanked = at
	}
	if blanked == 0 {
		return l
	}
	l.indent = l.Text[:blanked]
	return l.rewrite(func(before, rest string) (int, string) {
		if len(before) >= blanked || rest[0] == '\t' {
			return 0, ""
		}
		return len(string(chars.First(rest))), " "
	})
}

// IsTag reports whether <name> could be taken for HTML.
func IsTag(name string) bool { return htmlTags[name] }
