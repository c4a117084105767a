//go:build linux || darwin || freebsd || netbsd || openbsd

package atomicfile

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"
)

func TestRacingReplacementsLoseNothing(t *testing.T) {
	const writers, each = 4, 25
	path := filepath.Join(t.TempDir(), "count")
	if err := os.WriteFile(path, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	var running sync.WaitGroup
	for range writers {
		running.Go(func() {
			for added := 0; added < each; {
				old, _ := os.ReadFile(path)
				switch err := Replace(path, old, append(old, 'x')); {
				case err == nil:
					added++
				case !errors.Is(err, ErrChanged):
					t.Error(err)
					return
				}
			}
		})
	}
	running.Wait()
	if data, _ := os.ReadFile(path); len(data) != writers*each {
		t.Errorf("%d of %d additions are there", len(data), writers*each)
	}
}
