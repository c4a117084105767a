package outline

// This file measures how much of an exercise's number a section has.

import (
	"slices"
	"strconv"
)

// A Tie says how much of the exercise's number a Candidate has.
type Tie int

// From weakest to strongest, with examples for the exercise 2b.
const (
	Untied      Tie = iota
	ByLastLabel     // "b)" anywhere
	ByQuestion      // it is all of "2."
	ByCount         // it is the second title under the second, or under "2."
	ByNumber        // it is "b)" or "2)" under "2.", whatever stands above that
)

func (s *section) tieTo(number, trail []string) Tie {
	last := len(number) - 1
	isAsTyped := !s.isCounted || len(s.label) > 1
	switch {
	case last < 0:
		return Untied
	case s.hasNumber(number) && isAsTyped && (last > 0 || s.isWorded):
		return ByNumber
	case s.label != nil && slices.Equal(s.path, number[:last]):
		return ByQuestion
	case endsIn(trail, number) && (last > 0 || s.label == nil) && !s.isRemark():
		return ByCount
	case s.label != nil && endsIn(s.path, number[last:]):
		return ByLastLabel
	}
	return Untied
}

// trailsOf numbers the titles that have no label, by their guess or else by their place among their like.
func trailsOf(sections []*section) map[*section][]string {
	type list struct {
		parent *section
		level  int
	}
	trails, counts := map[*section][]string{}, map[list]int{}
	for _, s := range sections {
		own := s.label
		switch {
		case own != nil:
		case s.guess != nil:
			own = s.guess
		case !s.isRemark():
			counts[list{s.parent, s.level}]++
			own = []string{strconv.Itoa(counts[list{s.parent, s.level}])}
		}
		trails[s] = slices.Concat(trails[s.parent], own)
	}
	return trails
}

// hasNumber reports whether a section has the whole number, whatever stands above it.
func (s *section) hasNumber(number []string) bool {
	if s.label == nil {
		return len(number) > 1 && slices.Equal(s.guess, number)
	}
	return len(number) > 0 && endsIn(s.path, number)
}

func (s *section) lastLabel() string {
	if s.label == nil {
		return s.guess[len(s.guess)-1]
	}
	return s.label[len(s.label)-1]
}

// endsIn takes the last labels 2, b and ii as alike.
func endsIn(path, number []string) bool {
	from, last := len(path)-len(number), len(number)-1
	return from >= 0 && slices.Equal(path[from:from+last], number[:last]) && ordinal(path[from+last]) == ordinal(number[last])
}
