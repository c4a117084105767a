package repair

// A chart is a CYK table for rules as written, with one machine word for each
// nonterminal and start: a bit for every place at which it can end. Nothing is
// prepared for a grammar, so trying an edit costs only the parse, O(|G| n²) at worst.

import (
	"math/bits"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// places is a set of places in a word, from 0 before it to its length after it.
type places uint64

// LongestWord is the length past which an example is of no use.
const LongestWord = 63

func (p places) first() int { return bits.TrailingZeros64(uint64(p)) }

// symbolsPerUnit is how many symbols a parse looks at in one unit of work.
const symbolsPerUnit = 3

// An example is a word that the language has, or lacks.
type example struct {
	length int
	before []places // by terminal: where it comes next
	wanted bool
}

type chart struct {
	*example
	width     int      // the number of nonterminals
	ends      []places // by start, then nonterminal
	gaps      []places // laid out like ends; nil until findGaps
	gapStarts []places // by nonterminal
	steps     int      // symbols looked at, and not yet paid for
}

func (c *chart) row(start int) []places { return c.ends[start*c.width:][:c.width] }

// fill parses the word, and reports whether the rules derive it.
func (c *chart) fill(rules []rule, e *example, b *work.Budget) bool {
	size := (e.length + 1) * c.width
	c.example, c.ends = e, slices.Grow(c.ends[:0], size)[:size]
	clear(c.ends)
	for start := e.length; start >= 0; start-- {
		for c.sweep(rules, start) {
			c.pay(b)
		}
	}
	c.pay(b)
	return c.ends[grammar.Start]>>e.length != 0
}

func (c *chart) pay(b *work.Budget) {
	b.Spend(1 + c.steps/symbolsPerUnit)
	c.steps = 0
}

// sweep applies each rule at one start, and reports whether an entry grew after
// it was read. Rules go from last to first, as people write grammars top down.
func (c *chart) sweep(rules []rule, start int) (again bool) {
	row, here := c.row(start), places(1)<<start
	var read uint64 // nonterminals, modulo 64
	for i := len(rules) - 1; i >= 0; i-- {
		r := &rules[i]
		if r.dropped {
			continue
		}
		reached := here
		for _, x := range r.body {
			if !x.IsTerminal() && reached&here != 0 {
				read |= 1 << (x & 63)
			}
			reached = c.after(reached, x)
			if reached == 0 {
				break
			}
		}
		if reached&^row[r.head] != 0 {
			row[r.head] |= reached
			again = again || read&(1<<(r.head&63)) != 0
		}
	}
	c.steps += 2 * len(rules)
	return again
}

// after returns where x can end if it starts at one of those places.
func (c *chart) after(starts places, x grammar.Symbol) (ends places) {
	if x < 0 {
		return (starts & c.before[^x]) << 1
	}
	for ; starts != 0; starts &= starts - 1 {
		ends |= c.ends[starts.first()*c.width+int(x)]
		c.steps++
	}
	return ends
}

func (c *chart) afterAll(starts places, body []grammar.Symbol) places {
	for _, x := range body {
		if starts == 0 {
			break
		}
		starts = c.after(starts, x)
	}
	return starts
}

// gains reports whether one more rule would add anything to the chart.
func (c *chart) gains(head grammar.Symbol, body []grammar.Symbol) bool {
	c.steps += c.length
	for start := 0; start <= c.length; start++ {
		if c.afterAll(1<<start, body)&^c.row(start)[head] != 0 {
			return true
		}
	}
	return false
}

// fits reports whether one use of one more rule would derive the word. It needs the gaps.
func (c *chart) fits(head grammar.Symbol, body []grammar.Symbol) bool {
	for starts := c.gapStarts[head]; starts != 0; starts &= starts - 1 {
		c.steps++
		if c.afterAll(1<<starts.first(), body)&c.gap(starts.first(), head) != 0 {
			return true
		}
	}
	return false
}

func (c *chart) gap(start int, head grammar.Symbol) places { return c.gaps[start*c.width+int(head)] }

// findGaps finds the parts of the word around which the rules derive the rest
// of it, with some nonterminal in their place.
func (c *chart) findGaps(rules []rule, b *work.Budget) {
	if c.gaps != nil {
		return
	}
	b.Spend(work.WordBytes * len(c.ends))
	gaps := make([]places, len(c.ends))
	gaps[grammar.Start] = 1 << c.length
	for start := 0; start <= c.length; start++ {
		for grew := true; grew; {
			grew = false
			for _, r := range rules {
				if ends := gaps[start*c.width+int(r.head)]; ends != 0 && !r.dropped {
					grew = c.handDown(gaps, r.body, start, ends) || grew
				}
			}
			c.steps += len(rules)
			c.pay(b)
		}
	}
	c.gaps, c.gapStarts = gaps, make([]places, c.width)
	for i, ends := range gaps {
		if ends != 0 {
			c.gapStarts[i%c.width] |= 1 << (i / c.width)
		}
	}
}

// handDown gives each nonterminal of a right side its share of a gap.
func (c *chart) handDown(gaps []places, body []grammar.Symbol, start int, ends places) (grew bool) {
	starts := places(1) << start
	for i, x := range body {
		if starts == 0 {
			break
		}
		if !x.IsTerminal() {
			var restStarts places
			for at := starts.first(); at <= c.length; at++ {
				if c.afterAll(1<<at, body[i+1:])&ends != 0 {
					restStarts |= 1 << at
				}
			}
			c.steps += c.length
			for from := starts; from != 0; from &= from - 1 {
				gap, fitting := &gaps[from.first()*c.width+int(x)], restStarts>>from.first()<<from.first()
				grew = grew || fitting&^*gap != 0
				*gap |= fitting
			}
		}
		starts = c.after(starts, x)
	}
	return grew
}
