package notation

// This file tells the words of a sentence from the symbols of a grammar.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// mentions reports whether one of the words is among tokens.
func mentions(tokens []token, words set) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.kind == wordToken && len(t.text) > 1 && words[strings.ToLower(t.text)] })
}

// isWord reports whether t is text of any kind, and no mere number or letter of a list.
func (l *layout) isWord(t token) bool {
	return t.kind == wordToken && len(t.text) > 2 && !isNumber(t) && !isShortName(t.text) && !l.symbols.spells(t.text)
}

func (l *layout) isSymbol(t token) bool { return l.symbols.has(t.text) || l.nameParts[t.text] }

// isProse reports whether t is a word of a sentence, and no symbol.
func (l *layout) isProse(t token) bool {
	if t.kind != wordToken || len(t.text) < 2 {
		return false
	}
	if l.isSymbol(t) || isShortName(t.text) || blocks.EpsilonOf(t.text) >= blocks.LikelyEpsilon {
		return false
	}
	lower := strings.ToLower(t.text)
	switch {
	case lower == "or" || l.exercise.terminals[lower] || l.exercise.terminals[strings.ToUpper(lower)]:
		return false
	case isUnspaced(chars.First(t.text)):
		return l.exercise.known() && !l.symbols.spells(t.text)
	case !l.exercise.known():
		return proseWords[lower] && !l.symbols.spells(t.text)
	}
	return looksLikeWord(t.text) && isSmallAfterFirst(t.text) && !l.symbols.spells(t.text)
}

func (l *layout) hasProse(tokens []token) bool { return slices.ContainsFunc(tokens, l.isProse) }

// isSymbols reports whether tokens could all be part of a right side.
func (l *layout) isSymbols(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool {
		switch {
		case l.nameParts[t.text], t.is("-") && t.gap == 0 && len(l.nameParts) > 0:
			return false
		case t.kind == markToken:
			isForeign := l.exercise.lacks(t.text) || !l.exercise.known() && t.isAny("^:")
			isNotation := t.isAny(".,;/") || blocks.EpsilonOf(t.text) >= blocks.LikelyEpsilon
			return isForeign && !isNotation
		case t.kind != wordToken || blocks.EpsilonOf(t.text) >= blocks.LikelyEpsilon || isShortName(t.text) || t.text == "or":
			return false
		}
		return !l.symbols.spells(t.text) && (l.exercise.known() || looksLikeWord(t.text) && !tokenWords[t.text])
	})
}

// namesHead reports whether tokens use a nonterminal.
func (l *layout) namesHead(tokens []token) bool {
	return holdsName(tokens, func(name string) bool { return l.heads[name] })
}

// holdsName reports whether any name that tokens may hold is wanted.
func holdsName(tokens []token, wanted func(string) bool) bool {
	found := false
	eachName(tokens, func(name string) { found = found || wanted(name) })
	return found
}

// eachName visits every name that tokens may hold.
func eachName(tokens []token, visit func(string)) {
	for i, t := range tokens {
		if t.kind == markToken || isBar(t) || isArrow(t) {
			continue
		}
		visit(t.text)
		if joined, from, _ := nameBefore(tokens, i+1); from < i {
			visit(joined.text)
		}
		if t.kind != wordToken || len(t.text) > 2 && isSmallAfterFirst(t.text) && looksLikeWord(t.text) {
			continue
		}
		for at := range t.text {
			if rest := chars.Head(t.text[at:], maxName); shortName(rest, false) > 0 {
				visit(rest[:shortName(rest, false)])
				visit(rest[:shortName(rest, true)])
			}
		}
	}
}
