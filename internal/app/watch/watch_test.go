package watch

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"
)

func TestEach(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		folder, lone := t.TempDir(), filepath.Join(t.TempDir(), "lone.txt")
		ctx, stop := context.WithCancel(t.Context())
		calls, ended := make(chan struct{}, 100), make(chan error)
		go func() {
			ended <- Each(ctx, []string{folder, lone, "write-1"}, func() error { calls <- struct{}{}; return nil })
		}()
		after := func(what string, err error, want int) {
			time.Sleep(10*interval + interval/2)
			if err != nil || len(calls) != want {
				t.Errorf("after %s (%v): %d calls, want %d", what, err, len(calls), want)
			}
		}
		write := func(path, text string) error { return os.WriteFile(path, []byte(text), 0o666) }
		swap := filepath.Join(folder, ".a.txt.swp")
		after("the start", nil, 1)
		after("a new file", write(lone, "S"), 2)
		after("a new time alone", os.Chtimes(lone, time.Now(), time.Now()), 3)
		after("an editor's own file", write(swap, "S -> a"), 3)
		after("a save by renaming", os.Rename(swap, filepath.Join(folder, "a.txt")), 4)
		after("a removal", os.Remove(lone), 5)
		stop()
		if !errors.Is(<-ended, context.Canceled) {
			t.Error("Each did not end with its context")
		}
	})
}
