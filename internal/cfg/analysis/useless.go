package analysis

// Generating, reachable and useful nonterminals, each in O(|G| log |G|).

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// ReduceCost is the work of Reduce, or of building a grammar, for each symbol in its rules.
const ReduceCost = 3*work.Allocation + 4*work.Lookup

// Generating tells, for each nonterminal, whether it derives some word.
func Generating(g *grammar.Grammar) []bool {
	generating := make([]bool, len(g.Nonterminals()))
	for a, length := range NewShortest(g).length {
		generating[a] = length != NoWord
	}
	return generating
}

// Reachable tells, for each nonterminal, whether some sentential form has it.
func Reachable(g *grammar.Grammar) []bool {
	reachable := make([]bool, len(g.Nonterminals()))
	reachable[grammar.Start] = true
	for todo := []grammar.Symbol{grammar.Start}; len(todo) > 0; todo = todo[1:] {
		for _, r := range g.RulesOf(todo[0]) {
			for _, x := range r.Body {
				if !x.IsTerminal() && !reachable[x] {
					reachable[x] = true
					todo = append(todo, x)
				}
			}
		}
	}
	return reachable
}

// Useful tells, for each nonterminal, whether the derivation of some word has
// it. That is stronger than being both generating and reachable.
func Useful(g *grammar.Grammar) []bool {
	useful := make([]bool, len(g.Nonterminals()))
	for a, via := range NewShortest(g).Contexts().via {
		useful[a] = via.length != NoWord
	}
	return useful
}

// Reduce returns g without its useless nonterminals and the rules that name
// them. Names and positions stay. An empty language keeps its start symbol.
func Reduce(g *grammar.Grammar) *grammar.Grammar {
	useful := Useful(g)
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for a, keep := range useful {
		if keep {
			b.Import(g, grammar.Symbol(a))
		}
	}
	var body []grammar.Symbol
	for _, r := range g.Rules() {
		keep := useful[r.Head]
		for _, x := range r.Body {
			keep = keep && (x.IsTerminal() || useful[x])
		}
		if !keep {
			continue
		}
		body = body[:0]
		for _, x := range r.Body {
			body = append(body, b.Import(g, x))
		}
		b.Add(b.Import(g, r.Head), body, r.Pos)
	}
	return b.Grammar()
}

// Reduced is like Reduce, but returns g itself if it has nothing useless.
func Reduced(g *grammar.Grammar) *grammar.Grammar {
	used := make([]bool, len(g.Terminals()))
	for _, r := range g.Rules() {
		for _, x := range r.Body {
			if x.IsTerminal() {
				used[x.Index()] = true
			}
		}
	}
	if slices.Contains(used, false) || slices.Contains(Useful(g), false) {
		return Reduce(g)
	}
	return g
}
