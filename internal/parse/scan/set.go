package scan

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// A Set is a set as written, with each member once.
type Set struct {
	Symbols []grammar.Symbol // the end marker is analysis.End
	Empty   bool             // whether ε is a member
	Strays  []string         // members that are not one symbol of the grammar
	Line    int
}

func (s *Set) Add(x grammar.Symbol) {
	if !slices.Contains(s.Symbols, x) {
		s.Symbols = append(s.Symbols, x)
	}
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

func (s *Set) Equal(t *Set) bool {
	return s.Empty == t.Empty && slices.Equal(s.Strays, t.Strays) &&
		slices.Equal(slices.Sorted(slices.Values(s.Symbols)), slices.Sorted(slices.Values(t.Symbols)))
}

var (
	endMarkers = []string{"$", `\$`, "$$", "#", `\#`, "eof", "<eof>", "eoi", "end", "<end>", "⊣", "⊥", "-|", "¶"}
	emptySets  = []string{"∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "-", "–", "—", "/", "none", "nothing", "empty set", "the empty set", `\emptyset`, `\varnothing`}
)

func (r *Reader) IsEndMarker(f Field) bool {
	return !f.Quoted && r.Free(f.Text) && slices.Contains(endMarkers, strings.ToLower(f.Text))
}

func (r *Reader) IsEmptySet(text string) bool {
	text = strings.TrimSpace(text)
	return r.Free(text) && (slices.Contains(emptySets, text) || slices.Contains(emptySets, strings.ToLower(text)))
}

// Set reads members between commas or spaces, in braces or not. With runs, AB
// is the two nonterminals A and B.
func (r *Reader) Set(text string, line int, runs bool) (set *Set, err *grammar.Error) {
	r.WithoutRemark(text, line, func(text string) bool {
		var problem *grammar.Error
		set, problem = r.BareSet(text, line, runs)
		if err == nil || problem == nil {
			err = problem
		}
		return problem == nil
	})
	return set, err
}

// union is the middle of {a} ∪ {b}.
var union = regexp.MustCompile(`\}\s*[∪U]\s*\{`)

func (r *Reader) BareSet(text string, line int, runs bool) (*Set, *grammar.Error) {
	if r.Free("{") && r.Free(",") {
		text = union.ReplaceAllString(text, ", ")
	}
	text = r.InBraces(text)
	set := &Set{Line: line}
	if r.IsEmptySet(text) {
		return set, nil
	}
	members, err := r.members(text, line)
	for _, f := range members {
		symbols, ok := r.SymbolsOf(f)
		c, size := utf8.DecodeRuneInString(f.Text)
		switch {
		case r.IsEndMarker(f):
			set.Add(analysis.End(r.Grammar))
		case ok && len(symbols) == 0:
			set.Empty = true
		case ok && (len(symbols) == 1 || runs && !slices.ContainsFunc(symbols, grammar.Symbol.IsTerminal)):
			for _, x := range symbols {
				set.Add(x)
			}
		case f.Text == "and":
		case ok && len(members) == 1 && !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() }):
			return nil, Errorf(line, "cannot tell whether %s is one member or several; put commas between members", Excerpt(f.Text))
		case ok && isAlphanumeric(f.Text) || size == len(f.Text) && c < utf8.RuneSelf && c != 'E' && unicode.IsLetter(c): // E may be meant for ε
			if !slices.Contains(set.Strays, f.Text) {
				set.Strays = append(set.Strays, f.Text)
			}
		default:
			return nil, Errorf(line, "cannot read %s as a member of a set; write symbols of the grammar with commas between them, ε for the empty word and %s for the end marker",
				Excerpt(f.Text), explain.Terminal(r.Grammar, analysis.End(r.Grammar)))
		}
	}
	return set, err
}

func isAlphanumeric(text string) bool {
	return !strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}

// InBraces returns what stands between the outer brackets of a set, if it has any.
func (r *Reader) InBraces(text string) string {
	text = r.Trim(text)
	if strings.HasPrefix(text, "{") && len(text) > 2 && strings.ContainsAny(text[len(text)-1:], ".,;") && text[len(text)-2] == '}' {
		text = text[:len(text)-1]
	}
	if len(text) < 2 || Closers[text[:1]] != text[len(text)-1:] {
		return text
	}
	inside := strings.TrimSpace(text[1 : len(text)-1])
	// In {, a, } the braces are members.
	if !r.Free(text[:1]) && (text[0] != '{' || r.Free(",") && strings.HasPrefix(inside, ",")) {
		return text
	}
	return inside
}

// members drops the separators. A comma that is a terminal is a member only
// where a member is due.
func (r *Reader) members(text string, line int) ([]Field, *grammar.Error) {
	marks := "," + r.FreeOf(";")
	var members []Field
	due, separated, adjacent := true, false, false
	for _, f := range r.Fields(text, marks) {
		if f.Is(marks) && (!due || r.Free(f.Text)) {
			due, separated = true, true
			continue
		}
		members, adjacent, due = append(members, f), adjacent || !due, false
	}
	if !r.Free(",") && separated && (due || adjacent) {
		return nil, Errorf(line, `cannot tell which commas are members; write the terminal as "," and put a comma between every two members`)
	}
	return members, nil
}

// JoinBraces puts a set that runs over several lines on the first of them.
func JoinBraces(lines []Line) []Line {
	var joined []Line
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		if strings.Contains(l.Text, "{") && !strings.Contains(l.Text, "}") {
			rest := lines[i+1 : min(len(lines), i+longestSet)]
			if end := slices.IndexFunc(rest, func(l Line) bool { return strings.ContainsAny(l.Text, "{}") }); end >= 0 && !strings.Contains(rest[end].Text, "{") {
				for _, more := range rest[:end+1] {
					l.Text += " " + more.Text
				}
				i += end + 1
			}
		}
		joined = append(joined, l)
	}
	return joined
}

// longestSet is the most lines that one set may run over.
const longestSet = 200
