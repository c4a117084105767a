package autograder

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"io"
	"time"

	"github.com/cfgrade/cfgrade/reports"
)

// WriteGradescope writes the zip that Gradescope's "Configure Autograder" takes.
// visibility is the value of check's flag, or "" for none.
func (b *Bundle) WriteGradescope(w io.Writer, visibility reports.Visibility) error {
	files, err := b.files("setup.sh", "run_autograder")
	if err != nil {
		return err
	}
	z := zip.NewWriter(w)
	z.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	for _, f := range files {
		if f.name == "run_autograder" && visibility != "" {
			const format = "--format gradescope"
			f.data = bytes.Replace(f.data, []byte(format), []byte(format+" --visibility "+string(visibility)), 1)
		}
		// A fixed date gives the same zip on every run.
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)}
		header.SetMode(f.mode)
		entry, err := z.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return z.Close()
}
