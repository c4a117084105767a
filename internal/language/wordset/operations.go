package wordset

// Each operation recurses on the edges of its operands and remembers its
// results, so it costs at most about the product of their sizes, and far less
// where they share nodes.

import "github.com/cfgrade/cfgrade/internal/base/work"

// Memo keys. Tags for Suffixes follow them.
const (
	opUnion = iota + 1
	opIntersect
	opSubtract
	opConcat
	operations
)

// Union returns the words in x or y.
func (s *Store) Union(x, y Set) Set {
	if x > y {
		x, y = y, x
	}
	if x == None || x == y {
		return y
	}
	if z, ok := s.recall(opUnion, uint32(x), uint32(y)); ok {
		return z
	}
	mark := len(s.stack)
	xs, ys := s.edges(x), s.edges(y)
	s.budget.Spend(work.Scan(len(xs) + len(ys)))
	for len(xs) > 0 && len(ys) > 0 {
		e := xs[0]
		switch f := ys[0]; {
		case e.letter() < f.letter():
			xs = xs[1:]
		case e.letter() > f.letter():
			e, ys = f, ys[1:]
		default:
			e, xs, ys = e.to(s.Union(e.rest(), f.rest())), xs[1:], ys[1:]
		}
		s.stack = append(s.stack, e)
	}
	s.stack = append(append(s.stack, xs...), ys...)
	return s.remember(opUnion, uint32(x), uint32(y), s.node(mark))
}

// Intersect returns the words in both x and y.
func (s *Store) Intersect(x, y Set) Set { return s.filter(opIntersect, x, y) }

// Subtract returns the words in x but not in y.
func (s *Store) Subtract(x, y Set) Set { return s.filter(opSubtract, x, y) }

func (s *Store) filter(operation uint32, x, y Set) Set {
	if x == None || y == None || x == y {
		if (x == y) == (operation == opIntersect) {
			return x
		}
		return None
	}
	if z, ok := s.recall(operation, uint32(x), uint32(y)); ok {
		return z
	}
	mark, ys := len(s.stack), s.edges(y)
	s.budget.Spend(work.Walk(len(s.edges(x))))
	for _, e := range s.edges(x) {
		for len(ys) > 0 && ys[0].letter() < e.letter() {
			ys = ys[1:]
		}
		other := None
		if len(ys) > 0 && ys[0].letter() == e.letter() {
			other = ys[0].rest()
		}
		if rest := s.filter(operation, e.rest(), other); rest != None {
			s.stack = append(s.stack, e.to(rest))
		}
	}
	return s.remember(operation, uint32(x), uint32(y), s.node(mark))
}

// Concat returns each word of x followed by each word of y. The words of x
// must all have one length.
func (s *Store) Concat(x, y Set) Set {
	switch {
	case x == None || y == None:
		return None
	case x == Epsilon:
		return y
	case y == Epsilon:
		return x
	}
	if z, ok := s.recall(opConcat, uint32(x), uint32(y)); ok {
		return z
	}
	mark := len(s.stack)
	s.budget.Spend(work.Walk(len(s.edges(x))))
	for _, e := range s.edges(x) {
		rest := s.Concat(e.rest(), y)
		s.stack = append(s.stack, e.to(rest))
	}
	return s.remember(opConcat, uint32(x), uint32(y), s.node(mark))
}

// Suffixes is a language given one length at a time.
type Suffixes struct {
	tag      uint32
	ofLength func(int) Set
}

// NewSuffixes names the language whose words of each length ofLength returns.
func (s *Store) NewSuffixes(ofLength func(int) Set) *Suffixes {
	s.tags++
	return &Suffixes{s.tags, ofLength}
}

// Complete returns the words of the given length that are a word of prefixes
// followed by a word of suffixes. No prefix may be longer than that length.
//
// It takes all split points in one walk. Prefixes that leave the same choices
// and the same room meet in one node, whatever length was asked for, which
// saves a factor of that length over one Concat a split.
func (s *Store) Complete(prefixes Set, suffixes *Suffixes, length int) Set {
	switch prefixes {
	case None:
		return None
	case Epsilon:
		return suffixes.ofLength(length)
	}
	if z, ok := s.recall(suffixes.tag, uint32(prefixes), uint32(length)); ok {
		return z
	}
	edges, here := s.edges(prefixes), None
	s.budget.Spend(work.Walk(len(edges)))
	if edges[0] == stop {
		edges, here = edges[1:], suffixes.ofLength(length)
	}
	mark := len(s.stack)
	for _, e := range edges {
		if rest := s.Complete(e.rest(), suffixes, length-1); rest != None {
			s.stack = append(s.stack, e.to(rest))
		}
	}
	return s.remember(suffixes.tag, uint32(prefixes), uint32(length), s.Union(here, s.node(mark)))
}
