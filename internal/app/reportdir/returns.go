package reportdir

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/lms/attachment"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/reports"
)

// returns is the feedback that goes back to a learning management system in a zip.
type returns struct {
	moodle, canvas []submissions.Student
	results        map[string]checker.Student

	// Canvas adds each file as a new comment, so one that may still change is held back.
	waiting     int
	unreachable []string
}

func newReturns(report *checker.Report, class []submissions.Student) *returns {
	r := &returns{results: map[string]checker.Student{}}
	for _, s := range report.Students {
		r.results[s.ID] = s
	}
	for _, s := range class {
		switch {
		case s.System == submissions.Moodle:
			r.moodle = append(r.moodle, s)
		case s.System != submissions.Canvas || s.FromQuiz:
		case s.CanvasFeedback() == submissions.NoFeedback:
			r.unreachable = append(r.unreachable, terminal.Line(s.ID))
		case r.results[s.ID].Waiting():
			r.waiting++
		default:
			r.canvas = append(r.canvas, s)
		}
	}
	return r
}

// write makes the zips in dir, where pageOf finds each student's page.
func (r *returns) write(ctx context.Context, dir string, grader *checker.Checker, pageOf map[string]string) error {
	page := func(w io.Writer, s submissions.Student) error {
		data, err := os.ReadFile(filepath.Join(dir, pageOf[s.ID]))
		if err == nil {
			_, err = w.Write(data)
		}
		return errors.Join(err, ctx.Err())
	}
	forCanvas := func(w io.Writer, s submissions.Student) error {
		if s.CanvasFeedback() == submissions.HTMLFeedback {
			return page(w, s)
		}
		text := reports.StudentText(grader.Assignment(), r.results[s.ID])
		return errors.Join(attach(w, s.CanvasFeedback(), text), ctx.Err())
	}
	if r.moodle != nil {
		err := create(filepath.Join(dir, moodleName), func(w io.Writer) error { return submissions.WriteMoodleFeedback(w, r.moodle, page) })
		if err != nil {
			return err
		}
	}
	if r.canvas == nil {
		return nil
	}
	return create(filepath.Join(dir, canvasName), func(w io.Writer) error { return submissions.WriteCanvasFeedback(w, r.canvas, forCanvas) })
}

func attach(w io.Writer, kind submissions.FeedbackKind, text string) error {
	switch kind {
	case submissions.PDFFeedback:
		return attachment.PDF(w, text)
	case submissions.WordFeedback:
		return attachment.Word(w, text)
	}
	_, err := io.WriteString(w, "\ufeff"+text) // without the mark, a browser garbles ε
	return err
}

func (r *returns) summary(f *Folder) string {
	var text strings.Builder
	if r.moodle != nil {
		fmt.Fprintf(&text, "Moodle takes %s under \"Upload multiple feedback files in a zip\". Upload any grades first.\n", f.entry(moodleName))
	}
	if r.canvas != nil {
		fmt.Fprintf(&text, "Canvas takes %s under \"Re-Upload Submissions\". It has feedback for %s.\n", f.entry(canvasName), phrase.Count(len(r.canvas), "student"))
	}
	if r.canvas != nil && r.waiting > 0 {
		fmt.Fprintf(&text, "It leaves out %s who %s for a person.\n", phrase.Count(r.waiting, "student"), phrase.Agree(r.waiting, "waits", "wait"))
	}
	if n := len(r.unreachable); n > 0 {
		const mostNamed = 10
		names := strings.Join(r.unreachable[:min(n, mostNamed)], ", ")
		if n > mostNamed {
			names += ", ..."
		}
		fmt.Fprintf(&text, "Canvas cannot return feedback to %s without an uploaded text, PDF or Word file: %s\n", phrase.Count(n, "student"), names)
	}
	return text.String()
}
