package autograder

import (
	"archive/zip"
	"compress/flate"
	"io"
	"time"
)

// WriteGradescope writes the zip that Gradescope's "Configure Autograder" takes.
func (b *Bundle) WriteGradescope(w io.Writer) error {
	files, err := b.files("setup.sh", "run_autograder")
	if err != nil {
		return err
	}
	z := zip.NewWriter(w)
	z.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	for _, f := range files {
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
