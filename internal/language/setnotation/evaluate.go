package setnotation

// One recursion both lists and tests. It returns the words of a node that have a
// given length, as a symbolic set. To test a word it also passes a place in that
// word, and a letter then stands for ε if it is there and for nothing if not, so
// that the same set operations work out yes or no.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

type evaluator struct {
	alphabet []string
	word     grammar.Word // under test; nil when listing
	store    *wordset.Store
	budget   *work.Budget

	known     map[query]wordset.Set
	bounds    map[*node][2]int64
	instances map[instanceKey][]*family
	classes   map[classKey][]class
	mirrors   map[*node]*node
}

// A query asks for the words of a node, or for what is left of them at a stage:
// the parts of a concatenation from that one on, or so many copies of a body.
type query struct {
	node              *node
	stage, at, length int
}

func newEvaluator(alphabet []string, word grammar.Word, store *wordset.Store, budget *work.Budget) *evaluator {
	return &evaluator{
		alphabet: alphabet, word: word, store: store, budget: budget, known: map[query]wordset.Set{},
		bounds: map[*node][2]int64{}, instances: map[instanceKey][]*family{}, classes: map[classKey][]class{}, mirrors: map[*node]*node{},
	}
}

// has tests a word of its own, with the store and budget of e.
func (e *evaluator) has(n *node, w grammar.Word) bool {
	const tables = 5
	e.budget.Spend(tables * work.MapEntry)
	return newEvaluator(e.alphabet, append(grammar.Word{}, w...), e.store, e.budget).words(n, 0, len(w)) != wordset.None
}

func (e *evaluator) lengths(n *node) (least, most int) {
	bounds, ok := e.bounds[n]
	if !ok {
		e.budget.Spend(work.MapEntry * (1 + len(n.parts)))
		bounds[0], bounds[1] = n.lengths()
		e.bounds[n] = bounds
	}
	return int(bounds[0]), int(bounds[1])
}

func (e *evaluator) mirror(n *node) *node {
	if e.mirrors[n] == nil {
		e.mirrors[n] = n.mirror()
	}
	return e.mirrors[n]
}

func (e *evaluator) recall(q query, compute func() wordset.Set) wordset.Set {
	if e.word == nil {
		q.at = 0
	}
	e.budget.Spend(work.Lookup)
	set, ok := e.known[q]
	if !ok {
		e.budget.Spend(work.MapEntry)
		set = compute()
		e.known[q] = set
	}
	return set
}

func (e *evaluator) letter(name string, at int) wordset.Set {
	if e.word == nil {
		return e.store.Letter(name)
	}
	return truth(e.word[at] == name)
}

func truth(holds bool) wordset.Set {
	if holds {
		return wordset.Epsilon
	}
	return wordset.None
}

func (e *evaluator) words(n *node, at, length int) wordset.Set {
	if least, most := e.lengths(n); length < least || length > most {
		return wordset.None
	}
	switch n.op {
	case letter:
		return e.letter(n.name, at)
	case concatenation:
		return e.sequence(n, 0, at, length)
	case power:
		return e.copies(n.parts[0], n.exponent.constant, at, length)
	default:
		return e.recall(query{n, 0, at, length}, func() wordset.Set { return e.compute(n, at, length) })
	}
}

func (e *evaluator) compute(n *node, at, length int) wordset.Set {
	set := wordset.None
	switch n.op {
	case anyLetter:
		for _, name := range e.alphabet {
			set = e.store.Union(set, e.letter(name, at))
		}
	case palindromes:
		set = e.palindromes(n, at, length)
	case union:
		for _, part := range n.parts {
			set = e.store.Union(set, e.words(part, at, length))
		}
	case intersection:
		set = e.words(n.parts[0], at, length)
		for _, part := range n.parts[1:] {
			set = e.store.Intersect(set, e.words(part, at, length))
		}
	case difference:
		set = e.store.Subtract(e.words(n.parts[0], at, length), e.words(n.parts[1], at, length))
	case star:
		if length == 0 {
			return wordset.Epsilon
		}
		set = e.split(n.parts[0], 1, at, length, func(at, length int) wordset.Set { return e.words(n, at, length) })
	default:
		for _, f := range e.instancesOf(n.family, length) {
			m := &match{evaluator: e, family: f, counts: map[unknown]int{}, values: map[string]grammar.Word{}}
			set = e.store.Union(set, m.from(0, at, length))
		}
	}
	return set
}

func (e *evaluator) palindromes(n *node, at, length int) wordset.Set {
	set := truth(length == 0)
	for _, name := range e.alphabet {
		switch {
		case length == 1:
			set = e.store.Union(set, e.letter(name, at))
		case length > 1:
			inside := e.store.Concat(e.words(n, at+1, length-2), e.letter(name, at+length-1))
			set = e.store.Union(set, e.store.Concat(e.letter(name, at), inside))
		}
	}
	return set
}

// split returns the words of first, at least that long, each followed by the rest.
func (e *evaluator) split(first *node, shortest, at, length int, rest func(at, length int) wordset.Set) wordset.Set {
	set := wordset.None
	least, most := e.lengths(first)
	for k := max(least, shortest); k <= min(most, length); k++ {
		e.budget.Spend(work.Lookup)
		if start := e.words(first, at, k); start != wordset.None {
			set = e.store.Union(set, e.store.Concat(start, rest(at+k, length-k)))
		}
	}
	return set
}

func (e *evaluator) sequence(n *node, from, at, length int) wordset.Set {
	switch len(n.parts) - from {
	case 0:
		return truth(length == 0)
	case 1:
		return e.words(n.parts[from], at, length)
	}
	return e.recall(query{n, from, at, length}, func() wordset.Set {
		return e.split(n.parts[from], 0, at, length, func(at, length int) wordset.Set { return e.sequence(n, from+1, at, length) })
	})
}

func (e *evaluator) copies(body *node, times, at, length int) wordset.Set {
	if times == 0 {
		return truth(length == 0)
	}
	times = min(times, length+1) // the others could only be ε
	return e.recall(query{body, -times, at, length}, func() wordset.Set {
		return e.split(body, 0, at, length, func(at, length int) wordset.Set { return e.copies(body, times-1, at, length) })
	})
}

// repeats says that an exponent is that number. Past the length of the word, one
// number is as good as another.
func repeats(exponent linear, times, length int) constraint {
	if times > length {
		return atLeast(exponent, number(times))
	}
	return equal(exponent, number(times))
}

type instanceKey struct {
	family *family
	length int
}

// instancesOf returns families without nested runs that between them have the
// words of f of that length.
func (e *evaluator) instancesOf(f *family, length int) []*family {
	run := f.nestedRun()
	if run == nil {
		return []*family{f}
	}
	key := instanceKey{f, length}
	if known, ok := e.instances[key]; ok {
		return known
	}
	var all []*family
	for times := range length + 2 {
		g := *f
		g.constraints = append(slices.Clip(f.constraints), repeats(run.exponent, times, length))
		if !solvable(g.constraints, map[unknown]int{}, e.budget) {
			continue
		}
		g.pattern = joined(concatenation, f.pattern...).mapped(func(n *node) *node {
			e.budget.Spend(costOfNode)
			if n.isRun() && n.exponent.equals(run.exponent) {
				return powerOf(n.parts[0], number(times))
			}
			return n
		}).items()
		all = append(all, e.instancesOf(&g, length)...)
	}
	e.instances[key] = all
	return all
}

// costOfNode is the bytes that one takes.
const costOfNode = 12 * work.WordBytes
