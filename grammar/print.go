package grammar

import (
	"strings"
	"unicode"
)

// String prints one spaced line a nonterminal, start first. The text reads
// back as the same grammar.
func (g *Grammar) String() string {
	var lines []string
	for a := range Symbol(len(g.nonterminals)) {
		rules := g.RulesOf(a)
		if g.IsHelper(a) || len(rules) == 0 {
			continue
		}
		bodies := make([]string, len(rules))
		for i, r := range rules {
			bodies[i] = g.Format(r.Body...)
		}
		lines = append(lines, g.Format(a)+" -> "+strings.Join(bodies, " | "))
	}
	return strings.Join(lines, "\n")
}

// FormatRule prints r as "A -> x y".
func (g *Grammar) FormatRule(r Rule) string { return g.Format(r.Head) + " -> " + g.Format(r.Body...) }

// Format prints symbols as they appear in String, and no symbols as ε.
func (g *Grammar) Format(symbols ...Symbol) string {
	if len(symbols) == 0 {
		return "ε"
	}
	parts := make([]string, len(symbols))
	for i, s := range symbols {
		parts[i] = g.Name(s)
		if s.IsTerminal() && (parts[i] == "|" || strings.ContainsFunc(parts[i], unicode.IsUpper)) {
			parts[i] = `"` + parts[i] + `"`
		}
	}
	return strings.Join(parts, " ")
}
