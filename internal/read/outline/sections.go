package outline

// This file nests headings into an outline, in which "a)" under "## 2." is 2a.
// Each heading either follows an open section or starts a list within one, and
// each choice has a cost (costs.go). A beam search keeps the few cheapest outlines,
// so that later headings settle earlier ones. Time is linear in the headings.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A section is a heading with its place in the outline.
type section struct {
	*heading
	parent   *section // at the top, one without a heading of its own
	previous *section // in the file
	elder    *section // before it in its list, if any
	path     []string // the labels that lead to it
	nesting  int
	cost     int  // of the outline up to here
	sure     bool // what numbers it is more than an item of a list
	exercise int
	// isCounted says that some of its path is a place in a list or a guess, and not a label.
	isCounted bool
	// isInTurn says that it has the label that is due, and so is hardly an accident.
	isInTurn bool
	// followsClosely says that there is no room for an answer between it and the one before.
	followsClosely bool
}

const (
	maxQuestionLines = 4
	maxNesting       = 8
	beamWidth        = 10
)

// nest returns the sections of a file whose name gives the path root.
func nest(headings []heading, root []string) []*section {
	headings = counted(headings)
	beam := []*section{{heading: &heading{line: -1}, path: root}}
	for i := range headings {
		var next []*section
		for _, last := range beam {
			next = append(next, placesOf(&headings[i], last)...)
		}
		slices.SortStableFunc(next, func(a, b *section) int { return cmp.Compare(a.cost, b.cost) })
		beam = beam[:0]
		for _, s := range next {
			if len(beam) < beamWidth && !slices.ContainsFunc(beam, s.leavesOpenTheSame) {
				beam = append(beam, s)
			}
		}
	}
	var all []*section
	for s := beam[0]; s.previous != nil; s = s.previous {
		all = append(all, s)
	}
	slices.Reverse(all)
	return all
}

// leavesOpenTheSame reports whether later headings cannot tell two outlines apart.
func (s *section) leavesOpenTheSame(other *section) bool {
	for s != nil && other != nil && s.line == other.line && s.text == other.text {
		s, other = s.parent, other.parent
	}
	return s == other
}

// placesOf returns h in each place that it can take after the section last, innermost first.
func placesOf(h *heading, last *section) []*section {
	var places []*section
	var elder *section // the outermost that is closed
	cost, replacing := last.cost, 0
	for parent := last; parent != nil; parent = parent.parent {
		s := &section{heading: h, parent: parent, previous: last, nesting: parent.nesting + 1, sure: h.standOut, exercise: none}
		s.isCounted = h.isGuessed || h.isFaint || parent.isCounted && len(h.label) < 2
		following := math.MaxInt
		if elder != nil {
			following = cost + h.costOfFollowing(elder)
			cost += h.costOfClosing(elder)
			replacing = max(replacing, h.costOfReplacing(elder))
		}
		starting := cost + replacing + h.costOfStarting(parent)
		s.cost, s.path = min(starting, following), h.pathBelow(parent)
		if following <= starting && h.label != nil && elder.label != nil {
			s.follow(elder)
		}
		if s.nesting <= maxNesting {
			places = append(places, s)
		}
		elder = parent
	}
	return places
}

// follow makes s the next in the list of elder.
func (s *section) follow(elder *section) {
	s.elder = elder
	s.sure = s.sure || elder.sure && s.rule == ""
	s.followsClosely = elder == s.previous && s.line-elder.line <= maxQuestionLines
	counting := s.costOfCounting(elder)
	s.isInTurn = (counting == 0 || counting < much && !s.isFaint) && s.costOfLooks(elder.heading) < much
	last := len(elder.path) - 1
	switch {
	case s.isPart() && len(elder.label) > 1: // the "b)" after "2. a)" stands for "2. b)"
		whole := *elder.heading
		whole.line, whole.text, whole.rest, whole.tail, whole.rule = s.line, s.text, s.rest, s.tail, s.rule
		whole.label = slices.Concat(elder.label[:len(elder.label)-1], s.label)
		s.heading, s.path = &whole, slices.Concat(elder.path[:last], s.label)
	case s.leavesCountToMarkdown(elder):
		s.path, s.isCounted = slices.Concat(elder.path[:last], []string{strconv.Itoa(ordinal(elder.path[last]) + 1)}), true
	case len(s.label) == 1 && len(elder.label) == 1:
		s.path = slices.Concat(elder.path[:last], s.label)
	}
}

// leavesCountToMarkdown recognises a list in which every item is "1.".
func (h *heading) leavesCountToMarkdown(elder *section) bool {
	areAlike := h.text == "1." && elder.text == "1." && h.indent == elder.indent
	return areAlike && !h.standOut && !h.afterAnswerTitle
}

// pathBelow returns the path of h within a section.
func (h *heading) pathBelow(parent *section) []string {
	isOuterQuestion := h.word != "" && parent.nesting == 0
	isAbsolute := h.series == numbers && (len(h.label) > 1 || isOuterQuestion || h.isAnswer())
	// A letter above a number, as in "II. Grammars", only groups the questions.
	isInGroup := h.series == numbers && len(parent.path) == 1 && isPartLabel(parent.path[0])
	switch {
	case h.word == byName:
		return []string{key(h.text)}
	case isAbsolute, isInGroup, h.repeats(parent):
		return h.label
	}
	return slices.Concat(parent.path, h.label)
}

// repeats reports whether h says the number of the section around it once more.
func (h *heading) repeats(around *section) bool {
	isItsPart := h.word != "" && around.word != "" && h.word != around.word
	cannotStartList := h.value > 1 || h.word != "" && h.level > 0
	return h.label != nil && slices.Equal(h.label, around.path) && !isItsPart && cannotStartList
}

// A series is a way to count.
type series int

const (
	unnumbered series = iota
	numbers
	letters
	romans
)

func (h *heading) isPart() bool { return h.series == letters || h.series == romans }

// counted returns the headings with what only the whole file tells: their series, and which titles recur.
func counted(headings []heading) []heading {
	headings = slices.Clone(headings)
	titles := map[string]int{}
	for _, h := range headings {
		titles[key(h.text)]++
	}
	lastLetter, anyNumber := 0, false
	for i := range headings {
		h := &headings[i]
		if h.isAnswer() && titles[h.word+" 1"] > 1 {
			h.word, h.standOut, h.isWorded = "", false, false // the answers are counted afresh in each question
		}
		if i > 0 && h.numbersNextRule(&headings[i-1]) {
			h.standOut, headings[i-1].standOut = false, false
			h.rule = cmp.Or(h.rule, headings[i-1].rule)
		}
		h.recurs = titles[key(h.text)] > 1
		if h.label != nil {
			h.series, h.value = seriesOf(h.label[0], lastLetter)
		}
		h.followsNumber, anyNumber = anyNumber, anyNumber || h.series == numbers
		if h.series == letters {
			lastLetter = h.value
		}
	}
	return headings
}

// numbersNextRule reports whether h and the line above number the rules of one grammar, however those numbers are set.
func (h *heading) numbersNextRule(above *heading) bool {
	isBareNumber := h.word == "" && h.level == 0 && len(h.label) == 1 && isDigits(h.label[0])
	goesOn := h.rule != "" || strings.HasPrefix(strings.TrimSpace(h.rest), "|")
	followsRule := above.word == "" && above.rule != "" && h.line-above.line <= 1
	return isBareNumber && goesOn && followsRule
}

// seriesOf takes an i for a letter only after h.
func seriesOf(label string, lastLetter int) (series, int) {
	if n, err := strconv.Atoi(label); err == nil {
		return numbers, n
	}
	letter := int(label[0]-'a') + 1
	if roman := slices.Index(blocks.RomanNumerals, label); roman >= 0 && (len(label) > 1 || letter != lastLetter+1) {
		return romans, roman + 1
	}
	return letters, letter
}
