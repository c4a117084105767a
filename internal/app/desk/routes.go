package desk

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"html/template"
	"mime"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// Serve grades the class and answers requests, until ctx is done.
func (d *Desk) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{Handler: d.guard(d.routes()), ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute}
	group, running := errgroup.WithContext(ctx)
	group.Go(func() error { return d.gradeAll(running) })
	group.Go(func() error { return server.Serve(listener) })
	<-running.Done()
	d.mu.Lock() // lets a save finish
	_ = server.Close()
	d.mu.Unlock()
	if err := group.Wait(); ctx.Err() == nil {
		return err
	}
	return nil
}

//go:embed assets
var assets embed.FS

func asset(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		data, _ := assets.ReadFile("assets/" + name)
		text.Write(data)
	}
	return strings.ReplaceAll(text.String(), "\r", "") // as a browser does before it checks the hash
}

func (d *Desk) routes() http.Handler {
	frame := pages.NewFrame(asset("desk.css"), asset("base.js", "lists.js", "viewer.js", "answer.js", "group.js", "keys.js"))
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", frame.Policy()+"; frame-ancestors 'none'")
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_ = frame.Write(w, "Marking "+d.grader.Assignment().Title, template.HTML(asset("desk.html"))) // fails only if the client has left
	})
	mux.Handle("GET /overview", asJSON(locked(d, d.getOverview)))
	mux.Handle("GET /student", asJSON(d.getStudent))
	mux.Handle("GET /group", asJSON(locked(d, func(r *http.Request) (*groupView, error) { return d.groupView(r.FormValue("id")) })))
	mux.Handle("GET /files", asJSON(d.getFiles))
	mux.HandleFunc("GET /picture", d.sendPicture)
	mux.HandleFunc("GET /download", d.sendDownload)
	mux.Handle("POST /try", asJSON(d.postTry))
	mux.Handle("POST /decide", asJSON(d.postDecide))
	mux.Handle("POST /undo", asJSON(locked(d, d.postUndo)))
	return mux
}

// A refusal is why a request had no effect, in words for the person at the desk.
type refusal struct {
	status int
	reason string
}

func (r *refusal) Error() string { return r.reason }

var errNotFound = &refusal{http.StatusNotFound, "That is not, or no longer, on the desk."}

func invalid(reason string) error { return &refusal{http.StatusUnprocessableEntity, reason} }

func refuse(w http.ResponseWriter, err error) {
	refused, ok := errors.AsType[*refusal](err)
	if !ok {
		refused = &refusal{http.StatusInternalServerError, "cfgrade itself failed: " + err.Error()}
	}
	http.Error(w, refused.reason, refused.status)
}

const jsonType = "application/json"

type handler[Reply any] func(*http.Request) (Reply, error)

func asJSON[Reply any](handle handler[Reply]) http.Handler {
	// A group of 10,000 students takes 1 KiB each.
	const maxBody = 10_000 << 10
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Body = http.MaxBytesReader(w, r.Body, maxBody)
		reply, err := handle(r)
		if err != nil {
			refuse(w, err)
			return
		}
		w.Header().Set("Content-Type", jsonType)
		_ = json.NewEncoder(w).Encode(reply) // fails only if the client has left
	})
}

// locked runs handle under the lock, once the desk has caught up with its file.
func locked[Reply any](d *Desk, handle handler[Reply]) handler[Reply] {
	return func(r *http.Request) (reply Reply, err error) {
		d.mu.Lock()
		defer d.mu.Unlock()
		if err := d.catchUp(r.Context()); err != nil {
			return reply, err
		}
		return handle(r)
	}
}

func decode[Body any](r *http.Request) (body Body, err error) {
	if err := json.NewDecoder(r.Body).Decode(&body); err != nil {
		return body, &refusal{http.StatusBadRequest, "The request is too large, or is not the JSON that the desk takes."}
	}
	return body, nil
}

// getOverview returns nil if the page has this revision already.
func (d *Desk) getOverview(r *http.Request) (*overview, error) {
	if r.FormValue("known") == strconv.Itoa(d.revision) {
		return nil, nil
	}
	return d.overview(), nil
}

func (d *Desk) getStudent(r *http.Request) (*studentView, error) {
	key := overrides.Key{Student: r.FormValue("student"), Topic: overrides.Topic(r.FormValue("topic")), Exercise: r.FormValue("exercise")}
	return d.studentView(r.Context(), key)
}

func (d *Desk) getFiles(r *http.Request) ([]fileView, error) {
	s, err := d.currentSeat(r.Context(), r.FormValue("student"))
	if err != nil {
		return nil, err
	}
	return s.fileViews(), nil
}

func (d *Desk) requestedFile(r *http.Request) (name string, data []byte, err error) {
	s, err := d.currentSeat(r.Context(), r.FormValue("student"))
	if err != nil {
		return "", nil, err
	}
	return s.content(number(r, "file"))
}

// number returns -1 for a parameter that is none.
func number(r *http.Request, name string) int {
	n, err := strconv.Atoi(r.FormValue(name))
	if err != nil {
		return -1
	}
	return n
}

func (d *Desk) sendPicture(w http.ResponseWriter, r *http.Request) {
	_, data, err := d.requestedFile(r)
	if err != nil {
		refuse(w, err)
		return
	}
	data, mediaType, err := pictureIn(data, number(r, "picture"))
	if err != nil {
		refuse(w, err)
		return
	}
	w.Header().Set("Content-Type", mediaType)
	_, _ = w.Write(data) // fails only if the client has left
}

func (d *Desk) sendDownload(w http.ResponseWriter, r *http.Request) {
	name, data, err := d.requestedFile(r)
	if err != nil {
		refuse(w, err)
		return
	}
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": downloadName(name)}))
	_, _ = w.Write(data) // fails only if the client has left
}

func (d *Desk) postTry(r *http.Request) (template.HTML, error) {
	c, err := decode[change](r)
	if err != nil {
		return "", err
	}
	s, err := d.currentSeat(r.Context(), c.Key.Student)
	if err != nil {
		return "", err
	}
	e, _, err := d.exercise(c.Key.Exercise)
	if err != nil {
		return "", err
	}
	result, err := d.try(r.Context(), s, e, asCell(c.Text))
	if err != nil {
		return "", err
	}
	return pages.ResultHTML(result)
}

func (d *Desk) postDecide(r *http.Request) (*overview, error) {
	body, err := decode[struct {
		Place   string   `json:"place"`
		Changes []change `json:"changes"`
	}](r)
	if err != nil {
		return nil, err
	}
	return locked(d, func(r *http.Request) (*overview, error) {
		if err := d.decide(r.Context(), body.Place, body.Changes); err != nil {
			return nil, err
		}
		return d.overview(), nil
	})(r)
}

// postUndo returns the place at which the decision was made.
func (d *Desk) postUndo(r *http.Request) (string, error) { return d.undo(r.Context()) }
