// Package scan reads the answers that are not grammars: derivations, trees,
// words, sets, tables and classifications. It forgives notation, but what could
// mean two things is an error, a *grammar.Error that says how to write it.
package scan

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Reader reads one answer to a question about a grammar.
type Reader struct {
	// Notes tell of the choices that the Reader made.
	Notes []grammar.Note
	// Doubt is about the first line that was passed over as prose although it
	// names symbols. If the rest is not right, that line may hold the answer.
	Doubt *grammar.Error
	// Rivals are other ways to read the answer, likeliest first.
	Rivals []blocks.Rival

	Grammar      *grammar.Grammar
	nonterminals []string
	symbols      map[string]grammar.Symbol // by name and as printed; a nonterminal hides a terminal
	names        []string                  // the keys of symbols, longest first
	awkward      map[string][]string       // the names that fields must keep whole, by its marks
	splits       map[string]splitting
}

// NewReader returns a Reader that knows the symbols of g.
func NewReader(g *grammar.Grammar) *Reader {
	r := &Reader{Grammar: g, symbols: map[string]grammar.Symbol{}, awkward: map[string][]string{}, splits: map[string]splitting{}}
	for i, name := range g.Terminals() {
		t := grammar.Terminal(i)
		r.symbols[name], r.symbols[g.Format(t)] = t, t
	}
	for i, name := range g.Nonterminals() {
		if a := grammar.Symbol(i); !g.IsHelper(a) {
			r.symbols[name], r.symbols[g.Format(a)], r.nonterminals = a, a, append(r.nonterminals, name)
		}
	}
	for name := range r.symbols {
		r.names = append(r.names, name)
	}
	slices.SortFunc(r.names, func(x, y string) int {
		if len(x) != len(y) {
			return len(y) - len(x)
		}
		return strings.Compare(x, y)
	})
	return r
}

func Errorf(line int, format string, args ...any) *grammar.Error {
	return &grammar.Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// mostNotes keeps an essay from drowning the feedback.
const mostNotes = 10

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
		text = strings.TrimRight(text, r.FreeOf(".,;✓✔∎□")+" \t")
	}
	return text
}

var (
	ListMark = regexp.MustCompile(`^\s*(?i:step\s*\d+[.):]?|\(\d+\)|\d+:)\s+`)
	PartMark = regexp.MustCompile(`^\s*(?:\(?[a-z]\)|\(?(?:i{1,3}|iv|v)[.)])\s+`)
	ownName  = regexp.MustCompile(`^\s*(\pL\d)\s*(?::|=\s)`)
	label    = regexp.MustCompile(`^\s*[\pL][\pL\d ()'’-]*:`)
	RulerRow = regexp.MustCompile(`^[\s|:+─━═│┼├┤┬┴┌┐└┘=_-]*[─━═=_-]{3}[\s|:+─━═│┼├┤┬┴┌┐└┘=_-]*$|^\s*\|?(\s*:?-+:?\s*\|)+(\s*:?-+:?\s*)?\s*$`)
)

// WithoutListMark removes a mark, such as "Step 1:" or "(a)", that cannot be symbols.
func (r *Reader) WithoutListMark(text string) string {
	mark := ListMark.FindString(text)
	if part := PartMark.FindString(text); part != "" && part != text {
		mark = part
	}
	if _, symbols := r.Form(mark); symbols {
		return text
	}
	return text[len(mark):]
}

// WithoutLabel removes a start such as "Leftmost derivation:" or "T1 =".
func (r *Reader) WithoutLabel(text string) string {
	if m := ownName.FindStringSubmatch(text); m != nil {
		if _, symbols := r.Form(m[1]); !symbols {
			return text[len(m[0]):]
		}
	}
	if start := label.FindString(text); r.PlainWords(start) > 0 || r.Free(":") && strings.HasPrefix(start, "word:") {
		return text[len(start):]
	}
	return text
}
