package document

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// HTML is read token by token, in linear time. A tree would repair unclosed
// tags, and so swallow the nonterminals of <S> ::= <A> <B>.

var (
	htmlStart = regexp.MustCompile(`(?i)^\s*<(!doctype html|html[ >]|(meta|head|body)\b|(p|div|pre|span|h\d|table|ul|ol)[ >])`)
	htmlEnd   = regexp.MustCompile(`(?i)</(html|body|p|div|pre|span|h\d|table|ul|ol)>|<br ?/?>`)
	closeTag  = regexp.MustCompile(`</([A-Za-z][\w:]*)`)
	spaces    = regexp.MustCompile(`[ \t\n]+`)
)

func isHTML(extension, text string) bool {
	return extension == ".html" || extension == ".htm" || htmlStart.MatchString(text) && htmlEnd.MatchString(text)
}

func set(names string) map[string]bool {
	s := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		s[name] = true
	}
	return s
}

var (
	blockTags    = set("p div pre li ul ol dl dt dd blockquote section article hr h1 h2 h3 h4 h5 h6 mtr caption")
	hiddenTags   = set("script style title annotation annotation-xml s del strike")
	unclosedTags = set("html head body br hr img meta link p li tr td th wbr col")
)

type htmlReader struct {
	page
	closed  map[string]bool // the tags that the document closes somewhere
	flowing bool            // line ends in the source are only spaces
	pre     int
	hidden  string // the tag whose content is being left out
	mark    string // "_" in <sub>, "^" in <sup>
	items   []int  // the next number of each open list; 0 for bullets
	math    []mathElement
}

// A mathElement is an open MathML element. The second child of <msub> is lowered.
type mathElement struct {
	tag      string
	children int
}

func htmlText(source string) string {
	r := htmlReader{closed: map[string]bool{}, flowing: htmlEnd.MatchString(source)}
	for _, m := range closeTag.FindAllStringSubmatch(source, -1) {
		r.closed[m[1]] = true
	}
	tokens := html.NewTokenizer(strings.NewReader(source))
	for tokens.Next() != html.ErrorToken {
		raw := string(tokens.Raw())
		token := tokens.Token()
		switch {
		case r.hidden != "":
			if token.Type == html.EndTagToken && token.Data == r.hidden {
				r.hidden = ""
			}
		case token.Type == html.TextToken:
			r.characters(token.Data)
		case token.Type == html.StartTagToken && r.isNonterminal(raw):
			tokens.NextIsNotRawText()
			r.write(raw)
		case token.Type == html.StartTagToken:
			r.open(token)
		case token.Type == html.SelfClosingTagToken:
			r.open(token)
			r.hidden = ""
			r.close(token.Data)
		case token.Type == html.EndTagToken:
			r.close(token.Data)
		}
	}
	return r.String()
}

// isNonterminal reports whether a tag is BNF that was pasted in unescaped.
func (r *htmlReader) isNonterminal(tag string) bool {
	name, _, _ := strings.Cut(strings.Trim(tag, "<>"), " ")
	return !strings.Contains(tag, "=") && !r.closed[name] && !unclosedTags[name] && name != "BR"
}

func (r *htmlReader) characters(text string) {
	if len(r.math) > 0 {
		text = strings.TrimSpace(text)
	}
	if r.pre == 0 && r.flowing {
		text = spaces.ReplaceAllString(text, " ")
		if r.atLineStart() {
			text = strings.TrimLeft(text, " ")
		}
	}
	r.script(r.mark, strings.ReplaceAll(text, "\u00a0", " "))
}

func (r *htmlReader) open(t html.Token) {
	if blockTags[t.Data] && !r.afterBullet() {
		r.endLine()
	}
	if hiddenTags[t.Data] || strings.Contains(attribute(t, "style"), "line-through") {
		r.hidden = t.Data
		return
	}
	if t.Data == "math" || len(r.math) > 0 {
		r.openMath(t.Data)
	}
	switch t.Data {
	case "br":
		r.write("\n")
	case "h1", "h2", "h3", "h4", "h5", "h6":
		r.write("## ")
	case "pre":
		r.pre++
	case "sub":
		r.mark = "_"
	case "sup":
		r.mark = "^"
	case "table":
		r.openTable()
	case "ul":
		r.items = append(r.items, 0)
	case "ol":
		first, _ := strconv.Atoi(attribute(t, "start"))
		r.items = append(r.items, max(first, 1))
	case "li":
		r.item()
	case "img":
		r.image(t)
	}
}

func (r *htmlReader) afterBullet() bool {
	tail := string(r.text[max(len(r.text)-2, 0):])
	return len(r.items) > 0 && (tail == "- " || tail == ". ")
}

func (r *htmlReader) item() {
	last := len(r.items) - 1
	r.write(strings.Repeat("  ", min(max(last, 0), maxDepth)))
	if last < 0 || r.items[last] == 0 {
		r.write("- ")
		return
	}
	r.write(strconv.Itoa(r.items[last]) + ". ")
	r.items[last]++
}

// image writes the LaTeX that an LMS keeps beside the picture of an equation.
func (r *htmlReader) image(t html.Token) {
	latex := attribute(t, "data-equation-content")
	if alt, ok := strings.CutPrefix(attribute(t, "alt"), "LaTeX:"); ok && latex == "" {
		latex = alt
	}
	if latex == "" {
		r.write(picture)
		return
	}
	r.write(`\(` + strings.TrimSpace(latex) + `\)`)
}

func (r *htmlReader) openMath(tag string) {
	if last := len(r.math) - 1; last >= 0 {
		parent := &r.math[last]
		parent.children++
		if parent.children == 2 {
			r.mark = map[string]string{"msub": "_", "msup": "^"}[parent.tag]
		}
	}
	if tag == "mspace" || tag == "mtd" {
		r.write(" ")
	}
	r.math = append(r.math, mathElement{tag: tag})
}

func (r *htmlReader) close(tag string) {
	if last := len(r.math) - 1; tag == "math" {
		r.math = nil
	} else if last >= 0 && r.math[last].tag == tag {
		r.math = r.math[:last]
	}
	switch tag {
	case "pre":
		r.pre = max(r.pre-1, 0)
	case "sub", "sup", "msub", "msup":
		r.mark = ""
	case "td", "th":
		r.closeCell()
	case "tr":
		r.closeRow()
	case "table":
		r.closeTable()
	case "ul", "ol":
		r.items = r.items[:max(len(r.items)-1, 0)]
	}
	if blockTags[tag] {
		r.endLine()
	}
}

func attribute(t html.Token, key string) string {
	for _, a := range t.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}
