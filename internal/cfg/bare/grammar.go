// Package bare holds grammars without names or positions, which the prover
// rewrites many times for each answer. No function changes its argument.
package bare

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A Form is a string of terminals and nonterminals.
type Form = []grammar.Symbol

// SymbolBytes is the size of one symbol of a Form.
const SymbolBytes = analysis.SymbolBytes

// A Grammar lists the right sides of each nonterminal. Its start symbol is
// grammar.Start, and its terminals have the indexes below Letters.
type Grammar struct {
	Letters int
	Rules   [][]Form
}

// From returns g with its symbols numbered as they are.
func From(g *grammar.Grammar) *Grammar {
	h := &Grammar{Letters: len(g.Terminals()), Rules: make([][]Form, len(g.Nonterminals()))}
	for _, r := range g.Rules() {
		h.Rules[r.Head] = append(h.Rules[r.Head], r.Body)
	}
	return h
}

// Size counts the symbols of g, heads included.
func (g *Grammar) Size() int {
	n := len(g.Rules)
	for _, forms := range g.Rules {
		for _, f := range forms {
			n += 1 + len(f)
		}
	}
	return n
}

// Add appends a nonterminal with those right sides.
func (g *Grammar) Add(forms ...Form) grammar.Symbol {
	g.Rules = append(g.Rules, forms)
	return grammar.Symbol(len(g.Rules) - 1)
}

// mapped returns g with each right side replaced by change's answer.
func (g *Grammar) mapped(change func(Form) Form) *Grammar {
	h := &Grammar{Letters: g.Letters, Rules: make([][]Form, len(g.Rules))}
	for a, forms := range g.Rules {
		h.Rules[a] = make([]Form, len(forms))
		for i, f := range forms {
			h.Rules[a][i] = change(f)
		}
	}
	return h
}

// Mirror returns a grammar for the reversed words.
func (g *Grammar) Mirror(budget *work.Budget) *Grammar {
	budget.Spend(SymbolBytes * g.Size())
	return g.mapped(Reversed)
}

// Reversed returns a copy of f, last symbol first.
func Reversed(f Form) Form {
	f = slices.Clone(f)
	slices.Reverse(f)
	return f
}

// shifted returns g's rules with by added to every nonterminal in them.
func (g *Grammar) shifted(by int) [][]Form {
	return g.mapped(func(f Form) Form {
		return rename(f, func(a grammar.Symbol) grammar.Symbol { return a + grammar.Symbol(by) })
	}).Rules
}

func rename(f Form, to func(grammar.Symbol) grammar.Symbol) Form {
	f = slices.Clone(f)
	for i, x := range f {
		if !x.IsTerminal() {
			f[i] = to(x)
		}
	}
	return f
}

// StartingWith returns g beneath a new start symbol with those right sides.
func (g *Grammar) StartingWith(forms []Form, budget *work.Budget) *Grammar {
	budget.Spend(SymbolBytes * g.Size())
	both := &Grammar{Letters: g.Letters, Rules: append([][]Form{forms}, g.Rules...)}
	both.Rules = both.shifted(1)
	return both
}

// Nullable tells which nonterminals derive ε.
func (g *Grammar) Nullable(budget *work.Budget) []bool { return g.deriving(false, budget) }

// deriving tells which nonterminals derive a word, with or without terminals.
func (g *Grammar) deriving(terminals bool, budget *work.Budget) []bool {
	derives := make([]bool, len(g.Rules))
	blocks := func(x grammar.Symbol) bool { return x.IsTerminal() && !terminals || !x.IsTerminal() && !derives[x] }
	for changed, size := true, g.Size(); changed; {
		budget.Spend(size)
		changed = false
		for a, forms := range slices.Backward(g.Rules) {
			if !derives[a] && slices.ContainsFunc(forms, func(f Form) bool { return !slices.ContainsFunc(f, blocks) }) {
				derives[a], changed = true, true
			}
		}
	}
	return derives
}

// Components returns the sets of mutually recursive nonterminals, each after
// those it uses, and the index of each nonterminal's set.
func (g *Grammar) Components() (components [][]grammar.Symbol, of []int) {
	uses := make([][]grammar.Symbol, len(g.Rules))
	for a, forms := range g.Rules {
		for _, f := range forms {
			for _, x := range f {
				if !x.IsTerminal() {
					uses[a] = append(uses[a], x)
				}
			}
		}
	}
	return graph.Components(uses)
}

// Set sorts forms in place, shortest first, and drops repeats.
func Set(forms []Form) []Form {
	slices.SortFunc(forms, compare)
	return slices.CompactFunc(forms, slices.Equal)
}

func compare(f, g Form) int {
	if len(f) != len(g) {
		return len(f) - len(g)
	}
	return slices.Compare(f, g)
}

// Substituted returns g beside a copy of h, where the right sides of g name
// the nonterminal to[a] of h in place of each a that is listed.
func (g *Grammar) Substituted(to map[grammar.Symbol]grammar.Symbol, h *Grammar, budget *work.Budget) *Grammar {
	budget.Spend((SymbolBytes + work.Lookup) * (g.Size() + h.Size()))
	both := g.mapped(func(f Form) Form {
		return rename(f, func(a grammar.Symbol) grammar.Symbol {
			if b, ok := to[a]; ok {
				return b + grammar.Symbol(len(g.Rules))
			}
			return a
		})
	})
	both.Rules = append(both.Rules, h.shifted(len(g.Rules))...)
	return both
}

// PassCost is the work of a pass that copies the rules of g into a few new tables.
func (g *Grammar) PassCost() int { return work.NewMap + SymbolBytes*g.Size() }
