package structure

// A fragment comes from one grammar, and a slip may show only where the two
// grammars cut a word differently. So the walk runs both parsers side by side
// on every terminal that may come next, breadth first, until one expects what
// the other does not. There are infinitely many pairs of states, so it goes on
// only from a pair whose shapes are new. From each such pair it also takes the
// shortest way to the end of a word, which brings up what lies deeper in the
// stacks. The cost is |Σ| steps for each pair of shapes.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
)

// A stop is where the two parsers are after some terminals.
type stop struct {
	x, y     earley.State
	previous int32 // in walker.stops
	terminal grammar.Symbol
	length   int32
}

const stopBytes = 5 * 4

type walker struct {
	x, y    *earley.Parser
	second  Reader // y, for the terminals of x
	depth   int
	longest int
	stops   []stop
	agenda  []int32
	shapes  map[[2]uint64]bool
	ended   map[[2]earley.State]bool // the pairs from which the way to the end was taken
	budget  *work.Budget
	found   grammar.Word
}

// Walk returns a word of at most longest terminals, other than ε, that only one
// of the parsers accepts, or nil. Shapes are told apart to that depth. Call it
// beneath a Try.
func Walk(x, y *earley.Parser, depth, longest int, budget *work.Budget) grammar.Word {
	w := &walker{
		x: x, y: y, second: NewReader(y, x.Grammar()), depth: depth, longest: longest, budget: budget,
		stops: []stop{{x: x.Start(), y: y.Start()}}, agenda: []int32{0},
		shapes: map[[2]uint64]bool{}, ended: map[[2]earley.State]bool{},
	}
	first := NewReader(x, y.Grammar())
	for next := 0; next < len(w.agenda) && w.found == nil; next++ {
		at := w.agenda[next]
		w.end(at)
		for t := range x.Expected(w.stops[at].x) {
			if _, isNew := w.step(at, t); !isNew {
				w.stops = w.stops[:len(w.stops)-1]
			}
		}
		for t := range y.Expected(w.stops[at].y) {
			if first.After(w.stops[at].x, t) == earley.Dead {
				w.report(at, y, y.Step(w.stops[at].y, t), y.Grammar().Name(t))
			}
		}
	}
	return w.found
}

// step adds the stop after a terminal that x expects, and compares the parsers there.
func (w *walker) step(from int32, t grammar.Symbol) (at int32, isNew bool) {
	s := w.stops[from]
	s = stop{w.x.Step(s.x, t), w.second.After(s.y, t), from, t, s.length + 1}
	at, w.stops = int32(len(w.stops)), append(w.stops, s)
	switch inX, inY := w.x.Trees(s.x) > 0, w.y.Trees(s.y) > 0; {
	case s.y == earley.Dead || inX && !inY:
		w.report(at, w.x, s.x)
		return at, false
	case inY && !inX:
		w.report(at, w.y, s.y)
		return at, false
	}
	w.budget.Spend(2 * work.Lookup)
	shapes := [2]uint64{w.x.Shape(s.x, w.depth), w.y.Shape(s.y, w.depth)}
	if w.shapes[shapes] || int(s.length) >= w.longest {
		return at, false
	}
	w.budget.Spend(work.MapEntry + stopBytes)
	w.shapes[shapes], w.agenda = true, append(w.agenda, at)
	return at, true
}

// end goes the shortest way from a stop to the end of a word, or until it joins a way already taken.
func (w *walker) end(at int32) {
	isNew := func() bool {
		pair := [2]earley.State{w.stops[at].x, w.stops[at].y}
		if w.ended[pair] {
			return false
		}
		w.budget.Spend(work.MapEntry + stopBytes)
		w.ended[pair] = true
		return true
	}
	if !isNew() {
		return
	}
	ending, _ := w.x.Ending(w.stops[at].x, w.longest-int(w.stops[at].length))
	for _, t := range ending {
		at, _ = w.step(at, t)
		if w.found != nil || !isNew() {
			return
		}
	}
}

// report records the word that leads to a stop, goes on with more, and ends as p ends it from q.
func (w *walker) report(at int32, p *earley.Parser, q earley.State, more ...string) {
	length := int(w.stops[at].length) + len(more)
	ending, ok := p.Ending(q, w.longest-length)
	if !ok || w.found != nil && len(w.found) <= length+len(ending) {
		return
	}
	var start []grammar.Symbol
	for ; at != 0; at = w.stops[at].previous {
		start = append(start, w.stops[at].terminal)
	}
	slices.Reverse(start)
	w.found = slices.Concat(w.x.Grammar().Word(start), more, p.Grammar().Word(ending))
}
