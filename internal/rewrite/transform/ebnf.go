package transform

// Arden's rule turns direct recursion into repetition: A -> A α | β A | γ has the
// words of A -> { β } γ { α }. An ε among the γ makes them an option. The cost is linear.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// EBNF writes direct list recursion and ε-rules with operators. The nonterminals
// in except keep their recursion.
func EBNF(g *grammar.Grammar, except []string, budget *work.Budget) (Result, error) {
	const readCost = 200 // units to print a symbol and read it back
	budget.Spend(readCost * analysis.Size(g))
	var lines []string
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		if !g.IsHelper(a) && len(g.RulesOf(a)) > 0 {
			lines = append(lines, g.Format(a)+" -> "+withOperators(g, a, !slices.Contains(except, g.Name(a))))
		}
	}
	written, _, err := grammar.Read(strings.Join(lines, "\n"), grammar.Context{Terminals: g.Terminals()})
	if err != nil {
		return Result{}, fmt.Errorf("cannot write this grammar in EBNF: %w", err)
	}
	const how = "A -> A α | γ becomes A -> γ { α }, and A -> β A | γ becomes A -> { β } γ. An ε among the alternatives makes the others optional."
	return Result{written, []Step{{"Replace recursion by repetition, and ε by options", how, written}}}, nil
}

func withOperators(g *grammar.Grammar, a grammar.Symbol, unroll bool) string {
	var before, base, after []string
	optional := false
	for _, r := range g.RulesOf(a) {
		switch last := len(r.Body) - 1; {
		case last < 0:
			optional = true
		case last == 0 && r.Body[0] == a: // it adds no word
		case unroll && r.Body[0] == a:
			after = append(after, quoted(g, r.Body[1:]))
		case unroll && r.Body[last] == a:
			before = append(before, quoted(g, r.Body[:last]))
		default:
			base = append(base, quoted(g, r.Body))
		}
	}
	if base == nil && !optional {
		return g.Format(a) // it derives no word
	}
	var parts []string
	add := func(open string, alternatives []string, end string) {
		if alternatives != nil {
			parts = append(parts, open+strings.Join(alternatives, " | ")+end)
		}
	}
	add("{ ", before, " }")
	switch {
	case optional:
		add("[ ", base, " ]")
	case len(base) > 1 && len(before)+len(after) > 0:
		add("( ", base, " )")
	default:
		add("", base, "")
	}
	add("{ ", after, " }")
	if parts == nil {
		return "ε"
	}
	return strings.Join(parts, " ")
}

// quoted prints symbols so that no terminal can pass for an operator.
func quoted(g *grammar.Grammar, symbols []grammar.Symbol) string {
	texts := make([]string, len(symbols))
	for i, x := range symbols {
		texts[i] = g.Format(x)
		if x.IsTerminal() {
			texts[i] = notation.Quote(g.Name(x))
		}
	}
	return strings.Join(texts, " ")
}
