package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/read/outline"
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
			return errors.Join(s.checkUnlessBlank(ctx, &a), s.tryWord(ctx, &a))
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
	a, err := s.attempt(r, s.checkUnlessBlank)
	if err != nil {
		return err
	}
	return pages.Feedback(out.as(htmlType), a)
}

func (s *Server) trial(out *reply, r *http.Request) error {
	a, err := s.attempt(r, s.tryWord)
	if err != nil {
		return err
	}
	return pages.Trial(out.as(htmlType), a)
}

func (s *Server) apiCheck(out *reply, r *http.Request) error {
	a, err := s.attempt(r, s.check)
	if err != nil {
		return err
	}
	const anonymous = "you"
	result := a.Result.ForStudent(a.Exercise)
	student := checker.Student{ID: anonymous, Name: anonymous, Score: result.Score, Points: result.Points, Results: []checker.Result{result}}
	return reports.JSON(out.as(jsonType), &checker.Report{Version: checker.Version, Assignment: s.grader.Assignment().Title, Students: []checker.Student{student}})
}

// attempt reads a request and has fill work on it, in its turn.
func (s *Server) attempt(r *http.Request, fill func(context.Context, *pages.Attempt) error) (pages.Attempt, error) {
	a, err := s.readAttempt(r)
	if err == nil {
		err = s.gate.run(r.Context(), func(ctx context.Context) error { return fill(ctx, &a) })
	}
	return a, err
}

func (s *Server) check(ctx context.Context, a *pages.Attempt) error {
	result, err := s.grader.Check(ctx, a.Exercise, checker.Answer{Text: a.Answer}, checker.Options{Hints: a.Hinted && a.Exercise.OffersHints()})
	a.Result = &result
	return err
}

func (s *Server) checkUnlessBlank(ctx context.Context, a *pages.Attempt) error {
	if strings.TrimSpace(a.Answer) == "" {
		return nil
	}
	return s.check(ctx, a)
}

func (s *Server) tryWord(ctx context.Context, a *pages.Attempt) error {
	if strings.TrimSpace(a.Word) == "" {
		return nil
	}
	trial, err := s.grader.TryWord(ctx, a.Exercise, a.Answer, a.Word)
	a.Trial = &trial
	return err
}

// download takes the drafts as answer.ID, and the answer in the form as usual.
func (s *Server) download(out *reply, r *http.Request) error {
	body, err := readBody(r)
	if err != nil {
		return err
	}
	form, err := parseForm(body)
	if err != nil {
		return err
	}
	var list []outline.Exercise
	answers := map[string]string{}
	for _, e := range s.grader.Assignment().Exercises {
		field := "answer." + e.ID
		if e.ID == form.Get("exercise") {
			field = "answer"
		}
		list, answers[e.ID] = append(list, outline.Exercise{ID: e.ID, Title: e.Title}), strings.ReplaceAll(form.Get(field), "\r\n", "\n")
	}
	return s.gate.run(r.Context(), func(context.Context) error {
		file := outline.Write(list, answers)
		if file.Text == "" {
			return badRequest("There is nothing to download yet. Write an answer first.")
		}
		out.header.Set("Content-Disposition", fmt.Sprintf("attachment; filename=%q", file.Name))
		_, err := io.WriteString(out.as(textType), file.Text)
		return err
	})
}
