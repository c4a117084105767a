package outline

// This file finds the lines that may start a question or a part of one.

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A heading is a line that may start a question or a part of one.
type heading struct {
	line  int    // from 0
	text  string // for messages
	rest  string // what follows the label, as typed and in its column
	tail  int    // how many bytes at the end of the line are its own, if it may share that line
	label []string
	// guess is a label to try if no other heading matches: the 2 of "Lesson 2", or a \section's count.
	guess     []string
	guessWord string
	isFaint   bool   // its label may be none
	isGuessed bool   // the guess has become its label
	word      string // before the label, as "problem"; byName for an id or a title
	// isWorded says that a word such as "Exercise" or "Part" stands before the label.
	isWorded bool
	named    int // the exercise that it names, or none

	level    int // of a heading in markup
	depth    int // of a LaTeX item, from 1 for a problem
	listEnd  int // the line, from 0, that ends the list of such an item
	isBold   bool
	hasTitle bool // words follow its label
	standOut bool // it is marked up, bold or worded, and so is no mere item of a list
	// These say that it, and the line above it, is a title such as "Solution".
	isAnswerTitle, afterAnswerTitle bool
	indent                          int
	closer                          string // the punctuation of its label, or else its marker
	rule                            string // the head of the rule that follows the label, if one does

	series        series
	value         int  // of its first label, in its series
	followsNumber bool // some heading above it has a number
	recurs        bool // the file has its text more than once
}

func (h *heading) isAnswer() bool { return h.word == "answer" || h.word == "solution" }

var answerTitle = lazy.Regexp(`(?i)^\W*(?:my |final )?(?:answer|solu|soluç|resp|répon|lösung|antwort|решение|ответ|解|答|풀이)`)

// byName is the word of a heading that is an exercise's id or title.
const byName = "\n"

const (
	// maxHeading is the length in bytes beyond which a line is not a title.
	maxHeading = 200
	// maxHeadings keeps the notes on a runaway file short.
	maxHeadings    = 2000
	maxLeadIn      = len("Homework assignment 12, ")
	maxAnswerTitle = len("My final solution:")
)

var (
	decoration = lazy.Regexp(`^[\s>]*(?:(#+|//+|/\*+|%+|;+|={2,}|-{2,})|\[[x ]\] |[|*_\[{•\p{So}-]|\s)*`)
	otherLabel = lazy.Regexp(`^(\pL{2,})\.? *(\d{1,2}(?:\.\d{1,2})*)\b( *[:)-])?`)
	idLike     = lazy.Regexp(`^\pL+[-_][\pL\d_-]+$`)
)

// headings returns those of a text, in order.
func (x *index) headings(text string, typed []string) []heading {
	if !slices.ContainsFunc(typed, mayBeMoreThanRule) && !strings.ContainsAny(text, `\<`) {
		return nil // most files are a bare grammar
	}
	var found []heading
	items := blocks.Items(text)
	lines := blocks.Parse(text, nil).Lines
	takeItems := func(through int) {
		for ; len(items) > 0 && items[0].Line <= through; items = items[1:] {
			// Each item copies its line, so only those near its start count.
			if items[0].End <= maxHeading && len(found) <= maxHeadings {
				found = x.withItem(found, items[0], typed[items[0].Line-1])
			}
		}
	}
	above := "" // the last line with text
	for i, l := range lines {
		if len(found) > maxHeadings {
			return found
		}
		takeItems(l.Number - 1)
		if i > 0 && lines[i-1].Number == l.Number && !lines[i-1].IsBlank() {
			continue
		}
		h, isHeading := x.heading(l, typed[l.Number-1])
		isItem := len(items) > 0 && items[0].Line == l.Number && !items[0].IsSection
		if isItem && (!isHeading || h.word == "") {
			takeItems(l.Number)
		} else if isItem {
			items = items[1:] // what the author wrote outranks the count
		}
		if isHeading && !isWrapped(h, lines[:i], found) && !isRuleHead(h, lines[i:]) {
			h.isAnswerTitle = answerTitle.MatchString(h.text)
			h.afterAnswerTitle = len(above) <= maxAnswerTitle && answerTitle.MatchString(above)
			found = append(found, withLaterLabels(h)...)
		}
		if !l.IsBlank() {
			above = strings.TrimSpace(l.Text)
		}
	}
	takeItems(len(typed))
	return found
}

// mayBeMoreThanRule is false for a blank line, and for one that starts with a name and an arrow.
func mayBeMoreThanRule(typed string) bool {
	typed = strings.TrimSpace(typed)
	name := chars.Span(typed, func(r rune) bool { return chars.IsAlphanumeric(r) || r == '\'' })
	isRule := unicode.IsLetter(chars.First(typed)) && strings.HasPrefix(strings.TrimSpace(typed[name:]), "->")
	return typed != "" && !isRule
}

func (x *index) withItem(found []heading, item blocks.Item, typed string) []heading {
	if last := len(found) - 1; item.IsSection {
		if last >= 0 && found[last].line == item.Line-1 && found[last].guess == nil {
			h := &found[last]
			h.guess = []string{item.Label}
			if h.label == nil && numberOf(key(h.text)+" 1") == "1" { // it prints as "2 Exercise"
				h.label, h.word, h.isWorded = h.guess, key(h.text), true
			}
		}
		return found
	}
	h := heading{line: item.Line - 1, text: item.Label, named: none, depth: item.Depth + 1, listEnd: item.ListEnd - 1, standOut: item.Depth == 0}
	h.rest = strings.Repeat(" ", item.End) + typed[min(item.End, len(typed)):]
	h.tail = max(len(typed)-item.End, 0)
	h.rule = ruleHead(blocks.Inline(chars.Head(typed[min(item.End, len(typed)):], maxHeading)))
	label := key(item.Label)
	switch {
	case numberOf(label) != "":
		h.label = strings.Fields(numberOf(label))
	case isPartLabel(label):
		h.label = []string{label}
	case x.named(item.Label) != none:
		h.named, h.word, h.standOut = x.named(item.Label), byName, true
	default:
		return found
	}
	return append(found, h)
}

// A headingLine is a line on its way to being read as a heading.
type headingLine struct {
	heading
	source blocks.Line
	typed  string
	start  int    // of body, in the source
	body   string // without its decoration
	title  string // the body, if that could be a title; else empty
}

// heading reads a line as a heading, if it can be one.
func (x *index) heading(l blocks.Line, typed string) (heading, bool) {
	if l.IsBlank() {
		return heading{}, false
	}
	h := headingLine{heading: heading{line: l.Number - 1, named: none, level: l.Heading, isBold: l.Bold, closer: l.Marker}, source: l.WithMarker(), typed: typed}
	m := decoration.FindStringSubmatchIndex(chars.Head(h.source.Text, maxHeading))
	marked := h.level > 0 || m[2] >= 0
	h.start, h.body = m[1], h.source.Text[m[1]:]
	h.standOut, h.indent = marked || l.Bold, chars.Span(typed, unicode.IsSpace)
	if title := strings.TrimRight(h.body, " \t#*_=-}]:./"); len(title) <= maxHeading && !blocks.HasArrow(title, blocks.AnyArrow) {
		h.title = title
	}
	labelled := h
	hasLabel := x.byLabel(&labelled)
	if isRow := strings.Contains(h.source.Text[:h.start], "|"); isRow {
		labelled.isFaint = true
		return labelled.heading, hasLabel && strings.HasPrefix(strings.TrimSpace(labelled.rest), "|")
	}
	if (!hasLabel || labelled.isFaint) && x.byName(&h, marked) {
		if hasLabel && h.word != byName {
			h.guess, h.guessWord = labelled.label, labelled.word
		}
		return h.heading, true
	}
	return labelled.heading, hasLabel
}

// byLabel reads a line that starts with a number or a letter.
func (x *index) byLabel(h *headingLine) bool {
	end := h.readLabel(len(points.FindString(chars.Head(h.body, maxHeading))))
	if h.level > 0 && h.word == "" {
		end = h.readLaterLabel(end)
	}
	if end == 0 {
		return false
	}
	h.cutAt(end)
	h.hasTitle = end < len(h.title) && (h.level > 0 || h.source.Bold)
	if i := x.ofTitle(h.title[min(end, len(h.title)):]); i != none && x.byPlace {
		h.text, h.rest = h.title, ""
		return h.name(i)
	}
	if i := x.named(h.text); i != none && x.numbers[i] == "" {
		return h.name(i)
	}
	if i := x.named(h.title); i != none && x.numbers[i] == "" {
		h.text, h.rest = h.title, ""
		return h.name(i)
	}
	return true
}

// byName reads a line that has an exercise's id or title, or is marked up as a heading.
func (x *index) byName(h *headingLine, marked bool) bool {
	title := h.title
	h.text = cmp.Or(title, strings.TrimSpace(chars.Head(h.body, maxHeading)))
	isBare := strings.TrimSpace(h.source.Text) == title && !h.standOut
	mayBeLeaf := isBare && (len(title) == 1 || isDigits(title)) // of a tree
	if i := x.named(title); i != none && !mayBeLeaf {
		return h.name(i)
	}
	end := strings.IndexAny(chars.Head(h.body, maxHeading), ":)")
	if end > 0 && !blocks.HasArrow(chars.Head(h.body, end+len("::=")), blocks.AnyArrow) {
		if i := x.named(h.body[:end]); i != none && x.numbers[i] != x.ids[i] {
			h.cutAt(end + len(labelEnd.FindString(h.body[end:])))
			return h.name(i)
		}
	}
	if title == "" {
		return false
	}
	word, _, _ := strings.Cut(title, " ")
	if i := x.ofTitle(title); i != none && x.numbers[i] != x.ids[i] && (marked || numberOf(key(word)+" 1") != "") {
		return h.name(i)
	}
	m := otherLabel.FindStringSubmatch(title)
	isSetOff := m != nil && (h.standOut || len(m[0]) == len(title) || m[3] != "")
	if isSetOff && !h.source.InCode {
		h.guessWord, h.guess = strings.ToLower(m[1]), strings.Fields(key(m[2]))
	}
	if marked && idLike.MatchString(title) && x.resembles(title) {
		return h.name(none)
	}
	return h.level > 0 || h.guess != nil
}

func (h *headingLine) name(exercise int) bool {
	h.named, h.word, h.standOut = exercise, byName, true
	return true
}

// cutAt parts the label from the rest, which is the start of the answer unless it is a title in words.
func (h *headingLine) cutAt(end int) {
	rest := h.body[end:]
	h.text, h.rule = strings.TrimSpace(h.body[:end]), ruleHead(rest)
	restIsTitle := h.level > 0 && h.title != "" && !strings.HasSuffix(h.text, ":") && !textAfterSection.MatchString(h.typed)
	if !chars.IsBlank(rest) && !restIsTitle {
		h.rest = typedAfter(h.typed, h.source.Column(h.start+end-1))
	}
}

func isDigits(s string) bool { return s != "" && chars.Span(s, unicode.IsDigit) == len(s) }

// ruleHead returns the name before the arrow, if text starts with a rule or a step.
func ruleHead(text string) string {
	from, _ := blocks.FindArrow(chars.Head(text, maxHeading), blocks.AnyArrow)
	if words := strings.Fields(text[:max(from, 0)]); len(words) == 1 {
		return words[0]
	}
	return ""
}

// typedAfter blanks a typed line through a column, and the markup that closes there.
func typedAfter(typed string, column int) string {
	characters := []rune(typed)
	column = min(column, len(characters))
	rest := string(characters[column:])
	for _, closer := range []string{"**", "__", "*/", "*", "}", "</b>", "</strong>", ":", "."} {
		rest = strings.TrimPrefix(rest, closer)
	}
	if strings.Trim(rest, " \t|>+-*_") == "" {
		return ""
	}
	return strings.Repeat(" ", len(characters)-len([]rune(rest))) + rest
}

// isWrapped recognises a sentence that happens to break before "Problem 2 shows", before
// "Problem 2." where questions are marked up, or before the "16)" that closes its bracket.
func isWrapped(h heading, above []blocks.Line, earlier []heading) bool {
	const sentenceWords = 6
	if h.word == byName || h.level > 0 || len(above) == 0 {
		return false
	}
	before := above[len(above)-1].Text
	if len(before) > maxHeading {
		before = before[len(before)-maxHeading:]
	}
	if len(strings.Fields(before)) < sentenceWords || !unicode.IsLetter(chars.Last(before)) || blocks.HasArrow(before, blocks.AnyArrow) {
		return false
	}
	if h.word == "" {
		return strings.HasPrefix(h.closer, ")") && strings.LastIndex(before, "(") > strings.LastIndex(before, ")")
	}
	goesOn := h.closer == "" && unicode.IsLower(chars.First(strings.TrimSpace(h.rest)))
	return goesOn || slices.ContainsFunc(earlier, func(o heading) bool { return o.word == h.word && o.level > 0 })
}

// isRuleHead reports whether a heading is a name with its arrow on the next line.
func isRuleHead(h heading, lines []blocks.Line) bool {
	if !h.isPlainName() || len(lines) < 2 {
		return false
	}
	below := strings.TrimSpace(lines[1].Text)
	_, arrow := blocks.ArrowAt(below, blocks.RuleArrow|blocks.StepArrow)
	return arrow > 0 || strings.HasPrefix(below, ":")
}

var plainName = lazy.Regexp(`^[\pL_]+ *:?$`)

// isPlainName reports whether a heading is a bare word, as a nonterminal may be.
func (h heading) isPlainName() bool {
	return h.word == byName && h.level == 0 && plainName.MatchString(h.text)
}

// ofTitle returns the exercise that a heading names first or last, as in
// "cnf-1 (10 points)" and "Answer to cnf-1", and unlike "same idea as cnf-1".
func (x *index) ofTitle(title string) int {
	if i := x.named(title); i != none {
		return i
	}
	i := x.mentioned(title)
	if i == none {
		return none
	}
	before, _, _ := strings.Cut(" "+key(title)+" ", " "+x.ids[i]+" ")
	if !titleOpening.MatchString(before) {
		return none
	}
	return i
}

var titleOpening = lazy.Regexp(`^(?: (?:` + exerciseWords + `|my|solution|part|to|for|\d+))*$`)

// resembles reports whether name is like a mistyped id: it starts or ends as one does.
func (x *index) resembles(name string) bool {
	words := strings.Fields(key(name))
	return slices.ContainsFunc(x.ids, func(id string) bool {
		return strings.HasPrefix(id, words[0]+" ") || strings.HasSuffix(id, " "+words[len(words)-1])
	})
}

// textAfterSection matches a line that goes on after the braces of LaTeX's heading.
var textAfterSection = lazy.Regexp(`\\(sub)*(section|paragraph)\*?\{[^{}]*\}\s*(\\label\{[^{}]*\}\s*)?([^\s%\\]|\\[(\[])`)
