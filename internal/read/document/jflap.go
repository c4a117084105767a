package document

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// A JFLAP grammar becomes one rule a line, in the file's order, as
// <S> -> "a""b" <S>. Terminals touch, so that the reader may join "i""d" where
// the exercise has the terminal id.

var jflapStart = regexp.MustCompile(`^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<structure(>\s*(&#13;\s*)?(<|$)| \w+=)`)

// maxDeclared limits JFLAP 8's alphabets, which every symbol is sought in.
const maxDeclared = 500

var jflapKinds = map[string]string{
	"fa": "finite automaton", "fsa": "finite automaton", "editor_panel": "automaton",
	"turing": "Turing machine", "turingbb": "Turing machine",
	"mealy": "Mealy machine", "moore": "Moore machine", "lsystem": "L-system",
	"re": "regular expression", "regex": "regular expression",
}

// JFLAP shows an empty field as λ or ε, and students type in what they see.
var jflapEmpty = []string{"", "λ", "ε", "ϵ", "Λ"}

func isJFLAP(text string) bool { return jflapStart.MatchString(text) }

// A jflapGrammar has productions as typed. Only JFLAP 8 declares the rest.
type jflapGrammar struct {
	productions          [][2]string
	start                string
	variables, terminals []string
}

func jflapText(source string) (string, error) {
	root, err := parseXML(source)
	if err != nil {
		return "", fmt.Errorf("the JFLAP file %w", err)
	}
	kind := cmp.Or(root.attribute("type"), root.find("type").content())
	if inner := root.find("structure", "structure"); kind == "editor_panel" && inner.attribute("type") == "pda" {
		root, kind = inner, "pda"
	}
	if kind == "pda" {
		return jflapPDAText(root)
	}
	if kind != "grammar" {
		return "", fmt.Errorf("the file is a JFLAP %s, not a grammar or a pushdown automaton; choose the one that is asked for in JFLAP's menu, and hand in that file",
			cmp.Or(jflapKinds[kind], "file of another kind"))
	}
	var g jflapGrammar
	g.collect(root, "left", "right")
	for _, part := range root.all("structure") {
		switch part.attribute("type") {
		case "production_set":
			g.collect(part, "lhs", "rhs")
		case "start_var":
			g.start = part.find("value").content()
		case "variable_alph":
			g.variables = alphabet(part)
		case "terminal_alph":
			g.terminals = alphabet(part)
		}
	}
	if len(g.variables)+len(g.terminals) > maxDeclared {
		return "", fmt.Errorf("the JFLAP file declares more than the limit of %d symbols; %s", maxDeclared, handIn)
	}
	return g.text()
}

func (g *jflapGrammar) collect(parent *element, left, right string) {
	for _, p := range parent.all("production") {
		if production := [2]string{p.find(left).content(), p.find(right).content()}; production != [2]string{} {
			g.productions = append(g.productions, production)
		}
	}
}

func alphabet(part *element) []string {
	var names []string
	for _, symbol := range part.all("symbol") {
		names = append(names, symbol.content())
	}
	return names
}

func (g *jflapGrammar) text() (string, error) {
	if len(g.productions) == 0 {
		return "", errors.New("the JFLAP grammar has no productions; enter them, save again and hand in the new file")
	}
	var text strings.Builder
	start := g.start
	for i, p := range g.productions {
		head, isVariable := g.firstSymbol(p[0])
		if !isVariable || head != p[0] {
			return "", fmt.Errorf("the JFLAP grammar is not context-free: production %d is %.40s -> %.40s; "+
				"put exactly one variable on the left of each", i+1, p[0], cmp.Or(p[1], "λ"))
		}
		start = cmp.Or(start, head)
		text.WriteString(variable(head) + " ->" + g.body(p[1]) + "\n")
	}
	return text.String() + "Start: " + variable(start) + "\n", nil
}

func (g *jflapGrammar) body(typed string) string {
	if slices.Contains(jflapEmpty, typed) {
		return " ε"
	}
	var body strings.Builder
	touching := false
	for typed != "" {
		name, isVariable := g.firstSymbol(typed)
		typed = typed[len(name):]
		switch {
		case isVariable:
			body.WriteString(" " + variable(name))
			touching = false
		case strings.TrimSpace(name) == "":
			touching = false
		case touching:
			body.WriteString(notation.Quote(name))
		default:
			body.WriteString(" " + notation.Quote(name))
			touching = true
		}
	}
	return body.String()
}

func variable(name string) string {
	if notation.IsBareName(name) {
		return "<" + name + ">"
	}
	return "<" + notation.Quote(name) + ">"
}

// firstSymbol takes the longest declared symbol, else one character.
func (g *jflapGrammar) firstSymbol(s string) (name string, isVariable bool) {
	for kind, names := range [][]string{g.terminals, g.variables} {
		for _, n := range names {
			if len(n) > len(name) && strings.HasPrefix(s, n) {
				name, isVariable = n, kind == 1
			}
		}
	}
	if name != "" {
		return name, isVariable
	}
	r, size := utf8.DecodeRuneInString(s)
	return s[:size], unicode.IsUpper(r)
}
