// Package lrscan reads what answers about LR parsers have in common: rules and
// items within a line, the names of states, the numbers of rules, and tables.
// It finds them by their shape and the grammar's symbols.
package lrscan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Reader reads one answer about an augmented grammar.
type Reader struct {
	*itemsets.Augmented
	Document *blocks.Document
	Budget   *work.Budget
	// Doubt is about the first thing that looks like an item, and cannot be read as one.
	Doubt *grammar.Error

	spellings []spelling // longest first
	dots      string     // the characters that may be an item's dot
}

type spelling struct {
	text   string
	symbol grammar.Symbol
}

// readCost is for each byte of an answer, which some ten patterns go over.
const readCost = 10 * work.Allocation

// NewReader strips the markup of text.
func NewReader(g *itemsets.Augmented, text string, b *work.Budget) *Reader {
	b.Spend(readCost * len(strings.TrimSpace(text)))
	r := &Reader{Augmented: g, Document: blocks.Parse(wrappedName.ReplaceAllString(text, " $1 "), g.Terminals()), Budget: b}
	for _, x := range g.Columns {
		if x == g.End() {
			continue
		}
		name := g.Name(x)
		texts := []string{name, g.Format(x), blocks.Fold(name), strings.ReplaceAll(name, "_", ""), subscript.ReplaceAllString(name, "${1}_$2")}
		wrapped := []string{"<" + name + ">", "< " + name + " >"}
		if x.IsTerminal() {
			wrapped = []string{"'" + name + "'", `"` + name + `"`}
		}
		r.spell(x, append(texts, wrapped...))
	}
	r.spell(g.End(), scan.EndMarkers())
	slices.SortStableFunc(r.spellings, func(x, y spelling) int { return len(y.text) - len(x.text) })
	r.dots = r.findDots()
	return r
}

var (
	// wrappedName is a state or an action such as $I_0$, though nothing else may show it to be LaTeX.
	wrappedName = lazy.Regexp(`\$(\pL+_?\d[\d&]*)\$`)
	subscript   = lazy.Regexp(`(\D)(\d+)$`)
)

// spell adds the texts as spellings of x, but for those that are another symbol's name.
func (r *Reader) spell(x grammar.Symbol, texts []string) {
	for _, text := range texts {
		_, isTerminal := r.FindTerminal(text)
		_, isNonterminal := r.FindNonterminal(text)
		isAnother := (isTerminal || isNonterminal) && (x == r.End() || text != r.Name(x))
		if text != "" && !isAnother && !slices.Contains(r.spellings, spelling{text, x}) {
			r.spellings = append(r.spellings, spelling{text, x})
		}
	}
}

// Prefixes yields each symbol, or end marker, that text starts with and its length, longest first.
func (r *Reader) Prefixes(text string) func(func(grammar.Symbol, int) bool) {
	return func(yield func(grammar.Symbol, int) bool) {
		const comparedPerUnit = 2
		r.Budget.Spend(1 + len(r.spellings)/comparedPerUnit)
		for _, s := range r.spellings {
			spells := strings.HasPrefix(text, s.text) || s.symbol == r.End() && strings.EqualFold(chars.Head(text, len(s.text)), s.text)
			if spells && !yield(s.symbol, len(s.text)) {
				return
			}
		}
	}
}

// Symbol reads text as one symbol or the end marker.
func (r *Reader) Symbol(text string) (grammar.Symbol, bool) {
	text = strings.TrimSpace(text)
	for x, n := range r.Prefixes(text) {
		if n == len(text) {
			return x, true
		}
	}
	if len(text) > len("$$") && text[0] == '$' && text[len(text)-1] == '$' { // LaTeX's
		return r.Symbol(text[1 : len(text)-1])
	}
	return 0, false
}

// longestRow is far more text than a stack or a right side takes, and bounds the recursion.
const longestRow = 4000

// Symbols reads text as symbols and end markers, with spaces or without. An ε counts for nothing.
func (r *Reader) Symbols(text string) ([]grammar.Symbol, bool) {
	if len(text) > longestRow {
		return nil, false
	}
	var symbols []grammar.Symbol
	deadEnds := map[int]bool{} // by the length that is left
	var read func(text string) bool
	read = func(text string) bool {
		text = strings.TrimSpace(text)
		if text == "" || deadEnds[len(text)] {
			return text == ""
		}
		for x, n := range r.Prefixes(text) {
			symbols = append(symbols, x)
			if read(text[n:]) {
				return true
			}
			symbols = symbols[:len(symbols)-1]
		}
		if n := r.epsilonAt(text); n > 0 && read(text[n:]) {
			return true
		}
		deadEnds[len(text)] = true
		return false
	}
	ok := read(text)
	return symbols, ok
}

// epsilonAt returns the length of the spelling of ε that text starts with, or 0.
func (r *Reader) epsilonAt(text string) int {
	for _, word := range []string{text[:chars.Span(text, unicode.IsLetter)], string(chars.First(text)), text[:min(len(text), len(`""`))]} {
		isEpsilon := blocks.EpsilonOf(word) >= blocks.LikelyEpsilon || word == `""` || word == "''"
		if _, isSymbol := r.Symbol(word); isEpsilon && !isSymbol && !strings.Contains(r.dots, word) && strings.HasPrefix(text, word) {
			return len(word)
		}
	}
	return 0
}

// PlainWords counts the words of text that are not made of symbols. Two characters
// count as a word in a script that has no spaces.
func (r *Reader) PlainWords(text string) int {
	n := 0
	for word := range strings.FieldsFuncSeq(text, func(c rune) bool { return !unicode.IsLetter(c) }) {
		letters := len([]rune(word))
		if _, symbols := r.Symbols(word); symbols || letters < 2 {
			continue
		}
		if unicode.In(chars.First(word), unicode.Han, unicode.Hiragana, unicode.Katakana) {
			n += letters / 2
		} else {
			n++
		}
	}
	return n
}

// Doubtf raises the Doubt, unless there is one.
func (r *Reader) Doubtf(line int, format string, args ...any) {
	r.Doubt = cmp.Or(r.Doubt, scan.Errorf(line, format, args...))
}
