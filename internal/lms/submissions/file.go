package submissions

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

// A File is something that a student handed in.
type File struct {
	// Name is the student's own name for the file, with its slash-separated
	// path inside their folder or zip. Text typed into a web form has a name
	// that ends in ".html".
	Name string

	open opener
	// attachment is Canvas's id of the upload that the file came in, if any.
	attachment string
	// link is the page that holds a web address, which Read refuses.
	link opener
}

type opener func() (io.ReadCloser, error)

// Read returns the file's content, or an error if it has more than limit
// bytes. It is safe to call from many goroutines.
func (f File) Read(limit int64) ([]byte, error) { return f.open.read(limit) }

// Stored returns up to limit bytes of the file, even of one that Read refuses.
func (f File) Stored(limit int64) []byte {
	open := f.open
	if f.link != nil {
		open = f.link
	}
	r, err := open()
	if err != nil {
		return nil
	}
	defer r.Close()
	data, _ := io.ReadAll(io.LimitReader(r, limit)) // a damaged file has what came before the damage
	return data
}

// IsLink reports whether a web address was handed in, on a page that Stored returns.
func (f File) IsLink() bool { return f.link != nil }

// Text returns the text that is graded, or why there is none.
func (f File) Text() (text string, err error) {
	defer func() {
		if recover() != nil { // the checker reports it, and one file must not stop a class
			err = errors.New("cfgrade itself failed on this file")
		}
	}()
	data, err := f.Read(document.MaxBytes)
	if err != nil {
		return "", err
	}
	return document.Text(f.Name, data)
}

func (open opener) read(limit int64) ([]byte, error) {
	r, err := open()
	if err != nil {
		return nil, withoutPath(err)
	}
	defer r.Close()
	// The byte past the limit tells a whole file from a cut one, and reading
	// to the end makes a zip verify its checksum.
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil {
		return nil, fmt.Errorf("the file is damaged or cannot be read: %w", withoutPath(err))
	}
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %s", formatSize(limit))
	}
	return data, nil
}

// withoutPath keeps the instructor's folder names out of students' feedback.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

func formatSize(n int64) string {
	switch {
	case n >= 1<<20:
		return fmt.Sprintf("%d MiB", n>>20)
	case n >= 1<<10:
		return fmt.Sprintf("%d KiB", n>>10)
	}
	return fmt.Sprintf("%d bytes", n)
}

func failing(err error) opener {
	return func() (io.ReadCloser, error) { return nil, err }
}

// computed is an opener for content that has to be worked out.
func computed(content func() ([]byte, error)) opener {
	return func() (io.ReadCloser, error) {
		data, err := content()
		return io.NopCloser(bytes.NewReader(data)), err
	}
}

// tidy returns a student's files as they are graded: zips opened, clutter
// gone, and in a fixed order.
func tidy(files []File) []File {
	files = expandZips(files, maxZipDepth)
	files = slices.DeleteFunc(files, func(f File) bool { return isClutter(f.Name) })
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	return files
}

// stem returns name without its extension.
func stem(name string) string {
	if s := strings.TrimSuffix(name, path.Ext(name)); s != "" {
		return s
	}
	return name
}

func isClutter(name string) bool {
	for part := range strings.SplitSeq(name, "/") {
		if slices.Contains(clutterNames, part) || strings.HasPrefix(part, "._") {
			return true
		}
	}
	return false
}

var clutterNames = []string{".DS_Store", "__MACOSX", ".git", "Thumbs.db"}
