package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// This file cuts runs of touching characters, such as aS1b, into the symbols of a text.

// learnSymbols fills the vocabulary. Without an exercise, the terminals are
// what is left of the right sides once the heads are taken out.
func (r *reader) learnSymbols() {
	v := newVocabulary(r.exercise.terminals)
	v.whole, v.digitsInNames, r.symbols = r.isOneSymbol, r.exercise.known() || r.spaced && !r.compact, v
	if !r.exercise.known() {
		for _, t := range r.alphabet {
			v.add(t, terminalPiece)
		}
		for _, t := range longOperators {
			mayBeOperators := (t == "**" || t == "++") && (len(r.quoted) > 0 || r.ebnf)
			if r.spaced && !r.compact && !mayBeOperators {
				v.add(t, terminalPiece)
			}
		}
	}
	for _, name := range r.exercise.nonterminals {
		// A name that the answer dropped must not capture the S1 of 0S1.
		if !v.has(name) && (len(name) == 1 || !isShortName(name)) {
			v.add(name, nonterminalPiece)
		}
	}
	longNames := false
	learn := func(name string) {
		v.add(name, nonterminalPiece)
		longNames = longNames || len(name) > 1
	}
	for _, s := range r.statements {
		if r.heads[s.head.text] == wordToken {
			learn(s.head.text)
		}
	}
	// A name may drop its angle brackets, unless it then spells other symbols, as <ab> would.
	var bare []string
	for _, s := range r.statements {
		name := s.head.text
		spellsOthers := r.angled[name] && len(name) <= maxName && v.spells(name)
		if !v.has(name) && !spellsOthers && (r.exercise.known() || unicode.IsUpper(chars.First(name))) {
			bare = append(bare, name)
		}
	}
	for _, name := range bare {
		learn(name)
	}
	if longNames && r.compact {
		r.learnLetters()
		r.hideFreshStart()
	}
}

// learnLetters finds the terminals of a compact grammar that stands alone.
func (r *reader) learnLetters() {
	if r.exercise.known() {
		return
	}
	var letters []string
	for word := range r.words {
		for _, p := range r.symbols.cut(word).greedy(nil, 0) {
			isSmallLetter := chars.IsOne(p.name) && !unicode.IsUpper(chars.First(p.name))
			if p.kind == unknownPiece && isSmallLetter && blocks.EpsilonOf(p.name) == blocks.NotEpsilon {
				letters = append(letters, p.name)
			}
		}
	}
	for _, t := range letters {
		r.symbols.add(t, terminalPiece)
	}
}

// hideFreshStart reads the S0 of 0S0 as S and 0 where S0 is a new start symbol.
func (r *reader) hideFreshStart() {
	start := r.statements[0].head
	if start.text != "S0" || !r.isHead("S") || !r.symbols.is("0", terminalPiece) {
		return
	}
	found := false
	for word := range r.words {
		if strings.Contains(word, "S0") {
			found = true
			if allNonterminals(r.symbols.cut(word).greedy(nil, 0)) {
				return
			}
		}
	}
	if found {
		delete(r.symbols.kinds, "S0")
		r.notes.add(start.pos.Line, "On right sides, `S0` is read as `S` and the terminal `0`, not as the start symbol.")
	}
}

func allNonterminals(pieces []piece) bool {
	return !slices.ContainsFunc(pieces, func(p piece) bool { return p.kind != nonterminalPiece })
}

// appendRuns reads tokens that touch. Only angle brackets that are terminals have spaces inside.
func (r *reader) appendRuns(items []item, tokens []token) []item {
	text := tokens[0].text
	if len(tokens) > 1 || tokens[0].kind == angledToken {
		text = strings.ReplaceAll(typedText(tokens), `"`, "''")
	}
	pos, gap := tokens[0].pos, tokens[0].gap
	for run := range strings.FieldsSeq(text) {
		for _, p := range r.pieces(run, pos.Line) {
			items = append(items, r.itemOf(p, item{terminalItem, gap, p.name, pos}, run))
			pos.Column += utf8.RuneCountInString(p.name)
			gap = 0
		}
		gap = 1
	}
	return items
}

// pieces cuts a run into symbols, the longest first.
func (r *reader) pieces(run string, line int) []piece {
	kind, isSymbol := r.symbols.kinds[run]
	symbolsMayTouch := r.compact || !r.spaced && run == r.head
	mayBeSeveral := len(run) > 1 && kind == nonterminalPiece && symbolsMayTouch
	switch {
	case isSymbol && !mayBeSeveral:
		return []piece{{kind: kind, name: run}}
	case len(run) > maxSymbols:
		r.notes.refuse(tooManySymbols(line))
		return nil
	case r.exact:
		if pieces := r.asTerminals(run); pieces != nil {
			return pieces
		}
		return []piece{{kind: unknownPiece, name: run}}
	}
	if t := r.terminalNamed(run); t != "" {
		r.notes.add(line, "%s is read as the terminal %s.", cite(run), cite(t))
		return []piece{{kind: aliasPiece, name: t}}
	}
	c := r.symbols.cut(run)
	pieces := c.greedy(nil, 0)
	if r.exercise.known() && isTokenName(run, pieces) {
		r.notes.refuse(twoReadings(line, run, "a name for a terminal", "several nonterminals without rules", "write terminals as the exercise does"))
	}
	other, at := c.rival(pieces, !r.exercise.known())
	switch {
	case other == nil:
	case len(pieces) == 1 && run == r.head:
		return other // nobody means AB -> AB as a cycle
	default:
		r.weighSplits(guess{other[at].name, line, run, pieces, other}, pieces[at], other[at])
	}
	return pieces
}

// weighSplits says how sure it is that a run has the long symbol rather than the short one.
func (r *reader) weighSplits(g guess, long, short piece) {
	isAlone, isStart := len(g.chosen) == 1, long.name == r.statements[0].head.text
	switch {
	case long.kind != nonterminalPiece, isStart && !isAlone && short.kind == nonterminalPiece:
		r.preferSplit(g)
		return
	case !isShortName(long.name) && looksLikeWord(long.name):
		return
	case isAlone && isStart:
		r.preferSplit(g)
	case isAlone, allNonterminals(g.chosen) && !allNonterminals(g.other):
	case short.kind != nonterminalPiece || short.name == r.head || allNonterminals(g.other):
		r.preferSplit(g)
	default:
		r.guesses = append(r.guesses, g)
	}
	r.notes.add(g.line, "%s is read as one nonterminal, since it has rules.", cite(long.name))
}

func (r *reader) preferSplit(g guess) {
	r.notes.prefer(g.line, g.run, spacedOut(g.chosen), spacedOut(g.other), spaceThem)
}

const spaceThem = "put spaces between the symbols"

// typesetSigns stand for a terminal where the exercise has only the plain sign.
var typesetSigns = map[string]string{"×": "*", "·": "*", "∧": "^", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}

func (r *reader) itemOf(p piece, it item, run string) item {
	first, lower, known := chars.First(p.name), strings.ToLower(p.name), r.exercise.known()
	isGarbledSign := known && first > unicode.MaxASCII && chars.IsOne(p.name) // as a lone Å is
	switch {
	case p.kind == aliasPiece:
	case p.kind == nonterminalPiece:
		it.kind = nonterminalItem
	case p.kind == epsilonPiece, p.kind == unknownPiece && p.name == r.epsilon:
		it.kind = epsilonItem
	case p.kind == unknownPiece && r.exercise.terminals[typesetSigns[p.name]]:
		it.name = typesetSigns[p.name]
	case chars.IsOne(p.name) && !chars.IsAlphanumeric(first):
		it.kind = markItem
	case p.kind == terminalPiece:
	case len(lower) > 1 && r.exercise.terminals[lower]:
		it.name = lower
	case r.isNonterminalName(p.name) && !isGarbledSign:
		it.kind = nonterminalItem
	case r.isStray(p.name):
		r.preferTerminal(it)
	case !known:
	case p.name == "e" && run != "e" && !r.hasEpsilon && r.words["e"]:
		r.notes.prefer(it.pos.Line, run, "a word with the terminal e", "one with ε in it", "write ε")
	default:
		r.noteForeign(it)
	}
	if it.name != p.name {
		r.notes.add(it.pos.Line, "%s is read as the terminal %s.", cite(p.name), cite(it.name))
	}
	return it
}

// isStray reports whether a name that is no known symbol is more likely a word of a sentence than a terminal.
func (r *reader) isStray(name string) bool {
	lower := strings.ToLower(name)
	isOddWord := looksLikeWord(name) && r.shortHeads && !tokenWords[lower]
	if !r.exercise.known() {
		hasOnlyLetters := r.shortHeads && r.compact
		return hasOnlyLetters && proseWords[name] || r.inSentence && isOddWord
	}
	if chars.First(name) > unicode.MaxASCII {
		return true
	}
	isWord := len(name) > 1 && looksLikeWord(name)
	return isWord && (isOddWord || proseWords[lower] || r.lettersOnly())
}

// lettersOnly reports whether the exercise has no terminal that is a word.
func (r *reader) lettersOnly() bool {
	for t := range r.exercise.terminals {
		if len(t) > 1 || !chars.IsAlphanumeric(chars.First(t)) {
			return false
		}
	}
	return r.shortHeads
}

// isNonterminalName decides on a name without rules: it is a nonterminal if it is written as the heads are.
func (r *reader) isNonterminalName(name string) bool {
	if !unicode.IsUpper(chars.First(name)) || r.allAngled && !r.exercise.known() {
		return false
	}
	if isShortName(name) {
		return true
	}
	first, lower := r.statements[0].head.text, strings.ToLower(name)
	headsAreCapitalised := !r.shortHeads && unicode.IsUpper(chars.First(first))
	isTokenName := strings.ToUpper(name) == name && (strings.ToUpper(first) != first || tokenWords[lower])
	return headsAreCapitalised && !proseWords[lower] && !isTokenName
}
