package server

import (
	"context"
	"fmt"
	"net/http"
	"time"
)

var errBusy = &refusal{status: http.StatusServiceUnavailable, reason: "The server is busy. Try again in a few seconds.", passing: true}

// A gate bounds the checks at work and those that wait, first come first served.
type gate struct {
	limits            limits
	admitted, running chan struct{} // hold a token for each
}

func newGate(l limits) *gate {
	return &gate{l, make(chan struct{}, l.running+l.waiting), make(chan struct{}, l.running)}
}

// run calls check when its turn comes. ctx ends when the client leaves, which
// gives up its place in the queue or stops its check.
func (g *gate) run(ctx context.Context, check func(context.Context) error) error {
	select {
	case g.admitted <- struct{}{}:
		defer func() { <-g.admitted }()
	default:
		return errBusy
	}
	select {
	case g.running <- struct{}{}:
		defer func() { <-g.running }()
	case <-time.After(g.limits.patience):
		return errBusy
	case <-ctx.Done():
		return ctx.Err()
	}
	limited, cancel := context.WithTimeout(ctx, g.limits.check)
	defer cancel()
	err := check(limited)
	if err != nil && limited.Err() != nil && ctx.Err() == nil {
		return &refusal{status: http.StatusServiceUnavailable, reason: fmt.Sprintf(
			"The check was stopped after %g seconds, so there is no verdict. Try again later, or use cfgrade check, which has no time limit.", g.limits.check.Seconds())}
	}
	return err
}
