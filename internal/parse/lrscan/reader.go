// Package lrscan reads what answers about LR parsers have in common: rules and
// items within a line, the names of states, the numbers of rules, and tables.
// It finds them by their shape and the grammar's symbols.
package lrscan

import (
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
	r := &Reader{Augmented: g, Document: blocks.Parse(text, g.Terminals()), Budget: b}
	for _, x := range g.Columns {
		if x == g.End() {
			continue
		}
		name := g.Name(x)
		texts := []string{name, g.Format(x), blocks.Fold(name), strings.ReplaceAll(name, "_", ""), withSubscript(name), "<" + name + ">"}
		if x.IsTerminal() {
			texts[len(texts)-1] = "'" + name + "'"
			texts = append(texts, `"`+name+`"`)
		}
		r.spell(x, texts)
	}
	r.spell(g.End(), scan.EndMarkers())
	slices.SortStableFunc(r.spellings, func(x, y spelling) int { return len(y.text) - len(x.text) })
	r.dots = r.findDots()
	r.unwrapNames()
	return r
}

// wrappedName is a state or an action such as $I_0$, in a line where nothing else shows it to be LaTeX.
var wrappedName = lazy.Regexp(`\$(\pL+_?\d[\d&]*)\$`)

func (r *Reader) unwrapNames() {
	for i, l := range r.Document.Lines {
		if wrappedName.MatchString(l.Text) { // spaces keep the columns of a typed table
			r.Document.Lines[i].Text = wrappedName.ReplaceAllString(l.Text, " $1 ")
		}
	}
	for _, t := range r.Document.Tables {
		for _, row := range t.Rows {
			for i, c := range row {
				row[i].Text = wrappedName.ReplaceAllString(c.Text, "$1")
			}
		}
	}
}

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

// withSubscript turns A1 into A_1.
func withSubscript(name string) string {
	stem := strings.TrimRightFunc(name, unicode.IsDigit)
	if stem == "" || stem == name {
		return name
	}
	return stem + "_" + name[len(stem):]
}

// Prefixes yields each symbol, or end marker, that text starts with and its length, longest first.
func (r *Reader) Prefixes(text string) func(func(grammar.Symbol, int) bool) {
	return func(yield func(grammar.Symbol, int) bool) {
		const comparedPerUnit = 2
		r.Budget.Spend(1 + len(r.spellings)/comparedPerUnit)
		for _, s := range r.spellings {
			if r.spells(text, s) && !yield(s.symbol, len(s.text)) {
				return
			}
		}
	}
}

func (r *Reader) spells(text string, s spelling) bool {
	if s.symbol == r.End() {
		return strings.EqualFold(text[:min(len(text), len(s.text))], s.text)
	}
	return strings.HasPrefix(text, s.text)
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
	if r.Doubt == nil {
		r.Doubt = scan.Errorf(line, format, args...)
	}
}
