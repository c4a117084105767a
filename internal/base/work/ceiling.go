package work

import "context"

type ceiling struct {
	left   int64
	cancel context.CancelFunc
}

type ceilingKey struct{}

// WithCeiling returns a context that is done once the budgets made from it have
// spent about that many units between them. One goroutine must use them all.
func WithCeiling(ctx context.Context, units int64) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(ctx)
	return context.WithValue(ctx, ceilingKey{}, &ceiling{units, cancel}), cancel
}

func (c *ceiling) spend(units int64) {
	c.left -= units
	if c.left < 0 {
		c.cancel()
	}
}
