package selfcheck

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// An Engine takes the server's place in an exported page.
type Engine struct {
	assignment *exercises.Assignment
	// Each exercise is prepared when it is first answered, so that the first
	// feedback comes as soon for a long assignment as for a short one.
	graders map[*exercises.Exercise]*checker.Checker
}

// A Call names a route of the server, and has its URL-encoded form as Body.
// The first call has the route "open", and the handout as Body.
type Call struct {
	Route string `json:"route"`
	Body  string `json:"body"`
}

// A Reply is what the server would send. Unless it is OK, its Text is the reason.
type Reply struct {
	OK       bool   `json:"ok"`
	Text     string `json:"text"`
	Filename string `json:"filename,omitempty"`
}

// Respond serves one call.
func (engine *Engine) Respond(ctx context.Context, call Call) Reply {
	reply, err := engine.respond(ctx, call)
	if err != nil {
		return Reply{Text: err.Error()}
	}
	reply.OK = true
	return reply
}

func (engine *Engine) respond(ctx context.Context, call Call) (Reply, error) {
	if call.Route == "open" {
		a, err := exercises.Read("the handout", strings.NewReader(call.Body))
		*engine = Engine{a, map[*exercises.Exercise]*checker.Checker{}}
		return Reply{}, err
	}
	if engine.assignment == nil {
		return Reply{}, errors.New("no handout is open")
	}
	form, err := url.ParseQuery(call.Body)
	if err != nil {
		return Reply{}, err
	}
	request, err := ReadForm(form)
	if err != nil {
		return Reply{}, err
	}
	switch call.Route {
	case "feedback":
		return engine.show(ctx, request, CheckUnlessBlank, pages.Feedback)
	case "trial":
		return engine.show(ctx, request, TryWord, pages.Trial)
	case "text":
		text, err := request.FileText()
		return Reply{Text: text}, err
	case "answers":
		file, err := request.Answers(engine.assignment)
		return Reply{Text: file.Text, Filename: file.Name}, err
	}
	return Reply{}, fmt.Errorf("there is no route %q", call.Route)
}

// A Step fills in one part of an attempt.
type Step func(context.Context, *checker.Checker, *pages.Attempt) error

func (engine *Engine) show(ctx context.Context, request Request, fill Step, write func(io.Writer, pages.Attempt) error) (Reply, error) {
	e := engine.assignment.Find(request.Exercise)
	if e == nil {
		return Reply{}, fmt.Errorf("the handout has no exercise %.70q", request.Exercise)
	}
	attempt, err := request.Attempt(e)
	if err != nil {
		return Reply{}, err
	}
	grader, err := engine.grader(ctx, e)
	if err != nil {
		return Reply{}, err
	}
	if err := fill(ctx, grader, &attempt); err != nil {
		return Reply{}, err
	}
	var html strings.Builder
	err = write(&html, attempt)
	return Reply{Text: html.String()}, err
}

func (engine *Engine) grader(ctx context.Context, e *exercises.Exercise) (*checker.Checker, error) {
	if grader := engine.graders[e]; grader != nil {
		return grader, nil
	}
	grader, err := checker.New(ctx, &exercises.Assignment{Title: engine.assignment.Title, Exercises: []*exercises.Exercise{e}})
	engine.graders[e] = grader
	return grader, err
}
