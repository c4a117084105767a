package symbols

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// whyGenerating says why the nonterminal a derives some word, or why it does not.
func whyGenerating(g *grammar.Grammar, a grammar.Symbol) string {
	shortest := analysis.NewShortest(g)
	if shortest.Length(a) != analysis.NoWord {
		if word := shortest.Example(a); word != nil {
			return fmt.Sprintf("it derives %v, starting with %s", g.FormatWord(word), g.FormatRule(shortest.Rule(a)))
		}
		return "it derives a word, starting with " + g.FormatRule(shortest.Rule(a))
	}
	var stuck []grammar.Symbol
	for _, r := range g.RulesOf(a) {
		stuck = append(stuck, r.Body[slices.IndexFunc(r.Body, func(x grammar.Symbol) bool { return shortest.Length(x) == analysis.NoWord })])
	}
	switch texts := explain.Names(g, stuck); {
	case texts == nil:
		return "it has no rule"
	case len(texts) == 1 && stuck[0] == a:
		return fmt.Sprintf("every rule of %[1]s uses %[1]s again, so no derivation from it ends", g.Format(a))
	default:
		return fmt.Sprintf("every rule of %s uses %s, from which no derivation ends", g.Format(a), phrase.Choice(texts))
	}
}

// whyReachable says why some sentential form has x, or why none does.
func whyReachable(g *grammar.Grammar, x grammar.Symbol) string {
	if x == grammar.Start {
		return "it is the start symbol"
	}
	via := map[grammar.Symbol]grammar.Rule{}
	for todo := []grammar.Symbol{grammar.Start}; len(todo) > 0; todo = todo[1:] {
		for _, r := range g.RulesOf(todo[0]) {
			for _, y := range r.Body {
				if _, seen := via[y]; !seen && y != grammar.Start {
					via[y] = r
					if !y.IsTerminal() {
						todo = append(todo, y)
					}
				}
			}
		}
	}
	if _, ok := via[x]; ok {
		var rules []grammar.Rule
		for ; x != grammar.Start; x = via[x].Head {
			rules = append(rules, via[x])
		}
		slices.Reverse(rules)
		return "the start symbol leads to it by " + explain.Rules(g, rules...)
	}
	var heads []grammar.Symbol
	for _, p := range explain.Occurrences(g, x) {
		heads = append(heads, p.Rule.Head)
	}
	if heads == nil {
		return "it is on no right side"
	}
	return fmt.Sprintf("it occurs only in rules of %s, which the start symbol never leads to", phrase.List(explain.Names(g, heads)))
}

// whyUseful says why the derivation of some word has the nonterminal a, or why none does.
func whyUseful(g *grammar.Grammar, a grammar.Symbol) string {
	shortest := analysis.NewShortest(g)
	contexts := shortest.Contexts()
	switch {
	case shortest.Length(a) == analysis.NoWord:
		return whyGenerating(g, a)
	case !analysis.Reachable(g)[a]:
		return whyReachable(g, a)
	case contexts.Length(a) == analysis.NoWord:
		return "it is generating and reachable, but every sentential form that has it also has a nonterminal that derives no word"
	case shortest.Example(a) == nil || contexts.Length(a) > longestContext:
		return "it derives a word, and so does everything around it in " + explain.Rules(g, explain.RulesAt(contexts.Chain(a))...)
	}
	return fmt.Sprintf("it occurs in a derivation of %v", g.FormatWord(contexts.Embed(a, shortest.Word(a))))
}

// longestContext is the most terminals shown around a nonterminal's own word.
const longestContext = 200
