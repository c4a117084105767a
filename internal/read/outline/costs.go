package outline

// What speaks against a place in the outline. Lists count upward from their
// first label, their items look alike, and a grander heading is not within a humbler one.

import (
	"slices"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// How much speaks against a choice. Only the proportions matter.
const (
	slight   = 1
	some     = 2
	much     = 4
	ruledOut = 12
)

func costIf(holds bool, cost int) int {
	if holds {
		return cost
	}
	return 0
}

// costOfStarting is that of h as the first of a list within parent.
func (h *heading) costOfStarting(parent *section) int {
	cost := slight
	if h.label != nil && !h.extends(parent) && !h.repeats(parent) {
		cost = some + costIf(h.value > 1, much)
	}
	cost += costIf(h.isPart() && h.followsNumber && len(parent.path) == 0, much+some) // a part needs its question
	for around := parent; around.parent != nil; around = around.parent {
		cost += h.costWithin(around)
	}
	return cost
}

// costOfReplacing is that of h starting a list beside that of s, and not within it.
// A list of questions leaves no room for answers, and so theirs comes after it.
func (h *heading) costOfReplacing(s *section) int {
	switch {
	case h.label == nil || s.label == nil:
		return 0
	case h.series != s.series:
		return much
	}
	return costIf(!h.startsAgain(s), slight)
}

func (h *heading) startsAgain(s *section) bool {
	followsQuestions := s.followsClosely && (h.rule == s.rule || h.afterAnswerTitle)
	return h.series == s.series && (h.isPart() || followsQuestions)
}

// costOfFollowing is that of h as the next after elder in one list.
func (h *heading) costOfFollowing(elder *section) int {
	if h.word == byName && elder.word != "" || elder.word == byName && h.word != "" {
		return 0
	}
	if h.label == nil || elder.label == nil {
		areTitles := h.label == nil && elder.label == nil
		lookAlike := h.level == elder.level && (h.level > 0 || h.guessWord == elder.guessWord)
		return costIf(!areTitles || !lookAlike, ruledOut)
	}
	return h.costOfCounting(elder) + h.costOfLooks(elder.heading)
}

func (h *heading) costOfCounting(elder *section) int {
	step := h.value - elder.value
	last := elder.label[len(elder.label)-1]
	switch at := commonPrefix(h.label, elder.label); {
	case h.isPart() && len(elder.label) > 1 && !isDigits(last):
		return costIf(h.value != ordinal(last)+1, much)
	case h.series != elder.series, at == len(elder.label) && at < len(h.label):
		return ruledOut
	case at > 0 && at < min(len(h.label), len(elder.label)):
		step = ordinal(h.label[at]) - ordinal(elder.label[at])
	}
	switch {
	case step == 1:
		return 0
	case h.leavesCountToMarkdown(elder):
		return slight
	case step > 1:
		return some + slight
	}
	return much + slight
}

// costOfLooks counts the ways in which two items of one list differ.
func (h *heading) costOfLooks(other *heading) int {
	if len(h.label) != len(other.label) && h.isPart() {
		return 0 // the looks of "2. a)" are those of its number
	}
	cost := costIf(h.isWorded != other.isWorded, some+slight)
	cost += costIf(h.level != other.level, some)
	cost += costIf(h.depth != other.depth, much)
	for _, differs := range []bool{h.word != other.word, h.closer != other.closer, h.standOut != other.standOut, h.indent != other.indent} {
		cost += costIf(differs, slight)
	}
	numbersRules := h.series == numbers && (h.rule == "") != (other.rule == "")
	return cost + costIf(numbersRules, some)
}

// costOfClosing is that of h ending a section that it does not follow.
func (h *heading) costOfClosing(s *section) int {
	isQuestion := s.label != nil || s.word != ""
	switch {
	case h.word == byName || h.isWorded && !s.isWorded && s.depth == 0:
		return 0
	case h.isRemark():
		return costIf(isQuestion, much)
	case h.extends(s), s.isListOpenAt(h.line) && (h.depth == 0 || h.depth > s.depth):
		return much
	case h.isAsGrandAs(s):
		return 0
	case s.level > 0 && isQuestion, s.word != "":
		return much
	}
	return costIf(s.level > 0 || h.label == nil && h.level == 0, slight)
}

// costWithin is that of h standing anywhere within s.
func (h *heading) costWithin(s *section) int {
	switch {
	case h.isRemark() || h.extends(s) && (h.level == 0 || h.level >= s.level):
		return 0
	case h.depth > 0 && h.depth <= s.depth:
		return ruledOut
	case h.word != "" && s.word != "":
		return h.costWithinQuestion(s)
	case s.label == nil && s.word == "":
		outranksPlainTitle := s.level == 0 && (h.label != nil || h.level > 0)
		return costIf(h.isAsGrandAs(s), some) + costIf(outranksPlainTitle, slight)
	}
	cost := costIf(s.listEnd > 0 && !s.isListOpenAt(h.line), some)
	cost += costIf(len(h.label) > 1 && h.series == numbers && s.series == numbers, much) // it names another question
	switch {
	case h.isAsGrandAs(s):
		countsWithin := h.isPart() && !s.isPart() || s.isWorded
		isSubordinate := h.label != nil && h.level == s.level && countsWithin
		return cost + costIf(!isSubordinate, much)
	case h.word != "" && s.level == 0, h.level > 0 && !s.standOut:
		return cost + some
	case h.label == nil || s.level > 0:
		return cost
	}
	cost += costIf(h.startsAgain(s) && h.indent <= s.indent, some+slight)
	return cost + costIf(h.indent < s.indent, slight)
}

// innerWords may also number the parts of an exercise.
var innerWords = []string{"question", "q", "task", "pregunta", "问题", "問"}

// costWithinQuestion is costWithin where both headings have a word such as "Exercise".
func (h *heading) costWithinQuestion(s *section) int {
	switch {
	case h.word == s.word, h.word == byName, h.isAnswer():
		return ruledOut
	case s.level > 0 && h.level == 0 && !h.isBold:
		return slight
	case s.level > 0 && h.level > s.level, slices.Contains(innerWords, h.word) && s.word != byName:
		return 0
	}
	return ruledOut
}

// isAsGrandAs reports whether both are marked up as headings, and h at the level of s or above.
func (h *heading) isAsGrandAs(s *section) bool { return h.level > 0 && h.level <= s.level }

// extends reports whether h has the number of s and more, as 2.1 has of 2.
func (h *heading) extends(s *section) bool {
	return s.label != nil && len(h.label) > len(s.path) && commonPrefix(h.label, s.path) == len(s.path)
}

// isRemark recognises a title that stays within a question whatever its level:
// "Solution", the head of every page, or a comment that starts with #.
func (h *heading) isRemark() bool {
	isComment := h.closer == "#" && unicode.IsLower(chars.First(h.text))
	return h.label == nil && h.word == "" && (h.recurs || h.isAnswerTitle || isComment)
}

func (h *heading) isListOpenAt(line int) bool {
	return h.depth > 1 && (h.listEnd < 0 || line <= h.listEnd)
}

func commonPrefix(a, b []string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
