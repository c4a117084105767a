package notation

// This file tells rules with = or : for an arrow from the other lines that have those marks.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// isLooseRule reports whether a line such as "A = aA" or "Note: ..." is a rule.
func (l *layout) isLooseRule(s shape) bool {
	hasBar, isMain, isSymbols := holdsBar(s.rest), s.arrow.text == l.arrow, l.isSymbols(s.rest)
	switch {
	case !isMain && l.exercise.isAnswer && hasMark(s.tokens, "^") && l.exercise.lacks("^"): // an equation
		return false
	case !isMain && strings.ContainsAny(s.head.text, placeholders): // what a textbook's α stands for here
		return false
	case !isMain && l.exercise.terminals[s.head.text]: // a table or a program that is about the terminals
		return false
	case !isLabel(s.prefix):
		return hasBar && isPlainHead(s.head) && !l.hasProse(s.rest) && isSymbols
	case len(s.rest) == 0:
		return isMain && l.isUsed(s.head)
	case !l.isHead(s.head):
		// A start symbol with a long name is on no right side.
		isOnlyRule := l.exercise.known() && len(l.heads) == 0 && isSymbols
		isRightSide := hasBar || l.namesHead(s.rest) || isOnlyRule || holdsQuote(s.rest)
		return isMain && isRightSide && !mentions([]token{s.head}, labelWords) && !l.hasProse(s.rest)
	case l.hasProse(s.rest):
		isArticle := s.rest[0].text == "a" && !l.isNeeded(s.head)
		return l.isSymbols(s.rest[:1]) && (hasBar || isMain && !isArticle)
	case isMain:
		isLanguage := s.head.text == "L" && !l.isUsed(s.head) // L = a^n b^n
		return !isLanguage || hasBar || l.namesHead(s.rest) || isSymbols
	}
	touchesItsRules := l.ruled[s.head.text] > 0 && l.after == ruleLine && !l.blank
	return l.isNeeded(s.head) || isSymbols && (hasBar || touchesItsRules)
}

var labelWords = chars.SetOf("name note notes answer solution grammar cfg rules productions variables nonterminals terminals alphabet language example")

func (l *layout) takeLooseText(s shape) *Remark {
	if l.isHead(s.head) && isLabel(s.prefix) && len(s.rest) > 0 {
		l.skip(s)
		l.passOver()
		return nil
	}
	isEquation := s.arrow.text == "=" && len(s.rest) > 0 && len(s.prefix) <= 1
	mayDefine := l.exercise.isAnswer && isEquation && l.isNeeded(s.head)
	if (mayDefine || holdsBar(s.rest) && len(l.statements) > 0) && l.isSymbols(s.rest) {
		return twoReadings(s.number, typedText(s.tokens), "a rule", "text", likeTheOthers)
	}
	return l.takeText(s)
}
