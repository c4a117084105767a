package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// Limits in bytes. Encoding can triple the size of a form.
const (
	maxAnswer   = 64 << 10
	maxBody     = 256 << 10
	maxDownload = 512 << 10
)

func badRequest(format string, args ...any) error {
	return &refusal{status: http.StatusBadRequest, reason: fmt.Sprintf(format, args...)}
}

func tooLarge(what string, limit int64) error {
	return &refusal{status: http.StatusRequestEntityTooLarge, reason: fmt.Sprintf("The %s is over the limit of %d KiB. Shorten it, or use cfgrade check.", what, limit>>10)}
}

func readBody(r *http.Request) ([]byte, error) {
	body, err := io.ReadAll(r.Body)
	if over, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, tooLarge("request", over.Limit)
	}
	if err != nil {
		return nil, badRequest("The request did not arrive whole. Send it again.")
	}
	return body, nil
}

func parseForm(body []byte) (url.Values, error) {
	form, err := url.ParseQuery(string(body))
	if err != nil {
		return nil, badRequest("The request is neither a JSON object nor a URL-encoded form: %v.", err)
	}
	return form, nil
}

// fields are what a request to check carries.
type fields struct {
	Exercise string  `json:"exercise"`
	Answer   *string `json:"answer"`
	Hints    bool    `json:"hints"`
	word     string
}

// readFields goes by the body and not by its stated type, which curl gets wrong
// for JSON unless told.
func readFields(r *http.Request) (f fields, err error) {
	body, err := readBody(r)
	if err != nil {
		return f, err
	}
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte("{")) {
		return parseJSON(body)
	}
	form, err := parseForm(body)
	if err != nil {
		return f, err
	}
	f = (fields{Exercise: form.Get("exercise"), word: form.Get("word")})
	if form.Has("answer") {
		f.Answer = new(form.Get("answer"))
	}
	if form.Has("hints") {
		f.Hints, err = strconv.ParseBool(form.Get("hints"))
		if err != nil {
			return f, badRequest("The field hints must be true or false.")
		}
	}
	return f, nil
}

func parseJSON(body []byte) (f fields, err error) {
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&f)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot be a JSON %s", wrong.Field, wrong.Value)
	} else if err == nil && len(bytes.TrimSpace(body[decoder.InputOffset():])) > 0 {
		err = errors.New("something follows the object")
	}
	if err != nil {
		return f, badRequest(`The request cannot be read (%v). Send {"exercise": "ID", "answer": "TEXT"}.`, err)
	}
	return f, nil
}

// readAttempt returns the attempt even with some errors, so that the form can
// be shown again as it was sent.
func (s *Server) readAttempt(r *http.Request) (a pages.Attempt, err error) {
	f, err := readFields(r)
	if err != nil {
		return a, err
	}
	if f.Answer == nil {
		return a, badRequest("The request has no field called answer.")
	}
	a = pages.Attempt{Answer: *f.Answer, Word: f.word, Hinted: f.Hints}
	a.Exercise, err = s.find(f.Exercise)
	if err != nil {
		return a, err
	}
	if len(a.Answer) > maxAnswer {
		return a, tooLarge("answer", maxAnswer)
	}
	// As for a file, so that the page and grade see the same text.
	text, err := document.Decode([]byte(a.Answer))
	if err != nil {
		return a, badRequest("The answer is not text: %v.", err)
	}
	a.Answer = text
	return a, nil
}

// find lets the id be left out if there is only one exercise.
func (s *Server) find(id string) (*exercises.Exercise, error) {
	a := s.grader.Assignment()
	switch e := a.Find(id); {
	case e != nil:
		return e, nil
	case id == "" && len(a.Exercises) == 1:
		return a.Exercises[0], nil
	case id == "":
		return nil, badRequest("The request does not say which exercise it answers. Add the field exercise, with an id such as %s.", a.Exercises[0].ID)
	}
	return nil, &refusal{status: http.StatusNotFound, reason: fmt.Sprintf("%s has no exercise %.70q.", a.Title, id)}
}
