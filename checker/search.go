package checker

// Where no heading leads to an answer, it is sought by what it is. Each stretch
// of the files that no other question claims is graded. attempts.go chooses among them.

import (
	"cmp"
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
	candidates := r.candidatesFor(e, found)
	trials, areAll := r.gradeAll(e, found, candidates)
	if !areAll {
		candidates = slices.DeleteFunc(candidates, func(c outline.Candidate) bool { return c.Tie == outline.Untied })
		trials, _ = r.gradeAll(e, found, candidates)
	}
	if !areAll && result.Status == Fail {
		result.putToReview(fmt.Sprintf(mayNotBeTheAnswer, "no heading names the exercise, and the file has many answers"))
	}
	if own.Err != nil {
		r.explainNearest(e, found, candidates, result)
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
	result.offerTrials(trials, own, found)
	return nil
}

// offerTrials adds the trials that a person may want to choose from.
func (r *Result) offerTrials(trials []trial, own outline.Answer, found outline.Work) {
	for _, t := range trials {
		reading := readingOf("as the text "+t.Where, t.result)
		isNew := !slices.ContainsFunc(r.Readings, func(known Reading) bool { return known.ReadAs == reading.ReadAs })
		comesNearer := own.IsUnsure && t.IsNumbered && t.isAttempt() && t.result.Score > r.Score
		switch {
		case t.isOwn || !isNew || len(r.Readings) > maxRivals:
		case r.Status == Fail && reading.Status == Pass:
			r.offer([]Reading{reading})
		case r.Status == Fail && comesNearer:
			r.putToReview(fmt.Sprintf(mayNotBeTheAnswer, "the text "+t.Where+" comes nearer"))
			r.Readings = append(r.Readings, reading)
		case r.Status == Missing && t.isAttempt() && !found.IsClaimed(t.Answer):
			r.Status, r.Message = Unreadable, fmt.Sprintf("No heading names this exercise, but the text %s may be its answer.", t.Where)
			r.Readings = []Reading{reading}
		case r.Waiting() && t.isAttempt():
			r.Readings = append(r.Readings, reading)
		}
	}
}

// explainNearest says so if the candidate with most of the exercise's number cannot be read. A heading would not mend that.
func (r *run) explainNearest(e *exercises.Exercise, found outline.Work, candidates []outline.Candidate, result *Result) {
	if len(candidates) == 0 {
		return
	}
	nearest := slices.MaxFunc(candidates, func(a, b outline.Candidate) int { return cmp.Compare(a.Tie, b.Tie) })
	if nearest.Tie == outline.Untied {
		return
	}
	tried, _ := r.Check(r.ctx, e, answerIn(nearest.Answer, e, found), Options{})
	if tried.Status == Unreadable {
		result.Notes = append(result.Notes, fmt.Sprintf("The text %s may be the answer, but cannot be read: %s.", nearest.Where, tried.Message))
	}
}

// ownTrial lets what the heading led to compete with the rest.
func ownTrial(own outline.Answer, result Result) trial {
	if len(result.Readings) > 0 {
		result.Score = result.Readings[0].Score
	}
	return trial{outline.Candidate{Answer: own}, result, true}
}

// candidatesFor leaves out the stretches that may answer another exercise, and what has been graded already.
func (r *run) candidatesFor(e *exercises.Exercise, found outline.Work) []outline.Candidate {
	return slices.DeleteFunc(found.Candidates(e.ID), func(c outline.Candidate) bool {
		holder := r.wholeAssignment().Find(c.Holder)
		// Any grammar can pass for any other, but a table is no derivation.
		isStrayLanguage := (c.OfOtherPart || c.OfOtherQuestion) && e.Question.AnsweredWithLanguage()
		mayServeAnother := isStrayLanguage || holder != nil && holder.Question.Ask == e.Question.Ask
		return mayServeAnother || c.Text == found.Answers[e.ID].Text && c.Tie == outline.Untied
	})
}

// gradeAll returns the candidates that can be read, or nothing if they are too many.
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
