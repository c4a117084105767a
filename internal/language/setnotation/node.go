package setnotation

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

type operator int

const (
	letter      operator = iota
	anyLetter            // Σ
	palindromes          // all those over Σ
	variable             // a word, in the pattern of a builder
	concatenation
	union
	intersection
	difference
	star
	power
	builder
)

// A node is a set of words, given values for its variables. It never changes.
type node struct {
	op       operator
	name     string // of a letter or a variable
	reversed bool   // of a variable, or of a letter that may turn out to be one
	at       int    // where a letter was typed
	parts    []*node
	exponent linear  // of a power
	family   *family // of a builder
}

// A family is {pattern | conditions} where the conditions are joined by "and"
// alone. A set with "or" in it is a union of families.
type family struct {
	// pattern has variables only as its own items, never deeper.
	pattern     []*node
	domains     map[string]*node // of each variable
	constraints []constraint
	relations   []membership // between variables, such as x ≠ y
}

// A membership says that the value of a variable is in a set, or is not.
type membership struct {
	variable string
	set      *node
	negated  bool
}

func emptyWord() *node { return &node{op: concatenation} }
func allWords() *node  { return starOf(&node{op: anyLetter}) }

func starOf(n *node) *node { return &node{op: star, parts: []*node{n}} }

func powerOf(n *node, exponent linear) *node {
	return &node{op: power, parts: []*node{n}, exponent: exponent}
}

func without(whole, part *node) *node { return &node{op: difference, parts: []*node{whole, part}} }

// joined applies an associative operator, and keeps the tree flat.
func joined(op operator, parts ...*node) *node {
	var flat []*node
	for _, part := range parts {
		if part.op == op {
			flat = append(flat, part.parts...)
		} else {
			flat = append(flat, part)
		}
	}
	if len(flat) == 1 {
		return flat[0]
	}
	return &node{op: op, parts: flat}
}

func literal(w grammar.Word) *node {
	letters := make([]*node, len(w))
	for i, name := range w {
		letters[i] = &node{op: letter, name: name}
	}
	return joined(concatenation, letters...)
}

// items returns n as a concatenation.
func (n *node) items() []*node {
	if n.op == concatenation {
		return n.parts
	}
	return []*node{n}
}

func (n *node) isAllWords() bool { return n.op == star && n.parts[0].op == anyLetter }

// each visits n and its parts. It stays out of builders, whose variables are their own.
func (n *node) each(visit func(*node)) {
	visit(n)
	for _, part := range n.parts {
		part.each(visit)
	}
}

// mapped rebuilds n from the leaves up. It too stays out of builders.
func (n *node) mapped(replace func(*node) *node) *node {
	m := *n
	m.parts = make([]*node, len(n.parts))
	for i, part := range n.parts {
		m.parts[i] = part.mapped(replace)
	}
	if m.op == concatenation {
		return replace(joined(concatenation, m.parts...))
	}
	return replace(&m)
}

// names returns the variables of n, for words and for numbers.
func (n *node) names() []string {
	var names []string
	n.each(func(m *node) {
		if m.op == variable {
			names = append(names, m.name)
		}
		names = append(names, m.exponent.names()...)
	})
	return names
}

func (n *node) isOpen() bool { return n.names() != nil }

// mirror returns the words of n, read backwards.
func (n *node) mirror() *node {
	return n.mapped(func(m *node) *node {
		mirrored := *m
		switch m.op {
		case letter, variable:
			mirrored.reversed = !m.reversed
		case concatenation:
			mirrored.parts = slices.Clone(m.parts)
			slices.Reverse(mirrored.parts)
		case builder:
			f := *m.family
			f.pattern = joined(concatenation, f.pattern...).mirror().items()
			mirrored.family = &f
		default:
		}
		return &mirrored
	})
}

// unbounded is more than any length, and small enough to multiply by one.
const unbounded = 1 << 30

// lengths returns bounds on the lengths of the words of n.
func (n *node) lengths() (least, most int64) {
	switch n.op {
	case letter, anyLetter:
		return 1, 1
	case concatenation:
		for _, part := range n.parts {
			low, high := part.lengths()
			least, most = min(least+low, unbounded), min(most+high, unbounded)
		}
		return least, most
	case union:
		least = unbounded
		for _, part := range n.parts {
			low, high := part.lengths()
			least, most = min(least, low), max(most, high)
		}
		return least, most
	case intersection, difference:
		return n.parts[0].lengths()
	case power:
		if n.exponent.isConstant() {
			low, high := n.parts[0].lengths()
			times := int64(n.exponent.constant)
			return min(low*times, unbounded), min(high*times, unbounded)
		}
	default:
	}
	return 0, unbounded
}

// occurrences returns the places of a variable in the pattern.
func (f *family) occurrences(name string) []int {
	var places []int
	for i, item := range f.pattern {
		if item.op == variable && item.name == name {
			places = append(places, i)
		}
	}
	return places
}

// variables returns those of the pattern, in order, each once.
func (f *family) variables() []string {
	var names []string
	for _, item := range f.pattern {
		if item.op == variable && !slices.Contains(names, item.name) {
			names = append(names, item.name)
		}
	}
	return names
}

// isRelated reports whether a relation needs the value of the variable.
func (f *family) isRelated(name string) bool {
	return slices.ContainsFunc(f.relations, func(r membership) bool { return slices.Contains(r.names(), name) })
}

func (m membership) names() []string { return append(m.set.names(), m.variable) }

// isRun reports an item of a pattern such as a^n or (ab)^(2n+1).
func (n *node) isRun() bool { return n.op == power && !n.exponent.isConstant() }

// nestedRun returns a run that is inside an item of the pattern, as a^n is in
// (a^n b)^m, or nil.
func (f *family) nestedRun() (run *node) {
	for _, item := range f.pattern {
		item.each(func(n *node) {
			if n != item && n.isRun() {
				run = n
			}
		})
	}
	return run
}
