// Package server serves the self-check page and its API. It stores nothing:
// each request carries all that it needs. docs/serve.md lists the routes.
package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"runtime"
	"time"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// limits keep one client, or a whole class at once, from exhausting the machine.
// One that is reached gives an error and never a grade.
type limits struct {
	running  int           // checks at work; each may take work.PerAnswer bytes
	waiting  int           // checks in the queue
	patience time.Duration // in the queue
	check    time.Duration // at work
	farewell time.Duration // for requests in flight at shutdown
}

func usualLimits() limits {
	// With twice as many as there are processors, quick checks get past slow ones.
	return limits{running: 2 * runtime.GOMAXPROCS(0), waiting: 512, patience: 10 * time.Second, check: time.Minute, farewell: 10 * time.Second}
}

// A Server serves one assignment.
type Server struct {
	grader *checker.Checker
	limits limits
	gate   *gate
}

// New prepares the assignment, unless ctx is done first.
func New(ctx context.Context, a *exercises.Assignment) (*Server, error) {
	// The checker has to outlast ctx, to finish the requests in flight at shutdown.
	lasting, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer context.AfterFunc(ctx, abandon)()
	grader, err := checker.New(lasting, a)
	if err != nil {
		return nil, err
	}
	return newServer(grader, usualLimits()), nil
}

func newServer(grader *checker.Checker, l limits) *Server {
	return &Server{grader, l, newGate(l)}
}

// Serve answers requests until ctx is done, and then finishes those in flight.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	const transfer = 30 * time.Second
	server := &http.Server{
		Handler: s.routes(), MaxHeaderBytes: 32 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: transfer, IdleTimeout: time.Minute,
		WriteTimeout: s.limits.patience + s.limits.check + 2*transfer,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	farewell, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.limits.farewell)
	defer cancel()
	if err := server.Shutdown(farewell); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", route(maxBody, s.showPage, asPage))
	mux.Handle("POST /{$}", route(maxBody, s.submitForm, asPage))
	mux.Handle("POST /answers", route(maxDownload, s.download, asPage))
	mux.Handle("POST /feedback", route(maxBody, s.feedback, asText))
	mux.Handle("POST /text", route(maxBody, s.fileText, asText))
	mux.Handle("POST /trial", route(maxBody, s.trial, asText))
	mux.Handle("POST /api/check", route(maxBody, s.apiCheck, asJSON))
	policy := pages.Policy() + "; frame-ancestors 'none'"
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", policy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "no-referrer")
		h.Set("Cache-Control", "no-store")
		mux.ServeHTTP(w, r)
	})
}
