package work

import (
	"context"
	"testing"
)

func TestInnerLimitLeavesTheRest(t *testing.T) {
	b := New(t.Context(), 100)
	outer := b.Try(100, func() {
		if b.Try(30, func() { b.Spend(1000) }) {
			t.Error("1000 units fitted in 30")
		}
		b.Spend(70)
	})
	if !outer || b.Left() != 0 {
		t.Errorf("finished %v with %d left, want true with 0", outer, b.Left())
	}
	if b.Try(10, func() { b.Spend(1) }) {
		t.Error("an empty budget paid")
	}
}

func TestCancellingStopsWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	b := New(ctx, PerAnswer)
	if b.Try(PerAnswer, func() { b.Spend(1) }) {
		t.Error("work went on after cancelling")
	}
}
