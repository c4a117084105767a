package outline

// A file has several outlines: with and without its faint labels, its guesses and
// the number of its sheet. The one that finds most exercises counts, and the plainest of those.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// outline nests the headings and matches them with exercises.
func (d *division) outline(all []heading) {
	headings := slices.DeleteFunc(slices.Clone(all), func(h heading) bool { return h.isFaint })
	plain := nest(headings, nil)
	outlines := [][]*section{plain}
	if root := strings.Fields(numberOf(key(stem(d.whole.File)))); len(root) > 0 && d.whole.exercise == none && !d.byPlace {
		outlines = append(outlines, nest(headings, root))
	}
	if top := soleTop(plain); top >= 0 && !d.byPlace {
		outlines = append(outlines, nest(slices.Delete(slices.Clone(headings), top, top+1), nil))
	}
	if d.whole.exercise == none && (!d.byPlace || len(d.exercises) > 1) {
		outlines = append(outlines, nest(withGuesses(headings), nil))
		if len(all) > len(headings) {
			outlines = append(outlines, nest(withFaintLists(all), nil))
		}
	}
	best, most := plain, 0
	for _, sections := range outlines {
		if matched := d.match(sections); matched > most {
			best, most = sections, matched
		}
	}
	d.sections = best
}

// withFaintLists keeps the faint labels that count upward together, or that follow a word such as "Problem".
func withFaintLists(headings []heading) []heading {
	inList := map[int]bool{} // by line
	for _, s := range nest(headings, nil) {
		if s.isInTurn {
			inList[s.line], inList[s.elder.line] = true, true
		}
	}
	return slices.DeleteFunc(slices.Clone(headings), func(h heading) bool { return h.isFaint && h.word == "" && !inList[h.line] })
}

// withGuesses labels headings by their guesses. A word that counts nothing else,
// as in "Homework 2", does not number a question.
func withGuesses(headings []heading) []heading {
	numbers, hasQuestions := map[string]chars.Set{}, map[int]bool{}
	for _, h := range headings {
		hasQuestions[h.level] = hasQuestions[h.level] || h.level > 1 && h.isWorded
		if numbers[h.guessWord] == nil {
			numbers[h.guessWord] = chars.Set{}
		}
		numbers[h.guessWord][strings.Join(h.guess, " ")] = true
	}
	headings = slices.Clone(headings)
	for i, h := range headings {
		isQuestion := len(numbers[h.guessWord]) > 1 || len(h.guess) > 1 || h.guessWord == "" || hasQuestions[h.level]
		if h.label == nil && h.guess != nil && isQuestion {
			headings[i].label, headings[i].standOut, headings[i].isGuessed = h.guess, true, true
		}
	}
	return headings
}

// soleTop returns the marked-up section that holds all others with a label, or -1. Its number may be the sheet's.
func soleTop(sections []*section) int {
	top := slices.IndexFunc(sections, func(s *section) bool { return s.label != nil })
	if top < 0 || sections[top].level == 0 {
		return -1
	}
	isOutside := func(s *section) bool { return s.label != nil && s.nesting <= sections[top].nesting }
	isSheetTitle := !sections[top].isWorded && sections[top].hasTitle && sections[top].level == 1
	holdsQuestions := slices.ContainsFunc(sections[top+1:], func(s *section) bool {
		mayBePart := sections[top].isWorded && slices.Contains(innerWords, s.word)
		return s.series == numbers && (s.isWorded && !mayBePart || isSheetTitle)
	})
	if !holdsQuestions || slices.ContainsFunc(sections[top+1:], isOutside) {
		return -1
	}
	return top
}

// match gives each section its exercise, and returns how many exercises have one.
func (d *division) match(sections []*section) int {
	d.sections = sections
	anySure := false
	for _, s := range sections {
		s.exercise = d.exerciseOf(s)
		anySure = anySure || s.sure && s.exercise != none && len(s.path) == 1
	}
	matched, separate := map[int]bool{}, separateGrammars(sections)
	for _, s := range sections {
		// An item of a list may number a rule or a step, and so gives way to anything surer.
		isMereItem := !s.sure && len(s.path) == 1
		mayNumberRule := s.rule != "" && (d.byPlace || len(d.exercises) == 1 && !separate[s])
		needsMore := mayNumberRule || len(d.exercises) == 1 && !isDigits(d.ids[0])
		if isMereItem && (anySure || d.whole.exercise != none || needsMore) {
			s.exercise = none
		}
		matched[s.exercise] = true
	}
	delete(matched, none)
	return len(matched)
}

// separateGrammars returns the items that cannot number the rules of one grammar: their
// list does not start at 1, or they stand apart and each list the alternatives of the same name.
func separateGrammars(sections []*section) map[*section]bool {
	separate := map[*section]bool{}
	for _, s := range sections {
		switch elder := s.elder; {
		case elder == nil:
			separate[s] = s.value > 1
		case s.rule == elder.rule && s.line > elder.line+1 && strings.Contains(s.rest, "|") && strings.Contains(elder.rest, "|"):
			separate[s], separate[elder] = true, true
		default:
			separate[s] = separate[elder]
		}
	}
	return separate
}

func (d *division) exerciseOf(s *section) int {
	if s.word == byName || s.label == nil {
		return s.named
	}
	path := strings.Join(s.path, " ")
	if i := d.only(func(i int) bool { return d.ids[i] == path }); i != none {
		return i
	}
	if d.byPlace && (len(d.exercises) == 1 || d.whole.exercise != none && s.word == "") {
		return none
	}
	i := d.numbered(path)
	if i == none && len(s.path) > 1 && !d.byPlace {
		// The b of 2b may be written as in 2.2 or 2.ii.
		i = d.only(func(i int) bool {
			number := strings.Fields(d.numbers[i])
			return len(number) == len(s.path) && endsIn(s.path, number)
		})
	}
	return i
}
