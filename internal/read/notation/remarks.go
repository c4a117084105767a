package notation

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// A Remark is a note or an error about a line, or about the whole text if Line is 0.
type Remark struct {
	Line    int
	Message string
}

func problem(line int, format string, args ...any) *Remark {
	return &Remark{line, fmt.Sprintf(format, args...)}
}

// twoReadings is the error for a text that cannot be read without a guess.
func twoReadings(line int, text, one, other, remedy string) *Remark {
	return problem(line, "%s could be %s, or %s; %s", cite(text), one, other, remedy)
}

func tooManyRules(line int) *Remark {
	return problem(line, "the grammar has more than the limit of %d rules; hand in a smaller one", maxRules)
}

func tooManySymbols(line int) *Remark {
	return problem(line, "the text has more than the limit of %d symbols; hand in a smaller grammar", maxSymbols)
}

// cite puts a piece of the text in a message.
func cite(text string) string {
	const most = 70
	if len(text) > most && utf8.RuneCountInString(text) > most {
		text = string([]rune(chars.Head(text, utf8.UTFMax*most))[:most]) + "..."
	}
	return "`" + text + "`"
}

const maxNotes = 30

// notes collects what a reading has to say: each note once, its first doubt and its first fault.
type notes struct {
	list         []Remark
	doubt, fault *Remark
}

func (n *notes) add(line int, format string, args ...any) {
	if len(n.list) >= maxNotes {
		return
	}
	message := fmt.Sprintf(format, args...)
	if !slices.ContainsFunc(n.list, func(r Remark) bool { return r.Message == message }) {
		n.list = append(n.list, Remark{line, message})
	}
}

// prefer goes on with the first of two readings. Such a grammar can pass, but not fail.
func (n *notes) prefer(line int, text, one, other, remedy string) {
	n.add(line, "%s is read as %s.", cite(text), one)
	n.leaveOpen(twoReadings(line, text, one, other, remedy))
}

func (n *notes) leaveOpen(doubt *Remark) {
	if n.doubt == nil {
		n.doubt = doubt
	}
}

// refuse is for a text that no reading does justice to, or where a guess could hide a mistake.
func (n *notes) refuse(fault *Remark) {
	if n.fault == nil {
		n.fault = fault
	}
}
