package checker

// The one rule for doubt, for every kind of question. A reader has a preferred
// reading and a few rivals. If the preferred one passes, that is the grade. If it
// fails and a rival would not, a person decides. A rival never earns marks, so
// handing in several guesses gains nothing.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// maxRivals bounds how many more times one answer is graded.
const maxRivals = 6

// A Reading is one way to read an answer that waits for a person.
type Reading struct {
	// Why says how it differs from the first Reading, which is the preferred one.
	Why string `json:"why"`
	// Text is an answer that is read in this way, so that it can be graded again.
	Text   string `json:"text"`
	ReadAs string `json:"read_as"`
	// Status and Score are what it would get.
	Status Status  `json:"status"`
	Score  float64 `json:"score"`
}

func readingOf(why string, r Result) Reading {
	return Reading{why, strings.Trim(r.Text, "\n"), r.ReadAs, r.Status, r.Score}
}

// weighDoubts turns a Fail into a Review if another reading might pass, and
// offers the readings of an answer that is Unreadable.
func (c *Checker) weighDoubts(ctx context.Context, e *exercises.Exercise, answer Answer, m question.Marking, r *Result) {
	rivals := c.gradeRivals(ctx, e, answer, m, r.Status)
	if r.Status == Unreadable {
		r.Readings = rivals
		return
	}
	line, mark := blocks.FindUnread(answer.placed())
	switch {
	case len(rivals) > 0:
		r.offer(rivals)
	case mark == blocks.Picture && mayGoOn(e, m, answer.placed()):
		r.putToReview(fmt.Sprintf("The typed answer fails, but line %d has a picture, which is not read.", line))
	case mark == blocks.LostGlyph:
		r.putToReview(fmt.Sprintf("The answer fails as it was read, but line %d has a character that could not be read.", line))
	}
}

// weighPlace applies the same rule to where in the files an answer was found.
func (c *Checker) weighPlace(ctx context.Context, e *exercises.Exercise, answer Answer, found outline.Answer, r *Result) {
	if r.Status != Fail && r.Status != Unreadable {
		return
	}
	var rivals []Reading
	for _, rival := range found.Rivals[:min(len(found.Rivals), maxRivals)] {
		other, err := c.Check(ctx, e, Answer{Text: rival.Text, About: answer.About}, Options{})
		mayPass := other.Status == Pass || other.Status == Review
		isMoreReadable := other.Status == Fail && r.Status == Unreadable
		if err == nil && (mayPass || isMoreReadable) {
			rivals = append(rivals, readingOf(rival.Why, other))
		}
	}
	switch {
	case r.Status == Unreadable:
		r.Readings = append(r.Readings, rivals...)
	case len(rivals) > 0:
		r.offer(rivals)
	case found.Guess != "":
		r.putToReview(fmt.Sprintf(mayNotBeTheAnswer, found.Guess))
	}
}

// weighLabel leaves to a person a part that fails, but is right for a neighbouring
// part that has no right answer. The student may have lettered them otherwise.
func (r *run) weighLabel(e *exercises.Exercise, a outline.Answer, found outline.Work, result *Result) {
	if result.Status != Fail || a.FirstLine == 1 || r.whole() == nil {
		return
	}
	all := r.whole().assignment
	for _, id := range outline.Siblings(outlineOf(all), e.ID) {
		sibling := all.Find(id)
		distance := slices.Index(all.Exercises, sibling) - slices.Index(all.Exercises, all.Find(e.ID))
		if sibling.Question.Ask != e.Question.Ask || distance*distance > 1 {
			continue
		}
		if r.asAnswerTo(sibling, a.Text).Status == Pass && r.asAnswerTo(sibling, found.Answers[id].Text).Status != Pass {
			result.putToReview(fmt.Sprintf(mayNotBeTheAnswer, "it is right for "+id))
			return
		}
	}
}

// weighMissing leaves an exercise to a person if the answer before it holds one that is right
// for it, and that is not also what passes there. The student may have left out a heading.
func (r *run) weighMissing(e *exercises.Exercise, found outline.Work, result *Result) {
	if r.whole() == nil {
		return
	}
	all := r.whole().assignment
	at := slices.Index(all.Exercises, all.Find(e.ID))
	if at < 1 {
		return
	}
	previous := all.Exercises[at-1]
	above, isAnswered := found.Answers[previous.ID]
	if !isAnswered || above.Err != nil || previous.Question.Ask != e.Question.Ask {
		return
	}
	tried, _ := r.Check(r.ctx, e, answerIn(above, e, found), Options{})
	for _, reading := range append(tried.Readings, readingOf("", tried)) {
		if reading.Status != Pass || r.asAnswerTo(previous, reading.ReadAs).Status == Pass {
			continue
		}
		reading.Why = "as the text that stands with the answer to " + previous.ID
		result.Status, result.Readings = Unreadable, []Reading{reading}
		result.Message = fmt.Sprintf("No heading names this exercise, but its answer may stand with that to %s.", previous.ID)
		return
	}
}

// asAnswerTo grades the preferred reading of a text for any exercise of the whole assignment.
func (r *run) asAnswerTo(e *exercises.Exercise, text string) Result {
	result, _ := r.whole().Check(r.ctx, e, Answer{Text: text, Confirmed: true}, Options{}) // Grade looks at ctx itself
	return result
}

// weighNumbering keeps a number that was matched by place alone from leading to a fail.
// An answer with the right language, or a pass, confirms that the student counts as the assignment does.
func (r *run) weighNumbering(s *Student, submission Submission, placed []string) {
	for i, result := range s.Results {
		languageIsRight := len(result.Checks) > 1 && result.Checks[0].Status == Passed
		if placed[i] != "" && (result.Status == Pass || languageIsRight) {
			return
		}
	}
	for i, result := range s.Results {
		if placed[i] != "" && result.Status == Fail && !r.failsInWhole(submission, result.Exercise) {
			s.Results[i].putToReview(fmt.Sprintf(mayNotBeTheAnswer, outline.OnlyByPlace(placed[i])))
		}
	}
}

// failsInWhole lets the exercises that are not being graded confirm the numbering, as they otherwise would.
func (r *run) failsInWhole(submission Submission, exercise string) bool {
	if r.options.PartOf == nil || r.whole() == nil { // an assignment with faults confirms nothing
		return false
	}
	report, err := r.whole().Grade(r.ctx, []Submission{submission}, Options{Jobs: r.options.Jobs})
	return err == nil && slices.ContainsFunc(report.Students[0].Results, func(result Result) bool {
		return result.Exercise == exercise && result.Status == Fail
	})
}

const mayNotBeTheAnswer = "This text fails, but it may not be the answer: %s."

// offer leaves a Fail to a person, because of rivals that do not fail.
func (r *Result) offer(rivals []Reading) {
	r.putToReview(fmt.Sprintf("The answer fails as it was read, but not if it is read %s.", rivals[0].Why))
	r.Readings = append(r.Readings, rivals...)
}

// gradeRivals returns the distinct rivals of m that can be read. Where the
// preferred reading fails, a rival that fails too changes nothing and is left out.
func (c *Checker) gradeRivals(ctx context.Context, e *exercises.Exercise, answer Answer, m question.Marking, preferred Status) []Reading {
	var readings []Reading
	seen := map[string]bool{m.ReadAs: m.ReadAs != ""}
	for _, rival := range m.Rivals[:min(len(m.Rivals), maxRivals)] {
		other, err := c.mark(ctx, e, Answer{Text: rival.Text, About: answer.About})
		if err != nil || seen[other.ReadAs] {
			continue
		}
		seen[other.ReadAs] = other.ReadAs != ""
		reading := Reading{Why: rival.Why, Text: strings.Trim(rival.Text, "\n"), ReadAs: other.ReadAs, Status: statusOf(other.Checks)}
		switch reading.Status {
		case Pass:
			reading.Score = e.Points
		case Fail:
			if preferred == Fail {
				continue
			}
			reading.Score, _ = score(e, other)
		}
		readings = append(readings, reading)
	}
	return readings
}

// putToReview leaves a Fail to a person. Its grade becomes the first of the Readings.
func (r *Result) putToReview(why string) {
	r.Readings = []Reading{{Why: "as it stands", Text: r.Text, ReadAs: r.ReadAs, Status: r.Status, Score: r.Score}}
	r.Status, r.Message = Review, why
	r.Score, r.Arithmetic, r.Hint = 0, "", nil
}
