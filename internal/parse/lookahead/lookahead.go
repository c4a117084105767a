// Package lookahead computes with sets of words cut off after k terminals, as
// LL(k) and LR(k) need. A lookahead shorter than k is the end of the input.
//
// Each word is numbered when first met, and a set is a bit for each number. A
// concatenation costs at most k steps for each pair of a short word on the left
// and a word on the right. There can be |T|^k words, so everything is budgeted.
package lookahead

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

const empty = 0 // the number of ε

// Sets knows FIRST_k of every symbol of a grammar that has no useless symbol.
// The sets it returns are shared: callers must not change them.
type Sets struct {
	g      *grammar.Grammar
	k      int
	budget *work.Budget

	words  [][]grammar.Symbol
	longer map[extension]int
	short  bitset.Set // the words of fewer than k terminals

	ofTerminal    []bitset.Set
	ofNonterminal []bitset.Set
	ofSuffix      [][]bitset.Set // by rule and place, filled when asked for
}

type extension struct {
	word     int32
	terminal grammar.Symbol
}

// New computes FIRST_k of g, for k of at least 1.
func New(g *grammar.Grammar, k int, budget *work.Budget) *Sets {
	s := &Sets{
		g: g, k: k, budget: budget,
		words: [][]grammar.Symbol{nil}, longer: map[extension]int{}, short: End(),
		ofTerminal:    make([]bitset.Set, len(g.Terminals())),
		ofNonterminal: make([]bitset.Set, len(g.Nonterminals())),
		ofSuffix:      make([][]bitset.Set, len(g.Rules())),
	}
	for t := range s.ofTerminal {
		s.ofTerminal[t].Add(s.extend(empty, grammar.Terminal(t)))
		budget.Spend(work.WordBytes * len(s.ofTerminal[t]))
	}
	for grew := true; grew; {
		grew = false
		// Grammars are written from the top down, so this order settles sooner.
		for _, r := range slices.Backward(g.Rules()) {
			first := End()
			for _, x := range r.Body {
				first = s.Concat(first, s.of(x))
			}
			grew = s.ofNonterminal[r.Head].AddAll(first) || grew
		}
	}
	return s
}

// End returns the set that holds only ε, which as a lookahead is the end of input.
func End() bitset.Set { return bitset.Set{1 << empty} }

func (s *Sets) of(x grammar.Symbol) bitset.Set {
	if x.IsTerminal() {
		return s.ofTerminal[x.Index()]
	}
	return s.ofNonterminal[x]
}

// Suffix returns FIRST_k of r.Body[from:].
func (s *Sets) Suffix(r grammar.Rule, from int) bitset.Set {
	if s.ofSuffix[r.ID] == nil {
		sets := make([]bitset.Set, len(r.Body)+1)
		sets[len(r.Body)] = End()
		for i, x := range slices.Backward(r.Body) {
			sets[i] = s.Concat(s.of(x), sets[i+1])
		}
		s.ofSuffix[r.ID] = sets
	}
	return s.ofSuffix[r.ID][from]
}

// Concat returns a new set with each word of x followed by each word of y, cut
// off after k terminals. The full words of x are kept even if y is empty.
func (s *Sets) Concat(x, y bitset.Set) bitset.Set {
	open, result := x.Split(s.short)
	for u := range open.All() {
		if u == empty {
			result.AddAll(y)
			continue
		}
		room := s.k - len(s.words[u])
		s.budget.Spend(len(y))
		for v := range y.All() {
			w, tail := u, s.words[v][:min(room, len(s.words[v]))]
			s.budget.Spend(work.Step + work.Lookup*len(tail))
			for _, t := range tail {
				w = s.extend(w, t)
			}
			result.Add(w)
		}
	}
	s.budget.Spend(2*work.Allocation + len(result))
	return result
}

func (s *Sets) extend(word int, t grammar.Symbol) int {
	key := extension{int32(word), t}
	id, ok := s.longer[key]
	if !ok {
		s.budget.Spend(2*work.MapEntry + work.SliceBytes + 3*work.Allocation + analysis.SymbolBytes*len(s.words[word]))
		id = len(s.words)
		s.longer[key] = id
		s.words = append(s.words, append(slices.Clip(s.words[word]), t))
		if len(s.words[id]) < s.k {
			s.short.Add(id)
		}
	}
	return id
}

// Word returns the word with that number.
func (s *Sets) Word(member int) grammar.Word { return s.g.Word(s.words[member]) }
