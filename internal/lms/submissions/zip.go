package submissions

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"
	"weak"
)

const (
	// maxEntries allows 10,000 students 20 files each.
	maxEntries = 200_000
	// maxInnerZip bounds a zip inside a submission, which is held in memory
	// while it is read. An answer takes a few kilobytes.
	maxInnerZip = 32 << 20
	// maxInnerFiles bounds the files in one student's zips, however nested.
	maxInnerFiles = 1000
	// maxZipDepth is how many zips inside one another a student may hand in.
	maxZipDepth = 2
	// maxPathDepth bounds the folders above an entry; deeper ones share a name.
	maxPathDepth = 32
)

func isZip(name string) bool { return strings.EqualFold(path.Ext(name), ".zip") }

func newZipReader(r io.ReaderAt, size int64) (*zip.Reader, error) {
	z, err := zip.NewReader(r, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errors.New("the zip is damaged or incomplete")
	}
	return z, nil
}

// readZip returns the top level of a zip.
func readZip(r io.ReaderAt, size int64) ([]*node, error) {
	z, err := newZipReader(r, size)
	if err != nil {
		return nil, err
	}
	if len(z.File) > maxEntries {
		return nil, fmt.Errorf("the zip has %d entries, more than the limit of %d", len(z.File), maxEntries)
	}
	type place struct {
		parent *node
		name   string
	}
	top, folders := new(node), map[place]*node{}
	for _, f := range z.File {
		parts, isFolder := entryPath(f)
		dir := top
		for i, name := range parts {
			if i == len(parts)-1 && !isFolder {
				dir.children = append(dir.children, &node{name: name, open: func() (io.ReadCloser, error) { return openEntry(f) }})
				break
			}
			at := place{dir, name}
			if folders[at] == nil {
				folders[at] = &node{name: name, folder: true}
				dir.children = append(dir.children, folders[at])
			}
			dir = folders[at]
		}
	}
	slices.SortStableFunc(top.children, func(a, b *node) int { return strings.Compare(a.name, b.name) })
	return top.children, nil
}

// entryPath splits an entry's name, and returns nothing for clutter. It drops
// ".." rather than following it, so an entry stays with the student under
// whom it starts.
func entryPath(f *zip.File) (parts []string, isFolder bool) {
	name := strings.ReplaceAll(cleanName(f.Name), `\`, "/")
	parts = slices.DeleteFunc(strings.Split(name, "/"), func(p string) bool { return p == "" || p == "." || p == ".." })
	if len(parts) == 0 || isClutter(strings.Join(parts, "/")) {
		return nil, false
	}
	if len(parts) > maxPathDepth {
		parts = append(parts[:maxPathDepth], strings.Join(parts[maxPathDepth:], "/"))
	}
	return parts, strings.HasSuffix(name, "/") || f.Mode().IsDir()
}

func openEntry(f *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if f.Flags&encrypted != 0 {
		return nil, errors.New("the zip is protected by a password")
	}
	if f.Mode()&fs.ModeSymlink != 0 {
		return nil, errors.New("it is a link, not a file")
	}
	r, err := f.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errors.New("the zip uses an unusual compression method; unpack it first")
	}
	return r, err
}

// expandZips replaces each zip among files by its entries. A zip that cannot
// be listed stays, as a file whose Read says why.
func expandZips(files []File, depth int) []File {
	var all []File
	for _, f := range files {
		if !isZip(f.Name) || isClutter(f.Name) {
			all = append(all, f)
			continue
		}
		entries, err := listInnerZip(f, depth, maxInnerFiles-len(all))
		if err != nil {
			entries = []File{{Name: f.Name, open: failing(err)}}
		}
		all = append(all, entries...)
	}
	return all
}

func listInnerZip(f File, depth, room int) ([]File, error) {
	if depth == 0 {
		return nil, fmt.Errorf("zips are nested deeper than the limit of %d", maxZipDepth)
	}
	inner := &innerZip{open: f.open}
	z, err := inner.reader()
	if err != nil {
		return nil, err
	}
	var entries []File
	for i, entry := range z.File {
		parts, isFolder := entryPath(entry)
		if parts != nil && !isFolder {
			entries = append(entries, File{Name: f.Name + "/" + strings.Join(parts, "/"), open: inner.entry(i)})
		}
	}
	if len(entries) <= room {
		entries = expandZips(entries, depth-1)
	}
	switch {
	case len(entries) == 0:
		return nil, errors.New("the zip is empty")
	case len(entries) > room:
		return nil, fmt.Errorf("the zip holds more than the limit of %d files", maxInnerFiles)
	}
	return entries, nil
}

// An innerZip is a zip that has to be unpacked before it can be read. It is
// held weakly, so that a class's zips are never in memory all at once.
type innerZip struct {
	open   opener
	mu     sync.Mutex
	cached weak.Pointer[zip.Reader]
}

func (in *innerZip) reader() (*zip.Reader, error) {
	in.mu.Lock()
	defer in.mu.Unlock()
	if z := in.cached.Value(); z != nil {
		return z, nil
	}
	data, err := in.open.read(maxInnerZip)
	if err != nil {
		return nil, err
	}
	z, err := newZipReader(bytes.NewReader(data), int64(len(data)))
	in.cached = weak.Make(z)
	return z, err
}

func (in *innerZip) entry(i int) opener {
	return func() (io.ReadCloser, error) {
		z, err := in.reader()
		if err != nil {
			return nil, err
		}
		if i >= len(z.File) {
			return nil, errors.New("the zip changed while it was being read")
		}
		return openEntry(z.File[i])
	}
}
