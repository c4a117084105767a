package notation

// This file cuts off what stands beside a rule on its line: a remark, or the rule's number.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// remarkOpeners may stand between a rule and a remark on it.
const remarkOpeners = "([-:,;.<%#"

// withoutColumn cuts a line where a wide gap or a full stop sets off something that
// is neither symbols nor another rule. That may then hold bars and arrows of its own.
func (l *layout) withoutColumn(tokens []token) []token {
	arrow := slices.IndexFunc(tokens, func(t token) bool { return isArrow(t) || isBar(t) })
	if arrow < 0 || !l.exercise.known() || l.hasProse(tokens[arrow:min(arrow+2, len(tokens))]) {
		return tokens
	}
	for at := arrow + 2; at < len(tokens); at++ {
		before, t := tokens[at-1], tokens[at]
		isFullStop := before.is(".") && before.gap == 0 && l.exercise.lacks(".")
		switch {
		case isBar(before) || isArrow(before) || isBar(t):
		case isFullStop && t.gap > 0 && l.isProse(t):
			if l.goesOnWithRules(tokens[at:]) {
				return tokens
			}
			return l.cutAt(tokens, at)
		case t.gap == wideGap:
			end := at + 1
			for end < len(tokens) && tokens[end].gap < wideGap {
				end++
			}
			if l.isAside(tokens[at:end]) {
				return l.cutAt(tokens, at)
			}
			at = end - 1
		}
	}
	return tokens
}

// goesOnWithRules reports whether a sentence gives rules to a name that has none yet.
func (l *layout) goesOnWithRules(tokens []token) bool {
	for at, t := range tokens {
		if name, _, isNamed := nameBefore(tokens, at); isArrow(t) && isNamed && l.isNeeded(name) {
			return true
		}
	}
	return false
}

// isAside reports whether a column has words or marks that the exercise has no use for, and starts no rule.
func (l *layout) isAside(column []token) bool {
	s := shapeOf(tokenLine{tokens: column})
	isInBrackets := hasMark(s.prefix, "(") && !hasMark(s.prefix, ")")
	if s.isLabelled() && s.class() == l.arrow && !isInBrackets {
		return false
	}
	return l.isFormula(column) || l.isSet(column) || l.isWords(column) && !holdsBar(column)
}

func (l *layout) isFormula(column []token) bool {
	isOddMark := func(t token) bool { return (t.isAny("^=:∈") || isArrow(t)) && l.exercise.lacks(t.text) }
	return len(column) > 2 && slices.ContainsFunc(column, isOddMark) && !l.isSymbols(column[:2])
}

// isSet tells the PREDICT set beside a rule from a repetition.
func (l *layout) isSet(column []token) bool {
	if !column[0].is("{") || !l.exercise.lacks("{") {
		return false
	}
	hasMembers := l.exercise.lacks(",") && hasMark(column, ",")
	l.hasColumnOfSets = l.hasColumnOfSets || hasMembers
	return column[0].startsCell || l.hasColumnOfSets
}

// isWords leaves out what may be tokens or a long name that the exercise lacks.
func (l *layout) isWords(column []token) bool {
	endsInProse := len(column) > 2 && l.isProse(column[len(column)-1])
	mayBeTokens := tokenWords[column[0].text] && !endsInProse
	mayBeName := len(column) == 1 && !isShortName(l.firstHead)
	return l.hasProse(column) && !mayBeTokens && !mayBeName
}

func (l *layout) cutAt(tokens []token, at int) []token {
	l.notes.add(tokens[at].pos.Line, "%s is taken as a remark, not as part of the rule.", cite(typedText(tokens[at:])))
	l.noteExplained(tokens[at:])
	l.hasRemark[tokens[at].pos.Line] = true
	if remark := shapeOf(tokenLine{number: tokens[at].pos.Line, tokens: tokens[at:]}); remark.hasTrueArrow() && l.exercise.isAnswer {
		l.mention(remark)
	}
	return tokens[:at]
}

// withoutWrapper cuts off the marks that close what was opened before the head, as in (S -> a) and ==S -> a==.
func (l *layout) withoutWrapper(prefix, body []token) []token {
	const mostMarks = 2
	for prefix = prefix[max(len(prefix)-mostMarks, 0):]; len(prefix) > 0 && len(body) > 1; prefix = prefix[:len(prefix)-1] {
		opener, last := prefix[len(prefix)-1], body[len(body)-1]
		isPair := opener.is("(") && last.is(")") || opener.is("[") && last.is("]") || opener.is("=") && last.is("=")
		isInnerPair := hasMark(body[:len(body)-1], opener.text) && !opener.is("=")
		if !isPair || isInnerPair || !l.exercise.lacks(last.text) {
			break
		}
		body = body[:len(body)-1]
	}
	return body
}

// withoutRemark cuts "(base case)", "- adds a pair", "where n > 0" or "... (2)" off the end of a right side.
func (l *layout) withoutRemark(body []token) []token {
	if at := l.tagStart(body); at > 0 {
		if body[at].gap == wideGap && isNumber(body[at+1]) {
			return body[:at] // the rule's number needs no note
		}
		return l.cutAt(body, at)
	}
	word := slices.IndexFunc(body, l.isProse)
	if word <= 0 || holdsBar(body[word:]) || holdsArrow(body[word:]) {
		return body
	}
	at := remarkStart(body, word)
	symbolsFollow := l.exercise.known() && l.isSymbols(body[word+1:]) && !areMarks(body[word+1:])
	joinsSymbols := at == word && symbolsFollow
	if joinsSymbols && body[word].gap < wideGap && !holdsBar(body) {
		return body // the word may mean "or"
	}
	opener, before := body[at], body[at-1]
	mayBeTerminal := opener.kind == markToken && l.exercise.terminals[opener.text]
	isSentence := mentions(body[word:], proseWords)
	// One word in brackets, set off from a complete alternative: F    (highest)
	isBracketed := opener.is("(") && opener.gap == wideGap && len(body) == at+3 && body[at+2].is(")")
	isOneWord := isBracketed && endsAlternative(before) && !tokenWords[body[word].text] && l.exercise.known()
	switch {
	case isBar(before) && opener.gap < wideGap, opener.is("-") && opener.gap == 0 && body[at+1].gap == 0: // T-tail is one name
		return body
	case mayBeTerminal && !isSentence && !l.isPhrase(body[word:]) && !isOneWord:
		return body
	case opener.kind == markToken, opener.text == "where", opener.gap == wideGap && isSentence, l.exercise.known() && l.isPhrase(body[word:]):
		return l.cutAt(body, at)
	}
	return body
}

func endsAlternative(t token) bool { return !isBar(t) && (t.kind != markToken || t.is(")")) }

// remarkStart goes back from a remark's first word of prose to the marks that open it.
func remarkStart(body []token, word int) int {
	const mostSymbols, mostMarks = 4, 3
	at := word
	mayLeadUp := func(t token) bool { return t.kind == wordToken || t.is("=") } // "(A makes ..."
	for at > max(1, word-mostSymbols) && body[at].gap < wideGap && mayLeadUp(body[at-1]) {
		at--
	}
	if at < word && !body[at-1].isAny("(:") {
		at = word
	}
	for opened := at; at > max(1, opened-mostMarks) && body[at-1].isAny(remarkOpeners) && (at == opened || body[at].gap == 0); {
		at--
	}
	return at
}

// tagStart returns where a right side's last tokens start if they are such as (2), [R2] or ... (Ans), else 0.
func (l *layout) tagStart(body []token) int {
	at := len(body) - len("(2)")
	if tokenAt(body, at).is(".") && isNumber(tokenAt(body, at-1)) && body[at].gap == 0 { // (3.2)
		at -= len("3.")
	}
	if at < 1 {
		return 0
	}
	open, name, closer := body[at], body[at+1], body[len(body)-1]
	isPair := open.is("(") && closer.is(")") || open.is("[") && closer.is("]")
	isName := isNumber(name) || name.kind == wordToken && (ruleNumber.MatchString(name.text) || strings.EqualFold(name.text, "ans"))
	if !isPair || !isName || open.gap == 0 {
		return 0
	}
	isSetOff := open.gap == wideGap || l.exercise.known() && endsAlternative(body[at-1])
	if open.is("(") && isSetOff && isNumber(name) && !l.exercise.terminals["("] {
		return at
	}
	leader := at
	for leader > 1 && body[leader-1].isAny(".-") {
		leader--
	}
	if at-leader >= len("...") {
		at = leader
	}
	if !l.exercise.known() || l.symbols.spells(name.text) || !endsAlternative(body[at-1]) {
		return 0
	}
	return at
}

// isPhrase reports whether tokens start with words that no grammar has as terminals.
func (l *layout) isPhrase(tokens []token) bool {
	const window = 4
	words := 0
	for _, t := range tokens[:min(len(tokens), window)] {
		if l.isProse(t) && !tokenWords[t.text] {
			words++
		}
	}
	return words > 1 && !tokenWords[tokens[0].text] || isUnspaced(chars.First(tokens[0].text))
}

// isClean reports whether a right side has only what a grammar for the exercise may have.
func (l *layout) isClean(body []token) bool {
	for i, t := range body {
		closes := i == len(body)-1 && t.isAny(".,;")
		before, after := tokenAt(body, i-1), tokenAt(body, i+1)
		isRange := t.is(".") && (before.is(".") || after.is("."))
		isOddMark := t.isAny(".:;=^•·") && l.exercise.lacks(t.text) && !closes && !isRange
		isEpsilon := blocks.IsEpsilon(t.text) && isBar(before) && isBar(after)
		isOddWord := l.isProse(t) && !tokenWords[t.text] && isShortName(l.firstHead)
		isPlaceholder := t.kind == wordToken && strings.ContainsAny(t.text, placeholders) && !l.symbols.spells(t.text)
		isStrayMark := isOddMark && !isEpsilon && !l.namesWith(t.text)
		if isOddWord || isPlaceholder || isStrayMark {
			return false
		}
	}
	return true
}

// namesWith reports whether a mark is part of a longer terminal, as = is of :=.
func (l *layout) namesWith(mark string) bool {
	for t := range l.exercise.terminals {
		if strings.Contains(t, mark) {
			return true
		}
	}
	return false
}
