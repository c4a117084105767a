// Package selfcheck does what the self-check page asks for. The server and the
// engine of an exported page both call it, so the two cannot differ.
package selfcheck

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/read/outline"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// MaxAnswer is the limit on one answer, in bytes.
const MaxAnswer = 64 << 10

// The errors of this package are sentences for a student.
//
//nolint:staticcheck
var (
	ErrTooLarge  = fmt.Errorf("The answer is over the limit of %d KiB. Shorten it, or use cfgrade check.", MaxAnswer>>10)
	errNoAnswers = errors.New("There is nothing to download yet. Write an answer first.")
	errHints     = errors.New("The field hints must be true or false.")
	errNotRead   = errors.New("The file cannot be read")
	errNotText   = errors.New("The answer is not text")
)

// A Request is what the page sends.
type Request struct {
	Exercise, Answer, Word string
	Hints                  bool
	Drafts                 map[string]string // answers to other exercises, by id
}

// ReadForm takes the drafts from the fields called answer.ID.
func ReadForm(form url.Values) (Request, error) {
	r := Request{Exercise: form.Get("exercise"), Answer: form.Get("answer"), Word: form.Get("word"), Drafts: map[string]string{}}
	for field := range form {
		if id, isDraft := strings.CutPrefix(field, "answer."); isDraft {
			r.Drafts[id] = form.Get(field)
		}
	}
	if form.Has("hints") {
		var err error
		r.Hints, err = strconv.ParseBool(form.Get("hints"))
		if err != nil {
			return r, errHints
		}
	}
	return r, nil
}

// Attempt returns the attempt at e even with an error, so that the form can be
// shown again as it was sent.
func (r Request) Attempt(e *exercises.Exercise) (pages.Attempt, error) {
	a := pages.Attempt{Exercise: e, Answer: r.Answer, Earlier: map[string]string{}, Word: r.Word, Hinted: r.Hints}
	for about := e.About; about != nil; about = about.About {
		text, err := decode(r.Drafts[about.ID])
		if err != nil {
			return a, err
		}
		a.Earlier[about.ID] = text
	}
	text, err := decode(r.Answer)
	if err != nil {
		return a, err
	}
	a.Answer = text
	return a, nil
}

// decode treats an answer as a file, so that the page and grade see the same text.
func decode(answer string) (string, error) {
	if len(answer) > MaxAnswer {
		return "", ErrTooLarge
	}
	text, err := document.Decode([]byte(answer))
	if err != nil {
		return "", fmt.Errorf("%w: %w.", errNotText, err) //nolint:staticcheck
	}
	return text, nil
}

// Check fills in the attempt's result.
func Check(ctx context.Context, grader *checker.Checker, a *pages.Attempt) error {
	options := checker.Options{Hints: a.Hinted && a.Exercise.OffersHints()}
	result, err := grader.Check(ctx, a.Exercise, checker.Answer{Text: a.Answer, About: earlierAnswer(a, a.Exercise.About)}, options)
	a.Result = &result
	return err
}

func earlierAnswer(a *pages.Attempt, e *exercises.Exercise) *checker.Answer {
	if e == nil {
		return nil
	}
	return &checker.Answer{Text: a.Earlier[e.ID], About: earlierAnswer(a, e.About)}
}

// CheckUnlessBlank leaves an empty form without a verdict.
func CheckUnlessBlank(ctx context.Context, grader *checker.Checker, a *pages.Attempt) error {
	if strings.TrimSpace(a.Answer) == "" {
		return nil
	}
	return Check(ctx, grader, a)
}

// TryWord fills in the attempt's trial, if it has a word.
func TryWord(ctx context.Context, grader *checker.Checker, a *pages.Attempt) error {
	if strings.TrimSpace(a.Word) == "" {
		return nil
	}
	trial, err := grader.TryWord(ctx, a.Exercise, a.Answer, a.Word)
	a.Trial = &trial
	return err
}

// FileText returns the answer, which is the content of a file such as JFLAP's, as
// the text that grade would take from that file.
func (r Request) FileText() (string, error) {
	text, err := document.Text("", []byte(r.Answer))
	if err != nil {
		return "", fmt.Errorf("%w: %w.", errNotRead, err) //nolint:staticcheck
	}
	return text, nil
}

// Answers puts the drafts and the answer in the form into one file to hand in.
func (r Request) Answers(a *exercises.Assignment) (outline.File, error) {
	var list []outline.Exercise
	answers := map[string]string{}
	for _, e := range a.Exercises {
		answer := r.Drafts[e.ID]
		if e.ID == r.Exercise {
			answer = r.Answer
		}
		list = append(list, outline.Exercise{ID: e.ID, Title: e.Title})
		answers[e.ID] = strings.ReplaceAll(answer, "\r\n", "\n")
	}
	file := outline.Write(list, answers)
	if file.Text == "" {
		return file, errNoAnswers
	}
	return file, nil
}
