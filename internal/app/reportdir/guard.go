package reportdir

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// guardInputs lets the folder hold inputs, as --out . does, but not in a
// report's entries.
func (f *Folder) guardInputs(inputs []string) error {
	if info, err := os.Stat(f.path); err == nil && !info.IsDir() {
		return fmt.Errorf("cannot write to %s: it is a file, and --out takes a folder", f.path)
	}
	for _, name := range entries {
		if err := atomicfile.Guard(f.entry(name), inputs...); err != nil {
			return err
		}
	}
	for _, input := range inputs {
		if exists(input) && atomicfile.Guard(input, f.entry(feedbackName)) != nil {
			return fmt.Errorf("the input %s lies inside %s, which the report replaces; give --out another folder", input, f.entry(feedbackName))
		}
	}
	return nil
}

func (f *Folder) guardUpload(upload string) error {
	here, err1 := os.Stat(f.path)
	there, err2 := os.Stat(filepath.Dir(upload))
	for _, name := range entries {
		if err1 == nil && err2 == nil && os.SameFile(here, there) && strings.EqualFold(filepath.Base(upload), name) {
			return fmt.Errorf("--out writes its own %s; give --gradebook another name", upload)
		}
	}
	return nil
}

// guardStrangers takes the entries for cfgrade's own only if the index is.
func (f *Folder) guardStrangers() error {
	if isPage(f.entry(indexName)) {
		return nil
	}
	for _, name := range entries {
		if exists(f.entry(name)) {
			return notOurs(f.entry(name))
		}
	}
	return nil
}

// guardWritable fails now rather than after the grading.
func (f *Folder) guardWritable() error { return atomicfile.Writable(f.entry(indexName)) }

func notOurs(path string) error {
	return fmt.Errorf("%s is in the way, and is not part of an earlier report; move it, or give --out another folder", path)
}

// strangers lists what somebody else put in one of the report's folders.
func (f *Folder) strangers(folder string) (names []string) {
	found, _ := os.ReadDir(f.entry(folder)) // there is none on the first run
	for _, entry := range found {
		if !entry.Type().IsRegular() || !isPage(filepath.Join(f.entry(folder), entry.Name())) {
			names = append(names, entry.Name())
		}
	}
	return names
}

func isPage(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	top, _ := io.ReadAll(io.LimitReader(file, 256))
	return bytes.Contains(top, []byte(pages.Generator))
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
