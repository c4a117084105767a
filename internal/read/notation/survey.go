package notation

// A first pass over the lines, which the pass that takes rules relies on.

import (
	"cmp"
	"strings"
)

// survey finds the likely heads and the arrow that writes rules.
func (l *layout) survey(lines []shape) {
	l.heads, l.nameParts, l.used, l.ruled = set{}, set{}, set{}, map[string]int{}
	l.symbols = newVocabulary(l.exercise.terminals)
	for _, s := range lines {
		body := s.tokens
		if s.arrow != nil {
			body = s.rest
		}
		isRightSide := len(body) > 0 && !body[0].is("{") && !mentions(body, proseWords)
		isLooseRule := s.arrow != nil && s.head.text != "G" && isRightSide
		if s.hasTrueArrow() || isLooseRule || holdsBar(body) {
			eachName(body, func(name string) { l.used[name] = true })
		}
	}
	addHead := func(t token) {
		l.heads[t.text] = true
		if strings.Contains(t.text, "-") {
			for part := range strings.SplitSeq(t.text, "-") {
				l.nameParts[part], l.nameParts[strings.TrimRight(part, "'")] = true, true
			}
		}
		if !l.exercise.terminals[t.text] {
			l.symbols.add(t.text, nonterminalPiece)
		}
	}
	for _, s := range lines {
		hasRule := s.isLabelled() && (s.hasTrueArrow() || l.isUsed(s.head))
		if hasRule || s.arrow != nil && isPlainHead(s.head) {
			addHead(s.head)
		}
		for i, t := range s.rest {
			if i > 0 && (isArrow(t) || t.is(s.arrow.text[:1])) && isPlainHead(s.rest[i-1]) {
				addHead(s.rest[i-1])
			}
		}
	}
	best := noRule
	for _, s := range lines {
		isSet := tokenAt(s.rest, 0).is("{") && s.class() != strongArrow && !l.isUsed(s.head)
		l.listsSets = l.listsSets || isSet
		if rank := l.rank(s); rank > best {
			best, l.arrow = rank, s.class()
		}
	}
	for _, s := range lines {
		if s.arrow != nil && s.class() == l.arrow && l.rank(s) > min(mayDeclare, best-1) {
			l.ruled[s.head.text]++
			l.firstHead = cmp.Or(l.firstHead, s.head.text)
		}
	}
}

// A rank says how surely a line shows the arrow that writes rules.
type rank int

const (
	noRule rank = iota
	mayDeclare
	oddRule
	likelyRule
	ruleWithBars
	sureRule
)

func (l *layout) rank(s shape) rank {
	if !s.isLabelled() {
		return noRule
	}
	if holdsArrow(s.rest) {
		if _, ok := l.severalRules(s); !ok {
			return noRule
		}
	}
	switch class := s.class(); {
	case class == strongArrow:
		return sureRule
	case len(s.rest) == 0 || l.hasProse(s.rest[:1]) && !holdsBar(s.rest):
		return noRule
	case s.rest[0].isAny("{(") && !l.isUsed(s.head) && s.head.text != "S", len(s.rest) == 1 && mentions(s.tokens, startWords):
		return mayDeclare
	case !l.isHead(s.head), len(s.rest) == 1 && s.rest[0].text == "S":
		return oddRule
	case holdsBar(s.rest):
		return ruleWithBars
	}
	return likelyRule
}
