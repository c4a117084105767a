package server

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestGate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g := newGate(limits{running: 1, waiting: 2, patience: time.Second, check: time.Minute})
		enter := func(ctx context.Context) chan error {
			ended := make(chan error, 1)
			go func() {
				ended <- g.run(ctx, func(ctx context.Context) error { <-ctx.Done(); return ctx.Err() })
			}()
			synctest.Wait()
			return ended
		}
		began := time.Now()
		leaving, leave := context.WithCancel(t.Context())
		endless, patient, gone := enter(t.Context()), enter(t.Context()), enter(leaving)
		if err := <-enter(t.Context()); !errors.Is(err, errBusy) || time.Since(began) != 0 {
			t.Errorf("a full queue gives %v after %v", err, time.Since(began))
		}
		leave()
		if !errors.Is(<-gone, context.Canceled) || time.Since(began) != 0 {
			t.Error("a client that left kept its place")
		}
		if err := <-patient; !errors.Is(err, errBusy) || time.Since(began) != time.Second {
			t.Errorf("a long wait gives %v after %v", err, time.Since(began))
		}
		if err := <-endless; !strings.Contains(err.Error(), "stopped after 60 seconds") {
			t.Errorf("an endless check gives %v", err)
		}
		leaving, leave = context.WithCancel(t.Context())
		working := enter(leaving)
		leave()
		if !errors.Is(<-working, context.Canceled) {
			t.Error("the check of a client that left went on")
		}
		if err := g.run(t.Context(), func(context.Context) error { return nil }); err != nil || len(g.admitted)+len(g.running) > 0 {
			t.Errorf("the gate is not free again: %v", err)
		}
	})
}
