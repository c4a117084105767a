// Package atomicfile writes output files whole or not at all, and keeps them
// off the inputs.
package atomicfile

import (
	"bufio"
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write creates or replaces the file at path with what write produces. If
// anything fails, an earlier file at path is left as it was.
func Write(path string, write func(io.Writer) error) error {
	return writeIf(path, write, func() error { return nil })
}

// ErrChanged means that somebody else has written the file since it was read.
var ErrChanged = errors.New("the file was changed meanwhile")

// Replace puts data in place of old, unless the file at path holds anything
// else. It looks at the last moment, when only the rename is left.
func Replace(path string, old, data []byte) error {
	defer lockFolder(filepath.Dir(path))()
	write := func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
	return writeIf(path, write, func() error {
		now, err := os.ReadFile(path)
		if err == nil && !bytes.Equal(now, old) {
			return ErrChanged
		}
		return err
	})
}

func writeIf(path string, write func(io.Writer) error, allowed func() error) error {
	old, statErr := os.Stat(path)
	if statErr == nil && !old.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is a folder or a device; name a file", path)
	}
	temp := beside(path)
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return writeError(path, err)
	}
	defer os.Remove(temp)
	defer f.Close()
	if statErr == nil {
		// Grades that were private stay private. Some file systems have no modes.
		_ = f.Chmod(old.Mode().Perm())
	}
	w := bufio.NewWriter(f)
	if err := write(w); err != nil {
		return err
	}
	if err := w.Flush(); err != nil {
		return writeError(path, err)
	}
	if err := f.Sync(); err != nil {
		return writeError(path, err)
	}
	if err := f.Close(); err != nil {
		return writeError(path, err)
	}
	if err := allowed(); err != nil {
		return err
	}
	if err := os.Rename(temp, path); err != nil {
		return writeError(path, err)
	}
	return nil
}

// Writable returns the error that Write would start with, so that a long
// computation need not come first.
func Writable(path string) error {
	stop := errors.New("only a trial")
	if err := Write(path, func(io.Writer) error { return stop }); !errors.Is(err, stop) {
		return err
	}
	return nil
}

// WriteFolder creates a folder at path, with what fill puts into the folder it
// is given. It refuses to replace anything but an empty folder.
func WriteFolder(path string, fill func(dir string) error) error {
	path = filepath.Clean(path)
	if _, err := os.Lstat(path); err == nil {
		if entries, err := os.ReadDir(path); err != nil || len(entries) > 0 {
			return fmt.Errorf("cannot write %s: it exists already; remove it or name a new folder", path)
		}
	}
	temp := beside(path)
	if err := os.Mkdir(temp, 0o777); err != nil {
		return writeError(path, err)
	}
	defer os.RemoveAll(temp)
	if err := fill(temp); err != nil {
		return err
	}
	if err := SyncFolder(temp); err != nil {
		return writeError(path, err)
	}
	if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return writeError(path, err)
	}
	if err := os.Rename(temp, path); err != nil {
		return writeError(path, err)
	}
	return nil
}

// beside returns an unused name in path's folder, as a rename is atomic only
// within one file system.
func beside(path string) string {
	return filepath.Join(filepath.Dir(path), ".cfgrade-"+rand.Text()+".tmp")
}

// writeError names the user's file rather than the temporary one.
func writeError(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
