package earley

// The shortest way to end a word finishes one open rule after another. Within
// a state, Dijkstra's method climbs from a nonterminal through the predicted
// rules that it begins, to an item that began in an earlier state.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A goal is a nonterminal that began in some state.
type goal struct {
	origin State
	head   grammar.Symbol
}

// An exit is a shortest way to end the word.
type exit struct {
	length  int64
	symbols []grammar.Symbol // to derive first
	then    goal             // which that finishes
}

// Ending returns the shortest string of terminals that makes a word of those
// that lead to q. It reports false if there is none within that length.
func (p *Parser) Ending(q State, longest int) (ending []grammar.Symbol, ok bool) {
	best := exit{length: analysis.NoWord}
	for _, it := range p.itemsOf(q) {
		if e := p.exitBy(it.position(), it.origin()); e.length < best.length {
			best = e
		}
	}
	if best.length > int64(longest) {
		return nil, false
	}
	p.budget.Spend(int(best.length))
	ending = make([]grammar.Symbol, 0, best.length)
	for e := best; len(ending) < cap(ending); e = p.exitAfter(e.then) {
		ending = p.shortest.AppendTerminals(ending, e.symbols...)
	}
	return ending, true
}

// exitBy returns the exit that finishes the rule of an item.
func (p *Parser) exitBy(position int32, origin State) exit {
	at := &p.positions[position]
	then := goal{origin, at.head}
	return exit{analysis.AddLengths(p.shortest.Length(at.rest...), p.exitAfter(then).length), at.rest, then}
}

// exitAfter returns the best exit once g is finished.
func (p *Parser) exitAfter(g goal) exit {
	if g.origin == Dead {
		return exit{} // S' is finished, and so is the word
	}
	p.budget.Spend(work.Lookup)
	best, ok := p.exits[g]
	if ok {
		return best
	}
	best.length = analysis.NoWord
	items, expected := p.itemsOf(g.origin), p.expectedIn(g.origin)
	var settled []grammar.Symbol
	for climbs := []exit{{then: g}}; len(climbs) > 0; {
		p.budget.Spend(work.Step + work.Scan(len(climbs)+len(settled)+len(items)))
		nearest := 0
		for i, c := range climbs {
			if c.length < climbs[nearest].length {
				nearest = i
			}
		}
		climb := climbs[nearest]
		climbs = slices.Delete(climbs, nearest, nearest+1)
		a := climb.then.head
		if climb.length >= best.length || slices.Contains(settled, a) {
			continue
		}
		settled = append(settled, a)
		for _, it := range items {
			if at := &p.positions[it.position()]; at.next == int32(a) {
				if e := climb.followedBy(p.exitBy(at.moved, it.origin())); e.length < best.length {
					best = e
				}
			}
		}
		for _, o := range p.openings[a] {
			p.budget.Spend(work.Step)
			if expected.Has(int(o.head)) && !slices.Contains(settled, o.head) {
				rest := p.positions[o.position].rest[1:]
				climbs = append(climbs, climb.followedBy(exit{p.shortest.Length(rest...), rest, goal{g.origin, o.head}}))
			}
		}
	}
	const exitBytes = 5 * work.WordBytes
	p.budget.Spend(work.MapEntry + exitBytes)
	if p.exits == nil {
		p.exits = map[goal]exit{}
	}
	p.exits[g] = best
	return best
}

func (e exit) followedBy(next exit) exit {
	if e.length > 0 {
		next.length, next.symbols = analysis.AddLengths(e.length, next.length), slices.Concat(e.symbols, next.symbols)
	}
	return next
}
