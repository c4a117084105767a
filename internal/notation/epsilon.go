package notation

import (
	"slices"
	"strings"
)

// isEpsilon reports whether a whole alternative spells ε in a way that could be a symbol elsewhere.
func (r *reader) isEpsilon(tokens []token, siblings [][]token) (bool, *Remark) {
	if len(tokens) == 0 || len(tokens) > 5 || r.exact || tokens[0].kind == quotedToken {
		return false, nil
	}
	text, line := typedText(tokens), tokens[0].pos.Line
	if r.symbols.has(text) || len(text) > 16 || r.isHead(tokens[0].text) {
		return false, nil
	}
	bare := text
	if len(text) > 2 && strings.Contains("(<[{\\", text[:1]) && !r.exercise.terminals[text[:1]] {
		bare = strings.Trim(text, "()<>[]{}\\ ")
	}
	kind := epsilonSpelling(bare)
	switch {
	case kind == sureEpsilon && !r.symbols.has(bare), bare != text && r.symbols.is(bare, epsilonPiece) && text[0] != '(':
		return r.exercise.known() || !strings.Contains(openers, text[:1]), nil
	case (kind != notEpsilon || len(text) > 6) && r.exercise.known() && r.symbols.spells(text):
		return false, nil
	case text == r.epsilon, len(text) > 6 && emptyPhrase.MatchString(text):
		return true, nil
	case text == "∅" || text == "Ø" || text == "φ" || text == "Φ" || text == "ϕ":
		if r.exercise.known() {
			return false, twoReadings(line, text, "ε, the empty word", "no word at all", "write ε, or leave the alternative out")
		}
	case text == "E" && r.exercise.known() && !r.hasEpsilon && r.inside["E"] == 0:
		return false, twoReadings(line, text, "ε", "a nonterminal without rules", "write ε, or give it rules")
	case text == "?" || text == "\ufffd":
		if r.exercise.known() {
			return false, problem(line, "%s may be an ε that was lost when the file was saved; write epsilon, or save the file as UTF-8", cite(text))
		}
	}
	if kind == notEpsilon || r.symbols.has(bare) || !r.exercise.known() && (kind == rareEpsilon || bare != text || !r.seemsEpsilon(text, siblings)) {
		return false, nil
	}
	r.notes.add(line, "%s is read as ε.", cite(text))
	return true, nil
}

// seemsEpsilon decides on e, ^ and the like without an exercise: they are terminals
// where they occur inside an alternative, beside their own kind, or beside a real ε.
func (r *reader) seemsEpsilon(text string, siblings [][]token) bool {
	if r.hasEpsilon || r.inside[text] > 0 || len(text) > 1 && text != "empty" && !r.shortHeads || len(siblings) > 100 {
		return false
	}
	if text == "e" && r.hasLetterE() {
		return false
	}
	return !slices.ContainsFunc(siblings, func(a []token) bool {
		if len(a) != 1 || a[0].text == text {
			return false
		}
		return a[0].kind == markToken && text != "e" || text == "e" && len(a[0].text) == 1 && a[0].text >= "d" && a[0].text <= "w"
	})
}

// hasLetterE reports whether e is a symbol within some word, as in iEtSeS, or d or f is a terminal.
func (r *reader) hasLetterE() bool {
	if r.letterE == nil {
		r.letterE = new(false)
		for word := range r.words {
			*r.letterE = *r.letterE || strings.ContainsAny(word, "def") && !r.isHead(word) && epsilonSpelling(word) == notEpsilon && (len(word) == 1 || !r.isOneSymbol(word))
		}
	}
	return *r.letterE
}
