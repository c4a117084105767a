package scan

// Prose is whatever is not made of the exercise's symbols, so no language is assumed.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// Words cuts text at spaces, and at the punctuation that is no symbol.
func (r *Reader) Words(text string) []Field { return r.Fields(text, r.punctuation) }

// HasLetter reports whether the name of some symbol has it.
func (r *Reader) HasLetter(letter string) bool { return strings.Contains(r.letters, letter) }

// IsProse reports whether f is a word of some human language.
func (r *Reader) IsProse(f Field) bool {
	severalLetters := strings.IndexFunc(f.Text, unicode.IsLetter) != strings.LastIndexFunc(f.Text, unicode.IsLetter)
	if !severalLetters && !r.isUnspaced(chars.First(f.Text)) {
		return false
	}
	_, symbols := r.SymbolsOf(f)
	return !symbols
}

// HasProse reports whether text has such a word.
func (r *Reader) HasProse(text string) bool { return slices.ContainsFunc(r.Words(text), r.IsProse) }

// Leading parts the symbols that text starts with from the rest.
func (r *Reader) Leading(text string) (symbols, rest string) {
	end := 0
	for _, f := range r.Words(text) {
		if _, ok := r.SymbolsOf(f); !ok {
			break
		}
		end = f.To
	}
	return strings.TrimSpace(text[:end]), text[end:]
}

// Unsymbolic parts the words that text starts with from its first symbol.
func (r *Reader) Unsymbolic(text string) (words, rest string) {
	for _, f := range r.Words(text) {
		if _, ok := r.SymbolsOf(f); ok {
			return text[:f.From], text[f.From:]
		}
	}
	return text, ""
}

// Runs returns the stretches of symbols in a sentence. What is in quotes is one by itself.
func (r *Reader) Runs(text string) (runs []derive.Form) {
	isOpen := false
	for _, f := range r.Words(text) {
		form, ok := r.SymbolsOf(f)
		isPhrase := f.Quoted && len(form) != 1
		switch {
		case ok && isOpen && !isPhrase:
			runs[len(runs)-1] = append(runs[len(runs)-1], form...)
		case ok:
			runs = append(runs, append(derive.Form{}, form...))
		}
		isOpen = ok && !isPhrase
	}
	return runs
}

// IsMostlySymbols reports whether the names of symbols make up most of text, as they do of a misspelt form.
func (r *Reader) IsMostlySymbols(text string) bool {
	text = strings.Join(strings.Fields(text), "")
	others := 0
	for rest := text; rest != ""; {
		i := slices.IndexFunc(r.names, func(name string) bool { return name != "" && strings.HasPrefix(rest, name) })
		if i < 0 {
			rest, others = rest[1:], others+1
		} else {
			rest = rest[len(r.names[i]):]
		}
	}
	return 2*others < len(text)
}

// Trailing parts the symbols that text ends with from the label before them.
func (r *Reader) Trailing(text string) (label, symbols string) {
	start := len(text)
	for _, f := range slices.Backward(r.Words(text)) {
		if _, ok := r.SymbolsOf(f); !ok {
			break
		}
		start = f.From
	}
	return text[:start], strings.TrimSpace(text[start:])
}

var (
	comment   = lazy.Regexp(`^\s*(?://|/\*|#|%.*\pL|--|<-)`)
	dottedTag = lazy.Regexp(`^\.+\s*\(?\d+\)?$`)
	ruleTag   = lazy.Regexp(`^[^\pL]*(?:\pL\d+)?[^\pL]*$`)
)

// WithoutComment cuts text at a // that is not two terminals.
func (r *Reader) WithoutComment(text string) string {
	before, _, found := strings.Cut(text, "//")
	if found && r.Free("//") && (r.Free("/") || strings.ContainsRune(" \t}", chars.Last(before))) {
		return before
	}
	return text
}

// IsAside reports whether text is plainly set off from the symbols before it: by
// brackets or as a comment. So is nothing at all.
func (r *Reader) IsAside(text string) bool {
	text = r.Trim(text)
	closer := Closers[chars.Head(text, 1)]
	if closer != "" && strings.HasSuffix(text, closer) {
		return r.Free(closer) || r.HasProse(text) || ListMark.MatchString(text+" ") && r.Terminals(text) == nil
	}
	return text == "" || comment.MatchString(text)
}

// IsRemark reports whether text, after some symbols, can be a remark on them
// rather than more of them, mistyped or left out.
func (r *Reader) IsRemark(text string) bool {
	start := strings.TrimSpace(text)
	leavesOut := strings.HasPrefix(start, "..") && !dottedTag.MatchString(start)
	if leavesOut || strings.HasPrefix(start, blocks.LostGlyph) || strings.HasPrefix(start, blocks.Picture) {
		return false
	}
	return r.IsAside(text) || r.HasProse(text) || ruleTag.MatchString(text)
}

// Suspect raises the Doubt if a line that was passed over names symbols. Readers
// call it where the answer lacks a part, which that line may hold.
func (r *Reader) Suspect(lines ...Line) {
	if r.Doubt == nil {
		r.Doubt = r.Suspicion(lines...)
	}
}

// Suspicion returns that doubt, or nil.
func (r *Reader) Suspicion(lines ...Line) *grammar.Error {
	const marks = ",.:;(){}="
	namesSymbols := func(f Field) bool {
		form, _ := r.SymbolsOf(f)
		return len(form) > 0 && f.Text != "a" && !f.Is(marks)
	}
	for _, l := range lines {
		if slices.ContainsFunc(r.Fields(l.Text, marks), namesSymbols) && !r.IsGiven(l.Text) {
			return r.Unsure(l)
		}
	}
	return nil
}

// Unsure returns the doubt about a line that was passed over.
func (*Reader) Unsure(l Line) *grammar.Error {
	return Errorf(l.Number, "cannot tell whether %s is part of the answer; put // before a remark", Excerpt(l.Text))
}

// ListMark matches the start of an item, such as "Step 1:" or "(a)".
var ListMark = lazy.Regexp(`^\s*(?:(?:\pL{2,} |(?i:step))?\d+[.):]|\pL{2,} \d+\s|[(\[]\pL?\d+[)\]]|\(?(?:\pL|i{2,3}|iv)\)|(?:i{1,3}|iv|[a-h])\.|\d+\s)\s`)

// WithoutListMark removes such a mark, unless it can be symbols.
func (r *Reader) WithoutListMark(text string) string {
	mark := ListMark.FindString(text)
	if _, symbols := r.Form(mark); symbols {
		return text
	}
	return text[len(mark):]
}

// WithoutLabel removes a start such as "Leftmost derivation:" or "T1 =".
func (r *Reader) WithoutLabel(text string) string {
	end := strings.IndexAny(text, ":=")
	if _, symbols := r.Form(text[:max(end, 0)]); end <= 0 || symbols || blocks.HasArrow(chars.Head(text, end+len("==>")), blocks.AnyArrow) {
		return text
	}
	return text[end+1:]
}

var alternative = lazy.Regexp(`^[\s,(\[]*(?:(?i:or|oder|ou|или)\s|或)([^)\]]*)`)

// OffersAnother reports whether the remark on a form is a second guess, such as "or ab".
func (r *Reader) OffersAnother(form derive.Form, remark string) bool {
	m := alternative.FindStringSubmatch(remark)
	if m == nil {
		return false
	}
	other, isForm := r.Form(r.Trim(m[1]))
	return isForm && !slices.Equal(other, form)
}
