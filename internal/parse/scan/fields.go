package scan

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// A field is a piece of a line: a mark, something in quotes, or a run of other
// characters.
type field struct {
	text     string // without its quotes
	from, to int    // bytes of the line
	quoted   bool
}

// is reports whether f is one of the marks, and not in quotes.
func (f field) is(marks string) bool {
	return !f.quoted && utf8.RuneCountInString(f.text) == 1 && strings.Contains(marks, f.text)
}

// fields cuts text at spaces, quotes and marks. It keeps whole the names that
// have those in them.
func (r *Reader) fields(text, marks string) []field {
	awkward, known := r.awkward[marks]
	if !known {
		awkward = slices.DeleteFunc(slices.Clone(r.names), func(name string) bool { return len(name) == 1 || !strings.ContainsAny(name, marks+` "`) })
		r.awkward[marks] = awkward
	}
	var fields []field
	for at, inRun := 0, false; at < len(text); {
		c, size := utf8.DecodeRuneInString(text[at:])
		name := slices.IndexFunc(awkward, func(name string) bool { return strings.HasPrefix(text[at:], name) })
		switch inside, quoted := r.quotation(text[at:], inRun); {
		case quoted:
			size, inRun = len(inside)+2, false
			fields = append(fields, field{inside, at, at + size, true})
		case name >= 0 || strings.ContainsRune(marks, c):
			if inRun = false; name >= 0 {
				size = len(awkward[name])
			}
			fields = append(fields, field{text[at : at+size], at, at + size, false})
		case unicode.IsSpace(c):
			inRun = false
		default:
			if !inRun {
				fields, inRun = append(fields, field{from: at}), true
			}
			run := &fields[len(fields)-1]
			run.text, run.to = text[run.from:at+size], at+size
		}
		at += size
	}
	return fields
}

// quotation returns what stands in the quotes at the start of text. A ' after
// other characters is a prime, and a quote that is a terminal is only itself.
func (r *Reader) quotation(text string, inRun bool) (string, bool) {
	mark := text[:1]
	if mark != `"` && (mark != "'" || inRun) || !r.free(mark) {
		return "", false
	}
	inside, _, closed := strings.Cut(text[1:], mark)
	return inside, closed
}

// cut splits text at the marks that are not in quotes.
func (r *Reader) cut(text, marks string) []string {
	var parts []string
	from := 0
	for _, f := range r.fields(text, marks) {
		if f.is(marks) {
			parts, from = append(parts, text[from:f.from]), f.to
		}
	}
	return append(parts, text[from:])
}

var emptyWords = []string{"ε", "ϵ", "λ", "Λ", "epsilon", "eps", "lambda", "empty", "e", "^", "€", "Є", "є", "∊", "∈", "nil", "null", "_", "@", "varepsilon", "lamda", `\epsilon`, `\varepsilon`, `\lambda`}

// isEmptyWord reports whether f stands for ε.
func (r *Reader) isEmptyWord(f field) bool {
	if f.quoted {
		return f.text == ""
	}
	return r.free(f.text) && (slices.Contains(emptyWords, f.text) || len(f.text) > 2 && slices.Contains(emptyWords, strings.ToLower(f.text)))
}

// symbolsOf reads one field as symbols.
func (r *Reader) symbolsOf(f field) (derive.Form, bool) {
	if t, ok := r.g.FindTerminal(f.text); ok && f.quoted {
		return derive.Form{t}, true
	}
	if x, ok := r.symbols[`"`+f.text+`"`]; ok && f.quoted {
		return derive.Form{x}, true
	}
	if f.text == "ε" {
		return nil, true
	}
	if x, ok := r.symbols[f.text]; ok {
		return derive.Form{x}, true
	}
	s := r.split(f.text)
	// In a grammar a lone - or # can only be ε, but here it has other meanings.
	if len(s.form) > 0 {
		return s.form, true
	}
	return nil, r.isEmptyWord(f)
}

// A splitting is the outcome of cutting a run into symbols.
type splitting struct {
	form derive.Form
	err  error
}

func (r *Reader) split(text string) splitting {
	s, known := r.splits[text]
	if known {
		return s
	}
	var symbols []notation.Symbol
	symbols, s.err = notation.Split(text, r.g.Terminals(), r.nonterminals)
	for _, x := range symbols {
		find := r.g.FindNonterminal
		if x.Kind == notation.Terminal {
			find = r.g.FindTerminal
		}
		symbol, _ := find(x.Name)
		s.form = append(s.form, symbol)
	}
	r.splits[text] = s
	return s
}

// form reads text as a sentential form. Blank text is not one.
func (r *Reader) form(text string) (derive.Form, bool) {
	fields, form := r.fields(text, ""), derive.Form{}
	if len(fields) == 0 {
		return nil, false
	}
	for _, f := range fields {
		symbols, ok := r.symbolsOf(f)
		if !ok {
			return nil, false
		}
		form = append(form, symbols...)
	}
	return form, true
}

// notSymbols says which part of text keeps it from being a sentential form.
func (r *Reader) notSymbols(line int, text string) *grammar.Error {
	for _, f := range r.fields(text, "") {
		if _, ok := r.symbolsOf(f); !ok {
			err := r.split(f.text).err
			if _, unknown := errors.AsType[*notation.UnknownSymbolError](err); err != nil && !unknown {
				return errorf(line, "%v", err)
			}
			return errorf(line, "cannot read %s as symbols of the grammar; check the spelling, and put spaces between the symbols", excerpt(f.text))
		}
	}
	return errorf(line, "something is missing here; write ε for the empty word")
}

// Nonterminal reads text as one nonterminal.
func (r *Reader) Nonterminal(text string) (grammar.Symbol, bool) {
	form, _ := r.form(text)
	if len(form) != 1 {
		return 0, false
	}
	return form[0], !form[0].IsTerminal()
}
