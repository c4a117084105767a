package outline

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A heading is a line that starts the answer to an exercise.
type heading struct {
	line     int // from 0
	text     string
	rest     string // the start of the answer, on the same line and in its column
	exercise int
	kind     headingKind
}

type headingKind int

const (
	bareNumber headingKind = iota // "2.", which may just number a step or a rule
	byNumber                      // "Exercise 2"
	byName                        // an id or a title
)

// preamble stands for the heading of the text above the first one.
const preamble = "\n"

// maxHeading is the length in bytes beyond which a line is not a title.
const maxHeading = 200

// A term's answers come to some 50 KB and 2,000 lines.
const (
	maxTextBytes = 1 << 20
	maxLines     = 50_000
)

// maxHeadings keeps the notes on a runaway file short.
const maxHeadings = 2000

var (
	decoration  = regexp.MustCompile(`^\s*(?:(#+|//+|%+|={2,}|-{2,}|\\(?:sub)*(?:section|paragraph)\*?\{)|\\textbf\{|[*_\[` + "`" + `]+|\s)*`)
	numberLabel = regexp.MustCompile(`(?i)^(` + exerciseWords + `\.?[ _-]*(?:no\.? *|#)?)?\(?\d+(?:\.\d+)?(?:[a-z]\b|\([a-z]\))?`)
	labelEnd    = regexp.MustCompile(`^[*_}\]` + "`" + `]*(?:\s*[:.)]|\s+[-–—]\s|\s*$)[*_}]*`)
	ruleArrow   = regexp.MustCompile(`[-=–—]>|::?=|[→⟶⇒]|\\(?:to|rightarrow)\b`)
	idLike      = regexp.MustCompile(`^\pL+[-_][\pL\d_-]+$`)
)

// divide cuts a file into the parts that answer different exercises.
func (x *index) divide(f File) []part {
	whole := part{Answer: Answer{File: f.Name, Text: f.Text, FirstLine: 1, Err: f.Err}, exercise: x.ofFile(f.Name)}
	if len(f.Text) > maxTextBytes || strings.Count(f.Text, "\n") > maxLines {
		whole.Text, whole.Err = "", fmt.Errorf("the text is longer than the limit of %d MiB or %d lines; hand in the answers alone", maxTextBytes>>20, maxLines)
	}
	if whole.Err != nil {
		return []part{whole}
	}
	lines := strings.Split(f.Text, "\n")
	if parts := x.mapping(f, lines); parts != nil {
		return parts
	}
	headings := x.headings(lines)
	// "term : factor" may be a rule, even if an exercise is called term.
	colonRules := !ruleArrow.MatchString(f.Text)
	headings = slices.DeleteFunc(headings, func(h heading) bool {
		return h.kind == byName && isNonterminalLike(lines[h.line], h.text) && (whole.exercise != none || isHead(h, lines) ||
			colonRules && (len(x.exercises) == 1 || strings.Contains(h.rest, "'") || strings.HasSuffix(h.rest, ";")))
	})
	if len(headings) == 0 {
		return []part{whole}
	}
	above := whole
	above.Text, above.heading = strings.Join(lines[:headings[0].line], "\n"), preamble
	answersAbove := ruleArrow.MatchString(above.Text)
	switch matched, named := matchedBy(headings, whole.exercise); {
	case len(x.exercises) == 1 && !named, len(matched) == 0:
		return []part{whole}
	case whole.exercise == none || len(matched) > 1 || answersAbove || named && matched[whole.exercise]:
	case named:
		whole.Err = fmt.Errorf("%s is named for %s, but its heading names another exercise; make the two agree", f.Name, x.exercises[whole.exercise].ID)
		whole.crowded = true
		return []part{whole}
	default: // a lone "Exercise 2" in cnf-1.txt may count as the textbook does
		return []part{whole}
	}
	var parts []part
	if answersAbove {
		parts = append(parts, above)
	}
	for i, h := range headings {
		end := len(lines)
		if i+1 < len(headings) {
			end = headings[i+1].line
		}
		below := lines[h.line+1 : end]
		text := strings.Join(append([]string{h.rest}, below...), "\n")
		p := part{Answer{File: f.Name, Text: text, FirstLine: h.line + 1}, h.exercise, h.text, hasSibling(lines[h.line], below)}
		if p.hasContent() {
			parts = append(parts, p)
		}
	}
	return parts
}

// matchedBy returns the exercises that headings refer to, and whether any does so by name.
func matchedBy(headings []heading, ofFile int) (matched map[int]bool, named bool) {
	matched = map[int]bool{}
	for _, h := range headings {
		if h.exercise != none && (h.kind > bareNumber || ofFile == none) {
			matched[h.exercise] = true
			named = named || h.kind == byName
		}
	}
	return matched, named
}

// hasSibling reports whether rules follow a Markdown heading of the same level as the given one.
func hasSibling(heading string, below []string) bool {
	level, _, _ := strings.Cut(heading, " ")
	if len(level) < 2 || strings.Trim(level, "#") != "" {
		return false
	}
	at := slices.IndexFunc(below, func(line string) bool { return strings.HasPrefix(line, level+" ") })
	return at >= 0 && slices.ContainsFunc(below[at:], ruleArrow.MatchString) && slices.ContainsFunc(below[:at], ruleArrow.MatchString)
}

func (x *index) headings(lines []string) []heading {
	var found []heading
	for i, line := range lines {
		if h, ok := x.heading(line); ok && len(found) < maxHeadings {
			h.line = i
			found = append(found, h)
		}
	}
	if slices.ContainsFunc(found, func(h heading) bool { return h.kind > bareNumber && h.exercise != none }) {
		return slices.DeleteFunc(found, func(h heading) bool { return h.kind == bareNumber })
	}
	return found
}

func (x *index) heading(line string) (heading, bool) {
	if strings.TrimSpace(line) == "" {
		return heading{}, false
	}
	m := decoration.FindStringSubmatchIndex(line[:min(len(line), maxHeading)])
	start, marked := m[1], m[2] >= 0
	text := line[start:]
	title := strings.TrimRight(text, " \t\u00a0#*_=-}]:.`")
	isTitle := len(title) <= maxHeading && !ruleArrow.MatchString(title)
	restFrom := func(end int) string {
		if rest := line[start+end:]; strings.Trim(rest, " \t|>+-*_") != "" {
			return strings.Repeat(" ", utf8.RuneCountInString(line[:start+end])) + rest
		}
		return ""
	}

	if isTitle {
		// An id such as "a" or "1" alone on a line may be a leaf of a tree.
		if i := x.named(title); i != none && (len(title) > 1 || strings.TrimSpace(line) != title) {
			return heading{text: title, exercise: i, kind: byName}, true
		}
	}
	if end := strings.IndexAny(text, ":)"); end > 0 && end < maxHeading && !ruleArrow.MatchString(text[:min(end+3, len(text))]) {
		if i := x.named(text[:end]); i != none {
			end += len(labelEnd.FindString(text[end:]))
			return heading{text: text[:end], rest: restFrom(end), exercise: i, kind: byName}, true
		}
	}
	if m := numberLabel.FindStringSubmatch(text); m != nil {
		label, worded := m[0], m[1] != ""
		closing := labelEnd.FindStringIndex(text[len(label):])
		h := heading{text: label, exercise: x.numbered(label), kind: byNumber}
		if isTitle {
			if i := x.ofTitle(title[min(len(label), len(title)):]); i != none {
				return heading{text: title, exercise: i, kind: byName}, true
			}
		}
		switch {
		case !worded:
			h.kind = bareNumber
			return h, isTitle && (marked || title != strings.TrimSpace(line) && len(title) <= len(label) || text == label+")")
		case len(m[1]) == 1 && strings.ContainsAny(m[1], "pP") && !marked:
			return h, false // P1, P2 number productions
		case closing != nil && !strings.HasPrefix(strings.TrimSpace(text[len(label):]), "::") && (len(m[1]) > 1 || marked || text != label || label[0] == 'Q'):
			h.rest = restFrom(len(label) + closing[1])
			return h, true
		}
		return h, isTitle && (marked || len(m[1]) > 2)
	}
	if marked && isTitle {
		if i := x.ofTitle(title); i != none {
			return heading{text: title, exercise: i, kind: byName}, true
		}
		return heading{text: title, exercise: none, kind: byNumber}, idLike.MatchString(title) && x.resembles(title)
	}
	if word, id, ok := strings.Cut(title, " "); ok && isTitle && numberOf(key(word)+" 1") != "" {
		i := x.named(id)
		return heading{text: title, exercise: i, kind: byName}, i != none
	}
	return heading{}, false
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

var titleOpening = regexp.MustCompile(`^(?: (?:` + exerciseWords + `|my|solution|part|to|for|\d+))*$`)

// resembles reports whether name is like a mistyped id: it starts or ends as one does.
func (x *index) resembles(name string) bool {
	words := strings.Fields(key(name))
	return slices.ContainsFunc(x.ids, func(id string) bool {
		return strings.HasPrefix(id, words[0]+" ") || strings.HasSuffix(id, " "+words[len(words)-1])
	})
}

var plainName = regexp.MustCompile(`^[\pL_]+ *:?$`)

// isNonterminalLike reports whether a heading is a bare word that starts its line.
func isNonterminalLike(line, heading string) bool {
	return strings.HasPrefix(strings.TrimSpace(line), heading) && plainName.MatchString(heading)
}

// isHead reports whether the line below a heading goes on with an arrow or a colon.
func isHead(h heading, lines []string) bool {
	if h.line+1 == len(lines) {
		return false
	}
	below := strings.TrimSpace(lines[h.line+1])
	arrow := ruleArrow.FindStringIndex(below)
	return strings.HasPrefix(below, ":") || arrow != nil && arrow[0] == 0
}
