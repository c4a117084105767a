package analysis

// FIRST(A) holds the terminals that begin a sentential form derived from A. It
// includes FIRST(X) for each X that can lead a rule of A, so one pass over that
// graph finds all the sets, with O(|G|) unions. Useless rules count, as they do
// in the textbook algorithm.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// First knows the FIRST sets of a grammar. A set holds the Index of each of
// its terminals. It never holds ε: ask Nullable.
type First struct {
	g        *grammar.Grammar
	nullable []bool
	sets     []bitset.Set
}

// NewFirst computes the FIRST sets of g.
func NewFirst(g *grammar.Grammar, budget *work.Budget) *First {
	f := &First{g: g, nullable: Nullable(g), sets: terminalSets(g, budget)}
	includes := make([][]grammar.Symbol, len(f.sets))
	for _, r := range g.Rules() {
		for _, x := range Leading(r.Body, f.nullable) {
			if x.IsTerminal() {
				f.sets[r.Head].Add(x.Index())
			} else {
				includes[r.Head] = append(includes[r.Head], x)
			}
		}
	}
	graph.Propagate(f.sets, includes)
	return f
}

// terminalSets returns an empty set for each nonterminal. It pays for them, and
// for a few unions at each symbol of the grammar.
func terminalSets(g *grammar.Grammar, budget *work.Budget) []bitset.Set {
	n, size := len(g.Nonterminals()), len(g.Terminals())+1
	budget.Spend((work.WordBytes*n + Size(g)) * (2*work.Call + bitset.Words(size)))
	return bitset.Many(n, size)
}

// SymbolBytes is the size of one symbol in a rule.
const SymbolBytes = 4

// Size returns the number of symbols in the rules of g, heads included.
func Size(g *grammar.Grammar) int {
	size := 0
	for _, r := range g.Rules() {
		size += 1 + len(r.Body)
	}
	return size
}

// Of returns a new set with the terminals that can begin the symbols.
func (f *First) Of(symbols ...grammar.Symbol) bitset.Set {
	var set bitset.Set
	f.AddTo(&set, symbols...)
	return set
}

// AddTo adds to set the terminals that can begin the symbols.
func (f *First) AddTo(set *bitset.Set, symbols ...grammar.Symbol) {
	for _, x := range Leading(symbols, f.nullable) {
		if x.IsTerminal() {
			set.Add(x.Index())
		} else {
			set.AddAll(f.sets[x])
		}
	}
}

// Has reports whether the terminal t can begin the symbols.
func (f *First) Has(t grammar.Symbol, symbols ...grammar.Symbol) bool {
	return slices.ContainsFunc(Leading(symbols, f.nullable), func(x grammar.Symbol) bool {
		return x == t || !x.IsTerminal() && f.sets[x].Has(t.Index())
	})
}

// Nullable reports whether the symbols derive ε.
func (f *First) Nullable(symbols ...grammar.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return x.IsTerminal() || !f.nullable[x] })
}

// Why returns a shortest chain of rules by which the terminal t begins the
// symbols. Each place has only nullable symbols before it and holds the head of
// the next rule; the last holds t. The chain is empty if t itself leads the
// symbols, or cannot begin them.
func (f *First) Why(t grammar.Symbol, symbols ...grammar.Symbol) []Place {
	sources := Leading(symbols, f.nullable)
	if slices.Contains(sources, t) {
		return nil
	}
	return leftChain(f.g, f.nullable, sources, t)
}
