package checker

// Of the stretches that were tried, one that passes is the answer, unless another is an attempt
// at the same exercise. One that fails is the answer only if number and content bear each other out.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

func (r *run) choose(e *exercises.Exercise, trials []trial) (trial, bool) {
	anyPasses := false
	for _, t := range slices.Backward(trials) {
		if t.result.Status == Pass && !t.IsFragment && !r.isContested(e, t, trials) {
			return t, true
		}
		anyPasses = anyPasses || t.result.Status == Pass
	}
	if anyPasses {
		return trial{}, false
	}
	return r.soleAttempt(e, trials)
}

// soleAttempt returns the attempt that has most of the exercise's number, if all that have as much read alike.
func (r *run) soleAttempt(e *exercises.Exercise, trials []trial) (sole trial, found bool) {
	attempts := slices.DeleteFunc(slices.Clone(trials), func(t trial) bool {
		mayBeAnotherPart := t.Tie == outline.ByQuestion && r.hasSiblingOfItsKind(e)
		return t.Tie == outline.Untied || mayBeAnotherPart || !t.isAttempt() || r.passesAnother(e, t)
	})
	if len(attempts) == 0 {
		return sole, false
	}
	for _, t := range attempts {
		if t.Tie >= sole.Tie {
			sole = t
		}
	}
	differs := func(t trial) bool { return t.Tie == sole.Tie && t.result.ReadAs != sole.result.ReadAs }
	return sole, sole.result.Status == Fail && !slices.ContainsFunc(attempts, differs)
}

// isAttempt tells a try at this exercise from the answer to another, and from the question.
// The less of the number it has, the more marks it takes.
func (t trial) isAttempt() bool {
	return t.result.Score >= t.result.Points/2 || t.Tie == outline.ByNumber && t.result.Score > 0
}

// isLabelledAlike leaves out the ties that say nothing of where an answer ends.
func (t trial) isLabelledAlike() bool {
	return t.Tie == outline.ByNumber || t.Tie == outline.ByLastLabel
}

// isContested reports whether a trial that does not pass may as well be the answer as t, which does.
func (r *run) isContested(e *exercises.Exercise, t trial, trials []trial) bool {
	// A score cannot tell an attempt where the answer is short, or where no wrong answer earns anything.
	const fewestLines = 4
	isShort := !e.Question.AnsweredWithLanguage() && e.Question.Word == "" && strings.Count(t.result.ReadAs, "\n") < fewestLines-1
	canBeGuessed := isShort || e.Scoring == exercises.AllOrNothing
	if t.OfOtherQuestion && isShort {
		return true
	}
	for _, other := range trials {
		holds := other.Holds(t.Candidate)
		hasLessOfNumber := other.Tie < t.Tie && t.Tie != outline.ByQuestion
		isFarOff := hasLessOfNumber && !other.isOwn && (!holds || t.IsNumbered)
		hasMoreOfNumber := other.Tie == outline.ByNumber && t.Tie < other.Tie
		isWorking := t.Holds(other.Candidate) && !holds && !hasMoreOfNumber
		if other.result.Status == Pass || isFarOff || isWorking {
			continue
		}
		// A wider stretch either picks one of its parts, which speaks for itself, or adds something to t.
		picksAnother := slices.ContainsFunc(trials, func(part trial) bool {
			return part.result.ReadAs == other.result.ReadAs && !part.Holds(t.Candidate)
		})
		if holds && picksAnother {
			continue
		}
		mayAdd := holds && !t.IsNumbered && !t.isLabelledAlike()
		if (mayAdd || canBeGuessed || other.isAttempt()) && !r.passesAnother(e, other) {
			return true
		}
	}
	return false
}

// passesAnother reports whether what was read in a trial is the right answer to another exercise.
func (r *run) passesAnother(e *exercises.Exercise, t trial) bool {
	whole := r.whole()
	return whole != nil && slices.ContainsFunc(whole.assignment.Exercises, func(other *exercises.Exercise) bool {
		if other.ID == e.ID || other.Question.Ask != e.Question.Ask {
			return false
		}
		result := r.asAnswerTo(other, t.Text)
		// Of several derivations or trees, each exercise takes the one for its word.
		return result.Status == Pass && (e.Question.Word == "" || result.ReadAs == t.result.ReadAs)
	})
}

// hasSiblingOfItsKind reports whether another part of the question asks the same of the same word, or of none.
func (r *run) hasSiblingOfItsKind(e *exercises.Exercise) bool {
	all := r.wholeAssignment()
	return slices.ContainsFunc(outline.Siblings(outlineOf(all), e.ID), func(id string) bool {
		other := all.Find(id).Question
		return other.Ask == e.Question.Ask && other.Word == e.Question.Word && other.Order == e.Question.Order
	})
}
