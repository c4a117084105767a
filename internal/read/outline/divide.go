package outline

// This file cuts a file into the parts that answer different exercises.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// preamble stands for the heading of the text above the first one.
const preamble = "\n"

// A term's answers come to some 50 KB and 2,000 lines.
const (
	maxTextBytes = 1 << 20
	maxLines     = 50_000
)

// A division is one file on its way to being cut.
type division struct {
	*index
	whole    part
	lines    []string
	sections []*section
	// countsPlainly says that each question has a place in the assignment, and no title or parts.
	countsPlainly bool
	stretches     func() []stretch
}

func (w *Work) divide(x *index, f File) []part {
	whole := part{Answer: Answer{File: f.Name, Text: f.Text, FirstLine: 1, Err: f.Err}, exercise: x.ofFile(f.Name)}
	if len(f.Text) > maxTextBytes || strings.Count(f.Text, "\n") > maxLines {
		whole.Text, whole.Err = "", fmt.Errorf("the text is longer than the limit of %d MiB or %d lines; hand in the answers alone", maxTextBytes>>20, maxLines)
	}
	if whole.Err != nil {
		return []part{whole}
	}
	if f.Sheet != nil {
		return x.sheetParts(f)
	}
	if parts := x.mapping(f, strings.Split(f.Text, "\n")); parts != nil {
		return parts
	}
	if x.isByPlace(f.Name, whole.exercise) {
		whole.Place = f.Name
	}
	text := blocks.ExpandMacros(f.Text)
	d := &division{index: x, whole: whole, lines: strings.Split(text, "\n")}
	d.outline(d.withoutRules(x.headings(text, d.lines)))
	d.stretches = sync.OnceValue(d.stretchesOf)
	w.divisions = append(w.divisions, d)
	return d.parts()
}

// withoutRules leaves out "term : factor", which may be a rule even if an exercise is called term.
func (d *division) withoutRules(headings []heading) []heading {
	if !slices.ContainsFunc(headings, heading.isPlainName) {
		return headings
	}
	colonRules := !hasArrow(d.whole.Text)
	return slices.DeleteFunc(headings, func(h heading) bool {
		isRule := colonRules && (len(d.exercises) == 1 || strings.Contains(h.rest, "'") || strings.HasSuffix(h.rest, ";"))
		return h.isPlainName() && strings.HasPrefix(strings.TrimSpace(d.lines[h.line]), h.text) && (isRule || d.whole.exercise != none)
	})
}

func (d *division) parts() []part {
	matched, named, worded := map[int]bool{}, false, false
	for _, s := range d.sections {
		if s.exercise != none {
			matched[s.exercise], named, worded = true, named || s.word == byName, worded || s.word != ""
		}
	}
	if len(matched) == 0 {
		return []part{d.whole}
	}
	d.countsPlainly = d.byPlace && !slices.ContainsFunc(d.sections, func(s *section) bool {
		isPart := s.series == letters || len(s.label) > 1 || len(s.path) > 1 && s.rule == ""
		isNumbered := s.label != nil && s.sure
		mayAskSomethingElse := isNumbered && (s.exercise == none || s.hasTitle)
		return isPart || s.isCounted || mayAskSomethingElse
	})
	first := slices.IndexFunc(d.sections, func(s *section) bool { return s.exercise != none || s.isQuestion() })
	above := d.whole
	above.Text, above.heading = strings.Join(d.lines[:d.sections[first].line], "\n"), preamble
	answersAbove := hasArrow(above.Text)
	switch own := d.whole.exercise; {
	case own == none, worded && (len(matched) > 1 || answersAbove || matched[own]):
	case named:
		d.whole.Err = fmt.Errorf("%s is named for %s, but its heading names another exercise; make the two agree", d.whole.File, d.exercises[own].ID)
		d.whole.crowded = true
		return []part{d.whole}
	default: // a lone "Exercise 2" in cnf-1.txt may count as the textbook does
		return []part{d.whole}
	}
	var parts []part
	if answersAbove {
		parts = append(parts, above)
	}
	for i := first; i < len(d.sections); {
		var p part
		p, i = d.partAt(i)
		if p.exercise != none || p.mightAnswer() {
			parts = append(parts, p)
		}
	}
	return parts
}

func (s *section) isQuestion() bool { return s.word != "" || s.label != nil && s.sure }

// partAt returns the part that starts at a section, and the section after it.
func (d *division) partAt(at int) (part, int) {
	s := d.sections[at]
	end := d.endOf(at)
	p := part{Answer: Answer{File: d.whole.File, Text: d.text(at, end), FirstLine: s.line + 1}, exercise: s.exercise, heading: s.text}
	if s.exercise == none {
		p.isStem = end < len(d.sections) && d.sections[end].nesting > s.nesting
		return p, end
	}
	// A title without a number, or a label out of turn, may start something else, or go on with the answer.
	farEnd := at + 1
	for farEnd < len(d.sections) && !d.sections[farEnd].surelyEnds(s) {
		farEnd++
	}
	if farEnd > end {
		longer := d.text(at, farEnd)
		if !p.mightAnswer() || !hasArrow(p.Text) && hasArrow(longer) {
			if next := d.sections[end]; next.label != nil && next.series == s.series {
				p.Guess = fmt.Sprintf("it stands under %q", next.text)
			}
			p.Text, p.crowded, end = longer, true, farEnd
		} else {
			p.Rivals = append(p.Rivals, blocks.Rival{Why: fmt.Sprintf("with the text under %q", d.sections[end].text), Text: longer})
		}
	}
	if len(d.exercises) == 1 && !s.sure && len(s.path) == 1 {
		p.Rivals = append(p.Rivals, blocks.Rival{Why: "as the whole file", Text: d.whole.Text})
	}
	p.Guess = cmp.Or(p.Guess, d.guessAbout(at))
	if p.Guess != "" && d.countsPlainly {
		p.Guess, p.Place = "", s.text
	}
	p.crowded = p.crowded || p.Guess != "" && end > at+1
	return p, end
}

// surelyEnds reports whether nothing from s on can belong to the answer under an earlier section.
func (s *section) surelyEnds(earlier *section) bool {
	isLikeIt := s.word != "" && (s.word == earlier.word || earlier.word == "" || s.word == byName)
	isMarkedUp := s.level > 0 || s.depth > 0
	isLabelled := len(s.label) > 1 || s.isInTurn || s.label != nil && isMarkedUp
	startsAnother := s.nesting <= earlier.nesting && (isLikeIt || isLabelled)
	answersAnother := s.exercise != none && s.exercise != earlier.exercise
	isLessSure := (s.isFaint || s.isGuessed) && !earlier.isCounted
	return !isLessSure && (answersAnother || startsAnother)
}

// endOf returns the first section after one that closes it or answers another exercise.
func (d *division) endOf(at int) int {
	s := d.sections[at]
	for end := at + 1; end < len(d.sections); end++ {
		later := d.sections[end]
		if later.exercise != none && later.exercise != s.exercise || later.nesting <= s.nesting {
			return end
		}
	}
	return len(d.sections)
}

// text returns what stands under the sections from one up to another.
func (d *division) text(from, to int) string {
	s, end := d.sections[from], len(d.lines)
	if to < len(d.sections) {
		end = d.sections[to].line
	}
	if end <= s.line {
		return s.restBefore(d.sections[to].heading)
	}
	return strings.Join(append([]string{s.rest}, d.lines[s.line+1:end]...), "\n")
}
