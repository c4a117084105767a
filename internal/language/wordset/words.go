package wordset

// Counting visits each node once. Listing costs the length of what is listed.

import (
	"iter"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Count returns the number of words in x.
func (s *Store) Count(x Set) count.Count {
	if x <= Epsilon {
		return count.Of(uint64(x))
	}
	if noted := s.at(x)[0] >> edgeBits; noted > 0 {
		return count.Of(uint64(noted))
	}
	total, ok := s.counts[x]
	if ok {
		return total
	}
	for _, e := range s.edges(x) {
		total = total.Plus(s.Count(e.rest()))
		s.budget.Spend(work.Call + total.Cost())
	}
	if n, fits := total.Uint64(); fits && n>>(64-edgeBits) == 0 && x >= s.first {
		s.at(x)[0] |= edge(n) << edgeBits
		return total
	}
	s.budget.Spend(work.MapEntry + 2*work.WordBytes)
	if s.counts == nil {
		s.counts = map[Set]count.Count{}
	}
	s.counts[x] = total
	return total
}

// Words yields the words of x in dictionary order.
func (s *Store) Words(x Set) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) { s.walk(x, grammar.Word{}, yield) }
}

func (s *Store) walk(x Set, prefix grammar.Word, yield func(grammar.Word) bool) bool {
	for _, e := range s.edges(x) {
		if e == stop {
			if !yield(slices.Clone(prefix)) {
				return false
			}
		} else if !s.walk(e.rest(), append(prefix, s.letters[e.letter()]), yield) {
			return false
		}
	}
	return true
}

// First returns the first word of x in dictionary order, or nil if x is None.
func (s *Store) First(x Set) grammar.Word {
	for w := range s.Words(x) {
		return w
	}
	return nil
}

// HasEpsilon reports whether x holds ε.
func (s *Store) HasEpsilon(x Set) bool { return x != None && s.edges(x)[0] == stop }

// Transitions yields each terminal that starts a word of x, with what follows it.
func (s *Store) Transitions(x Set) iter.Seq2[string, Set] {
	return func(yield func(string, Set) bool) {
		for _, e := range s.edges(x) {
			if e != stop && !yield(s.letters[e.letter()], e.rest()) {
				return
			}
		}
	}
}
