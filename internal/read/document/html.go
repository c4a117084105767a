package document

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// HTML is read token by token, in linear time. A tree would repair unclosed
// tags, and so swallow the nonterminals of <S> ::= <A> <B>.

var (
	htmlStart = lazy.Regexp(`(?i)^\s*<(!doctype html|html[ >]|(meta|head|body)\b|(p|div|pre|span|h\d|table|ul|ol)[ >])`)
	htmlEnd   = lazy.Regexp(`(?i)</(html|body|p|div|pre|span|h\d|table|ul|ol)>|<br ?/?>`)
	closeTag  = lazy.Regexp(`</([A-Za-z][\w:]*)`)
	spaces    = lazy.Regexp(`[ \t\n]+`)
)

func isHTML(extension, text string) bool {
	// Markdown often opens with a title in HTML, and its line ends count.
	isMarkdown := (extension == ".md" || extension == ".markdown") && !strings.Contains(strings.ToLower(text), "</html>")
	if extension == ".html" || extension == ".htm" {
		return true
	}
	return !isMarkdown && htmlStart.MatchString(text) && htmlEnd.MatchString(text)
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
	hiddenTags   = set("script style template title annotation annotation-xml s del strike")
	unclosedTags = set("html head body br hr img meta link p li tr td th wbr col")
)

type htmlReader struct {
	page
	closed   map[string]bool // the tags that the document closes somewhere
	flowing  bool            // line ends in the source are only spaces
	pre      int
	hidden   string // the tag whose content is being left out
	inHidden int    // how many more of that tag are open within it
	mark     string // "_" in <sub>, "^" in <sup>
	lists    []htmlList
	labelEnd int // where in the text the last item's label ends
	spans    spans
	math     []mathElement
}

type htmlList struct {
	style numeralStyle
	next  int
}

// spans tracks the cells of a table that cover more than one place.
type spans struct {
	width int         // of the open cell
	below map[int]int // for a column, how many more rows are covered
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
			r.passOver(token)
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

func (r *htmlReader) passOver(t html.Token) {
	switch {
	case t.Data != r.hidden:
	case t.Type == html.StartTagToken:
		r.inHidden++
	case t.Type == html.EndTagToken && r.inHidden > 0:
		r.inHidden--
	case t.Type == html.EndTagToken:
		r.hidden = ""
	}
}

func (r *htmlReader) isHidden(t html.Token) bool {
	style := strings.ReplaceAll(attribute(t, "style"), " ", "")
	isUnseen := strings.Contains(style, "line-through") || strings.Contains(style, "display:none")
	hasFlag := slices.ContainsFunc(t.Attr, func(a html.Attribute) bool { return a.Key == "hidden" })
	return hiddenTags[t.Data] || (isUnseen || hasFlag) && r.closed[t.Data]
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
	if r.isHidden(t) {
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
		r.heading(int(t.Data[1] - '0'))
	case "pre":
		r.pre++
	case "sub":
		r.mark = "_"
	case "sup":
		r.mark = "^"
	case "table":
		r.openTable()
		if r.depth == 1 {
			r.spans = spans{below: map[int]int{}}
		}
	case "tr":
		r.finishRow()
	case "td", "th":
		r.openCell(t)
	case "ul":
		r.lists = append(r.lists, htmlList{style: bullet})
	case "ol":
		r.lists = append(r.lists, htmlList{listStyle(t), number(t, "start", 1)})
	case "li":
		r.openItem(t)
	case "svg", "canvas":
		r.write(blocks.Picture)
		r.hidden = t.Data
	case "img":
		r.image(t)
	}
}

func (r *htmlReader) afterBullet() bool { return len(r.lists) > 0 && r.labelEnd == len(r.text) }

func listStyle(t html.Token) numeralStyle {
	_, declared, _ := strings.Cut(attribute(t, "style"), "list-style-type:")
	declared, _, _ = strings.Cut(declared, ";")
	return numeralStyleOf(cmp.Or(strings.TrimSpace(declared), attribute(t, "type")))
}

func (r *htmlReader) openItem(t html.Token) {
	label := "-"
	last := len(r.lists) - 1
	if last >= 0 && r.lists[last].style != bullet {
		list := &r.lists[last]
		n := number(t, "value", list.next)
		label, list.next = list.style.format(n)+".", n+1
	}
	r.item(last, label)
	r.labelEnd = len(r.text)
}

func (r *htmlReader) openCell(t html.Token) {
	if r.depth != 1 {
		return
	}
	if r.spans.width > 0 { // HTML lets a cell go unclosed
		r.closeSpanningCell()
	}
	for r.spans.below[len(r.row)] > 0 {
		r.spans.below[len(r.row)]--
		r.skipCells(1)
	}
	r.spans.width = min(max(number(t, "colspan", 1), 1), maxSpan)
	for column := range r.spans.width {
		r.spans.below[len(r.row)+column] = number(t, "rowspan", 1) - 1
	}
}

func (r *htmlReader) closeSpanningCell() {
	r.closeCell()
	if r.depth == 1 {
		r.skipCells(r.spans.width - 1)
		r.spans.width = 0
	}
}

// finishRow also counts the row against the cells from above that cover its end.
func (r *htmlReader) finishRow() {
	if r.depth == 1 && r.spans.width > 0 {
		r.closeSpanningCell()
	}
	for r.depth == 1 && len(r.row) > 0 && r.spans.below[len(r.row)] > 0 {
		r.spans.below[len(r.row)]--
		r.skipCells(1)
	}
	r.closeRow()
}

// image writes the LaTeX that an LMS keeps beside the picture of an equation.
func (r *htmlReader) image(t html.Token) {
	latex := attribute(t, "data-equation-content")
	if alt, ok := strings.CutPrefix(attribute(t, "alt"), "LaTeX:"); ok && latex == "" {
		latex = alt
	}
	if latex == "" {
		r.write(blocks.Picture)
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
		r.closeSpanningCell()
	case "tr":
		r.finishRow()
	case "table":
		r.finishRow()
		r.closeTable()
	case "ul", "ol":
		r.lists = r.lists[:max(len(r.lists)-1, 0)]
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

func number(t html.Token, key string, fallback int) int {
	n, err := strconv.Atoi(attribute(t, key))
	if err != nil {
		return fallback
	}
	return n
}
