// Package explain says in a sentence why a fact about a grammar holds, or why
// it does not, by naming the rules that decide it. Each reason is a clause that
// can follow a claim and a colon.
package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Terminal prints t, and the end marker as $, or as EOF where $ is a terminal.
func Terminal(g *grammar.Grammar, t grammar.Symbol) string {
	if t != analysis.End(g) {
		return g.Format(t)
	}
	marker := "$"
	for _, next := range []string{"EOF", "⊣", "#", "<end>"} {
		_, terminal := g.FindTerminal(marker)
		if _, nonterminal := g.FindNonterminal(marker); terminal || nonterminal {
			marker = next
		}
	}
	return marker
}

// Member is like Terminal for any symbol in a set. It quotes those that sets are
// written with.
func Member(g *grammar.Grammar, x grammar.Symbol) string {
	text := Terminal(g, x)
	if len(text) == 1 && strings.ContainsAny(text, ",{}") {
		return `"` + text + `"`
	}
	return text
}

// Rules lists rules as "A -> x, B -> y and C -> z".
func Rules(g *grammar.Grammar, rules ...grammar.Rule) string {
	var texts []string
	for _, r := range rules {
		texts = append(texts, g.FormatRule(r))
	}
	return phrase.List(texts)
}

// RulesAt returns the rule of each place.
func RulesAt(chain []analysis.Place) []grammar.Rule {
	var rules []grammar.Rule
	for _, p := range chain {
		rules = append(rules, p.Rule)
	}
	return rules
}

// LeftChain lists the rules of a chain of leading places, with the nullable
// symbols that it passes over.
func LeftChain(g *grammar.Grammar, chain []analysis.Place) string {
	return Rules(g, RulesAt(chain)...) + whereNullable(g, skippedBefore(chain))
}

// Derivation prints sentential forms with arrows between them.
func Derivation(g *grammar.Grammar, forms [][]grammar.Symbol) string {
	var texts []string
	for _, form := range forms {
		texts = append(texts, g.Format(form...))
	}
	return strings.Join(texts, " => ")
}

// Names prints the symbols, each once.
func Names(g *grammar.Grammar, symbols []grammar.Symbol) []string {
	var texts []string
	seen := map[grammar.Symbol]bool{}
	for _, x := range symbols {
		if !seen[x] {
			seen[x] = true
			texts = append(texts, Terminal(g, x))
		}
	}
	return texts
}

// whereNullable returns ", where A and B are nullable", or nothing for no symbols.
func whereNullable(g *grammar.Grammar, symbols []grammar.Symbol) string {
	texts := Names(g, symbols)
	if texts == nil {
		return ""
	}
	return ", where " + phrase.List(texts) + phrase.Agree(len(texts), " is", " are") + " nullable"
}

// skippedBefore returns the symbols to the left of each place.
func skippedBefore(chain []analysis.Place) []grammar.Symbol {
	var skipped []grammar.Symbol
	for _, p := range chain {
		skipped = append(skipped, p.Before()...)
	}
	return skipped
}

// Occurrences returns the places where x stands on a right side.
func Occurrences(g *grammar.Grammar, x grammar.Symbol) []analysis.Place {
	var places []analysis.Place
	for _, r := range g.Rules() {
		for i, y := range r.Body {
			if x == y {
				places = append(places, analysis.Place{Rule: r, Index: i})
			}
		}
	}
	return places
}

// distinct drops the rules that repeat the one before.
func distinct(rules []grammar.Rule) []grammar.Rule {
	return slices.CompactFunc(rules, func(x, y grammar.Rule) bool { return x.ID == y.ID })
}

// RulesOf is a sentence that recalls the rules of a.
func RulesOf(g *grammar.Grammar, a grammar.Symbol) string {
	rules := g.RulesOf(a)
	if len(rules) == 0 {
		return g.Format(a) + " has no rule."
	}
	return fmt.Sprintf("The %s of %s %s %s.", phrase.Agree(len(rules), "only rule", "rules"), g.Format(a), phrase.Agree(len(rules), "is", "are"), Rules(g, rules...))
}
