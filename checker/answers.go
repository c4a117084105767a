package checker

// This file leads from a student's files to the result for each exercise.

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// read finds the answers in a student's files.
func (r *run) read(files []File) outline.Work {
	var texts []outline.File
	for _, f := range files {
		if !outline.IsClutter(f.Name) {
			text, err := textOf(f)
			texts = append(texts, outline.File{Name: f.Name, Text: text, Err: err, Sheet: r.sheetIn(text)})
		}
	}
	found := outline.Match(outlineOf(r.wholeAssignment()), texts)
	if r.options.PartOf == nil {
		return found
	}
	// A lone file that no heading divides is the answer, whatever it is called.
	divided := false
	for _, a := range found.Answers {
		divided = divided || a.FirstLine > 1
	}
	if len(texts) == 1 && !divided {
		return outline.Match(outlineOf(r.assignment), texts)
	}
	return found
}

// wholeAssignment also has the exercises that are not being graded.
func (r *run) wholeAssignment() *exercises.Assignment { return cmp.Or(r.options.PartOf, r.assignment) }

func outlineOf(a *exercises.Assignment) []outline.Exercise {
	list := make([]outline.Exercise, len(a.Exercises))
	for i, e := range a.Exercises {
		list[i] = outline.Exercise{ID: e.ID, Title: e.Title}
	}
	return list
}

func textOf(f File) (text string, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf(ourFault, fault)
		}
	}()
	data, err := f.Read(document.MaxBytes)
	if err != nil {
		return "", err
	}
	return document.Text(f.Name, data)
}

func (r *run) result(s *Student, e *exercises.Exercise, found outline.Work, corrections map[string]Correction) (result Result, place string) {
	a, ok := found.Answers[e.ID]
	correction, isCorrected := corrections[e.ID]
	answer := answerIn(a, e, found)
	answer.Confirmed = isCorrected
	result = newResult(e, answer)
	switch {
	case isCorrected:
		result, _ = r.Check(r.ctx, e, answer, r.options) // Grade looks at ctx itself
		result.record(correction)
		return result, ""
	case !ok:
		if beside, shared := r.besideAnother(e, found); shared {
			return beside, ""
		}
		result.Status, result.Message = Missing, "No answer was found."
	case a.Err != nil:
		result.Status, result.Message = Unreadable, a.Err.Error()
	default:
		result, _ = r.Check(r.ctx, e, answer, r.options)
		r.weighPlace(r.ctx, e, answer, a, &result)
		r.weighLabel(e, a, found, &result)
	}
	mayBeElsewhere := result.Status != Pass && (a.IsUnsure || a.Guess != "")
	var elsewhere *outline.Answer
	if result.Status == Missing || result.Status == Unreadable || mayBeElsewhere {
		elsewhere = r.search(e, found, &result)
	}
	if result.Status == Missing {
		r.weighMissing(e, found, &result)
	}
	if elsewhere == nil {
		return result, strings.Clone(a.Place)
	}
	outdated := found.NotesAgainst(*elsewhere)
	r.mu.Lock()
	defer r.mu.Unlock()
	s.Notes = slices.DeleteFunc(s.Notes, func(note string) bool { return slices.Contains(outdated, note) })
	return result, ""
}

func answerIn(a outline.Answer, e *exercises.Exercise, found outline.Work) Answer {
	return Answer{Text: a.Text, File: a.File, FirstLine: a.FirstLine, About: earlierAnswer(e, found)}
}

// earlierAnswer returns the answer that e is about, or nil.
func earlierAnswer(e *exercises.Exercise, found outline.Work) *Answer {
	if e.About == nil {
		return nil
	}
	a, ok := found.Answers[e.About.ID]
	if !ok || a.Err != nil {
		return nil
	}
	earlier := answerIn(a, e.About, found)
	return &earlier
}

// withEarlierAnswers returns the work as each exercise sees it: with the answer that it is about, even if no
// heading leads to that. However many exercises are about one answer, it is sought once.
func (r *run) withEarlierAnswers(found outline.Work, corrections map[string]Correction) func(*exercises.Exercise) outline.Work {
	withAnswerTo := map[*exercises.Exercise]func() outline.Work{}
	for _, e := range r.assignment.Exercises {
		if e.About == nil {
			continue
		}
		if _, isCorrected := corrections[e.About.ID]; !isCorrected {
			withAnswerTo[e.About] = sync.OnceValue(func() outline.Work { return r.withAnswerTo(e.About, found) })
		}
	}
	return func(e *exercises.Exercise) outline.Work {
		if work, isAbout := withAnswerTo[e.About]; isAbout {
			return work()
		}
		return found
	}
}

// withAnswerTo seeks the answer to e, where no heading leads to one that can be read.
func (r *run) withAnswerTo(e *exercises.Exercise, found outline.Work) outline.Work {
	own := found.Answers[e.ID]
	result, err := r.Check(r.ctx, e, answerIn(own, e, found), Options{})
	isSure := len(result.Checks) > 0 && !own.IsUnsure && own.Guess == ""
	if err != nil || result.Status == Pass || isSure {
		return found
	}
	if elsewhere := r.search(e, found, &result); elsewhere != nil {
		found.Answers = maps.Clone(found.Answers)
		found.Answers[e.ID] = *elsewhere
	}
	return found
}
