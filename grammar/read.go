package grammar

import (
	"fmt"
	"strings"
	"unicode"
)

// A Context is what an exercise tells the reader about a text. The zero
// Context reads a grammar that stands alone.
type Context struct {
	// Terminals are the exercise's terminals. A text may still use others.
	Terminals []string
	// Nonterminals are those of the given grammar, start first.
	Nonterminals []string
}

// A Note tells the author about a choice the reader made.
type Note struct {
	Line    int // 0 when it concerns no one line
	Message string
}

// An Error says why a text cannot be read, and what to do.
type Error struct {
	Line    int // 0 when it concerns no one line
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Message)
}

// Read reads a grammar from text. Its error is an *Error.
func Read(text string, _ Context) (*Grammar, []Note, error) {
	lines := strings.Split(text, "\n")
	var b *Builder
	heads := map[string]bool{}
	for i, line := range lines {
		f := strings.Fields(line)
		if len(f) == 0 {
			continue
		}
		if len(f) < 2 || f[1] != "->" {
			return nil, nil, &Error{i + 1, "write each rule as A -> x y | z"}
		}
		if b == nil {
			b = NewBuilder(f[0])
		}
		b.Nonterminal(f[0])
		heads[f[0]] = true
	}
	if b == nil {
		return nil, nil, &Error{0, "there are no rules; write each rule as A -> x y | z"}
	}
	for i, line := range lines {
		f := strings.Fields(line)
		if len(f) == 0 {
			continue
		}
		var body []Symbol
		for _, s := range append(f[2:], "|") {
			switch {
			case s == "|":
				b.Add(b.Nonterminal(f[0]), body, Position{i + 1, 1})
				body = nil
			case s == "ε":
			case len(s) > 2 && s[0] == '"':
				body = append(body, b.Terminal(s[1:len(s)-1]))
			case heads[s] || len(s) == 1 && unicode.IsUpper(rune(s[0])):
				body = append(body, b.Nonterminal(s))
			default:
				body = append(body, b.Terminal(s))
			}
		}
	}
	return b.Grammar(), nil, nil
}
