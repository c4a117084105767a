package scan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Set is a set as written, with each member once.
type Set struct {
	Symbols []grammar.Symbol // the end marker is analysis.End
	Empty   bool             // whether ε is a member
	Strays  []string         // members that are not one symbol of the grammar
	Line    int

	End    string   // how the end marker was written
	Signs  []string // members that may be a course's sign for ε or for the end
	Remark string   // what follows a set that has no brackets to end it
	// Rival is the set with its commas read otherwise, where the comma is a terminal.
	Rival *Set
}

// UnreadSet stands for a set that cannot be read, and so is not right.
func UnreadSet(line int) *Set { return &Set{Line: line, Strays: []string{"?"}} }

// Add makes x a member.
func (s *Set) Add(x grammar.Symbol) {
	if !slices.Contains(s.Symbols, x) {
		s.Symbols = append(s.Symbols, x)
	}
}

// Unite adds the members of t.
func (s *Set) Unite(t *Set) {
	for _, x := range t.Symbols {
		s.Add(x)
	}
	s.Empty, s.End = s.Empty || t.Empty, cmp.Or(s.End, t.End)
	s.Strays, s.Signs = union(s.Strays, t.Strays), union(s.Signs, t.Signs)
}

func union(texts, more []string) []string {
	for _, text := range more {
		if len(texts) < mostStrays && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// Members prints the members of s.
func (s *Set) Members(g *grammar.Grammar) []string {
	return s.Others(g, func(grammar.Symbol) bool { return false }, false)
}

// Others prints the members of s but for the symbols that are allowed, and ε if that is.
func (s *Set) Others(g *grammar.Grammar, allowed func(grammar.Symbol) bool, emptyAllowed bool) []string {
	var texts []string
	for _, x := range s.Symbols {
		if !allowed(x) {
			texts = append(texts, explain.Member(g, x))
		}
	}
	if s.Empty && !emptyAllowed {
		texts = append(texts, "ε")
	}
	return append(texts, s.Strays...)
}

// IsForeign reports whether s has members, and none is a symbol.
func (s *Set) IsForeign() bool { return s.Symbols == nil && s.Strays != nil }

// Equal reports whether s and t have the same members.
func (s *Set) Equal(t *Set) bool {
	return s.Empty == t.Empty && slices.Equal(s.Strays, t.Strays) &&
		slices.Equal(slices.Sorted(slices.Values(s.Symbols)), slices.Sorted(slices.Values(t.Symbols)))
}

var (
	endMarkers   = []string{"$", `\$`, "$$", "#", `\#`, "eof", "<eof>", "eoi", "end", "<end>", "⊣", "⊥", "-|", "¶"}
	emptySets    = []string{"-", "/", "none", "nothing", "empty set", "the empty set"}
	conjunctions = []string{"and", "y", "und", "et", "и", "和", "与"}
)

// EndMarkers returns the spellings of the end of the input, in lower case. Callers must not change them.
func EndMarkers() []string { return endMarkers }

// IsEndMarker reports whether f stands for the end of the input.
func (r *Reader) IsEndMarker(f Field) bool {
	return r.Free(f.Text) && slices.Contains(endMarkers, strings.ToLower(f.Text))
}

// IsEmptySet reports whether text stands for the set without members.
func (r *Reader) IsEmptySet(text string) bool {
	text = strings.TrimSpace(text)
	return r.Free(text) && (blocks.IsEmptySet(text) || slices.Contains(emptySets, strings.ToLower(text)))
}

// IsConjunction reports whether f is the word before the last item of a list.
func (r *Reader) IsConjunction(f Field) bool {
	_, symbols := r.SymbolsOf(f)
	return !symbols && slices.Contains(conjunctions, f.Text)
}

// Set reads members between commas or spaces, in braces or not, and leaves a remark
// after them. With runs, AB is the two nonterminals A and B.
func (r *Reader) Set(text string, line int, runs bool) (*Set, *grammar.Error) {
	set, err := r.SetWithSigns(text, line, runs)
	if err == nil && set.Signs != nil {
		return nil, r.NotMember(line, set.Signs[0])
	}
	return set, err
}

// NotMember is the error for text in a set.
func (r *Reader) NotMember(line int, text string) *grammar.Error {
	return Errorf(line, "cannot read %s as a member of a set; write symbols of the grammar with commas between them, ε for the empty word and %s for the end marker",
		Excerpt(text), explain.Terminal(r.Grammar, analysis.End(r.Grammar)))
}

// SetWithSigns is like Set, but allows members that it does not know.
func (r *Reader) SetWithSigns(text string, line int, runs bool) (*Set, *grammar.Error) {
	text = strings.TrimSpace(text)
	if len(text) > len("$$") && text[0] == '$' && text[len(text)-1] == '$' { // no set has it twice
		text = blocks.Math(text[1 : len(text)-1])
	}
	inside, after, enclosed := r.enclosed(text)
	if setOperator.MatchString(after) && !comment.MatchString(after) {
		return nil, Errorf(line, "this set is not worked out; write out its members")
	}
	set := &Set{Line: line}
	if first, remark, _ := strings.Cut(inside, " "); r.IsEmptySet(inside) || r.IsEmptySet(first) && r.IsAside(remark) {
		return set, nil
	}
	marks := "," + r.FreeOf(";、|")
	if !strings.Contains(inside, ",") {
		marks += r.FreeOf("/")
	}
	inside = r.withSigns(inside)
	fields := r.Fields(inside, marks)
	due, commaInDoubt, isSpaced := true, false, false
	for _, f := range fields {
		// A comma that is a terminal is a member where one is due.
		if f.Is(marks) && (!due || r.Free(f.Text)) || r.IsConjunction(f) {
			commaInDoubt = commaInDoubt || !r.Free(f.Text) && (f.To == len(inside) || strings.HasSuffix(inside[:f.From], " "))
			due = true
			continue
		}
		_, isSymbols := r.SymbolsOf(f)
		mayEnd := !enclosed && !due && !isSymbols && !r.IsEndMarker(f)
		if mayEnd && r.IsRemark(chars.Head(inside[f.From:], 40)) {
			set.Remark = inside[f.From:]
			break
		}
		if err := r.addMember(set, f, runs, len(fields) == 1); err != nil {
			return nil, err
		}
		due, isSpaced = false, isSpaced || !due
	}
	if enclosed && after == "" && !strings.ContainsAny(text[len(text)-1:], "}])") { // it is never closed
		set.Remark = text
	}
	if strings.Contains(r.WithoutComment(after), "{") {
		set.Remark = after
	}
	if !commaInDoubt {
		return set, nil
	}
	comma, _ := r.Grammar.FindTerminal(",")
	withComma := *set
	withComma.Symbols = slices.Clone(set.Symbols)
	withComma.Add(comma)
	if isSpaced { // spaces part the members, so commas do not
		withComma.Rival = set
		return &withComma, nil
	}
	set.Rival = &withComma
	return set, nil
}

// spelledOut matches the members that take words, or an escape.
var spelledOut = lazy.Regexp(`(?i)((?:the )?(?:empty|null) (?:string|word))|(end[ -]of[ -](?:input|file|string)|end[ -]marker)|\\,|\bcomma\b`)

// withSigns writes such members as one field each.
func (r *Reader) withSigns(inside string) string {
	return spelledOut.ReplaceAllStringFunc(inside, func(text string) string {
		switch m := spelledOut.FindStringSubmatch(text); {
		case m[1] != "":
			return "ε"
		case m[2] != "":
			return "eof"
		case r.Free(",") || !r.Free(text):
			return text
		}
		return `","`
	})
}

var (
	setOperator = lazy.Regexp(`^\s*(?:[∪∩⊆⊂]|[Uu]\b|[-+\\/]\s*(?:\{|\pL+\(|\S\s*$))`)
	unionSign   = lazy.Regexp(`\}\s*[∪Uu+]\s*\{`)
)

func (r *Reader) addMember(set *Set, f Field, runs, alone bool) *grammar.Error {
	symbols, ok := r.SymbolsOf(f)
	// E may be meant for ε, and i for id.
	isShortFor := func(name string) bool { return strings.HasPrefix(name, f.Text) }
	isLetter := len(f.Text) == 1 && f.Text != "E" && unicode.IsLetter(rune(f.Text[0])) && !slices.ContainsFunc(r.Grammar.Terminals(), isShortFor)
	isRunOfMarks := !chars.IsOne(f.Text) && !strings.ContainsFunc(f.Text, chars.IsAlphanumeric)
	switch {
	case r.IsEndMarker(f):
		set.End = f.Text
		set.Add(analysis.End(r.Grammar))
	case ok && len(symbols) == 0:
		set.Empty = true
	case ok && (len(symbols) == 1 || runs && !slices.ContainsFunc(symbols, grammar.Symbol.IsTerminal)):
		for _, x := range symbols {
			set.Add(x)
		}
	case !ok && isRunOfMarks && strings.Contains(f.Text, "$") && r.Free("$"): // +$)
		for _, c := range f.Text {
			if err := r.addMember(set, Field{Text: string(c)}, false, false); err != nil {
				return err
			}
		}
	case !ok && !f.Quoted && r.Trim(f.Text) != f.Text && r.Trim(f.Text) != "": // a full stop for a comma
		return r.addMember(set, Field{Text: r.Trim(f.Text)}, runs, alone)
	case ok && alone && derive.Leftmost.Next(symbols) < 0:
		return Errorf(set.Line, "cannot tell whether %s is one member or several; put commas between members", Excerpt(f.Text))
	case ok && chars.Span(f.Text, chars.IsAlphanumeric) == len(f.Text) || isLetter:
		set.Strays = union(set.Strays, []string{f.Text})
	case ok || len(set.Signs) >= mostSigns || strings.Contains(f.Text, blocks.LostGlyph) || strings.Contains(f.Text, blocks.Picture):
		return r.NotMember(set.Line, f.Text)
	default:
		set.Signs = append(set.Signs, f.Text)
	}
	return nil
}

// mostSigns is as many unknown members as a set can have, and still be no sentence.
const mostSigns = 3

// mostStrays keeps the search among them short.
const mostStrays = 100

// enclosed parts the inside of the brackets that text starts with from what follows
// them. A brace may be closed by any bracket that is no terminal.
func (r *Reader) enclosed(text string) (inside, after string, ok bool) {
	if r.Free("{") {
		text = unionSign.ReplaceAllString(text, ", ")
	}
	open := chars.Head(text, 1)
	end := strings.LastIndex(text, Closers[open])
	switch {
	case Closers[open] == "":
	case r.Free(open) && r.Free(Closers[open]):
		fields := r.Fields(text, ",{"+r.FreeOf("([}])"))
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Is(r.FreeOf("}])")) }); i > 0 {
			return strings.TrimSpace(text[1:fields[i].From]), text[fields[i].To:], true
		}
		return r.Trim(text[1:]), "", true
	case open == "{" && end > 0 && (!r.Free(",") || !strings.HasPrefix(strings.TrimSpace(text[1:]), ",")): // in {, a, } the braces are members
		return strings.TrimSpace(text[1:end]), text[end+1:], true
	}
	return r.Trim(text), "", false
}

// JoinSets puts an equation or a set that runs over several lines on the first of them.
func JoinSets(all []Block) []Block {
	var joined []Block
	for len(all) > 0 {
		b, n := all[0], 1
		for ; n < min(len(all), longestSet) && b.Rows == nil && goesOn(b.Text, all[n:]); n++ {
			b.Line = Line{Number: b.Number, Text: b.Text + " " + all[n].Text}
		}
		joined, all = append(joined, b), all[n:]
	}
	return joined
}

func goesOn(text string, rest []Block) bool {
	text, next := strings.TrimSpace(text), strings.TrimSpace(rest[0].Text)
	if strings.Contains(text, "{") && !strings.Contains(text, "}") {
		end := slices.IndexFunc(rest[:min(len(rest), longestSet)], func(b Block) bool { return strings.ContainsAny(b.Text, "{}=") })
		return end >= 0 && !strings.ContainsAny(rest[end].Text, "{=")
	}
	isValue := strings.HasPrefix(next, "{") && awaitsValue.MatchString(text[max(0, len(text)-len("):")):])
	return isValue || startsMidway.MatchString(next) || strings.HasSuffix(text, "∪")
}

var startsMidway, awaitsValue = lazy.Regexp(`^(?:=[^=>]|∪)`), lazy.Regexp(`(?:=|\):?)$`)

// longestSet is the most lines that one set may run over.
const longestSet = 50
