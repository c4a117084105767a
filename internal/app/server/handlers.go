package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/app/selfcheck"
	"github.com/cfgrade/cfgrade/internal/render/pages"
	"github.com/cfgrade/cfgrade/reports"
)

func (s *Server) showPage(out *reply, r *http.Request) error {
	id := r.URL.Query().Get("exercise")
	if id == "" && len(s.grader.Assignment().Exercises) > 1 {
		return pages.List(out.as(htmlType), s.grader)
	}
	e, err := s.find(id)
	if err != nil {
		return err
	}
	return pages.Exercise(out.as(htmlType), s.grader, pages.Attempt{Exercise: e})
}

// submitForm serves a browser without JavaScript. It has no draft, so even a
// refusal gives the answer back.
func (s *Server) submitForm(out *reply, r *http.Request) error {
	a, err := s.readAttempt(r)
	if err == nil {
		err = s.gate.run(r.Context(), func(ctx context.Context) error {
			return errors.Join(selfcheck.CheckUnlessBlank(ctx, s.grader, &a), selfcheck.TryWord(ctx, s.grader, &a))
		})
	}
	if a.Exercise == nil {
		return err
	}
	if err != nil {
		a.Result, a.Trial, a.Refusal = nil, nil, err.Error()
	}
	if err := pages.Exercise(out.as(htmlType), s.grader, a); err != nil {
		return err
	}
	return err
}

func (s *Server) feedback(out *reply, r *http.Request) error {
	a, err := s.attempt(r, selfcheck.CheckUnlessBlank)
	if err != nil {
		return err
	}
	return pages.Feedback(out.as(htmlType), a)
}

func (s *Server) trial(out *reply, r *http.Request) error {
	a, err := s.attempt(r, selfcheck.TryWord)
	if err != nil {
		return err
	}
	return pages.Trial(out.as(htmlType), a)
}

func (s *Server) apiCheck(out *reply, r *http.Request) error {
	a, err := s.attempt(r, selfcheck.Check)
	if err != nil {
		return err
	}
	const anonymous = "you"
	result := a.Result.ForStudent(a.Exercise)
	student := checker.Student{ID: anonymous, Name: anonymous, Score: result.Score, Points: result.Points, Results: []checker.Result{result}}
	return reports.JSON(out.as(jsonType), &checker.Report{Version: checker.Version, Assignment: s.grader.Assignment().Title, Students: []checker.Student{student}})
}

// attempt reads a request and has fill work on it, in its turn.
func (s *Server) attempt(r *http.Request, fill selfcheck.Step) (pages.Attempt, error) {
	a, err := s.readAttempt(r)
	if err == nil {
		err = s.gate.run(r.Context(), func(ctx context.Context) error { return fill(ctx, s.grader, &a) })
	}
	return a, err
}

func (s *Server) fileText(out *reply, r *http.Request) error {
	request, err := readForm(r)
	if err != nil {
		return err
	}
	return s.gate.run(r.Context(), func(context.Context) error {
		text, err := request.FileText()
		if err != nil {
			return badRequest("%v", err)
		}
		_, err = io.WriteString(out.as(textType), text)
		return err
	})
}

// download takes the drafts as answer.ID, and the answer in the form as usual.
func (s *Server) download(out *reply, r *http.Request) error {
	request, err := readForm(r)
	if err != nil {
		return err
	}
	return s.gate.run(r.Context(), func(context.Context) error {
		file, err := request.Answers(s.grader.Assignment())
		if err != nil {
			return badRequest("%v", err)
		}
		out.header.Set("Content-Disposition", fmt.Sprintf("attachment; filename=%q", file.Name))
		_, err = io.WriteString(out.as(textType), file.Text)
		return err
	})
}
