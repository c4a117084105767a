package regular

// The product of a grammar and an automaton (Bar-Hillel, Perles and Shamir) has
// a nonterminal for the words of A that lead from state p to state q. Finding
// which of them have words takes O(|G| n³) a round.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// A Product knows where the words of each nonterminal lead in an automaton.
type Product struct {
	g      *bare.Grammar
	d      *DFA
	leads  [][]bitset.Set // by nonterminal, then state
	budget *work.Budget
}

// NewProduct runs d on g.
func NewProduct(g *bare.Grammar, d *DFA, budget *work.Budget) *Product {
	n := len(d.Next)
	budget.Spend(len(g.Rules) * n * work.WordBytes * (1 + bitset.Words(n)))
	p := &Product{g: g, d: d, leads: make([][]bitset.Set, len(g.Rules)), budget: budget}
	for a := range p.leads {
		p.leads[a] = bitset.Many(n, n)
	}
	for changed := true; changed; {
		changed = false
		for a, forms := range slices.Backward(g.Rules) {
			for _, f := range forms {
				for q := range n {
					changed = p.leads[a][q].AddAll(p.run(q, f)) || changed
				}
			}
		}
	}
	return p
}

// run returns the states to which the words of f lead.
func (p *Product) run(from int, f bare.Form) bitset.Set {
	var states bitset.Set
	states.Add(from)
	for _, x := range f {
		p.budget.Spend(work.Allocation)
		var next bitset.Set
		for q := range states.All() {
			p.budget.Spend(work.Call)
			if !x.IsTerminal() {
				next.AddAll(p.leads[x][q])
			} else if to := p.d.Next[q][x.Index()]; to != Dead {
				next.Add(to)
			}
		}
		states = next
	}
	return states
}

// Grammar returns a reduced grammar for the words that end in the wanted states.
// It has that many letters: label gives one for each letter and the state it leads to.
func (p *Product) Grammar(wanted func(state int) bool, letters int, label func(letter, to int) int) *bare.Grammar {
	type triple struct {
		a        grammar.Symbol
		from, to int
	}
	h := &bare.Grammar{Letters: letters, Rules: make([][]bare.Form, 1)}
	triples, number := make([]triple, 1), map[triple]grammar.Symbol{}
	var extend func(head int, done, rest bare.Form, from, to int)
	extend = func(head int, done, rest bare.Form, from, to int) {
		if len(rest) == 0 {
			p.budget.Spend(work.SliceBytes + work.Allocation + work.Call + bare.SymbolBytes*len(done))
			h.Rules[head] = append(h.Rules[head], slices.Clone(done))
			return
		}
		for q := range p.run(from, rest[:1]).All() {
			if !p.run(q, rest[1:]).Has(to) {
				continue
			}
			x := rest[0]
			if t := (triple{x, from, q}); x.IsTerminal() {
				x = grammar.Terminal(label(x.Index(), q))
			} else if known := number[t]; known != 0 {
				x = known
			} else {
				x = h.Add()
				triples, number[t] = append(triples, t), x
			}
			extend(head, append(done, x), rest[1:], q, to)
		}
	}
	for q := range p.leads[grammar.Start][0].All() {
		if wanted(q) {
			extend(0, nil, bare.Form{grammar.Start}, 0, q)
		}
	}
	for head := 1; head < len(triples); head++ {
		t := triples[head]
		for _, f := range p.g.Rules[t.a] {
			if p.run(t.from, f).Has(t.to) {
				extend(head, nil, f, t.from, t.to)
			}
		}
	}
	return h.Reduced(p.budget)
}
