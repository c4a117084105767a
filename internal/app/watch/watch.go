// Package watch notices when files are saved. It polls, which works on every
// file system and with editors that save by renaming.
package watch

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"time"

	"github.com/cfgrade/cfgrade/internal/read/outline"
)

const interval = 100 * time.Millisecond

// Each calls changed at once, and again whenever a file in paths has changed
// and come to rest. It returns when ctx is done or changed fails.
func Each(ctx context.Context, paths []string, changed func() error) error {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	var handled snapshot
	for before := take(paths); ; {
		now := take(paths)
		if maps.Equal(now, before) && (handled == nil || !maps.Equal(now, handled)) {
			handled = now
			if err := changed(); err != nil {
				return err
			}
		}
		before = now
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-ticker.C:
		}
	}
}

// A snapshot has the state of each file, by path.
type snapshot map[string]state

type state struct{ size, modified int64 }

// take leaves out editors' own files, and what it cannot read: a file is often
// gone for a moment while it is saved.
func take(paths []string) snapshot {
	s := snapshot{}
	add := func(path string) (folder bool) {
		info, err := os.Stat(path)
		if err == nil && !info.IsDir() {
			s[path] = state{info.Size(), info.ModTime().UnixNano()}
		}
		return err == nil && info.IsDir()
	}
	for _, root := range paths {
		if !add(root) {
			continue
		}
		_ = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, _ error) error {
			if !outline.IsClutter(name) {
				add(filepath.Join(root, name))
			} else if entry.IsDir() {
				return fs.SkipDir
			}
			return nil
		})
	}
	return s
}
