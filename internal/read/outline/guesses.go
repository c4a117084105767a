package outline

// This file says where a heading may have been matched with the wrong exercise.

import (
	"fmt"
	"slices"
	"strings"
)

// numbersRule reports whether a section is one of several items on neighbouring lines that each start with a rule.
func (d *division) numbersRule(at int) bool {
	s := d.sections[at]
	return s.rule != "" && !s.sure && s.series == numbers && d.hasNeighbour(at, func(o *section) bool { return o.rule != "" })
}

// OnlyByPlace says why an answer under a mere number may be another one.
func OnlyByPlace(name string) string {
	return fmt.Sprintf("only the number in %q ties it to this exercise, and the student may count otherwise", name)
}

// guessAbout says why a section may not answer the exercise that it was matched with.
func (d *division) guessAbout(at int) string {
	s := d.sections[at]
	path := strings.Join(s.path, " ")
	isOwnNumber := path == d.ids[s.exercise] || path == d.numbers[s.exercise]
	switch {
	case s.word == byName || s.exercise == d.whole.exercise && d.whole.Place == "":
		return ""
	case s.isCounted, !isOwnNumber && (!d.byPlace || d.isByPlace(path, s.exercise)):
		return OnlyByPlace(s.text)
	case d.numbersRule(at) && d.hasNeighbour(at, func(o *section) bool { return o.rule != "" && o.rule != s.rule }):
		return fmt.Sprintf("%q may number a rule rather than a question", s.text)
	case s.followsClosely && s.rule == "" && d.endsListOfQuestions(at):
		return fmt.Sprintf("%q ends a list of questions, and the text beneath may answer any of them", s.text)
	}
	return ""
}

// endsListOfQuestions reports whether a section is the last of its kind, and the one before it has no answer.
func (d *division) endsListOfQuestions(at int) bool {
	s := d.sections[at]
	next := d.endOf(at)
	isLast := next == len(d.sections) || d.sections[next].nesting < s.nesting
	return isLast && !s.standOut && d.onlyAsks(at-1)
}

// hasNeighbour reports whether an item of a list has such a one on its line, or on the one above or below.
func (d *division) hasNeighbour(at int, is func(*section) bool) bool {
	s := d.sections[at]
	return slices.ContainsFunc(d.sections[max(at-1, 0):min(at+2, len(d.sections))], func(o *section) bool {
		return o != s && max(o.line-s.line, s.line-o.line) <= 1 && o.nesting == s.nesting && is(o)
	})
}
