package structure

// The search outward from an LR conflict, after Isradisaikul and Myers, "Finding
// Counterexamples from Parsing Conflicts" (PLDI 2015). It grows two trees, one
// from each action, over one string of symbols. To the left of the conflict
// they must have the same symbols, as they share the parser's stack. To the
// right, nonterminals are expanded until both spell the same. A tree with
// nothing left to spell grows upward. Once the two have one root, the string is
// ambiguous. The pair that could make the shortest word goes first. The search
// need not end, and its cost can be exponential in the length of the word.

import (
	"container/heap"
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/lr"
)

// A sapling is a tree that covers the string so far, and juts out at both ends.
type sapling struct {
	root  *grammar.Rule
	left  int              // how many symbols of root stand before the string
	right []grammar.Symbol // what stands after it
}

// A growth is two saplings over one string, which it lengthened by a symbol at most.
type growth struct {
	trees         [2]sapling
	before, after []grammar.Symbol
	parent        *growth
	length        int64 // of a shortest word of the string
	effort        int64 // moves so far
	rank          int64
}

const (
	growthBytes = 2*(2*work.WordBytes+work.SliceBytes) + 2*work.SliceBytes + 4*work.WordBytes
	// movesPerTerminal is how many moves count as much as one more terminal.
	// Without a price, moves that add no terminal could go on for ever.
	movesPerTerminal = 4
	// detour is the price of expanding a nonterminal that both trees have next. Few ambiguities need that.
	detour = 3 * movesPerTerminal
)

type outward struct {
	*Fragments
	first  *analysis.First
	places [][]sapling // by nonterminal: the rules that use it, as trees round it
	seen   map[string]bool
	key    []byte
	queue  growths
}

// FromConflicts visits words that seem to have two trees, roughly shortest
// first, until visit wants no more. Call it beneath a Try.
func (f *Fragments) FromConflicts(visit Visit) {
	o := &outward{Fragments: f, first: analysis.NewFirst(f.g, f.budget), places: make([][]sapling, len(f.choices)), seen: map[string]bool{}}
	rules := f.g.Rules()
	for id, r := range rules {
		for i, x := range r.Body {
			if !x.IsTerminal() {
				o.places[x] = append(o.places[x], sapling{&rules[id], i, r.Body[i+1:]})
			}
		}
	}
	for _, actions := range lr.Rivals(f.g, f.budget) {
		var seed growth
		for i, a := range actions {
			seed.trees[i] = sapling{&rules[a.Rule.ID], a.Dot, a.Rule.Body[a.Dot:]}
		}
		o.offer(seed)
	}
	for len(o.queue) > 0 {
		at := heap.Pop(&o.queue).(*growth)
		x, y := at.trees[0], at.trees[1]
		covered := x.left+y.left+len(x.right)+len(y.right) == 0
		if !covered || x.root.Head != y.root.Head {
			o.grow(at)
		} else if !visit(o.word(at)) {
			return
		}
	}
}

func (o *outward) grow(at *growth) {
	x, y := at.trees[0], at.trees[1]
	if len(x.right) > 0 && len(y.right) > 0 {
		o.spell(at)
		return
	}
	for i, t := range at.trees {
		other := at.trees[1-i]
		if len(t.right) > 0 && o.shortest.Length(t.right...) == 0 {
			next := at.next()
			next.trees[i].right = nil
			o.offer(next)
		}
		// A tree that still has symbols to spell grows only to let the other reach further left.
		if t.left == 0 && (len(t.right) == 0 || other.left > 0) {
			o.climb(at, i)
		}
	}
	if x.left > 0 && y.left > 0 {
		next := at.next()
		next.before = x.root.Body[x.left-1 : x.left]
		next.trees[0].left--
		next.trees[1].left--
		o.offer(next)
	}
}

func (at *growth) next() growth {
	return growth{trees: at.trees, parent: at, length: at.length, effort: at.effort + 1}
}

// spell takes the symbol that both trees have next, or expands one of theirs.
func (o *outward) spell(at *growth) {
	x, y := at.trees[0].right, at.trees[1].right
	if x[0] == y[0] {
		next := at.next()
		next.after, next.trees[0].right, next.trees[1].right = x[:1], x[1:], y[1:]
		o.offer(next)
	}
	for i, t := range at.trees {
		if t.right[0].IsTerminal() {
			continue
		}
		for _, body := range o.choices[t.right[0]] {
			next := at.next()
			next.trees[i].right = slices.Concat(body, t.right[1:])
			if x[0] == y[0] {
				next.effort += detour
			}
			o.offer(next)
		}
	}
}

// climb puts each rule that can stand there above one of the trees.
func (o *outward) climb(at *growth, i int) {
	t := at.trees[i]
	for _, place := range o.places[t.root.Head] {
		next := at.next()
		next.trees[i] = sapling{place.root, place.left, slices.Concat(t.right, place.right)}
		o.offer(next)
	}
}

// offer queues a growth, unless it is known or its trees cannot have one word.
func (o *outward) offer(g growth) {
	x, y := g.trees[0], g.trees[1]
	o.budget.Spend(2*work.Allocation + len(x.right) + len(y.right))
	shared := min(x.left, y.left)
	if !slices.Equal(x.root.Body[x.left-shared:x.left], y.root.Body[y.left-shared:y.left]) || !o.mayStartAlike(x.right, y.right) {
		return
	}
	g.length += o.shortest.Length(g.before...) + o.shortest.Length(g.after...)
	least := analysis.AddLengths(g.length, max(o.jutting(x), o.jutting(y)))
	o.key = o.key[:0]
	for _, t := range g.trees {
		o.key = t.appendKey(o.key)
	}
	if least > int64(o.longest) || o.seen[string(o.key)] {
		return
	}
	o.budget.Spend(growthBytes + work.MapEntry + (1+analysis.SymbolBytes)*len(o.key)) // a symbol has a byte in the key, and a place in a tree
	o.seen[string(o.key)] = true
	queued := g
	queued.rank = movesPerTerminal*least + g.effort
	heap.Push(&o.queue, &queued)
}

func (o *outward) mayStartAlike(x, y []grammar.Symbol) bool {
	switch {
	case o.first.Nullable(x...) || o.first.Nullable(y...):
		return true
	case x[0].IsTerminal():
		return o.first.Has(x[0], y...)
	case y[0].IsTerminal():
		return o.first.Has(y[0], x...)
	}
	_, alike := o.first.Of(x...).Common(o.first.Of(y...))
	return alike
}

// jutting returns the fewest terminals that a word with t in it has outside the string.
func (o *outward) jutting(t sapling) int64 {
	ends := analysis.AddLengths(o.shortest.Length(t.root.Body[:t.left]...), o.shortest.Length(t.right...))
	return analysis.AddLengths(ends, o.contexts.Length(t.root.Head))
}

// appendKey leaves out what the string covers of the root, which no later move reads.
func (t sapling) appendKey(key []byte) []byte {
	key = binary.AppendVarint(key, int64(t.root.Head))
	for _, symbols := range [][]grammar.Symbol{t.root.Body[:t.left], t.right} {
		key = binary.AppendVarint(key, int64(len(symbols)))
		for _, x := range symbols {
			key = binary.AppendVarint(key, int64(x))
		}
	}
	return key
}

// word spells the string of a finished growth in the shortest context of its root.
func (o *outward) word(at *growth) []grammar.Symbol {
	word, context := o.contexts.TerminalsAround(at.trees[0].root.Head)
	var after []grammar.Symbol
	for ; at != nil; at = at.parent {
		o.budget.Spend(work.Allocation)
		word, after = o.shortest.AppendTerminals(word, at.before...), append(after, at.after...)
	}
	slices.Reverse(after)
	return append(o.shortest.AppendTerminals(word, after...), context...)
}

// growths yields the lowest rank first.
type growths []*growth

func (q growths) Len() int           { return len(q) }
func (q growths) Less(i, j int) bool { return q[i].rank < q[j].rank }
func (q growths) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *growths) Push(g any)        { *q = append(*q, g.(*growth)) }
func (q *growths) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
