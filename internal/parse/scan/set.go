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

func (s *Set) add(x grammar.Symbol) {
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

func (s *Set) equal(t *Set) bool {
	return s.Empty == t.Empty && slices.Equal(s.Strays, t.Strays) &&
		slices.Equal(slices.Sorted(slices.Values(s.Symbols)), slices.Sorted(slices.Values(t.Symbols)))
}

var (
	endMarkers = []string{"$", `\$`, "$$", "#", `\#`, "eof", "<eof>", "eoi", "end", "<end>", "⊣", "⊥", "-|", "¶"}
	emptySets  = []string{"∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "-", "–", "—", "/", "none", "nothing", "empty set", "the empty set", `\emptyset`, `\varnothing`}
)

func (r *Reader) isEndMarker(f field) bool {
	return !f.quoted && r.free(f.text) && slices.Contains(endMarkers, strings.ToLower(f.text))
}

func (r *Reader) isEmptySet(text string) bool {
	text = strings.TrimSpace(text)
	return r.free(text) && (slices.Contains(emptySets, text) || slices.Contains(emptySets, strings.ToLower(text)))
}

// set reads members between commas or spaces, in braces or not. With runs, AB
// is the two nonterminals A and B.
func (r *Reader) set(text string, line int, runs bool) (set *Set, err *grammar.Error) {
	r.withoutRemark(text, line, func(text string) bool {
		var problem *grammar.Error
		if set, problem = r.bareSet(text, line, runs); err == nil || problem == nil {
			err = problem
		}
		return problem == nil
	})
	return set, err
}

// union is the middle of {a} ∪ {b}.
var union = regexp.MustCompile(`\}\s*[∪U]\s*\{`)

func (r *Reader) bareSet(text string, line int, runs bool) (*Set, *grammar.Error) {
	if r.free("{") && r.free(",") {
		text = union.ReplaceAllString(text, ", ")
	}
	text = r.inBraces(text)
	set := &Set{Line: line}
	if r.isEmptySet(text) {
		return set, nil
	}
	members, err := r.members(text, line)
	for _, f := range members {
		symbols, ok := r.symbolsOf(f)
		c, size := utf8.DecodeRuneInString(f.text)
		switch {
		case r.isEndMarker(f):
			set.add(analysis.End(r.g))
		case ok && len(symbols) == 0:
			set.Empty = true
		case ok && (len(symbols) == 1 || runs && !slices.ContainsFunc(symbols, grammar.Symbol.IsTerminal)):
			for _, x := range symbols {
				set.add(x)
			}
		case f.text == "and":
		case ok && len(members) == 1 && !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() }):
			return nil, errorf(line, "cannot tell whether %s is one member or several; put commas between members", excerpt(f.text))
		case ok && isAlphanumeric(f.text) || size == len(f.text) && c < utf8.RuneSelf && c != 'E' && unicode.IsLetter(c): // E may be meant for ε
			if !slices.Contains(set.Strays, f.text) {
				set.Strays = append(set.Strays, f.text)
			}
		default:
			return nil, errorf(line, "cannot read %s as a member of a set; write symbols of the grammar with commas between them, ε for the empty word and %s for the end marker",
				excerpt(f.text), explain.Terminal(r.g, analysis.End(r.g)))
		}
	}
	return set, err
}

func isAlphanumeric(text string) bool {
	return !strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}

// inBraces returns what stands between the outer brackets of a set, if it has any.
func (r *Reader) inBraces(text string) string {
	text = r.trim(text)
	if strings.HasPrefix(text, "{") && len(text) > 2 && strings.ContainsAny(text[len(text)-1:], ".,;") && text[len(text)-2] == '}' {
		text = text[:len(text)-1]
	}
	if len(text) < 2 || closers[text[:1]] != text[len(text)-1:] {
		return text
	}
	inside := strings.TrimSpace(text[1 : len(text)-1])
	// In {, a, } the braces are members.
	if !r.free(text[:1]) && (text[0] != '{' || r.free(",") && strings.HasPrefix(inside, ",")) {
		return text
	}
	return inside
}

// members drops the separators. A comma that is a terminal is a member only
// where a member is due.
func (r *Reader) members(text string, line int) ([]field, *grammar.Error) {
	marks := "," + r.freeOf(";")
	var members []field
	due, separated, adjacent := true, false, false
	for _, f := range r.fields(text, marks) {
		if f.is(marks) && (!due || r.free(f.text)) {
			due, separated = true, true
			continue
		}
		members, adjacent, due = append(members, f), adjacent || !due, false
	}
	if !r.free(",") && separated && (due || adjacent) {
		return nil, errorf(line, `cannot tell which commas are members; write the terminal as "," and put a comma between every two members`)
	}
	return members, nil
}

// joinBraces puts a set that runs over several lines on the first of them.
func joinBraces(lines []line) []line {
	var joined []line
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		if strings.Contains(l.text, "{") && !strings.Contains(l.text, "}") {
			rest := lines[i+1 : min(len(lines), i+longestSet)]
			if end := slices.IndexFunc(rest, func(l line) bool { return strings.ContainsAny(l.text, "{}") }); end >= 0 && !strings.Contains(rest[end].text, "{") {
				for _, more := range rest[:end+1] {
					l.text += " " + more.text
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
