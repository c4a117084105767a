// Package scan reads the answers that are not grammars: derivations, trees,
// words, sets, tables and classifications. An answer is what is made of the
// exercise's symbols and has the asked shape. The rest is prose, in any language.
// Entries finds equations, Claims sorted lists, and Blocks tables. An error is a
// *grammar.Error that says how to write the answer.
package scan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Reader reads one answer to a question about a grammar.
type Reader struct {
	// Notes tell of the choices that the Reader made.
	Notes []grammar.Note
	// Doubt is about text that could not be read, yet may be part of the answer.
	// If the rest is not right, a person must look.
	Doubt *grammar.Error
	// Rivals are other ways to read the answer, likeliest first.
	Rivals []blocks.Rival

	Grammar      *grammar.Grammar
	nonterminals []string
	symbols      map[string]grammar.Symbol // by name and as printed; a nonterminal hides a terminal
	names        []string                  // the keys of symbols, longest first
	awkward      map[string][]string       // the names that fields must keep whole, by its marks
	splits       map[string]splitting
	loose        map[string][]grammar.Symbol // by looseName
	letters      string                      // all that the names have
	punctuation  string                      // that is no symbol
	begins       map[grammar.Symbol]bool

	text     string // that was parsed last
	document *blocks.Document
}

// NewReader returns a Reader that knows the symbols of g.
func NewReader(g *grammar.Grammar) *Reader {
	r := &Reader{Grammar: g, symbols: map[string]grammar.Symbol{}, awkward: map[string][]string{}, splits: map[string]splitting{}, loose: map[string][]grammar.Symbol{}}
	for i, name := range g.Terminals() {
		t := grammar.Terminal(i)
		r.symbols[name], r.symbols[g.Format(t)] = t, t
	}
	for i, name := range g.Nonterminals() {
		if a := grammar.Symbol(i); !g.IsHelper(a) {
			r.symbols[name], r.symbols[g.Format(a)], r.nonterminals = a, a, append(r.nonterminals, name)
		}
	}
	for name, x := range r.symbols {
		r.names = append(r.names, name)
		if key := looseName(name); len(key) > 1 && !slices.Contains(r.loose[key], x) {
			r.loose[key] = append(r.loose[key], x)
		}
	}
	slices.SortFunc(r.names, func(x, y string) int { return cmp.Or(len(y)-len(x), strings.Compare(x, y)) })
	r.letters = strings.Join(r.names, "")
	r.letters += blocks.Fold(r.letters)
	r.punctuation = r.FreeOf(",;:.()[]{}!?=|、")
	return r
}

// Errorf returns an error about a line, or about the whole answer if that is 0.
func Errorf(line int, format string, args ...any) *grammar.Error {
	return &grammar.Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// mostNotes keeps an essay from drowning the feedback.
const mostNotes = 10

// Notef tells the student of a choice.
func (r *Reader) Notef(line int, format string, args ...any) {
	if len(r.Notes) < mostNotes {
		r.Notes = append(r.Notes, grammar.Note{Line: line, Message: fmt.Sprintf(format, args...)})
	}
}

// Excerpt quotes a student's text, cut to fit a message.
func Excerpt(text string) string {
	if runes := []rune(strings.TrimSpace(text)); len(runes) > 60 {
		text = string(runes[:57]) + "..."
	}
	return "“" + strings.TrimSpace(text) + "”"
}

// Free reports whether text is no symbol, and so can be punctuation.
func (r *Reader) Free(text string) bool {
	_, taken := r.symbols[text]
	return !taken
}

// FreeOf returns the characters of marks that are no symbol.
func (r *Reader) FreeOf(marks string) string {
	return strings.Map(func(c rune) rune {
		if r.Free(string(c)) {
			return c
		}
		return -1
	}, marks)
}

// Trim removes space, and closing punctuation that is no symbol.
func (r *Reader) Trim(text string) string {
	text = strings.TrimSpace(text)
	if r.Free(text) && !strings.HasSuffix(text, "..") {
		text = strings.TrimRight(text, r.FreeOf(".,;□")+" \t")
	}
	return text
}

// Doubtf raises the Doubt, unless there is one already.
func (r *Reader) Doubtf(line int, format string, args ...any) {
	if r.Doubt == nil {
		r.Doubt = Errorf(line, format, args...)
	}
}

// MostRivals is how many rivals are worth writing out.
const MostRivals = 6

// Rivalf offers an answer that the text may mean, once. The format continues "if it is read".
func (r *Reader) Rivalf(answer, format string, args ...any) {
	if len(r.Rivals) < MostRivals && !slices.ContainsFunc(r.Rivals, func(x blocks.Rival) bool { return x.Text == answer }) {
		r.Rivals = append(r.Rivals, blocks.Rival{Why: fmt.Sprintf(format, args...), Text: answer})
	}
}

// OfferUpTo offers the text down to a line as a rival, for a version that a later one replaces.
func (r *Reader) OfferUpTo(last int, format string, args ...any) {
	if len(r.Rivals) < MostRivals {
		r.Rivalf(blocks.KeepLines(r.text, func(line int) bool { return line <= last }), format, args...)
	}
}
