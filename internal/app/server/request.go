package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/app/selfcheck"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// Limits in bytes. Encoding can triple the size of a form.
const (
	maxAnswer   = selfcheck.MaxAnswer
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

func readForm(r *http.Request) (selfcheck.Request, error) {
	body, err := readBody(r)
	if err != nil {
		return selfcheck.Request{}, err
	}
	request, _, err := parseForm(body)
	return request, err
}

// parseForm also reports whether the form has an answer.
func parseForm(body []byte) (request selfcheck.Request, answered bool, err error) {
	form, err := url.ParseQuery(string(body))
	if err != nil {
		return request, false, badRequest("The request is neither a JSON object nor a URL-encoded form: %v.", err)
	}
	request, err = selfcheck.ReadForm(form)
	if err != nil {
		return request, false, badRequest("%v", err)
	}
	return request, form.Has("answer"), nil
}

// parseJSON is like parseForm.
func parseJSON(body []byte) (request selfcheck.Request, answered bool, err error) {
	var f struct {
		Exercise string            `json:"exercise"`
		Answer   *string           `json:"answer"`
		Hints    bool              `json:"hints"`
		Earlier  map[string]string `json:"earlier"`
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&f)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot be a JSON %s", wrong.Field, wrong.Value)
	} else if err == nil && len(bytes.TrimSpace(body[decoder.InputOffset():])) > 0 {
		err = errors.New("something follows the object")
	}
	if err != nil {
		return request, false, badRequest(`The request cannot be read (%v). Send {"exercise": "ID", "answer": "TEXT"}.`, err)
	}
	if f.Answer == nil {
		return request, false, nil
	}
	return selfcheck.Request{Exercise: f.Exercise, Answer: *f.Answer, Hints: f.Hints, Drafts: f.Earlier}, true, nil
}

// readAttempt returns the attempt even with some errors, so that the form can
// be shown again as it was sent.
func (s *Server) readAttempt(r *http.Request) (a pages.Attempt, err error) {
	body, err := readBody(r)
	if err != nil {
		return a, err
	}
	// The body decides and not its stated type, which curl gets wrong for JSON unless told.
	parse := parseForm
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte("{")) {
		parse = parseJSON
	}
	request, answered, err := parse(body)
	if err != nil {
		return a, err
	}
	if !answered {
		return a, badRequest("The request has no field called answer.")
	}
	e, err := s.find(request.Exercise)
	if err != nil {
		return a, err
	}
	a, err = request.Attempt(e)
	switch {
	case errors.Is(err, selfcheck.ErrTooLarge):
		return a, tooLarge("answer", maxAnswer)
	case err != nil:
		return a, badRequest("%v", err)
	}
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
