package notation

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var antlrStart = lazy.Regexp(`(?m)^[ \t]*(?:parser +)?grammar +\w+ *;`)

func isANTLR(text string) bool {
	return strings.Contains(text, "grammar ") && antlrStart.MatchString(text)
}

// readANTLR reads the parser rules of an ANTLR grammar. A token that stands for one
// literal is that terminal, and any other is a terminal of its own name.
func readANTLR(text string, e *exercise, n *notes) (*source, *Remark) {
	header := antlrStart.FindStringIndex(text)
	rules, _, _ := strings.Cut(text[header[1]:], "```")
	tokens, err := yaccTokens(strings.Repeat("\n", strings.Count(text[:header[1]], "\n")) + rules)
	if err != nil {
		return nil, err
	}
	src := &source{exact: true, ebnf: true}
	literals := map[string]string{}
	for len(tokens) > 0 {
		end := slices.IndexFunc(tokens, func(t token) bool { return t.is(";") })
		if end < 0 {
			return nil, problem(tokens[0].pos.Line, "the rule from here on does not end; close it with a semicolon")
		}
		s, isRule := antlrRule(tokens[:end])
		switch {
		case !isRule:
		case !unicode.IsUpper(chars.First(s.head.text)):
			src.statements = append(src.statements, s)
		case len(s.body) == 1 && s.body[0].kind == quotedToken:
			literals[s.head.text] = s.body[0].text
		case isChoiceOfTerminals(s.body, e):
			src.statements = append(src.statements, s)
			literals[s.head.text] = ""
		}
		tokens = tokens[end+1:]
	}
	if len(src.statements) == 0 {
		return nil, problem(0, "there are no parser rules; write each as name : symbols ;")
	}
	for _, s := range src.statements {
		for i, t := range s.body {
			literal, isKnown := literals[t.text]
			if t.kind == wordToken && unicode.IsUpper(chars.First(t.text)) && (!isKnown || literal != "") {
				aliases := map[string]string{t.text: cmp.Or(literal, t.text)}
				if e.terminals[strings.ToLower(t.text)] && !e.terminals[literal] {
					aliases = nil
				}
				s.body[i] = yaccSymbol(t, set{t.text: true}, aliases, e)
			}
		}
	}
	n.add(0, "This is read as a context-free grammar: the order of alternatives sets no precedence, as it would in ANTLR.")
	return src, nil
}

// antlrRule takes the tokens up to a semicolon, and drops labels and EOF.
func antlrRule(tokens []token) (statement, bool) {
	colon := slices.IndexFunc(tokens, func(t token) bool { return t.is(":") })
	for colon > 0 && colon+1 < len(tokens) && tokens[colon+1].is(":") { // @parser::members
		tokens = tokens[colon+2:]
		colon = slices.IndexFunc(tokens, func(t token) bool { return t.is(":") })
	}
	at := colon - 1
	for at > 0 && (tokens[at].text == "returns" || tokens[at].text == "locals") {
		at--
	}
	if at < 0 || tokens[at].kind != wordToken {
		return statement{}, false
	}
	s := statement{head: tokens[at], arrow: tokens[colon]}
	for rest := tokens[colon+1:]; len(rest) > 0; rest = rest[1:] {
		switch t := rest[0]; {
		case t.is("#") && len(rest) > 1, len(rest) > 1 && rest[1].is("="):
			rest = rest[1:]
		case len(rest) > 2 && t.kind == wordToken && rest[1].is("+") && rest[2].is("="):
			rest = rest[2:]
		case t.kind != wordToken || t.text != "EOF":
			s.body = append(s.body, t)
		}
	}
	return s, true
}

// isChoiceOfTerminals recognises OP : '+' | '-' where the exercise has those terminals.
func isChoiceOfTerminals(body []token, e *exercise) bool {
	return len(body) > 2 && !slices.ContainsFunc(body, func(t token) bool { return !isBar(t) && (t.kind != quotedToken || !e.terminals[t.text]) })
}
