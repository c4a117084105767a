package pages

// The marking desk has a style and a script of its own, which stay out of the
// programs that students get. It takes the frame and the results from here.

import (
	"html/template"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
)

// A Frame is a page whose script talks to its own server, and shows pictures from there.
type Frame struct{ kit kit }

// NewFrame adds style to that of all pages.
func NewFrame(style, script string) Frame {
	return Frame{kitOf(asset("base.css")+style, script, "'self'", "data: 'self'")}
}

// Policy returns the page's content security policy.
func (f Frame) Policy() string { return f.kit.Policy }

// Write writes the page around body, which must hold no text of a user's.
func (f Frame) Write(w io.Writer, title string, body template.HTML) error {
	return render(w, "frame", struct {
		Head head
		Body template.HTML
	}{head{f.kit, title}, body})
}

// TaskHTML returns what an exercise asks.
func TaskHTML(grader *checker.Checker, e *exercises.Exercise) (template.HTML, error) {
	return fragment("task", taskOf(grader, e))
}

// ResultHTML returns a result with all its evidence, but without the answer's text.
func ResultHTML(r checker.Result) (template.HTML, error) { return fragment("judged", feedbackOf(r)) }

func fragment[View any](name string, view View) (template.HTML, error) {
	var html strings.Builder
	err := render(&html, name, view)
	return template.HTML(html.String()), err
}
