package scan

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// A Set is a set as written, with each member once.
type Set struct {
	Symbols []grammar.Symbol // with analysis.End and EmptyWord
	Strays  []string         // members that are not one symbol of the grammar
	Line    int

	End    string   // how the end marker was written
	Signs  []string // members that may be a course's sign for ε or for the end
	Remark string   // what follows the set, unless that is plainly no part of it
	// Rival is the set with its commas read otherwise, where the comma is a terminal.
	Rival *Set
}

// EmptyWord is ε as a member of a set. No grammar has so many terminals.
const EmptyWord grammar.Symbol = math.MinInt32

// Member prints one.
func Member(g *grammar.Grammar, x grammar.Symbol) string {
	if x == EmptyWord {
		return "ε"
	}
	return explain.Member(g, x)
}

// Has reports whether x is a member.
func (s *Set) Has(x grammar.Symbol) bool { return slices.Contains(s.Symbols, x) }

// UnreadSet stands for a set that cannot be read, and so is not right.
func UnreadSet(line int) *Set { return &Set{Line: line, Strays: []string{"?"}} }

// Add makes x a member.
func (s *Set) Add(x grammar.Symbol) {
	if !s.Has(x) {
		s.Symbols = append(s.Symbols, x)
	}
}

// Clone returns a copy that can be added to.
func (s *Set) Clone() *Set {
	c := *s
	c.Symbols, c.Strays = slices.Clone(s.Symbols), slices.Clip(s.Strays)
	return &c
}

// Replaced returns a copy with y in the place of x.
func (s *Set) Replaced(x, y grammar.Symbol) *Set {
	c := s.Clone()
	if i := slices.Index(c.Symbols, x); i >= 0 {
		c.Symbols = slices.Delete(c.Symbols, i, i+1)
		c.Add(y)
	}
	return c
}

// Unite adds the members of t.
func (s *Set) Unite(t *Set) {
	for _, x := range t.Symbols {
		s.Add(x)
	}
	s.End, s.Strays, s.Signs = cmp.Or(s.End, t.End), union(s.Strays, t.Strays), union(s.Signs, t.Signs)
}

func union(texts, more []string) []string {
	for _, text := range more {
		if len(texts) < mostStrays && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// Format prints s in braces.
func (s *Set) Format(g *grammar.Grammar) string { return tabletext.Braces(s.Others(g, nil)) }

// Others prints the members of s but for those that are allowed.
func (s *Set) Others(g *grammar.Grammar, allowed []grammar.Symbol) (texts []string) {
	for _, x := range s.Symbols {
		if !slices.Contains(allowed, x) {
			texts = append(texts, Member(g, x))
		}
	}
	return append(texts, s.Strays...)
}

// IsForeign reports whether s has members, and none is a symbol.
func (s *Set) IsForeign() bool { return s.Symbols == nil && s.Strays != nil }

// Equal reports whether s and t have the same members.
func (s *Set) Equal(t *Set) bool {
	return slices.Equal(s.Strays, t.Strays) && slices.Equal(slices.Sorted(slices.Values(s.Symbols)), slices.Sorted(slices.Values(t.Symbols)))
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
	inside = endInWords.ReplaceAllString(emptyInWords.ReplaceAllString(inside, "ε"), "eof")
	if !r.Free(",") {
		inside = strings.ReplaceAll(inside, `\,`, `","`)
	}
	inside = memberRange.ReplaceAllStringFunc(inside, r.writtenOut)
	fields := r.Fields(inside, marks)
	due, commaInDoubt, isSpaced := true, false, false
	for i, f := range fields {
		// A comma that is a terminal is a member where one is due, and so is any other mark.
		isMark := f.Is(marks) && (!due || f.Text == "," && r.Free(","))
		joins := r.IsConjunction(f) && i > 0 && i+1 < len(fields) && !fields[i+1].Is(",")
		if isMark || joins {
			commaInDoubt = commaInDoubt || !r.Free(f.Text) && (f.To == len(inside) || strings.HasSuffix(inside[:f.From], " "))
			due = true
			continue
		}
		if !enclosed && !due && r.startsRemark(inside, f) {
			after, set.Remark = inside[f.From:], inside[f.From:]
			break
		}
		if err := r.addMember(set, f, runs, len(fields) == 1); err != nil {
			return nil, err
		}
		due, isSpaced = false, isSpaced || !due
	}
	if r.addsMember(set, after, runs) || alternative.MatchString(after) {
		return nil, Errorf(line, "cannot tell whether %s is part of the set; put all its members in one pair of braces", Excerpt(after))
	}
	if enclosed && after == "" && !strings.ContainsAny(text[len(text)-1:], "}])") { // it is never closed
		set.Remark = text
	} else if strings.Contains(r.WithoutComment(after), "{") {
		set.Remark = after
	}
	if !commaInDoubt {
		return set, nil
	}
	comma, _ := r.Grammar.FindTerminal(",")
	withComma := set.Clone()
	withComma.Add(comma)
	if isSpaced { // spaces part the members, so commas do not
		set, withComma = withComma, set
	}
	set.Rival = withComma
	return set, nil
}

var memberRange = lazy.Regexp(`['[]?\b(\w)'?(?:-|,? ?\.{2,3} ?,? ?)'?(\w)\b['\]]?`)

// writtenOut lists the members of 0-9 or "a, ..., z", if each is a terminal.
func (r *Reader) writtenOut(text string) string {
	m := memberRange.FindStringSubmatch(text)
	hasBracket := !r.Free("[") && strings.ContainsAny(text, "[]")
	var members []string
	for c := m[1][0]; c <= m[2][0]; c++ {
		members = append(members, string(c))
	}
	if len(members) < 2 || hasBracket || !r.Free(text) || slices.ContainsFunc(members, r.Free) {
		return text
	}
	return strings.Join(members, ", ")
}

// startsRemark reports whether a list without brackets ends before f. One word after one space is a member that the grammar lacks.
func (r *Reader) startsRemark(list string, f Field) bool {
	if _, isSymbols := r.SymbolsOf(f); isSymbols || r.IsEndMarker(f) {
		return false
	}
	rest := chars.Head(list[f.From:], longestName)
	isSetOff := strings.HasSuffix(list[:f.From], "  ") || r.IsAside(list[f.From:])
	return r.IsRemark(rest) && (isSetOff || len(Tokens(rest)) > 1 && r.HasProse(rest))
}

var (
	aside = lazy.Regexp(`\([^()]*\)|\[[^\[\]]*\]`)
	// moreMembers matches at most a word or a sign, and then a list that ends its clause.
	moreMembers = lazy.Regexp(`^[\s,;.]*(\pL+ |\p{Han}+|[-=]+>|\+)?\s*(?:\{([^{}]*)\}|((?:[^\s,;.{}]+, ?)*[^\s,;.{}]+)\s*(?:[,;.}]|$))`)
)

// addsMember reports whether what follows a set goes on with it, as in "{a}, b" and "{a} or {b}".
func (r *Reader) addsMember(set *Set, after string, ofNonterminals bool) bool {
	text := strings.TrimLeft(aside.ReplaceAllString(r.WithoutComment(after), ""), " ,")
	if first, rest, _ := strings.Cut(text, " "); r.IsConjunction(Field{Text: first}) { // as in "and also b"
		text = rest
	}
	m := moreMembers.FindStringSubmatch(text)
	if m == nil || comment.MatchString(after) || IsNegation(strings.TrimSpace(m[1])) || m[1] == "without " {
		return false
	}
	var more Set
	for _, f := range r.Fields(m[2]+m[3], r.FreeOf(",")) {
		_ = r.addMember(&more, f, ofNonterminals, false) // only symbols matter
	}
	return slices.ContainsFunc(more.Symbols, func(x grammar.Symbol) bool { return x.IsTerminal() != ofNonterminals && !set.Has(x) })
}

var (
	emptyInWords = lazy.Regexp(`(?i)(?:the )?(?:empty|null) (?:string|word)`)
	endInWords   = lazy.Regexp(`(?i)end[ -]of[ -](?:input|file|string)|end[ -]marker`)
	setOperator  = lazy.Regexp(`^\s*(?:[∪∩⊆⊂]|[Uu]\b|[-+\\/]\s*(?:\{|\pL+\(|\S\s*$))`)
	unionSign    = lazy.Regexp(`\}\s*[∪Uu+]\s*\{`)
)

func (r *Reader) addMember(set *Set, f Field, runs, alone bool) *grammar.Error {
	symbols, ok := r.SymbolsOf(f)
	if sign, isNamed := r.Grammar.FindTerminal(notation.SignNamed(f.Text)); !ok && isNamed {
		symbols, ok = derive.Form{sign}, true
	}
	// E may be meant for ε, and i for id.
	isShortFor := func(name string) bool { return strings.HasPrefix(name, f.Text) }
	isLetter := len(f.Text) == 1 && f.Text != "E" && unicode.IsLetter(rune(f.Text[0])) && !slices.ContainsFunc(r.Grammar.Terminals(), isShortFor)
	isRunOfMarks := !chars.IsOne(f.Text) && !strings.ContainsFunc(f.Text, chars.IsAlphanumeric)
	switch {
	case r.IsEndMarker(f):
		set.End = f.Text
		set.Add(analysis.End(r.Grammar))
	case ok && len(symbols) == 0:
		set.Add(EmptyWord)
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

// A set with more than mostSigns unknown members is a sentence. mostStrays keeps the search among those short.
const mostSigns, mostStrays = 3, 100

// enclosed parts the inside of the brackets that text starts with from what follows
// them. For want of its own, any closing bracket that is no terminal will do.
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
		closes := func(f Field) bool { return f.Is(Closers[open]) || end < 0 && f.Is(r.FreeOf("}])")) }
		if i := slices.IndexFunc(fields, closes); i > 0 {
			return strings.TrimSpace(text[1:fields[i].From]), text[fields[i].To:], true
		}
		return r.Trim(text[1:]), "", true
	case open == "{" && end > 0 && (!r.Free(",") || !strings.HasPrefix(strings.TrimSpace(text[1:]), ",")): // in {, a, } the braces are members
		return strings.TrimSpace(text[1:end]), text[end+1:], true
	}
	return r.Trim(text), "", false
}

// JoinSets puts an equation or a set that runs over several lines on the first of them.
func (r *Reader) JoinSets(all []Block) []Block {
	var joined []Block
	for len(all) > 0 {
		b, n := all[0], 1
		for ; n < min(len(all), longestSet) && b.Rows == nil && r.goesOn(b.Text, all[n:]); n++ {
			b.Line = Line{Number: b.Number, Text: b.Text + " " + all[n].Text}
		}
		joined, all = append(joined, b), all[n:]
	}
	return joined
}

func (r *Reader) goesOn(text string, rest []Block) bool {
	text, next := strings.TrimSpace(text), strings.TrimSpace(rest[0].Text)
	if strings.Contains(text, "{") && !strings.Contains(text, "}") {
		end := slices.IndexFunc(rest[:min(len(rest), longestSet)], func(b Block) bool { return strings.ContainsAny(b.Text, "{}=") })
		return end >= 0 && !strings.ContainsAny(rest[end].Text, "{=")
	}
	isValue := strings.HasPrefix(next, "{") && awaitsValue.MatchString(text[max(0, len(text)-len("):")):])
	endsMidway := strings.HasSuffix(text, "∪") || strings.HasSuffix(text, "} U")
	if strings.HasSuffix(text, ",") && r.Free(",") && strings.ContainsAny(text, "=:") && !strings.Contains(text, "}") {
		endsMidway = !strings.ContainsAny(next, r.FreeOf("=:{")) && r.Arrows(next) == nil && !r.HasProse(next)
	}
	return isValue || endsMidway || startsMidway.MatchString(next) || strings.HasPrefix(next, "U {") && r.Free("U")
}

var startsMidway, awaitsValue = lazy.Regexp(`^(?:=[^=>]|∪)`), lazy.Regexp(`(?:=|\):?)$`)

// longestSet is the most lines that one set may run over.
const longestSet = 50
