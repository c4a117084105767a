package counting

// Does every word of a profile split into words of the profiles along some
// rule? A word is a walk whose height is the weight read so far. Heights within
// a window are tracked exactly, and all above it or all below it are one state,
// which a walk may leave whenever some height there could. That admits every
// real walk. Each piece of a split is held to its profile for all the heights
// that its states allow, which admits only real splits. What is left is an
// inclusion of finite automata, exponential at worst.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// maxWindow is the greatest height that is tracked exactly.
const maxWindow = 16

// A node is a place in the rules, which share their prefixes.
type node struct {
	piece    *profile // of the symbol that leads here
	children []int
	ends     bool
}

// A thread is a split in progress: a node's piece began at some height and may go on.
type thread int

// A moment is what is known after a prefix of the word.
type moment struct {
	height, last int // last is -1 before the first letter
	threads      []thread
}

type cover struct {
	*profiles
	window int // window+1 and its negative stand for all heights from there out
	nodes  []node
	budget *work.Budget
}

// covered reports whether each word of subject matches one of the forms, with
// each symbol standing for its profile.
func (p *profiles) covered(subject *profile, forms []bare.Form, budget *work.Budget) bool {
	c := &cover{profiles: p, nodes: make([]node, 1), budget: budget}
	reach := max(magnitude(subject.total), magnitude(subject.inner))
	for _, f := range forms {
		reach = max(reach, c.add(f))
	}
	c.window = min(maxWindow, reach+max(slices.Max(p.weights), -slices.Min(p.weights)))
	// A moment is safe to skip once it has been seen with fewer threads.
	seen := map[[2]int][][]thread{}
	for todo := []moment{{0, -1, nil}}; len(todo) > 0; todo = todo[1:] {
		now := todo[0]
		for letter, w := range p.weights {
			if !subject.allows(now.last, letter) {
				continue
			}
			for _, height := range c.heights(now.height, w) {
				next, complete := c.read(now, letter, height)
				if subject.last.has(letter) && subject.total.meets(c.span(height)) && !complete {
					return false
				}
				key := [2]int{height, letter}
				budget.Spend(3*work.Lookup + work.Allocation + len(seen[key])*(work.Step+work.Scan(len(next.threads))))
				if subject.inner.meets(c.span(height)) && !slices.ContainsFunc(seen[key], next.has) {
					seen[key] = append(seen[key], next.threads)
					todo = append(todo, next)
				}
			}
		}
	}
	return true
}

// allows reports whether letter may come after last.
func (p *profile) allows(last, letter int) bool {
	if last < 0 {
		return p.first.has(letter)
	}
	return p.follow[last].has(letter)
}

// has reports whether the sorted threads are among those of m.
func (m moment) has(threads []thread) bool {
	for _, t := range m.threads {
		if len(threads) > 0 && threads[0] == t {
			threads = threads[1:]
		}
	}
	return len(threads) == 0
}

// magnitude returns the size of the largest finite end of x.
func magnitude(x interval) int {
	n := 0
	for _, end := range []int{x.low, x.high} {
		end = max(end, -end)
		if end < unbounded {
			n = max(n, end)
		}
	}
	return n
}

// add enters f among the nodes, and returns how far from 0 its bounds lie.
func (c *cover) add(f bare.Form) (reach int) {
	at, sum := 0, interval{}
	for _, x := range f {
		c.budget.Spend(work.Skim(profileBytes))
		piece := c.symbol(x)
		i := slices.IndexFunc(c.nodes[at].children, func(child int) bool { return c.nodes[child].piece == piece })
		if i < 0 {
			i = len(c.nodes[at].children)
			c.nodes[at].children = append(c.nodes[at].children, len(c.nodes))
			c.nodes = append(c.nodes, node{piece: piece})
		}
		at = c.nodes[at].children[i]
		reach = max(reach, magnitude(sum)+magnitude(piece.inner), magnitude(sum)+magnitude(piece.total))
		sum = sum.plus(piece.total)
	}
	c.nodes[at].ends = true
	return reach
}

// span returns the real heights that a tracked one stands for.
func (c *cover) span(height int) interval {
	switch {
	case height > c.window:
		return interval{height, unbounded}
	case height < -c.window:
		return interval{-unbounded, height}
	}
	return interval{height, height}
}

// heights returns the tracked heights that a step of that weight can lead to.
func (c *cover) heights(from, weight int) []int {
	var all []int
	to, edge := c.span(from).plus(interval{weight, weight}), c.window+1
	for h := min(max(to.low, -edge), edge); h <= max(min(to.high, edge), -edge); h++ {
		all = append(all, h)
	}
	return all
}

// threadOf packs a node, the height at which its piece began, and whether the
// piece has yet to read a letter.
func threadOf(node, base int, fresh bool) thread {
	t := thread(node<<8 | (base+maxWindow+1)<<1)
	if fresh {
		t |= 1
	}
	return t
}

func (t thread) unpack() (node, base int, fresh bool) {
	return int(t >> 8), int(t>>1&127) - maxWindow - 1, t&1 != 0
}

// read returns the next moment, and whether a whole rule matches up to it.
func (c *cover) read(now moment, letter, height int) (next moment, complete bool) {
	next = moment{height: height, last: letter}
	threads := now.threads
	if now.last < 0 {
		threads = c.begin(nil, 0, 0)
	}
	c.budget.Spend(4*work.Allocation + work.Sorting*len(threads))
	for _, t := range threads {
		at, base, fresh := t.unpack()
		n := &c.nodes[at]
		risen, last := c.span(height).minus(c.span(base)), now.last
		if fresh {
			risen, last = interval{c.weights[letter], c.weights[letter]}, -1
		}
		if !n.piece.allows(last, letter) {
			continue
		}
		if n.piece.inner.holds(risen) {
			next.threads = append(next.threads, threadOf(at, base, false))
		}
		if n.piece.last.has(letter) && n.piece.total.holds(risen) {
			next.threads, complete = c.begin(next.threads, at, height), complete || n.ends
		}
	}
	slices.Sort(next.threads)
	next.threads = slices.Compact(next.threads)
	return next, complete
}

// begin appends a thread for each piece that can follow a node.
func (c *cover) begin(threads []thread, at, height int) []thread {
	for _, child := range c.nodes[at].children {
		threads = append(threads, threadOf(child, height, true))
	}
	return threads
}
