package analysis

// FOLLOW(A) holds the terminals that can come right after A, and the end
// marker if A can come last. For each rule B -> α A β it includes FIRST(β), and
// FOLLOW(B) too if β is nullable. That takes O(|G|) unions. Useless rules
// count, as they do in the textbook algorithm.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// End returns the end marker: a terminal after all those of g, with no name.
func End(g *grammar.Grammar) grammar.Symbol { return grammar.Terminal(len(g.Terminals())) }

// Follow knows the FOLLOW sets of a grammar. A set holds the Index of each of
// its terminals, End among them.
type Follow struct {
	first *First
	sets  []bitset.Set
}

// Follow computes the FOLLOW sets.
func (f *First) Follow(budget *work.Budget) *Follow {
	sets := terminalSets(f.g, budget)
	sets[grammar.Start].Add(End(f.g).Index())
	includes := make([][]grammar.Symbol, len(sets))
	var rest bitset.Set // FIRST of what stands to the right
	for _, r := range f.g.Rules() {
		clear(rest)
		last := true
		for _, x := range slices.Backward(r.Body) {
			if !x.IsTerminal() {
				sets[x].AddAll(rest)
				if last {
					includes[x] = append(includes[x], r.Head)
				}
			}
			if !f.Nullable(x) {
				clear(rest)
				last = false
			}
			f.AddTo(&rest, x)
		}
	}
	graph.Propagate(sets, includes)
	return &Follow{f, sets}
}

// Of returns FOLLOW(a). Callers must not change it.
func (f *Follow) Of(a grammar.Symbol) bitset.Set { return f.sets[a] }

// Why returns a shortest chain of rules that puts t in FOLLOW(a). The first
// place holds a, and each later one the head of the rule before. What stands
// after the last place can begin with t, and what stands after the others is
// nullable. For End, all that is nullable and the last head is the start symbol.
// The chain is empty if t does not follow a, and for End after the start symbol.
func (f *Follow) Why(t, a grammar.Symbol) []Place {
	g := f.first.g
	// One place at which t follows each nonterminal, and all where it comes last.
	direct := make([]*Place, len(f.sets))
	lastIn := make([][]Place, len(f.sets))
	for _, r := range g.Rules() {
		follows, last := false, true
		for i, x := range slices.Backward(r.Body) {
			if !x.IsTerminal() && follows && direct[x] == nil {
				direct[x] = &Place{r, i}
			}
			if !x.IsTerminal() && last {
				lastIn[x] = append(lastIn[x], Place{r, i})
			}
			follows = f.first.Has(t, x) || follows && f.first.Nullable(x)
			last = last && f.first.Nullable(x)
		}
	}
	via := make([]*Place, len(f.sets))
	for todo := []grammar.Symbol{a}; len(todo) > 0; todo = todo[1:] {
		b := todo[0]
		if direct[b] != nil || b == grammar.Start && t == End(g) {
			var chain []Place
			if direct[b] != nil {
				chain = append(chain, *direct[b])
			}
			for ; b != a; b = via[b].Symbol() {
				chain = append(chain, *via[b])
			}
			slices.Reverse(chain)
			return chain
		}
		for i, p := range lastIn[b] {
			if head := p.Rule.Head; head != a && via[head] == nil {
				via[head] = &lastIn[b][i]
				todo = append(todo, head)
			}
		}
	}
	return nil
}
