package submissions

import (
	"archive/zip"
	"io"
	"strings"
	"time"
	"unicode"
)

// WriteMoodleFeedback writes the zip that Moodle's "Upload multiple feedback
// files in a zip" takes: a feedback.html, written by page, for each student
// who came from a Moodle download. It passes over the others, and the team of
// those without a group, which has no number to address.
func WriteMoodleFeedback(w io.Writer, students []Student, page func(io.Writer, Student) error) error {
	z := zip.NewWriter(w)
	for _, s := range students {
		if s.System != Moodle || !isNumber(s.ID) {
			continue
		}
		// Moodle reads only the number, after the first underscore.
		name := strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsNumber(r) {
				return r
			}
			return ' '
		}, s.Name)
		f, err := z.CreateHeader(&zip.FileHeader{
			Name:     strings.TrimSpace(name) + "_" + s.ID + "_assignsubmission_file/feedback.html",
			Method:   zip.Deflate,
			Modified: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC), // the same zip on every run
		})
		if err != nil {
			return err
		}
		if err := page(f, s); err != nil {
			return err
		}
	}
	return z.Close()
}

func isNumber(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
