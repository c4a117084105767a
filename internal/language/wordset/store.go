// Package wordset keeps finite sets of words as nodes of one shared acyclic
// automaton. Equal nodes are stored once, so equal sets have equal numbers,
// and a set of 10^30 words often takes a few hundred nodes.
package wordset

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// nodeWords is what a node takes besides its edges: a header, and two slots of the table.
const nodeWords = 1 + 2

// StoreCost is the work of clearing the three tables of a new store, which charges nothing itself.
const StoreCost = 4 * firstTableSize

// A Set is a finite set of words in a Store: the place of its node.
type Set uint32

// The sets that every Store has.
const (
	None    Set = 0 // no words
	Epsilon Set = 1 // only ε
)

// An edge holds a letter in its high half and the set that follows in its low
// half, so edges sort by letter. A set that has ε starts with the edge stop.
type edge uint64

const stop = edge(Epsilon) // letter 0

func (e edge) letter() uint32  { return uint32(e >> 32) }
func (e edge) rest() Set       { return Set(e) }
func (e edge) to(set Set) edge { return e>>32<<32 | edge(set) }

// Work charged for a step that probes a hash table, and for each word of
// memory in a new node, which pays for its share of the tables and their growth.
const (
	stepCost = 7
	wordCost = 10
)

// maxWords keeps places within a Set, whatever the effort.
const maxWords = 1 << 31

// A Store holds sets for one goroutine.
type Store struct {
	// A layer reads the frozen store beneath it and never writes to it, so
	// every answer can build on one copy of the reference's sets.
	base  *Store
	first Set // the places before this are in base

	words    []edge   // each node: its header, then its edges
	outgrown [][]edge // earlier, smaller words
	table    []uint64 // open addressing: a hash in the high half, a Set in the low
	nodes    int
	cache    []memo
	stack    []edge // the edges of nodes under construction
	letters  []string
	letter   map[string]uint32
	counts   map[Set]count.Count
	tags     uint32
	budget   *work.Budget
}

// A memo remembers an operation's result until another takes its slot.
type memo struct {
	operation uint32
	x, y      uint32
	result    Set
}

const firstTableSize = 1 << 9

// NewStore returns an empty store whose operations draw on budget.
func NewStore(budget *work.Budget) *Store {
	s := (&Store{letters: []string{""}}).Layer(budget)
	s.base = nil
	s.words = append(s.words, 0) // None
	s.stack = append(s.stack, stop)
	s.node(0)
	return s
}

// Layer returns a store that has every set of s. From then on s must not be
// used, except to make more layers. It must not be a layer itself.
func (s *Store) Layer(budget *work.Budget) *Store {
	layer := &Store{
		base: s, first: Set(len(s.words)), budget: budget,
		words: spareWords.take(4 * firstTableSize)[:0], table: spareTables.take(firstTableSize), cache: spareCaches.take(firstTableSize),
		letters: slices.Clip(s.letters), letter: make(map[string]uint32, len(s.letters)), tags: operations,
	}
	for i, name := range s.letters[1:] {
		layer.letter[name] = uint32(i + 1)
	}
	return layer
}

// Freeze releases the memory that layers over s do not need.
func (s *Store) Freeze() { s.cache, s.stack, s.counts, s.outgrown = nil, nil, nil, nil }

// Letter returns the set whose one word is that terminal. Words are ordered by
// when their terminals were first passed here.
func (s *Store) Letter(name string) Set {
	l, ok := s.letter[name]
	if !ok {
		l = uint32(len(s.letters))
		s.letter[name] = l
		s.letters = append(s.letters, name)
	}
	mark := len(s.stack)
	s.stack = append(s.stack, edge(l)<<32|edge(Epsilon))
	return s.node(mark)
}

// A node's header has its number of edges in the low bits. Count notes the
// number of words above them, where that fits.
const (
	edgeBits = 24
	edgeMask = 1<<edgeBits - 1
)

// at returns the words from the header of x on.
func (s *Store) at(x Set) []edge {
	if x < s.first {
		return s.base.words[x:]
	}
	return s.words[x-s.first:]
}

func (s *Store) edges(x Set) []edge {
	node := s.at(x)
	return node[1 : 1+node[0]&edgeMask]
}

// node returns the set whose edges are on the stack from mark, and pops them.
func (s *Store) node(mark int) Set {
	edges := s.stack[mark:]
	s.stack = s.stack[:mark]
	if len(edges) == 0 {
		return None
	}
	var hash uint64
	inBase := s.base != nil
	for _, e := range edges {
		hash = (hash ^ hash>>29 ^ uint64(e)) * 0x9E3779B97F4A7C15
		inBase = inBase && e.rest() < s.first
	}
	hash = (hash ^ hash>>32) * 0xD6E8FEB86659FD93 >> 32
	if inBase {
		if x, _ := s.base.find(hash, edges); x != None {
			return x
		}
	}
	x, slot := s.find(hash, edges)
	if x != None {
		return x
	}
	if s.nodes > 0 { // Epsilon is free, so that making a store cannot fail
		s.budget.Spend(wordCost * (nodeWords + len(edges)))
	}
	x = s.first + Set(len(s.words))
	if x >= maxWords || len(edges) > edgeMask {
		s.budget.Exhaust()
	}
	if len(s.words)+len(edges) >= cap(s.words) {
		s.makeRoom(1 + len(edges))
	}
	s.words = append(append(s.words, edge(len(edges))), edges...)
	s.table[slot] = hash<<32 | uint64(x)
	s.nodes++
	if 3*s.nodes > 2*len(s.table) {
		s.grow()
	}
	return x
}

// find returns the node with those edges, or else the free slot for it.
func (s *Store) find(hash uint64, edges []edge) (Set, uint64) {
	mask := uint64(len(s.table) - 1)
	for slot := hash & mask; ; slot = (slot + 1) & mask {
		entry := s.table[slot]
		if entry == 0 || entry>>32 == hash && slices.Equal(s.edges(Set(entry)), edges) {
			return Set(entry), slot
		}
	}
}

func (s *Store) grow() {
	table, cache := s.table, s.cache
	s.table, s.cache = spareTables.take(2*len(table)), spareCaches.take(2*len(cache))
	mask := uint64(len(s.table) - 1)
	for _, entry := range table {
		if entry != 0 {
			slot := entry >> 32 & mask
			for s.table[slot] != 0 {
				slot = (slot + 1) & mask
			}
			s.table[slot] = entry
		}
	}
	for _, m := range cache {
		if m.operation != 0 {
			s.remember(m.operation, m.x, m.y, m.result)
		}
	}
	spareTables.give(table)
	spareCaches.give(cache)
}

func (s *Store) slot(operation, x, y uint32) *memo {
	hash := (uint64(x)<<32 | uint64(y)) * 0x9E3779B97F4A7C15
	hash = (hash ^ hash>>32 + uint64(operation)) * 0xD6E8FEB86659FD93
	return &s.cache[hash>>32&uint64(len(s.cache)-1)]
}

func (s *Store) recall(operation, x, y uint32) (Set, bool) {
	s.budget.Spend(stepCost)
	m := s.slot(operation, x, y)
	return m.result, m.operation == operation && m.x == x && m.y == y
}

func (s *Store) remember(operation, x, y uint32, result Set) Set {
	*s.slot(operation, x, y) = memo{operation, x, y, result}
	return result
}
