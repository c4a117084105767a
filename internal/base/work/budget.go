// Package work limits computations by counting steps, not seconds, so that a
// grade is the same on every machine.
package work

import "context"

// PerAnswer is the work allowed for one answer at effort 1. Algorithms charge
// one unit for about 10 ns of work, and at least one for each byte they keep.
const PerAnswer = 150_000_000

// pollEvery is the work between two looks at the context: about a millisecond.
const pollEvery = 100_000

// A Budget is an allowance of work for one goroutine.
//
// Running out unwinds the stack to the nearest Try, which keeps error plumbing
// out of recursive algorithms. Call Spend only beneath a Try, and only where
// the data that outlives the Try is consistent.
type Budget struct {
	ctx   context.Context
	used  int64
	limit int64
	poll  int64 // Spend takes its slow path once used passes this

	ceiling  *ceiling // of ctx, if it has one
	reported int64    // the part of used that ceiling knows of
}

type exhausted struct{}

// New returns a budget of that many units. It also runs out when ctx is done;
// a caller that passes such a context must then discard its results.
func New(ctx context.Context, units int64) *Budget {
	c, _ := ctx.Value(ceilingKey{}).(*ceiling)
	return &Budget{ctx: ctx, limit: units, ceiling: c}
}

// Spend charges n units.
func (b *Budget) Spend(n int) {
	b.used += int64(n)
	if b.used > b.poll {
		b.check()
	}
}

func (b *Budget) check() {
	if b.ceiling != nil {
		used := min(b.used, b.limit)
		b.ceiling.spend(used - b.reported)
		b.reported = used
	}
	if b.used > b.limit || b.ctx.Err() != nil {
		b.used = min(b.used, b.limit)
		b.poll = -1
		panic(exhausted{})
	}
	b.poll = min(b.limit, b.used+pollEvery)
}

// Left returns the units that remain.
func (b *Budget) Left() int64 { return b.limit - b.used }

// Used returns the units spent so far.
func (b *Budget) Used() int64 { return b.used }

// Try runs f on at most units of what is left, and reports whether f finished.
// Calls may nest.
func (b *Budget) Try(units int64, f func()) (finished bool) {
	outer := b.limit
	b.limit = b.used + min(units, b.Left())
	b.poll = -1
	defer func() {
		b.limit = outer
		if r := recover(); r != nil {
			if _, ok := r.(exhausted); !ok {
				panic(r)
			}
		}
	}()
	f()
	return true
}

// Exhaust gives up as if the budget had run out, for limits of another kind.
func (b *Budget) Exhaust() { panic(exhausted{}) }

// Percent returns that share of PerAnswer at the given effort, where 0 means 1.
func Percent(share int64, effort float64) int64 {
	if effort <= 0 {
		effort = 1
	}
	return int64(min(effort, 1e6) * float64(PerAnswer/100*share))
}
