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
			if r.spaced && !r.compact && (t != "**" && t != "++" || len(r.quoted) == 0 && !r.ebnf) {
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
	for _, s := range r.statements {
		name := s.head.text
		if r.heads[name] == wordToken || !v.has(name) && (r.exercise.known() || unicode.IsUpper(chars.First(name))) {
			v.add(name, nonterminalPiece)
			longNames = longNames || len(name) > 1
		}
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
			if p.kind == unknownPiece && chars.IsOne(p.name) && !unicode.IsUpper(chars.First(p.name)) && blocks.EpsilonOf(p.name) == blocks.NotEpsilon {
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
			if found = true; allNonterminals(r.symbols.cut(word).greedy(nil, 0)) {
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
func (r *reader) appendRuns(items []item, tokens []token) ([]item, *Remark) {
	text := tokens[0].text
	if len(tokens) > 1 || tokens[0].kind == angledToken {
		text = strings.ReplaceAll(typedText(tokens), `"`, "''")
	}
	pos, gap := tokens[0].pos, tokens[0].gap
	for run := range strings.FieldsSeq(text) {
		pieces, err := r.pieces(run, pos.Line)
		if err != nil {
			return nil, err
		}
		for _, p := range pieces {
			it, err := r.itemOf(p, item{terminalItem, gap, p.name, pos}, run)
			if err != nil {
				return nil, err
			}
			items = append(items, it)
			pos.Column += utf8.RuneCountInString(p.name)
			gap = 0
		}
		gap = 1
	}
	return items, nil
}

// pieces cuts a run into symbols, and refuses if another cut is as likely.
func (r *reader) pieces(run string, line int) ([]piece, *Remark) {
	if kind, ok := r.symbols.kinds[run]; ok && (len(run) == 1 || kind != nonterminalPiece || !r.compact && (r.spaced || run != r.head)) {
		return []piece{{kind: kind, name: run}}, nil
	}
	if len(run) > maxSymbols {
		return nil, tooManySymbols(line)
	}
	if r.exact {
		if pieces := r.asTerminals(run); pieces != nil {
			return pieces, nil
		}
		return []piece{{kind: unknownPiece, name: run}}, nil
	}
	c := r.symbols.cut(run)
	pieces := c.greedy(nil, 0)
	if r.exercise.known() && isTokenName(run, pieces) {
		return nil, twoReadings(line, run, "a name for a terminal", "several nonterminals without rules", "write terminals as the exercise does")
	}
	other, at := c.rival(pieces, !r.exercise.known())
	if other == nil {
		return pieces, nil
	}
	refusal := twoSplits(line, run, pieces, other)
	long, short := pieces[at], other[at]
	switch {
	case len(pieces) == 1 && run == r.head:
		return other, nil // nobody means AB -> AB as a cycle
	case long.kind != nonterminalPiece, long.name == r.statements[0].head.text && len(pieces) > 1 && short.kind == nonterminalPiece:
		return nil, refusal
	case !isShortName(long.name) && looksLikeWord(long.name):
		return pieces, nil
	case len(pieces) == 1 && long.name == r.statements[0].head.text:
		return nil, refusal
	case len(pieces) == 1, allNonterminals(pieces) && !allNonterminals(other):
	case short.kind != nonterminalPiece || short.name == r.head || allNonterminals(other):
		return nil, refusal
	default:
		r.guesses = append(r.guesses, guess{short.name, refusal})
	}
	r.notes.add(line, "%s is read as one nonterminal, since it has rules.", cite(long.name))
	return pieces, nil
}

// typesetSigns stand for a terminal where the exercise has only the plain sign.
var typesetSigns = map[string]string{"×": "*", "∧": "^", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}

func (r *reader) itemOf(p piece, it item, run string) (item, *Remark) {
	first := chars.First(p.name)
	switch lower := strings.ToLower(p.name); {
	case p.kind == nonterminalPiece:
		it.kind = nonterminalItem
	case p.kind == epsilonPiece, p.kind == unknownPiece && p.name == r.epsilon:
		it.kind = epsilonItem
	case p.kind == unknownPiece && r.exercise.terminals[typesetSigns[p.name]]:
		it.name = typesetSigns[p.name]
		r.notes.add(it.pos.Line, "%s is read as the terminal %s.", cite(p.name), cite(it.name))
	case chars.IsOne(p.name) && !chars.IsAlphanumeric(first):
		it.kind = markItem
	case p.kind == terminalPiece:
	case len(lower) > 1 && r.exercise.terminals[lower]:
		r.notes.add(it.pos.Line, "%s is read as the terminal %s.", cite(p.name), cite(lower))
		it.name = lower
	case r.isNonterminalName(p.name) && (first <= unicode.MaxASCII || !r.exercise.known() || !chars.IsOne(p.name)): // a lone Å is a garbled sign
		it.kind = nonterminalItem
	case !r.exercise.known():
		if r.shortHeads && proseWords[p.name] && r.compact || r.inSentence && r.shortHeads && looksLikeWord(p.name) && !tokenWords[lower] {
			return it, strayWord(it)
		}
	case len(p.name) > 1 && looksLikeWord(p.name) && (r.shortHeads && !tokenWords[lower] || proseWords[lower] || r.lettersOnly()), first > unicode.MaxASCII:
		return it, strayWord(it)
	case p.name == "e" && run != "e" && !r.hasEpsilon && r.words["e"]:
		return it, twoReadings(it.pos.Line, run, "a word with the terminal e", "one with ε in it", "write ε")
	default:
		r.noteForeign(it)
	}
	return it, nil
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
	first := r.statements[0].head.text
	return !r.shortHeads && unicode.IsUpper(chars.First(first)) && !proseWords[strings.ToLower(name)] &&
		(strings.ToUpper(name) != name || strings.ToUpper(first) == first && !tokenWords[strings.ToLower(name)])
}
