package notation

import (
	"slices"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A shape is a line cut at its first arrow, before anything is known of the
// other lines. It need not be a rule.
type shape struct {
	tokenLine
	prefix []token // before the head
	head   token
	arrow  *token // nil if there is none, or no name before it
	rest   []token
	// isRewrite says that it followed => on a line with rules on both sides.
	isRewrite bool
}

// isLabelled reports whether the line has a name and an arrow, with at most a label before them.
func (s shape) isLabelled() bool { return s.arrow != nil && isLabel(s.prefix) }

// hasTrueArrow leaves out the loose ones, such as = and :.
func (s shape) hasTrueArrow() bool { return s.arrow != nil && isArrow(*s.arrow) }

// class is that of the arrow, or "".
func (s shape) class() string {
	if s.arrow == nil {
		return ""
	}
	return arrowClass(*s.arrow)
}

// left returns what stands before a true arrow.
func (s shape) left() []token { return s.tokens[:len(s.tokens)-len(s.rest)-1] }

// upTo keeps the first n tokens.
func (s shape) upTo(n int) shape {
	cut := len(s.tokens) - n
	s.tokens = s.tokens[:n]
	if cut > len(s.rest) {
		return shapeOf(s.tokenLine)
	}
	s.rest = s.rest[:len(s.rest)-cut]
	return s
}

const strongArrow = "->"

// arrowClass names an arrow: strongArrow for those that only ever write rules.
func arrowClass(arrow token) string {
	switch {
	case arrow.kind != arrowToken:
		return arrow.text
	case arrow.text[0] == '=':
		return "=>"
	}
	return strongArrow
}

// looseArrow returns the loose arrow that tokens start with, and how many it takes.
func looseArrow(tokens []token) (token, int) {
	if len(tokens) > 1 && tokens[0].is("-") && tokens[1].is(">") { // "- >"
		return token{kind: arrowToken, text: strongArrow, typed: strongArrow, gap: tokens[0].gap, pos: tokens[0].pos}, 2
	}
	for n := min(2, len(tokens)); n > 0; n-- {
		if text := typedText(tokens[:n]); blocks.IsLooseArrow(text) {
			return token{kind: markToken, text: text, typed: text, gap: tokens[0].gap, pos: tokens[0].pos}, n
		}
	}
	return token{}, 0
}

// nameBefore returns the name that ends at tokens[end-1], and where it starts.
// It joins if-stmt, S^1 and [pXq].
func nameBefore(tokens []token, end int) (token, int, bool) {
	if end == 0 {
		return token{}, 0, false
	}
	from := end - 1
	if tokens[from].is("]") {
		for from > 0 && end-from < maxNameTokens && tokens[from].gap == 0 && !tokens[from].is("[") {
			from--
		}
		if !tokens[from].is("[") {
			return token{}, 0, false
		}
	}
	for from >= 2 && end-from < maxNameTokens && isJoined(tokens[from-2], tokens[from-1], tokens[from]) {
		from -= 2
	}
	name := tokens[from]
	if from < end-1 {
		name.kind, name.typed = wordToken, typedText(tokens[from:end])
		name.text = name.typed
	}
	return name, from, name.isName()
}

// maxNameTokens bounds the parts of one name, and the search for a loose arrow.
const maxNameTokens = 12

// isJoined recognises if-stmt and S^1.
func isJoined(first, mark, second token) bool {
	areWords := first.kind == wordToken && second.kind == wordToken && unicode.IsLetter(chars.First(first.text))
	return areWords && mark.isAny("-^") && mark.gap == 0 && second.gap == 0
}

// isLabelOf reports whether the head so far only labels a rule further on, as in "Rules: S = aSb" and "P = {S = aSb}".
func (s shape) isLabelOf(later shape) bool {
	if !isLabel(later.prefix) {
		return false
	}
	if s.arrow.text == ":" && !isShortName(s.head.text) && later.arrow.text != "-" {
		return true
	}
	const opening = len("P={")
	namesRules := ruleLabels[s.head.text] && len(s.prefix) == 0 && len(later.prefix) <= opening
	isSetOff := later.arrow.text != s.arrow.text || len(later.prefix) == opening
	return namesRules && isSetOff && isShortName(later.head.text) && later.arrow.isAny("=:")
}

func shapeOf(l tokenLine) shape {
	s := shape{tokenLine: l}
	tokens := l.tokens
	if at := slices.IndexFunc(tokens, isArrow); at >= 0 {
		// What stands before the arrow in an automaton's "a, ε -> X" is no name.
		if name, from, ok := nameBefore(tokens, at); ok && !isEpsilonSign(name) {
			s.prefix, s.head, s.arrow, s.rest = tokens[:from], name, &tokens[at], tokens[at+1:]
		}
		return s
	}
	for at := 1; at < min(len(tokens), maxNameTokens) && !isBar(tokens[at-1]); at++ {
		arrow, n := looseArrow(tokens[at:])
		isHyphen := arrow.text == "-" && arrow.gap == 0 && hasMark(tokens[at:min(at+maxNameTokens/2, len(tokens))], ":=")
		if n == 0 || isHyphen {
			continue
		}
		name, from, ok := nameBefore(tokens, at)
		if !ok || isEpsilonSign(name) {
			continue
		}
		later := shape{tokenLine: l, prefix: tokens[:from], head: name, arrow: &arrow, rest: tokens[at+n:]}
		if s.arrow == nil || s.isLabelOf(later) {
			s = later
		}
		at += n
	}
	return s
}

func isEpsilonSign(t token) bool { return t.kind == wordToken && t.text == "ε" }

var ruleNumber = lazy.Regexp(`^[QRP]\d+$`)

var ruleLabels = chars.SetOf("P R G")

// isLabel reports whether a rule may follow prefix: it is empty, a number or a
// bullet, or ends as "Rules:" and "P = {" do.
func isLabel(prefix []token) bool {
	n := len(prefix)
	switch {
	case tokenAt(prefix, n-2).is("]") && hasMark(prefix, ","): // a cell of a parsing table, as in M[A, a] =
		return false
	case n == 0, prefix[n-1].isAny(":={"), n > 1 && prefix[n-1].isAny("*-•") && prefix[n-2].is(":"):
		return true
	case n <= 4 && prefix[n-1].isAny(".)]-"):
		return !slices.ContainsFunc(prefix, func(t token) bool { return t.kind != markToken && len(t.text) > 4 })
	}
	return areMarks(prefix)
}

func isNumber(t token) bool {
	return t.kind == wordToken && chars.Span(t.text, unicode.IsDigit) == len(t.text)
}

// shapes cuts each line, after joining what only layout put apart.
func shapes(lines []tokenLine) []shape {
	result := make([]shape, 0, len(lines))
	numbered := false // whether the last rule follows a number
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		if len(l.tokens) == 1 && l.tokens[0].isName() && i+1 < len(lines) && len(lines[i+1].tokens) > 0 {
			if next := lines[i+1].tokens; isArrow(next[0]) || next[0].isAny(":=") {
				l.tokens = slices.Concat(l.tokens, next)
				i++
			}
		}
		if at := rewriteArrow(l.tokens); at > 0 {
			result = append(result, shapeOf(tokenLine{number: l.number, tokens: l.tokens[:at]}))
			l.tokens = l.tokens[at+1:]
			result = append(result, shapeOf(l))
			result[len(result)-1].isRewrite = true
			continue
		}
		if n := numberLength(l.tokens); n > 0 && numbered {
			l.tokens = l.tokens[n:]
		}
		s := shapeOf(l)
		if s.hasTrueArrow() {
			// Beneath a rule without a number, the 1 of "1 A -> b" may be a terminal.
			startsList := len(result) == 0 || !result[len(result)-1].hasTrueArrow()
			numbered = hasNumber(s.prefix) && (numbered || startsList)
			if numbered {
				s.prefix = nil
			}
		}
		result = append(result, s)
	}
	return result
}

// rewriteArrow finds the => of "A -> Ax | y  =>  A -> yB", or returns 0.
func rewriteArrow(tokens []token) int {
	isStrong := func(t token) bool { return isArrow(t) && arrowClass(t) == strongArrow }
	at := slices.IndexFunc(tokens, func(t token) bool { return isArrow(t) && !isStrong(t) })
	ruleFollows := tokenAt(tokens, at+1).isName() && isStrong(tokenAt(tokens, at+2))
	if at > 0 && ruleFollows && slices.ContainsFunc(tokens[:at], isStrong) {
		return at
	}
	return 0
}

// hasNumber reports whether what stands before a rule is "2", "(2)", "2 |" or "R2".
func hasNumber(prefix []token) bool {
	words := slices.DeleteFunc(slices.Clone(prefix), func(t token) bool { return t.isAny("#().:") || isBar(t) })
	return len(words) == 1 && (isNumber(words[0]) || ruleNumber.MatchString(words[0].text))
}

// numberLength returns how many tokens number a line that goes on with a rule, as in "(2) | T" and "2 | | T".
func numberLength(tokens []token) int {
	n := slices.IndexFunc(tokens, isBar)
	if n < 1 || n > len("(2)") || !hasNumber(tokens[:n]) || holdsArrow(tokens) {
		return 0
	}
	if n+1 < len(tokens) && isBar(tokens[n+1]) {
		n++
	}
	return n
}
