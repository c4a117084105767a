package notation

// This file takes the lines that go on with the rule above them.

import (
	"slices"
	"strings"
)

// startsWithSeparator recognises "/ ab" and "or ab" beneath a rule.
func (l *layout) startsWithSeparator(s shape) bool {
	first := s.tokens[0]
	if l.after != ruleLine || !l.exercise.lacks(first.text) {
		return false
	}
	isOr := strings.EqualFold(first.text, "or") && s.arrow == nil && len(s.tokens) > 1
	return first.is("/") || isOr && l.isSymbols(s.tokens[1:])
}

// takeAlternatives takes a line that starts with a bar.
func (l *layout) takeAlternatives(s shape) *Remark {
	if len(s.tokens) > 2 && !slices.ContainsFunc(s.tokens, func(t token) bool { return !isBar(t) }) { // of a table
		l.passOver()
		return nil
	}
	isPaddedRow := isRow(s.tokens) && s.tokens[len(s.tokens)-1].gap == wideGap
	isText := l.blank && isPaddedRow || l.exercise.isAnswer && l.isLength(s.tokens)
	if l.after != ruleLine || isText {
		followsRules := len(l.statements) > 0 && l.after != workingLine
		hasSymbols := len(s.tokens) > 1 && l.isSymbols(s.tokens)
		if followsRules && hasSymbols && !isPaddedRow {
			return twoReadings(s.number, typedText(s.tokens), "more alternatives for "+cite(l.last().head.text), "text", "start the line with a name and an arrow")
		}
		return l.takeText(s)
	}
	switch last := l.last(); {
	case last.arrow.text == ":": // as in yacc, where an alternative is often empty
	case len(last.body) == 0:
		text := last.head.typed + " " + last.arrow.typed + " " + typedText(s.tokens)
		return twoReadings(s.number, text, "a rule with an empty first alternative", "one without", "write ε, or drop the first bar")
	case isBar(last.body[len(last.body)-1]):
		return twoReadings(s.number, "| |", "an empty alternative", "one bar repeated after the line break", "write ε, or drop one bar")
	}
	return l.extend(s.tokens)
}

// isLength recognises "|w| = 2n".
func (l *layout) isLength(tokens []token) bool {
	name, closer := tokenAt(tokens, 1), tokenAt(tokens, 2)
	return isBar(closer) && name.gap == 0 && closer.gap == 0 && !l.isSymbols(tokens)
}

// takeArrowLine takes a line that starts with an arrow: another alternative, or a step of a derivation.
func (l *layout) takeArrowLine(s shape) *Remark {
	if l.after != ruleLine {
		isNearRule := l.after == textLine && l.separation != byText && len(l.statements) > 0
		if isNearRule && arrowClass(s.tokens[0]) == l.arrow && l.isSymbols(s.tokens[1:]) {
			return twoReadings(s.number, typedText(s.tokens), "another alternative for "+cite(l.last().head.text), "text", "start the line with a name")
		}
		return nil
	}
	if arrowClass(s.tokens[0]) != arrowClass(l.last().arrow) {
		if l.hasProse(s.tokens) {
			return l.takeText(s)
		}
		return twoReadings(s.number, typedText(s.tokens), "another alternative", "a step of a derivation", "start it with a bar, or put // before it")
	}
	s.tokens[0].kind = barToken
	return l.extend(s.tokens)
}

// isWrapped reports whether a line goes on with the rule above, which ended in
// an arrow or a bar, or which needs a semicolon to end.
func (l *layout) isWrapped(s shape) bool {
	hasRule := s.hasTrueArrow() || s.isLabelled() && s.class() == l.arrow
	if l.after != ruleLine || hasRule {
		return false
	}
	body := l.last().body
	if len(s.tokens) == 1 && s.tokens[0].isAny(";.") {
		return true
	}
	if !l.isSymbols(s.tokens) || s.arrow != nil && !l.exercise.terminals[s.arrow.text] {
		return false
	}
	if len(body) == 0 || isBar(body[len(body)-1]) {
		return !l.blank || holdsBar(s.tokens) || l.namesHead(s.tokens)
	}
	needsSemicolon := l.arrow == ":" || s.tokens[len(s.tokens)-1].is(";") && !l.exercise.terminals[";"]
	return needsSemicolon && !l.blank && !body[len(body)-1].is(";")
}

func (l *layout) extend(tokens []token) *Remark {
	if arrow := slices.IndexFunc(tokens, isArrow); arrow >= 0 && !l.exercise.terminals[tokens[arrow].text] {
		return twoReadings(tokens[0].pos.Line, typedText(tokens), "more alternatives", "a new rule", "start each rule on a line of its own")
	}
	tokens = l.withoutSurroundings(tokens)
	l.remember(l.last().head, tokens)
	l.last().body = append(l.last().body, tokens...)
	return nil
}

// afterOmission gives a line of dots to the rule above it, and makes the rule beneath it go on with that one.
func (l *layout) afterOmission(s shape) shape {
	if l.omission == nil {
		return s
	}
	bar := barAt(l.omission[0].pos)
	l.last().body = append(append(l.last().body, bar), l.omission...)
	l.omission = nil
	if s.hasTrueArrow() && s.head.text == l.last().head.text {
		return shapeOf(tokenLine{number: s.number, tokens: append([]token{bar}, s.rest...)})
	}
	return s
}
