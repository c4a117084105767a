package setnotation

// A builder tries each way to share the length among the items of its pattern. It
// takes the values of a variable in classes that have the same letter counts, and
// one by one only where the variable is repeated or compared with another.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// A match is a way through the pattern of a family, as far as it has got.
type match struct {
	*evaluator
	family *family
	runs   []constraint // what the runs so far say of their exponents
	counts map[unknown]int
	values map[string]grammar.Word
}

// from returns the words of the items from that one on.
func (m *match) from(item, at, length int) wordset.Set {
	pattern := m.family.pattern
	if item == len(pattern) {
		return truth(length == 0 && m.holds())
	}
	set := wordset.None
	then := func(start wordset.Set, k int) {
		m.budget.Spend(work.Lookup)
		if start != wordset.None {
			set = m.store.Union(set, m.store.Concat(start, m.from(item+1, at+k, length-k)))
		}
	}
	shortest := 0
	if item == len(pattern)-1 {
		shortest = length
	}
	switch n := pattern[item]; {
	case n.op == variable:
		m.variable(n, at, shortest, length, then)
	case n.isRun():
		m.run(n, at, shortest, length, then)
	default:
		_, most := m.lengths(n)
		for k := shortest; k <= min(most, length); k++ {
			then(m.words(n, at, k), k)
		}
	}
	return set
}

func (m *match) run(n *node, at, shortest, longest int, then func(wordset.Set, int)) {
	body := n.parts[0]
	least, most := m.lengths(body)
	for times := 0; times <= longest+1 && times*least <= longest; times++ {
		m.budget.Spend(work.Allocation)
		m.runs = append(m.runs, repeats(n.exponent, times, longest))
		blocked := false
		for k := max(shortest, times*least); k <= min(longest, times*most); k++ {
			copies := m.copies(body, times, at, k)
			blocked = copies == wordset.None && least == most
			then(copies, k)
		}
		m.runs = m.runs[:len(m.runs)-1]
		if blocked {
			return
		}
	}
}

func (m *match) variable(n *node, at, shortest, longest int, then func(wordset.Set, int)) {
	oriented := func(w grammar.Word) grammar.Word {
		w = slices.Clone(w)
		if n.reversed {
			slices.Reverse(w)
		}
		return w
	}
	if value, bound := m.values[n.name]; bound {
		if len(value) <= longest {
			then(m.spelled(oriented(value), at), len(value))
		}
		return
	}
	domain, counted := m.family.domains[n.name], m.family.countedLetters(n.name)
	if n.reversed {
		domain = m.mirror(domain)
	}
	copies := len(m.family.occurrences(n.name))
	needsValue := m.word != nil || copies > 1 || m.family.isRelated(n.name)
	for k := shortest; k <= longest/copies; k++ {
		set := m.words(domain, at, k)
		if set == wordset.None {
			continue
		}
		m.counts[unknown{n.name, everyLetter}] = k
		if !needsValue {
			for _, c := range m.classesOf(counted, k) {
				m.count(n.name, counted, c.counts)
				then(m.store.Intersect(set, c.words), k)
			}
			continue
		}
		values := m.store.Words(set)
		if m.word != nil {
			values = slices.Values([]grammar.Word{m.word[at : at+k]})
		}
		for w := range values {
			m.values[n.name] = oriented(w)
			m.count(n.name, counted, countsIn(w, counted))
			then(m.spelled(w, at), k)
		}
		delete(m.values, n.name)
	}
}

func (m *match) count(name string, letters []string, counts vector) {
	for i, counted := range letters {
		m.counts[unknown{name, counted}] = counts[i]
	}
}

func (e *evaluator) spelled(w grammar.Word, at int) wordset.Set {
	e.budget.Spend(work.Allocation + 2*len(w))
	if e.word != nil {
		return truth(slices.Equal(e.word[at:at+len(w)], w))
	}
	set := wordset.Epsilon
	for _, name := range slices.Backward(w) {
		set = e.store.Concat(e.store.Letter(name), set)
	}
	return set
}

func (m *match) holds() bool {
	m.budget.Spend(work.MapEntry)
	if !solvable(slices.Concat(m.runs, m.family.constraints), maps.Clone(m.counts), m.budget) {
		return false
	}
	for _, r := range m.family.relations {
		if m.related(r) == r.negated {
			return false
		}
	}
	return true
}

func (m *match) related(r membership) bool {
	valueOf := func(n *node) grammar.Word {
		w := slices.Clone(m.values[n.name])
		if n.reversed {
			slices.Reverse(w)
		}
		return w
	}
	if r.set.op == variable {
		return slices.Equal(m.values[r.variable], valueOf(r.set))
	}
	return m.has(r.set.mapped(func(n *node) *node {
		if n.op == variable {
			return literal(valueOf(n))
		}
		return n
	}), m.values[r.variable])
}

// countedLetters returns those that the constraints count in a variable.
func (f *family) countedLetters(name string) []string {
	var letters []string
	for _, u := range unknownsOf(f.constraints) {
		if u.name == name && u.counts != everyLetter && u.counts != "" {
			letters = append(letters, u.counts)
		}
	}
	return letters
}

func countsIn(w grammar.Word, letters []string) vector {
	counts := make(vector, len(letters))
	for _, name := range w {
		if i := slices.Index(letters, name); i >= 0 {
			counts[i]++
		}
	}
	return counts
}

// A class is all the words of one length that have so many of each counted letter.
type class struct {
	counts vector
	words  wordset.Set
}

type classKey struct {
	letters string
	length  int
}

func (e *evaluator) classesOf(counted []string, length int) []class {
	if length == 0 {
		return []class{{make(vector, len(counted)), wordset.Epsilon}}
	}
	key := classKey{strings.Join(counted, everyLetter), length}
	if known, ok := e.classes[key]; ok {
		return known
	}
	var classes []class
	place := map[string]int{}
	for _, shorter := range e.classesOf(counted, length-1) {
		for _, name := range e.alphabet {
			e.budget.Spend(work.MapEntry + work.WordBytes*len(counted))
			counts := added(shorter.counts, 1, countsIn(grammar.Word{name}, counted))
			i, known := place[fmt.Sprint(counts)]
			if !known {
				i = len(classes)
				place[fmt.Sprint(counts)], classes = i, append(classes, class{counts: counts})
			}
			classes[i].words = e.store.Union(classes[i].words, e.store.Concat(e.store.Letter(name), shorter.words))
		}
	}
	e.classes[key] = classes
	return classes
}
