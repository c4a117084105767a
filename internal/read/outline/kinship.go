package outline

// This file says which sections belong to another part or another question than the one that is sought.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// A kinship is how a section is related to the exercise that is sought.
type kinship int

const (
	unrelated kinship = iota // for all that its heading says
	otherPart
	otherQuestion
)

// kinships relates each section to an exercise with that number, and says which other exercise holds it.
func (d *division) kinships(exercise int, number []string) (kin []kinship, holders []string) {
	// Numbers mean something only where the file is seen to count as the assignment does.
	countsAlike := len(number) > 0 && slices.ContainsFunc(d.sections, func(s *section) bool {
		isItsQuestion := s.label != nil && s.sure && slices.Equal(s.path, number[:len(number)-1])
		return !s.isCounted && (s.exercise != none || isItsQuestion)
	})
	kin, holders = make([]kinship, len(d.sections)), make([]string, len(d.sections))
	var open []int
	for at, s := range d.sections {
		open = append(open[:s.nesting-1], at)
		if s.nesting > 1 {
			parent := open[s.nesting-2]
			kin[at], holders[at] = kin[parent], holders[parent]
		}
		isHeld := s.exercise != none && s.exercise != exercise && d.guessAbout(at) == ""
		if isHeld {
			holders[at] = d.exercises[s.exercise].ID
		}
		isItsOwn := s.hasNumber(number) && isDigits(s.lastLabel()) == isDigits(number[len(number)-1])
		switch {
		case d.isStatement(at):
		case isItsOwn && !isHeld: // what stands above may count the sheets or the chapters
			kin[at], holders[at] = unrelated, ""
		case isHeld, countsAlike && s.label != nil && (s.sure || len(s.path) > 1):
			kin[at] = max(kin[at], kinshipOf(s.path, number, isHeld))
		}
	}
	return kin, holders
}

func kinshipOf(path, number []string, isHeld bool) kinship {
	common := commonPrefix(path, number)
	switch {
	case common > 0 && common == min(len(path), len(number)) && !isHeld:
		return unrelated
	case common > 0 && common >= len(number)-1:
		return otherPart
	}
	return otherQuestion
}

// isStatement reports whether a section is in a list of parts that leaves no room for their answers.
func (d *division) isStatement(at int) bool {
	s := d.sections[at]
	if !s.followsClosely {
		at++
	}
	return len(s.path) > 1 && at < len(d.sections) && d.sections[at].followsClosely && d.onlyAsks(at-1)
}

func (d *division) onlyAsks(at int) bool {
	text := d.text(at, at+1)
	return !chars.IsBlank(text) && !hasArrow(text)
}

// Siblings returns the other exercises that are parts of the same question as id.
func Siblings(exercises []Exercise, id string) []string {
	question := func(id string) string {
		number := strings.Fields(numberOf(key(id)))
		return strings.Join(number[:max(len(number)-1, 0)], " ")
	}
	var siblings []string
	for _, e := range exercises {
		if e.ID != id && question(id) != "" && question(e.ID) == question(id) {
			siblings = append(siblings, e.ID)
		}
	}
	return siblings
}
