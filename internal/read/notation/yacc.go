package notation

import (
	"regexp"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var yaccStart = regexp.MustCompile(`(?m)^[ \t]*(?:%token[ \t<]|%%\s*(?:/\*[^*]*\*/\s*|//.*\s*)*[\w.]+\s*:)`)

func isYacc(text string) bool {
	return (strings.Contains(text, "%%") || strings.Contains(text, "%token")) && !strings.Contains(text, `\begin{`) && yaccStart.MatchString(text)
}

// yaccTokens cuts a yacc or bison file into tokens, without its comments and code.
func yaccTokens(text string) ([]token, *Remark) {
	var tokens []token
	l := blocks.Line{Text: text}.WithColumns()
	line, lineStart, separators := 1, 0, 0
	var x lexer
	for at := 0; at < len(text) && separators < 2; {
		rest := text[at:]
		t := token{kind: markToken, gap: 1, pos: Position{line, l.Column(at) - l.Column(lineStart) + 1}}
		var n int
		keep := false
		switch r := chars.First(rest); {
		case strings.TrimSpace(string(r)) == "":
			n = len(string(r))
		case strings.HasPrefix(rest, "```") || strings.HasPrefix(rest, "//"):
			n = through(rest, "\n", len(rest))
		case strings.HasPrefix(rest, "/*"):
			n = 2 + through(rest[2:], "*/", -3)
		case strings.HasPrefix(rest, "%{"):
			n = through(rest, "%}", -1)
		case r == '{':
			n = actionLength(rest)
		case strings.HasPrefix(rest, "%%"):
			n, keep, separators = 2, true, separators+1
		case r == '\'' || r == '"':
			x.unclosed = [2]bool{}
			if t.text, n = x.quoted(rest[:through(chars.Head(rest, 400), "\n", min(len(rest), 400))]); n == 0 {
				n = -1
			}
			t.kind, keep = quotedToken, true
		case r == '<' || r == '[': // a type, or a name for a value
			n = through(chars.Head(rest, 100), map[rune]string{'<': ">", '[': "]"}[r], -1)
		case r == '%' || r == '_' || chars.IsAlphanumeric(r):
			n = len(string(r))
			n += chars.Span(rest[n:], func(r rune) bool { return chars.IsAlphanumeric(r) || strings.ContainsRune("_.-", r) })
			t.kind, keep = wordToken, true
		case r == '|':
			n, t.kind, keep = 1, barToken, true
		default:
			n, keep = len(string(r)), true
		}
		if len(tokens) > maxSymbols {
			return nil, tooManySymbols(line)
		}
		if n < 0 {
			return nil, problem(line, "%s is never closed; close it", cite(chars.Head(rest, 1)))
		}
		if t.typed = rest[:n]; keep {
			if t.kind != quotedToken {
				t.text = t.typed
			}
			tokens = append(tokens, t)
		}
		if last := strings.LastIndexByte(t.typed, '\n'); last >= 0 {
			line, lineStart = line+strings.Count(t.typed, "\n"), at+last+1
		}
		at += n
	}
	return tokens, nil
}

// through returns the length of s up to and including end, or else otherwise.
func through(s, end string, otherwise int) int {
	if at := strings.Index(s, end); at >= 0 {
		return at + len(end)
	}
	return otherwise
}

// actionLength returns the length of the C block that s starts with, or -1.
func actionLength(s string) int {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return i + 1
			}
		case c == '"' || c == '\'':
			for i++; i < len(s) && s[i] != c && s[i] != '\n'; i++ {
				if s[i] == '\\' {
					i++
				}
			}
		case strings.HasPrefix(s[i:], "/*"):
			i += through(s[i:], "*/", len(s)) - 1
		case strings.HasPrefix(s[i:], "//"):
			i += through(s[i:], "\n", len(s)) - 1
		}
	}
	return -1
}

var yaccPrecedences = chars.SetOf("%left %right %nonassoc %precedence")

// readYacc reads the declarations and rules of a yacc or bison file.
func readYacc(text string, e *exercise, n *notes) (*source, *Remark) {
	tokens, err := yaccTokens(text)
	if err != nil {
		return nil, err
	}
	src := &source{exact: true}
	declared, aliases := set{}, map[string]string{}
	directive, inRules := "", !strings.Contains(text, "%%")
	var open *statement
	for i := 0; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.is("%%"):
			inRules, open, directive = true, nil, ""
		case inRules && t.kind == wordToken && i+1 < len(tokens) && tokens[i+1].is(":"):
			src.statements = append(src.statements, statement{head: t, arrow: tokens[i+1]})
			open = &src.statements[len(src.statements)-1]
			i++
		case open != nil && (t.typed == "%prec" || t.typed == "%dprec"):
			i++
		case open != nil && (t.typed == "%empty" || t.is(";")):
		case t.kind == wordToken && t.text[0] == '%':
			if directive, open = t.text, nil; yaccPrecedences[directive] {
				n.add(t.pos.Line, "Precedence declarations are not part of a context-free grammar, so they are ignored.")
			}
		case open != nil && t.kind == markToken:
			return nil, problem(t.pos.Line, "%s is not a yacc symbol; put it in quotes", cite(t.text))
		case open != nil:
			open.body = append(open.body, yaccSymbol(t, declared, aliases, e))
		case directive == "%start" && t.kind == wordToken:
			src.start, directive = &tokens[i], ""
		case t.kind == wordToken && (directive == "%token" || yaccPrecedences[directive]):
			declared[t.text] = true
		case t.kind == quotedToken && directive == "%token" && tokens[i-1].kind == wordToken && t.typed[0] == '"':
			aliases[tokens[i-1].text] = t.text
		case inRules && directive == "":
			return nil, problem(t.pos.Line, "%s is not part of a rule; write each rule as name : symbols ;", cite(t.typed))
		}
	}
	if len(src.statements) == 0 {
		return nil, problem(0, "there are no rules; write each as name : symbols ; after the line %%%%")
	}
	return src, nil
}

// yaccSymbol quotes a declared token, in the spelling that the exercise uses.
func yaccSymbol(t token, declared set, aliases map[string]string, e *exercise) token {
	if t.kind != wordToken || !declared[t.text] {
		return t
	}
	t.kind = quotedToken
	if alias, ok := aliases[t.text]; ok && !e.terminals[t.text] {
		t.text = alias
	} else if lower := strings.ToLower(t.text); !e.terminals[t.text] && e.terminals[lower] {
		t.text = lower
	}
	return t
}
