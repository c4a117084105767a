package checker

// Where no heading leads to an answer, it is sought by what it is. Each stretch
// of the files that no other question claims is graded. attempts.go chooses among them.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// For one exercise this much text is read at most, and this many answers in it are graded.
const (
	maxCandidateBytes = 1 << 20
	maxTrials         = 40
)

// A trial is a candidate with the grade of its preferred reading.
type trial struct {
	outline.Candidate
	result Result
	isOwn  bool // it is what was first taken for the answer
}

// search replaces a result that waits for a person, or is missing, and returns the answer
// that it found. If there is none, it adds readings for that person to choose from.
func (r *run) search(e *exercises.Exercise, found outline.Work, result *Result) *outline.Answer {
	own := found.Answers[e.ID]
	trials, areAll := r.try(e, found, own)
	if !areAll && result.Status == Fail {
		result.putToReview(fmt.Sprintf(mayNotBeTheAnswer, "no heading names the exercise, and the file has many answers"))
	}
	if len(trials) == 0 {
		return nil
	}
	if len(result.Checks) > 0 {
		trials = append(trials, ownTrial(own, *result))
	}
	if t, isFound := r.choose(e, trials); isFound {
		*result, _ = r.Check(r.ctx, e, answerIn(t.Answer, e, found), r.options) // Grade looks at ctx itself
		note := fmt.Sprintf("No heading names this exercise, so the text %s is taken as its answer.", t.Where)
		result.Notes = slices.Insert(result.Notes, 0, note)
		return &t.Answer
	}
	for _, t := range trials {
		reading := readingOf("as the text "+t.Where, t.result)
		isNew := !slices.ContainsFunc(result.Readings, func(known Reading) bool { return known.ReadAs == reading.ReadAs })
		switch {
		case t.isOwn || !isNew || len(result.Readings) > maxRivals:
		case result.Status == Fail && reading.Status == Pass:
			result.offer([]Reading{reading})
		case result.Status == Fail && own.IsUnsure && t.IsNumbered && t.isAttempt() && t.result.Score > result.Score:
			result.putToReview(fmt.Sprintf(mayNotBeTheAnswer, "the text "+t.Where+" comes nearer"))
			result.Readings = append(result.Readings, reading)
		case result.Status == Missing && t.isAttempt() && !found.IsClaimed(t.Answer):
			result.Status, result.Message = Unreadable, fmt.Sprintf("No heading names this exercise, but the text %s may be its answer.", t.Where)
			result.Readings = []Reading{reading}
		case result.Waiting() && t.isAttempt():
			result.Readings = append(result.Readings, reading)
		}
	}
	return nil
}

// ownTrial lets what the heading led to compete with the rest.
func ownTrial(own outline.Answer, result Result) trial {
	if len(result.Readings) > 0 {
		result.Score = result.Readings[0].Score
	}
	return trial{outline.Candidate{Answer: own}, result, true}
}

// try grades the candidates, and returns those that can be read. Of too many it
// takes only those that have some of the exercise's number.
func (r *run) try(e *exercises.Exercise, found outline.Work, own outline.Answer) (trials []trial, areAll bool) {
	candidates := slices.DeleteFunc(found.Candidates(e.ID), func(c outline.Candidate) bool {
		holder := r.wholeAssignment().Find(c.Holder)
		// Any grammar can pass for any other, but a table is no derivation.
		isStrayLanguage := (c.OfOtherPart || c.OfOtherQuestion) && e.Question.AnsweredWithLanguage()
		mayServeAnother := isStrayLanguage || holder != nil && holder.Question.Ask == e.Question.Ask
		return mayServeAnother || c.Text == own.Text && c.Tie == outline.Untied
	})
	if trials, areAll = r.gradeAll(e, found, candidates); !areAll {
		trials, _ = r.gradeAll(e, found, slices.DeleteFunc(candidates, func(c outline.Candidate) bool { return c.Tie == outline.Untied }))
	}
	return trials, areAll
}

// gradeAll returns nothing if the candidates are too many.
func (r *run) gradeAll(e *exercises.Exercise, found outline.Work, candidates []outline.Candidate) (trials []trial, ok bool) {
	size := 0
	for _, c := range candidates {
		size += len(c.Text)
		if size > maxCandidateBytes || len(trials) > maxTrials {
			return nil, false
		}
		answer := answerIn(c.Answer, e, found)
		answer.Confirmed, answer.FirstLine = true, 1 // its rivals and its line numbers wait until it is chosen
		result, _ := r.Check(r.ctx, e, answer, Options{})
		if len(result.Checks) > 0 {
			trials = append(trials, trial{Candidate: c, result: result})
		}
	}
	return trials, true
}
