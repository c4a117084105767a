// Package analysis computes the textbook facts about a grammar, one to a file.
package analysis

// Shortest words come from Knuth's generalisation of Dijkstra's method: settle
// the nonterminal with the shortest known word, and finish the rules that wait
// for it. The cost is O(|G| log |G|).

import (
	"container/heap"

	"github.com/cfgrade/cfgrade/grammar"
)

const (
	// NoWord is the length of the shortest word of a symbol that derives none.
	NoWord = 1 << 41
	// VeryLong stands for every length from itself up, as a few rules that
	// each double a word soon pass what an int holds.
	VeryLong = 1 << 40
)

// AddLengths adds two lengths, either of which may be NoWord or VeryLong.
func AddLengths(x, y int64) int64 {
	if x == NoWord || y == NoWord {
		return NoWord
	}
	return min(x+y, VeryLong)
}

// Shortest knows a shortest word of each nonterminal.
type Shortest struct {
	g      *grammar.Grammar
	length []int64
	rule   []int // the rule that starts a shortest derivation
	// source skips the rules that only hand a word on, so that writing it out
	// takes no longer for a long chain of them.
	source []grammar.Symbol
}

// NewShortest finds the shortest words of g.
func NewShortest(g *grammar.Grammar) *Shortest {
	n := len(g.Nonterminals())
	s := &Shortest{g: g, length: make([]int64, n), rule: make([]int, n), source: make([]grammar.Symbol, n)}
	for a := range s.length {
		s.length[a] = NoWord
	}
	waiting := make([]int, len(g.Rules())) // unsettled symbols in each rule
	usedIn := make([][]int, n)
	var ready queue
	for _, r := range g.Rules() {
		for _, x := range r.Body {
			if !x.IsTerminal() {
				waiting[r.ID]++
				usedIn[x] = append(usedIn[x], r.ID)
			}
		}
		if waiting[r.ID] == 0 {
			heap.Push(&ready, candidate{length: int64(len(r.Body)), rule: r.ID})
		}
	}
	for len(ready) > 0 {
		c := heap.Pop(&ready).(candidate)
		a := g.Rules()[c.rule].Head
		if s.length[a] != NoWord {
			continue
		}
		s.length[a], s.rule[a], s.source[a] = c.length, c.rule, a
		for _, x := range s.Rule(a).Body {
			if !x.IsTerminal() && s.length[x] == c.length {
				s.source[a] = s.source[x]
			}
		}
		for _, id := range usedIn[a] {
			waiting[id]--
			if waiting[id] == 0 {
				heap.Push(&ready, candidate{length: s.Length(g.Rules()[id].Body...), rule: id})
			}
		}
	}
	return s
}

// Length returns the length of a shortest word that the symbols derive.
func (s *Shortest) Length(symbols ...grammar.Symbol) int64 {
	var total int64
	for _, x := range symbols {
		if x.IsTerminal() {
			total = AddLengths(total, 1)
		} else {
			total = AddLengths(total, s.length[x])
		}
	}
	return total
}

// Rule returns the first rule in the derivation of a shortest word of a, which
// must derive one. Following these rules always ends.
func (s *Shortest) Rule(a grammar.Symbol) grammar.Rule { return s.g.Rules()[s.rule[a]] }

// Word returns a shortest word that the symbols derive. Check Length first:
// there may be none, or it may be too long to write down.
func (s *Shortest) Word(symbols ...grammar.Symbol) grammar.Word {
	return s.g.Word(s.AppendTerminals(nil, symbols...))
}

// longestExample is the most terminals that a reader can be expected to check.
const longestExample = 200

// Example is like Word, but returns nil if there is no word short enough to show.
func (s *Shortest) Example(symbols ...grammar.Symbol) grammar.Word {
	if s.Length(symbols...) > longestExample {
		return nil
	}
	return s.Word(symbols...)
}

// AppendTerminals is like Word, but appends the terminals to w as symbols.
func (s *Shortest) AppendTerminals(w []grammar.Symbol, symbols ...grammar.Symbol) []grammar.Symbol {
	for _, x := range symbols {
		if x.IsTerminal() {
			w = append(w, x)
		} else if s.length[x] > 0 {
			w = s.AppendTerminals(w, s.Rule(s.source[x]).Body...)
		}
	}
	return w
}

// A candidate is a rule, or a place in one, that offers a word of some length.
type candidate struct {
	length      int64
	rule, place int
}

// queue yields the shortest candidate first, and the earliest among equals.
type queue []candidate

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q queue) Less(i, j int) bool {
	return q[i].length < q[j].length || q[i].length == q[j].length && q[i].rule < q[j].rule
}
func (q *queue) Push(c any) { *q = append(*q, c.(candidate)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
