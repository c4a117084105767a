package submissions

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// maxStdin bounds what is kept of standard input, which can be read only once.
const maxStdin = 32 << 20

// A node is a file or a folder, on disk or in a zip.
type node struct {
	name     string
	path     string // as the user typed it; only for the paths they gave
	folder   bool
	zipped   bool // a folder that is the top of a zip
	children []*node
	open     opener // for a file
}

func (n *node) file(name string) File { return File{Name: name, open: n.open} }

// contents returns every file beneath a folder, named by its path from there.
func (n *node) contents() []File { return n.appendContents(nil, "") }

func (n *node) appendContents(files []File, prefix string) []File {
	for _, child := range n.children {
		if child.folder {
			files = child.appendContents(files, prefix+child.name+"/")
		} else {
			files = append(files, child.file(prefix+child.name))
		}
	}
	return files
}

// sources owns the folders and zips that Files are read from.
type sources struct{ closers []io.Closer }

// Close releases the open folders and zips.
func (s *sources) Close() error {
	var errs []error
	for _, c := range s.closers {
		errs = append(errs, c.Close())
	}
	s.closers = nil
	return errors.Join(errs...)
}

// open returns the tree at a path that the user gave. A zip becomes a folder.
func (s *sources) open(name string) (*node, error) {
	if name == "-" {
		stdin := opener(func() (io.ReadCloser, error) { return io.NopCloser(os.Stdin), nil })
		once := sync.OnceValues(func() ([]byte, error) { return stdin.read(maxStdin) })
		return &node{name: "stdin", path: name, open: computed(once)}, nil
	}
	info, err := os.Stat(name)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, withoutPath(err))
	}
	n := &node{name: cleanName(filepath.Base(name)), path: name}
	switch {
	case info.IsDir():
		// A Root refuses links that lead out of the folder.
		root, err := os.OpenRoot(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, withoutPath(err))
		}
		s.closers = append(s.closers, root)
		n.folder = true
		n.children, err = readFolder(root, ".")
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, withoutPath(err))
		}
	case isZip(name):
		f, err := os.Open(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, withoutPath(err))
		}
		s.closers = append(s.closers, f)
		n.folder, n.zipped = true, true
		n.children, err = readZip(f, info.Size())
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	case isOtherArchive(name):
		return nil, fmt.Errorf("%s: only zip archives can be read; unpack it and give the folder", name)
	default:
		n.open = func() (io.ReadCloser, error) { return os.Open(name) }
	}
	return n, nil
}

func isOtherArchive(name string) bool {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".tar", ".gz", ".tgz", ".bz2", ".xz", ".7z", ".rar":
		return true
	}
	return false
}

func readFolder(root *os.Root, dir string) ([]*node, error) {
	entries, err := readDir(root, dir)
	if err != nil {
		return nil, err
	}
	var nodes []*node
	for _, e := range entries {
		if isClutter(e.Name()) {
			continue
		}
		n, name := &node{name: cleanName(e.Name())}, path.Join(dir, e.Name())
		if e.IsDir() {
			n.children, err = readFolder(root, name)
			n.folder = err == nil
			if err != nil {
				n.open = failing(err)
			}
		} else {
			n.open = func() (io.ReadCloser, error) { return openRegular(root, name) }
		}
		nodes = append(nodes, n)
	}
	return nodes, nil
}

// readDir is fs.ReadDir without its refusal of names that are not UTF-8.
func readDir(root *os.Root, dir string) ([]fs.DirEntry, error) {
	f, err := root.Open(dir)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	entries, err := f.ReadDir(-1)
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	return entries, err
}

// openRegular looks before it opens, because opening a pipe blocks.
func openRegular(root *os.Root, name string) (io.ReadCloser, error) {
	info, err := root.Stat(name)
	if err != nil {
		if link, _ := root.Readlink(name); link != "" {
			return nil, errors.New("it is a link that is broken or leads out of the submissions folder")
		}
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not an ordinary file")
	}
	return root.Open(name)
}

// cleanName gives a name one spelling on every system: macOS takes accented
// letters apart, and a zip's names are code page 437 unless they are UTF-8.
func cleanName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a meaning
	}
	return norm.NFC.String(name)
}
