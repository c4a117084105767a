package trace

// The student's rows are aligned with a run of the parser as two strings are, by
// the cheapest way to change, add and leave out rows. The run is chosen along the
// way, by Dijkstra's algorithm on pairs of a configuration and a row.

import (
	"container/heap"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A place is a node of the search.
type place struct {
	configuration
	row int // the next to be used
	// last is the kind of the move that led here, or 0 at the start.
	last moves
	// justified says that a move since the last row was the one that the student named.
	justified bool
	// shown says that the configuration before this one had a row.
	shown bool
}

// A link is an edge of the search: what became of one configuration, or of one row.
type link struct {
	at       configuration
	row      int  // or noRow, if the configuration has none
	move     move // that leaves it; none for a surplus row
	misfit   bool // the row shows another configuration
	misnamed int  // the row whose action is wrong, or noRow
}

const noRow = -1

func (l link) isSurplus() bool { return l.move.kind == 0 }

type aligner struct {
	*machine
	rows []row
	// actionsLead says that a row's action is what led to it, not what leaves it.
	actionsLead bool
	skipSteps   bool
	tallest     int // bounds the stack, which ε-rules could grow for ever
}

// named returns the row that names the moves before a row.
func (a *aligner) named(next int) int {
	if a.actionsLead {
		return next
	}
	return next - 1
}

func (a *aligner) justifies(m move, next int) bool {
	i := a.named(next)
	return i < 0 || i >= len(a.rows) || a.rows[i].action.allows(m)
}

// cost makes every fault dear, and an early one a little dearer, so that the
// trace is taken to be right for as long as it can be.
func (a *aligner) cost(row int) int {
	const fault = 1 << 20
	return fault + len(a.rows) - row
}

type entry struct {
	place
	cost, order int
	link        link
	parent      *entry
}

// entryCost is the bytes of an entry and of its place in the map.
const entryCost = 24*work.WordBytes + work.MapEntry

type queue []*entry

func (q queue) Len() int { return len(q) }
func (q queue) Less(i, j int) bool {
	return q[i].cost < q[j].cost || q[i].cost == q[j].cost && q[i].order < q[j].order
}
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(e any)   { *q = append(*q, e.(*entry)) }
func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// align returns the cheapest alignment, or nil if the parser has no run. With no rows, that is a shortest run.
func (a *aligner) align() []link {
	open, order := &queue{}, 0
	done := map[place]bool{}
	add := func(parent *entry, to place, cost int, l link) {
		if !done[to] && to.height <= a.tallest {
			a.budget.Spend(entryCost)
			order++
			heap.Push(open, &entry{to, parent.cost + cost, order, l, parent})
		}
	}
	heap.Push(open, &entry{place: place{configuration: a.start(), justified: !a.actionsLead || a.rows[0].action.kinds == 0}})
	for open.Len() > 0 {
		e := heap.Pop(open).(*entry)
		if done[e.place] {
			continue
		}
		done[e.place] = true
		if a.isEnd(e.place) {
			var links []link
			for ; e.parent != nil; e = e.parent {
				links = append(links, e.link)
			}
			slices.Reverse(links)
			return links
		}
		a.expand(e, add)
	}
	return nil
}

func (a *aligner) isEnd(p place) bool {
	if p.row < len(a.rows) {
		return false
	}
	// The row that only accepts may be left out, after an action that leads to it.
	implied := p.shown && p.justified && !a.actionsLead && a.rows[p.row-1].action.kinds != 0 && a.ending(p.configuration) == accept
	return p.last&(accept|reject) != 0 && (p.justified || !p.shown) || implied
}

func (a *aligner) expand(e *entry, add func(*entry, place, int, link)) {
	c, i := e.configuration, e.row
	steps := a.steps(c)
	if ending := a.ending(c); ending != 0 {
		steps = append(steps, step{move{kind: ending}, c})
	}
	if e.last == apply && e.shown && !a.isTopDown() {
		steps = append(steps, step{move{kind: goTo}, c})
	}
	// An action that nothing has justified is charged when the next row comes, or the end.
	misnamed, owed := noRow, 0
	if k := a.named(i); !e.justified && k >= 0 && k < len(a.rows) {
		misnamed, owed = k, a.cost(k)
	}
	for _, s := range steps {
		if i < len(a.rows) {
			l := link{at: c, row: i, move: s.move, misfit: !a.rows[i].fits(a.parser, c, s.kind == goTo), misnamed: misnamed}
			cost := owed
			if l.misfit {
				cost += a.cost(i)
			}
			add(e, place{s.to, i + 1, s.kind, a.justifies(s.move, i+1), true}, cost, l)
		}
		if s.kind == goTo {
			continue
		}
		l, cost, justified := link{at: c, row: noRow, move: s.move, misnamed: noRow}, a.cost(i), e.justified || a.justifies(s.move, i)
		if a.maySkip(e.place) {
			cost = 0
		}
		if i == len(a.rows) { // no later move can justify the last action
			l.misnamed, cost, justified = misnamed, cost+owed, true
			if e.last&(accept|reject) != 0 {
				cost = owed
			}
		}
		add(e, place{s.to, i, s.kind, justified, false}, cost, l)
	}
	if i < len(a.rows) {
		add(e, place{c, i + 1, e.last, true, e.shown}, a.cost(i)+1, link{at: c, row: i, misnamed: noRow})
	}
}

// maySkip reports whether the configuration at p needs no row.
func (a *aligner) maySkip(p place) bool {
	if p.last == 0 {
		return a.actionsLead && a.rows[0].action.kinds != 0
	}
	return a.skipSteps && p.row > 0 && p.row < len(a.rows)
}
