package wordset

// A class makes thousands of short-lived stores, whose memory would be half of
// all that it allocates. They hand it on instead. Sizes and contents are as in
// new memory, so no result depends on this.

import (
	"math/bits"
	"sync"
)

// largestSpare keeps one costly answer from pinning its memory.
const largestSpare = 1 << 17

// spares holds slices whose lengths are powers of two.
type spares[T edge | uint64 | memo] [bits.UintSize + 1]sync.Pool

var (
	spareWords  spares[edge]
	spareTables spares[uint64]
	spareCaches spares[memo]
)

func (p *spares[T]) take(n int) []T {
	if s, ok := p[bits.Len(uint(n))].Get().(*[]T); ok {
		clear(*s)
		return *s
	}
	return make([]T, n)
}

func (p *spares[T]) give(s []T) {
	if n := len(s); n <= largestSpare {
		p[bits.Len(uint(n))].Put(&s)
	}
}

// Release hands the memory of s on. Neither s nor a layer over it may be used again.
func (s *Store) Release() {
	for _, words := range append(s.outgrown, s.words) {
		if cap(words) <= largestSpare {
			spareWords.give(words[:cap(words)])
		}
	}
	spareTables.give(s.table)
	spareCaches.give(s.cache)
	*s = Store{}
}

// makeRoom grows words to take n more.
func (s *Store) makeRoom(n int) {
	old := s.words
	if size := 1 << bits.Len(uint(len(old)+n)); size <= largestSpare {
		// Operations under way still read the old words, so those are given away last.
		s.words, s.outgrown = spareWords.take(size)[:len(old)], append(s.outgrown, old)
		copy(s.words, old)
	} else {
		s.words = append(make([]edge, 0, len(old)*3/2+n+largestSpare), old...)
	}
}
