package submissions

import (
	"archive/zip"
	"io"
	"path"
	"slices"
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
		f, err := addEntry(z, strings.TrimSpace(name)+"_"+s.ID+"_assignsubmission_file/feedback.html")
		if err != nil {
			return err
		}
		if err := page(f, s); err != nil {
			return err
		}
	}
	return z.Close()
}

// A FeedbackKind is the extension of a kind of file that can hold feedback.
type FeedbackKind string

// The kinds. NoFeedback is for a student who uploaded none of the others.
const (
	NoFeedback   FeedbackKind = ""
	TextFeedback FeedbackKind = ".txt"
	HTMLFeedback FeedbackKind = ".html"
	PDFFeedback  FeedbackKind = ".pdf"
	WordFeedback FeedbackKind = ".docx"
)

// CanvasFeedback says what can be returned to s through Canvas. That is a file
// in answer to one of their uploads, whose name it gets, so it must be of that kind.
func (s Student) CanvasFeedback() FeedbackKind {
	_, kind := s.canvasCarrier()
	return kind
}

func (s Student) canvasCarrier() (attachment string, kind FeedbackKind) {
	for _, carrier := range []struct {
		kind       FeedbackKind
		extensions string
	}{
		{HTMLFeedback, ".html .htm"},
		{TextFeedback, ".txt .md .text .markdown"},
		{PDFFeedback, ".pdf"},
		{WordFeedback, ".docx"},
		{TextFeedback, ".tex .cfg .bnf .ebnf .g .g4 .y .rst .yaml .yml .py"},
	} {
		for _, f := range s.Files {
			if f.attachment != "" && slices.Contains(strings.Fields(carrier.extensions), strings.ToLower(path.Ext(f.Name))) {
				return f.attachment, carrier.kind
			}
		}
	}
	return "", NoFeedback
}

// WriteCanvasFeedback writes the zip that Canvas's "Re-Upload Submissions"
// takes. write makes each student's file, of their CanvasFeedback kind.
func WriteCanvasFeedback(w io.Writer, students []Student, write func(io.Writer, Student) error) error {
	z := zip.NewWriter(w)
	for _, s := range students {
		attachment, kind := s.canvasCarrier()
		if kind == NoFeedback {
			continue
		}
		// Canvas reads only the first two numbers, so the name must have none.
		owner := strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) {
				return unicode.ToLower(r)
			}
			return -1
		}, s.Name)
		if owner == "" || owner == "anon" {
			owner = "student"
		}
		owner += "_" + s.ID
		if s.Anonymous {
			owner = s.ID
		}
		f, err := addEntry(z, owner+"_"+attachment+"_feedback"+string(kind))
		if err != nil {
			return err
		}
		if err := write(f, s); err != nil {
			return err
		}
	}
	return z.Close()
}

// addEntry has a fixed date, which gives the same zip on every run.
func addEntry(z *zip.Writer, name string) (io.Writer, error) {
	return z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)})
}

func isNumber(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
