package notation

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// This file refuses what could be read, but is more likely a slip or a sentence.

// checkHeads refuses left sides such as aB and CB, which are two symbols.
func (r *reader) checkHeads() *Remark {
	for _, s := range r.statements {
		name := s.head.text
		if upper := strings.ToUpper(name); (r.compact || !r.words[upper]) && r.exercise.known() && len(name) == 1 && s.head.kind == wordToken && len(r.words) <= maxWords && !r.words[name] && upper != name && r.isInsideWord(upper) && !r.isInsideWord(name) {
			return twoReadings(s.head.pos.Line, name, "a slip for "+cite(upper), "a nonterminal that no rule uses", "write each name in one case")
		}
		if s.head.kind != wordToken || isShortName(name) || len(name) > maxForm || r.exact || !r.compact && (r.spaced || !looksLikeForm(name)) {
			continue
		}
		body := squeezed(s.body)
		parts, terminalFirst, rewritten := 0, false, false
		for i, c := range name {
			switch {
			case unicode.IsUpper(c) && (r.isHead(string(c)) || terminalFirst):
				parts++
				rewritten = rewritten || strings.ContainsRune(body, c)
			case unicode.IsUpper(c) || r.exercise.lacks(string(c)) || looksLikeWord(name) && len(name) > 3:
				parts = -len(name)
			default:
				terminalFirst = terminalFirst || i == 0
			}
		}
		// Xa -> a and AB -> AB name what they derive.
		if parts > 0 && body != name && (terminalFirst || rewritten && (len(body) <= len(name)+1 || !r.words[name]) || !r.words[name] && !r.isInsideWord(name)) {
			return notContextFree(s.head.pos.Line, name)
		}
	}
	return nil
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

// checkSpellings refuses a name without rules that differs only in case or
// punctuation from a nonterminal that no other uses, as Inner and inner do.
func (r *reader) checkSpellings(bodies [][]item) *Remark {
	if !r.exercise.known() {
		return nil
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
			if len(unused) == 0 || it.kind > nonterminalItem || r.isHead(it.name) || r.exercise.terminals[it.name] || it.name == start {
				continue
			}
			if r.quoted[it.name] || r.quotedNames[it.name] || it.kind == nonterminalItem && len(it.name) == 1 {
				continue
			}
			if name, ok := unused[looseName(it.name)]; ok {
				return twoReadings(it.pos.Line, it.name, "a slip for "+cite(name), "another symbol", "spell each name in one way")
			}
		}
	}
	return nil
}

var nameFiller = strings.NewReplacer("_", "", "-", "", " ", "")

func looseName(name string) string { return strings.ToLower(nameFiller.Replace(name)) }

// checkQuoted refuses "aSb", which is no terminal of the exercise but holds a nonterminal.
func (r *reader) checkQuoted(t token) *Remark {
	if !r.exercise.known() || r.exact || t.text == "" || len(t.text) > maxName || chars.IsOne(t.text) || r.symbols.has(t.text) {
		return nil
	}
	// Unlike holdsHead, this counts heads in quotes or angle brackets too.
	if !holdsName([]token{{kind: wordToken, text: t.text}}, r.isHead) || !r.symbols.spells(strings.ReplaceAll(t.text, " ", "")) {
		return nil
	}
	return twoReadings(t.pos.Line, t.typed, "one terminal", "several symbols", "put only terminals in quotes")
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

func strayWord(it item) *Remark {
	return twoReadings(it.pos.Line, it.name, "a terminal", "part of a sentence", "put a terminal in quotes, and a remark after //")
}

// checkAlternative refuses an alternative that holds a sentence, or has lost a bar.
func (r *reader) checkAlternative(items []item, tokens []token) *Remark {
	isStray := func(it item) bool {
		return it.kind == terminalItem && len(it.name) > 1 && !r.exercise.terminals[it.name] && !r.quoted[it.name] && !tokenWords[it.name] && looksLikeWord(it.name)
	}
	touches := func(i int) bool {
		return i > 0 && i < len(items) && items[i].gap == 0 && items[i].kind <= nonterminalItem && items[i-1].kind <= nonterminalItem
	}
	for i := 1; i < len(items); i++ {
		before, it := items[i-1], items[i]
		if it.kind == markItem && it.name == "+" && it.gap > 0 && r.exercise.lacks("+") && !r.ebnf && before.kind <= nonterminalItem &&
			i+1 < len(items) && items[i+1].gap > 0 && items[i+1].kind <= nonterminalItem && len(r.quoted) > 0 {
			return twoReadings(it.pos.Line, typedText(tokens), "symbols joined by +", "a repetition", "drop the +, or write it with no space before it")
		}
		if it.gap == 0 || it.kind > epsilonItem || before.kind > epsilonItem {
			continue
		}
		if isStray(it) && (before.kind == epsilonItem || r.exercise.known() && isStray(before)) {
			return strayWord(it)
		}
		besideEpsilon := (before.kind == epsilonItem) != (it.kind == epsilonItem)
		inCompact := touches(i-1) || touches(i+1)
		looksLikeBar := (it.name == "l" || it.name == "I" || it.name == "U") && r.exercise.lacks(it.name) && !r.isHead(it.name) && i+1 < len(items) && items[i+1].gap > 0
		if besideEpsilon && (it.gap == 2 || inCompact) || !r.hasBar && r.compact && (looksLikeBar || it.gap == 2 && inCompact && len(r.quoted) == 0 && !r.angleHeads) {
			return twoReadings(it.pos.Line, typedText(tokens), "one alternative", "several", "write | between alternatives, and no gap within one")
		}
	}
	return nil
}
