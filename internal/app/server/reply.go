package server

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"strconv"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

const (
	htmlType = "text/html; charset=utf-8"
	jsonType = "application/json"
	textType = "text/plain; charset=utf-8"
)

// A refusal is why a request gets no result, in words for a student.
type refusal struct {
	status  int
	reason  string
	passing bool // the same request may succeed in a moment
}

func (r *refusal) Error() string { return r.reason }

// A reply is built whole before any of it is sent, so that a failure never
// looks like a short success.
type reply struct {
	bytes.Buffer
	header http.Header
}

func (r *reply) as(contentType string) io.Writer {
	r.header.Set("Content-Type", contentType)
	return r
}

// route serves handle for a body of up to limit bytes, with explain for an error on which it wrote nothing.
func route(limit int64, handle func(*reply, *http.Request) error, explain func(*reply, *refusal) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, limit)
		out, status := &reply{header: w.Header()}, http.StatusOK
		if err := handle(out, r); err != nil {
			refused, ok := errors.AsType[*refusal](err)
			if !ok {
				out.Reset()
				refused = &refusal{status: http.StatusInternalServerError, reason: "cfgrade itself failed: " + err.Error()}
			}
			status = refused.status
			if refused.passing {
				out.header.Set("Retry-After", "2")
			}
			if out.Len() == 0 {
				_ = explain(out, refused) // the status says enough
			}
		}
		out.header.Set("Content-Length", strconv.Itoa(out.Len()))
		w.WriteHeader(status)
		_, _ = out.WriteTo(w) // fails only if the client has left
	})
}

func asPage(out *reply, r *refusal) error {
	return pages.Refusal(out.as(htmlType), http.StatusText(r.status), r.reason)
}

func asText(out *reply, r *refusal) error {
	_, err := io.WriteString(out.as(textType), r.reason)
	return err
}

func asJSON(out *reply, r *refusal) error {
	return display.JSON(out.as(jsonType), struct {
		Version int    `json:"version"`
		Error   string `json:"error"`
	}{checker.Version, r.reason})
}
