package notation

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// isEpsilon reports whether a whole alternative spells ε in a way that could be a symbol elsewhere.
func (r *reader) isEpsilon(tokens []token) bool {
	if len(tokens) == 0 || len(tokens) > maxEpsilonTokens || r.exact || tokens[0].kind == quotedToken {
		return false
	}
	text, line, known := typedText(tokens), tokens[0].pos.Line, r.exercise.known()
	if text == "" || r.symbols.has(text) || r.isHead(tokens[0].text) {
		return false
	}
	bare := r.withoutBrackets(text)
	kind := blocks.EpsilonOf(bare)
	isPhrase := len(text) > len("(null)") && blocks.IsEmptyPhrase(text)
	switch {
	case kind == blocks.SureEpsilon && !r.symbols.has(bare), bare != text && r.symbols.is(bare, epsilonPiece) && text[0] != '(':
		return known || !chars.IsOneOf(text[:1], openers)
	case (kind != blocks.NotEpsilon || isPhrase) && known && r.symbols.spells(text):
		return false
	case text == r.epsilon, isPhrase:
		return true
	case known && blocks.IsEmptySet(text):
		r.notes.prefer(line, text, "ε, the empty word", "no word at all", "write ε, or leave the alternative out")
		return true
	case known && kind == blocks.NotEpsilon && (r.mayNameEpsilon(tokens) || r.isOddSign(text)):
		r.notes.prefer(line, text, "ε", "a terminal", "write ε, or put the terminal in quotes")
		return true
	case known && text == "E" && !r.hasEpsilon && r.inside["E"] == 0:
		r.notes.prefer(line, text, "ε", "a nonterminal without rules", "write ε, or give it rules")
		return true
	case known && (text == "?" || text == blocks.LostGlyph):
		r.notes.refuse(problem(line, "%s may be an ε that was lost when the file was saved; write epsilon, or save the file as UTF-8", cite(text)))
		return false
	case kind == blocks.NotEpsilon || r.symbols.has(bare), !known && (kind == blocks.RareEpsilon || bare != text):
		return false
	}
	m := likelyEmpty
	if !known {
		m = r.meaningAlone(text)
	}
	switch m {
	case likelyEmpty:
		r.notes.add(line, "%s is read as ε.", cite(text))
	case likelyTerminal:
		r.notes.add(line, "%s is read as a terminal, not as ε.", cite(text))
	case eitherMeaning:
		r.notes.prefer(line, text, "ε", "a terminal", "write ε, or put the terminal in quotes")
	}
	return m <= eitherMeaning
}

// mayNameEpsilon reports whether an alternative is words, in any language, that can stand for nothing else.
func (r *reader) mayNameEpsilon(tokens []token) bool {
	isOddWord := func(t token) bool {
		isWord := looksLikeWord(t.text) && isSmallAfterFirst(t.text) || isUnspaced(chars.First(t.text))
		return t.kind == wordToken && isWord && !tokenWords[t.text] && !r.symbols.spells(t.text)
	}
	if slices.ContainsFunc(tokens, func(t token) bool { return !isOddWord(t) }) {
		return false
	}
	isUnique := len(tokens) > 1 || r.inside[tokens[0].text] == 0
	return isMisspelt(strings.ToLower(typedText(tokens)), "epsilon") || r.lacksEpsilon() && r.lettersOnly() && isUnique
}

// isOddSign recognises a character beyond the keyboard that only ever stands alone, as ɜ does for ε.
func (r *reader) isOddSign(text string) bool {
	isForeign := chars.IsOne(text) && chars.First(text) > unicode.MaxLatin1
	hasMeaning := strings.ContainsAny(text, placeholders+blocks.LostGlyph) || typesetSigns[text] != ""
	return isForeign && !hasMeaning && r.lacksEpsilon() && r.inside[text] == 0
}

// lacksEpsilon reports whether an answer has no ε in a known spelling, and so may have it in another.
func (r *reader) lacksEpsilon() bool { return r.exercise.isAnswer && !r.hasEpsilon }

// maxEpsilonTokens is enough for "(the empty string)".
const maxEpsilonTokens = 5

// withoutBrackets takes only a pair of them: the one of (ε | a) closes in a later alternative.
func (r *reader) withoutBrackets(text string) string {
	if len(text) <= len("()") || r.exercise.terminals[text[:1]] {
		return text
	}
	if i := strings.IndexByte("(<[{", text[0]); i >= 0 && text[len(text)-1] == ")>]}"[i] {
		text = text[1 : len(text)-1]
	}
	return strings.Trim(text, `\ `)
}

// A meaning is what e, ^ or the like stands for in a grammar without an exercise.
type meaning int

const (
	likelyEmpty meaning = iota
	eitherMeaning
	likelyTerminal
	surelyTerminal
)

// meaningAlone gives a spelling one meaning for the whole grammar. It is a
// terminal where it occurs inside an alternative, or beside a real ε. Else the
// other alternatives of the nonterminals that have it decide.
func (r *reader) meaningAlone(text string) meaning {
	key := strings.ToLower(text) // so that few spellings each cost a pass over the text
	if m, ok := r.meanings[key]; ok {
		return m
	}
	m := surelyTerminal
	isSymbolElsewhere := r.inside[text] > 0 || text == "e" && r.hasLetter("e")
	mayBeKeyword := len(text) > 1 && text != "empty" && !r.shortHeads // as null is
	if !r.hasEpsilon && !isSymbolElsewhere && !mayBeKeyword {
		m = likelyEmpty
		nearE := text == "e" && r.hasLetter("df")
		for _, others := range r.alternativesBeside(text) {
			m = max(m, meaningBeside(text, others, nearE))
		}
	}
	r.meanings[key] = m
	return m
}

// alternativesBeside returns the other alternatives of each head that has text as one.
func (r *reader) alternativesBeside(text string) map[string][][]token {
	others, has := map[string][][]token{}, set{}
	for _, s := range r.statements {
		for _, a := range alternativesOf(s.body) {
			if len(a) <= maxEpsilonTokens && typedText(a) == text {
				has[s.head.text] = true
			} else {
				others[s.head.text] = append(others[s.head.text], a)
			}
		}
	}
	beside := map[string][][]token{}
	for name := range has {
		beside[name] = others[name]
	}
	return beside
}

// meaningBeside judges text by a nonterminal's other alternatives. nearE says
// that text is e and that the grammar has d or f as a terminal.
func meaningBeside(text string, others [][]token, nearE bool) meaning {
	hasLone := func(is func(token) bool) bool {
		return slices.ContainsFunc(others, func(a []token) bool { return len(a) == 1 && is(a[0]) })
	}
	hasLetter := func(letters string) bool {
		return text == "e" && hasLone(func(t token) bool { return chars.IsOneOf(t.text, letters) })
	}
	switch {
	case hasLetter("d") && hasLetter("f"), text != "e" && hasLone(func(t token) bool { return t.kind == markToken || t.text == "true" }):
		return surelyTerminal
	case hasLetter("dfghijklmnopqrstuvw"), nearE && len(others) == 0:
		return likelyTerminal
	// A nonterminal for ε alone is rare, but a and b beside ε are common, as in palindromes.
	case nearE, hasLetter("c"), len(others) == 0 && len(text) == 1 && text != ".":
		return eitherMeaning
	}
	return likelyEmpty
}

// hasLetter reports whether one of the letters is a terminal, other than a lone
// e: by itself, or within a word such as iEtSeS.
func (r *reader) hasLetter(letters string) bool {
	for word := range r.words {
		if !strings.ContainsAny(word, letters) || r.isHead(word) || blocks.EpsilonOf(word) != blocks.NotEpsilon {
			continue
		}
		if len(word) == 1 || !r.isOneSymbol(word) {
			return true
		}
	}
	return false
}
