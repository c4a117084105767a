package notation

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// This file finds what could be read, but is more likely a slip or a sentence.

// checkHeads refuses left sides that are two symbols, or a nonterminal in the wrong case.
func (r *reader) checkHeads() {
	for _, s := range r.statements {
		name, line := s.head.text, s.head.pos.Line
		switch {
		case s.head.kind != wordToken:
		case r.exercise.known() && r.isSlipOfCase(name):
			r.notes.refuse(twoReadings(line, name, "a slip for "+cite(strings.ToUpper(name)), "a nonterminal that no rule uses", "write each name in one case"))
			return
		case r.isSeveralSymbols(name, s.body):
			r.notes.refuse(notContextFree(line, name))
			return
		}
	}
}

// isSlipOfCase recognises the head t where right sides have aT, and no t.
func (r *reader) isSlipOfCase(name string) bool {
	upper := strings.ToUpper(name)
	if !isShortName(upper) || upper == name || len(r.words) > maxWords || r.words[name] {
		return false
	}
	return (r.compact || !r.words[upper]) && r.isInsideWord(upper) && !r.isInsideWord(name)
}

// isSeveralSymbols recognises the left sides aB and CB. Xa -> a and AB -> AB name what they derive.
func (r *reader) isSeveralSymbols(name string, body []token) bool {
	mayTouch := r.compact || !r.spaced && looksLikeForm(name)
	if !mayTouch || r.exact || isShortName(name) || len(name) > maxForm {
		return false
	}
	isWord, terminalFirst := len(name) > 3 && looksLikeWord(name), !unicode.IsUpper(chars.First(name))
	right := squeezed(body)
	hasNonterminal, rewritten := false, false
	for _, c := range name {
		switch {
		case unicode.IsUpper(c) && (r.isHead(string(c)) || terminalFirst):
			hasNonterminal, rewritten = true, rewritten || strings.ContainsRune(right, c)
		case unicode.IsUpper(c) || r.exercise.lacks(string(c)) || isWord:
			return false
		}
	}
	isPermuted := rewritten && (len(right) <= len(name)+1 || !r.words[name])
	if !hasNonterminal || right == name {
		return false
	}
	return terminalFirst || isPermuted || !r.words[name] && !r.isInsideWord(name)
}

// maxWords keeps searches among the words linear. Grammars with more are not typed by hand.
const maxWords = 1000

func (r *reader) isInsideWord(name string) bool {
	if len(r.words) > maxWords {
		return true
	}
	for word := range r.words {
		if strings.Contains(chars.Head(word, maxName), name) && (word == name || !r.isHead(word)) {
			return true
		}
	}
	return false
}

// checkSpellings refuses a name without rules that differs only in case, punctuation or a
// slip of the keys from a nonterminal that no other uses, as Inner and inner do.
func (r *reader) checkSpellings(bodies [][]item) {
	if !r.exercise.known() || r.notes.fault != nil {
		return
	}
	start := cmp.Or(r.start, &r.statements[0].head).text
	used := set{start: true}
	for i, body := range bodies {
		for _, it := range body {
			if it.kind == nonterminalItem && it.name != r.statements[i].head.text {
				used[it.name] = true
			}
		}
	}
	unused := map[string]string{}
	for _, s := range r.statements {
		if name := s.head.text; !used[name] {
			unused[looseName(name)] = name
		}
	}
	for _, body := range bodies {
		for _, it := range body {
			if len(unused) == 0 || it.name == start || !r.isUndefined(it) {
				continue
			}
			if name := slipFor(it.name, unused); name != "" {
				r.notes.refuse(twoReadings(it.pos.Line, it.name, "a slip for "+cite(name), "another symbol", "spell each name in one way"))
				return
			}
		}
	}
}

// slipFor returns the name that a word was meant as, or "". The names are keyed by their looseName.
func slipFor(word string, names map[string]string) string {
	const shortest, longest, mostNames = len("tail"), 20, 10
	loose := looseName(word)
	mayBeMistyped := shortest <= len(loose) && len(loose) <= longest && len(names) <= mostNames
	if name, isAlike := names[loose]; isAlike || !mayBeMistyped {
		return name
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		if isSlipOfKeys(loose, name) {
			return names[name]
		}
	}
	return ""
}

// isUndefined reports whether it is a name that has no rules, is no terminal, and was not quoted on purpose.
func (r *reader) isUndefined(it item) bool {
	isDefined := r.isHead(it.name) || r.exercise.terminals[it.name]
	isDeliberate := r.quoted[it.name] || r.quotedNames[it.name] || it.kind == nonterminalItem && len(it.name) == 1
	return it.isSymbol() && !isDefined && !isDeliberate
}

var nameFiller = strings.NewReplacer("_", "", "-", "", " ", "")

func looseName(name string) string { return strings.ToLower(nameFiller.Replace(name)) }

// checkQuoted doubts "aSb", which is no terminal of the exercise but holds a nonterminal.
func (r *reader) checkQuoted(t token) {
	isOneSymbol := r.exact || chars.IsOne(t.text) || r.symbols.has(t.text)
	if !r.exercise.known() || isOneSymbol || len(t.text) > maxName {
		return
	}
	// Unlike holdsHead, this counts heads in quotes or angle brackets too.
	if t.text != "" && holdsName([]token{{kind: wordToken, text: t.text}}, r.isHead) && r.symbols.spells(strings.ReplaceAll(t.text, " ", "")) {
		r.notes.prefer(t.pos.Line, t.typed, "one terminal", "several symbols", "put only terminals in quotes")
	}
}

// isTokenName recognises PLUS and LPAREN, which would fall apart into capitals without rules.
func isTokenName(run string, pieces []piece) bool {
	unknown := set{}
	for _, p := range pieces {
		if p.kind == unknownPiece {
			unknown[p.name] = true
		}
	}
	return len(unknown) >= 3 && chars.Span(run, unicode.IsUpper) == len(run) && looksLikeWord(run)
}

func (r *reader) preferTerminal(it item) {
	r.notes.prefer(it.pos.Line, it.name, "a terminal", "part of a sentence", "put a terminal in quotes, and a remark after //")
}

// checkAlternative doubts an alternative that holds a sentence, or has lost a bar.
func (r *reader) checkAlternative(items []item, tokens []token) {
	isOddWord := func(it item) bool {
		isKnown := r.exercise.terminals[it.name] || r.quoted[it.name] || tokenWords[it.name]
		return it.kind == terminalItem && len(it.name) > 1 && !isKnown && looksLikeWord(it.name)
	}
	for i := 1; i < len(items); i++ {
		before, it := items[i-1], items[i]
		switch {
		case it.gap == 0 || before.kind > epsilonItem:
			continue
		case r.joinsWithPlus(items, i):
			r.notes.prefer(it.pos.Line, typedText(tokens), "a repetition", "symbols joined by +", "drop the +, or write it with no space before it")
		case isOddWord(it) && (before.kind == epsilonItem || r.exercise.known() && isOddWord(before)):
			r.preferTerminal(it)
		case it.kind <= epsilonItem && r.mayLackBar(items, i):
			r.notes.prefer(it.pos.Line, typedText(tokens), "one alternative", "several", "write | between alternatives, and no gap within one")
		default:
			continue
		}
		return
	}
}

// isSetApart reports whether an item has a space and another item after it.
func isSetApart(items []item, i int) bool { return i+1 < len(items) && items[i+1].gap > 0 }

// joinsWithPlus recognises "a" + S, as a program would write it.
func (r *reader) joinsWithPlus(items []item, i int) bool {
	isStrayPlus := items[i].isMark("+") && r.exercise.lacks("+") && !r.ebnf
	isInfix := isSetApart(items, i) && items[i-1].isSymbol() && items[i+1].isSymbol()
	return isStrayPlus && isInfix && len(r.quoted) > 0
}

// mayLackBar reports whether the gap before an item, or the item itself, may stand for a bar.
func (r *reader) mayLackBar(items []item, i int) bool {
	touches := func(i int) bool {
		return itemAt(items, i-1).isSymbol() && itemAt(items, i).isSymbol() && items[i].gap == 0
	}
	it, inCompact := items[i], touches(i-1) || touches(i+1)
	if (items[i-1].kind == epsilonItem) != (it.kind == epsilonItem) && (it.gap == wideGap || inCompact) {
		return true
	}
	looksLikeBar := chars.IsOneOf(it.name, "lIU") && r.exercise.lacks(it.name) && !r.isHead(it.name) && isSetApart(items, i)
	isColumn := it.gap == wideGap && inCompact && len(r.quoted) == 0 && !r.angleHeads
	return !r.hasBar && r.compact && (looksLikeBar || isColumn)
}

// checkMark doubts punctuation that is more likely notation we do not know than a terminal.
func (r *reader) checkMark(items []item, i int) {
	it, next := items[i], itemAt(items, i+1)
	switch {
	case r.exercise.terminals[it.name]:
	case it.name == `\` && i+1 < len(items) && next.gap == 0 && !r.exercise.known():
		r.notes.refuse(problem(it.pos.Line, "a command after \\ is not known; write the symbol itself, or put the backslash in quotes"))
	case it.name == "." && next.name == "." && itemAt(items, i+2).name == ".":
		r.notes.refuse(problem(it.pos.Line, "`...` leaves open what is meant; write out every alternative"))
	case !r.exercise.known():
	case r.arithmetic && chars.IsOneOf(it.name, "+-*/%^()[]"), chars.IsOneOf(it.name, "#$"):
		r.noteForeign(it)
	default:
		r.notes.prefer(it.pos.Line, it.name, "a terminal that the exercise does not have", "notation that is not known", "put a terminal in quotes, and a remark after //")
	}
}
