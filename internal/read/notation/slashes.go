package notation

// This file decides whether "/" parts alternatives.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A slashUse is what "/" does in a text.
type slashUse int

const (
	slashIsTerminal slashUse = iota
	slashSeparates
	slashIsUnclear
)

// useOfSlash tells E -> E + T / T from T -> T / F. In a grammar with + or *, a
// slash may divide. It does not if it touches ε, or if it is all that could end a recursion.
func (r *reader) useOfSlash() slashUse {
	for name := range r.exercise.terminals {
		if strings.Contains(name, "/") {
			return slashIsTerminal
		}
	}
	known := r.exercise.known()
	isTextbookGrammar := r.shortHeads && len(r.quoted) == 0 && (r.compact || r.hasEpsilon)
	if !r.arithmetic && (known || !r.hasBar && isTextbookGrammar) {
		return slashSeparates
	}
	lines := map[string]int{}
	for _, s := range r.statements {
		lines[s.head.text]++
	}
	isEpsilon := func(t token) bool {
		return t.kind != quotedToken && blocks.EpsilonOf(t.text) == blocks.SureEpsilon && !r.exercise.terminals[t.text] && !r.isHead(t.text)
	}
	separates, withoutBar := false, false
	for _, s := range r.statements {
		hasBar := holdsBar(s.body)
		for i, t := range s.body {
			if t.is("/") && i > 0 && i+1 < len(s.body) {
				withoutBar = withoutBar || !hasBar
				onlyRule := !r.hasBar && lines[s.head.text] == 1 && (known || s.body[0].text == s.head.text)
				separates = separates || onlyRule || isEpsilon(s.body[i-1]) || isEpsilon(s.body[i+1])
			}
		}
	}
	switch {
	case separates && !r.hasBar && (known || len(lines) == len(r.statements)):
		return slashSeparates
	case known && (separates || withoutBar):
		return slashIsUnclear
	}
	return slashIsTerminal
}
