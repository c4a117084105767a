// Package outline finds, among one student's files, the answer to each exercise.
package outline

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/answersheet"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// An Exercise is what a file name or a heading can refer to.
type Exercise struct{ ID, Title string }

// A File is a handed-in file as text, or the reason why it has none.
type File struct {
	Name, Text string
	Err        error
	// Sheet is set if the text is an answer sheet.
	Sheet *answersheet.Sheet
}

// An Answer is the part of a file that answers one exercise. With an Err, the
// student may have answered, and a person has to look.
type Answer struct {
	File, Text string
	FirstLine  int // the line of File on which Text starts
	Err        error
	// Guess, if set, says why Text may not be the answer. It must then not fail.
	Guess string
	// IsUnsure says that no heading or name ties Text to the exercise alone.
	IsUnsure bool
	// Place, if set, is the heading or name whose number was taken for the exercise's
	// place in the assignment. Nothing in the outline speaks against that.
	Place string
	// Rivals are other parts of the file that may be the answer.
	Rivals []blocks.Rival
}

// A Work is one student's work, sorted by exercise.
type Work struct {
	Answers   map[string]Answer // by exercise ID; an absent one is missing
	Unmatched []string          // sentences about what was not graded

	divisions []*division
	unmatched []part
}

// A part is a file, or a section of one.
type part struct {
	Answer
	exercise int    // or none
	heading  string // empty for a whole file
	crowded  bool   // it may also hold the answer to another exercise
	isStem   bool   // it only leads up to the parts of a question
}

// Match sorts files into answers. While anything that matches no exercise might
// hold an answer, no exercise is missing: each unanswered one gets an Err.
func Match(exercises []Exercise, files []File) Work {
	index := newIndex(exercises)
	files = slices.Clone(files)
	slices.SortStableFunc(files, func(a, b File) int { return strings.Compare(a.Name, b.Name) })
	work := Work{Answers: map[string]Answer{}}
	parts := map[int][]part{}
	for _, f := range slices.DeleteFunc(files, func(f File) bool { return IsClutter(f.Name) }) {
		for _, p := range work.divide(index, f) {
			if p.hasContent() {
				parts[p.exercise] = append(parts[p.exercise], p)
			}
		}
	}
	if len(exercises) == 1 && !slices.ContainsFunc(parts[0], part.answersSurely) {
		for i := range parts[none] {
			parts[none][i].IsUnsure = true
		}
		parts[0], parts[none] = append(parts[0], parts[none]...), nil
	}

	for _, p := range parts[none] {
		if !p.isStem {
			work.Unmatched = append(work.Unmatched, p.unmatchedNote())
			work.unmatched = append(work.unmatched, p)
		}
	}
	hiding := slices.DeleteFunc(parts[none], func(p part) bool { return !p.mightAnswer() })
	for i := range exercises {
		if len(parts[i]) > 0 {
			work.choose(exercises[i].ID, parts[i])
		}
		for _, p := range parts[i] {
			// Of two answers in one file, one may have the wrong heading.
			isOneOfSeveral := p.heading != "" && len(parts[i]) > 1
			mayBeMislabelled := isOneOfSeveral && (work.Answers[exercises[i].ID].Err != nil || p.File == parts[i][0].File)
			if p.crowded || mayBeMislabelled {
				hiding = append(hiding, p)
			}
		}
	}
	for i, e := range exercises {
		if len(parts[i]) == 0 && len(hiding) > 0 {
			p := hiding[0]
			work.Answers[e.ID] = Answer{File: p.File, FirstLine: p.FirstLine, Err: p.mayHide(e.ID)}
		}
	}
	return work
}

// choose settles on one of the parts that claim to answer an exercise.
func (w *Work) choose(id string, parts []part) {
	if len(parts) == 1 {
		w.Answers[id] = parts[0].Answer
		return
	}
	ranks := make([]int, len(parts))
	for i, p := range parts {
		ranks[i] = p.rank()
	}
	at := slices.Index(ranks, slices.Max(ranks))
	for i, p := range parts {
		if ranks[i] == ranks[at] && p.File == parts[at].File {
			at = i // within a file the last counts, as a list of questions may come first
		}
	}
	best, answer := parts[at], parts[at].Answer
	for i, p := range parts {
		switch {
		case i == at:
		case p.File == best.File && p.Err == nil:
			if ranks[i] == ranks[at] && hasArrow(p.Text) && !slices.Equal(strings.Fields(p.Text), strings.Fields(best.Text)) {
				answer.Guess = "the same heading stands at " + p.place()
			}
			answer.IsUnsure = true
			answer.Rivals = append(answer.Rivals, blocks.Rival{Why: "as the text at " + p.place(), Text: p.Text})
		case ranks[i] < ranks[at] || p.Err != nil:
			w.Unmatched = append(w.Unmatched, fmt.Sprintf("%s was not graded: %s is taken as the answer to %s.", p, best.place(), id))
			if p.isPrinted() && p.Err == nil && p.mightAnswer() {
				answer.Rivals = append(answer.Rivals, blocks.Rival{Why: "as the text in " + p.place(), Text: p.Text})
			}
		case answer.Err == nil && !slices.Equal(strings.Fields(p.Text), strings.Fields(best.Text)):
			answer.Err = fmt.Errorf("there are two different answers, %s and %s; hand in only one", best.place(), p.place())
		}
	}
	w.Answers[id] = answer
}

// rank puts a grammar before its PDF, and a PDF before "see the attachment".
func (p part) rank() int {
	const (
		empty = iota
		note
		unread
		unsurePrinted
		unsureTyped
		surePrinted
		sureTyped
	)
	isSure := p.Guess == "" && p.Place == "" && !p.isPicture()
	switch {
	case p.Err != nil:
		return unread
	case !p.hasContent():
		return empty
	case !p.mightAnswer():
		return note
	case isSure && p.isPrinted():
		return surePrinted
	case isSure:
		return sureTyped
	case p.isPrinted():
		return unsurePrinted
	}
	return unsureTyped
}

func (p part) isPrinted() bool { return strings.HasSuffix(strings.ToLower(p.File), ".pdf") }

// isPicture reports whether a part has a picture and no rules or moves, as a report
// does that shows an automaton whose file is handed in too.
func (p part) isPicture() bool { return strings.Contains(p.Text, blocks.Picture) && !hasArrow(p.Text) }

// answerMarks are what sets, trees, tables and lists of words have and a covering note lacks.
var answerMarks = lazy.Regexp(`(?im)[=|{ελ]|\b(in|out|l[lr]\(?\d\)?) *:|^\W*\pL\d? *[(:]|\[\pL |\\begin\{(tikz|forest|tabular)`)

func (p part) mightAnswer() bool {
	if p.Err != nil || answerMarks.MatchString(p.Text) || hasArrow(p.Text) {
		return true
	}
	line, _ := blocks.FindUnread(p.Text)
	return line > 0
}

func hasArrow(text string) bool {
	return slices.ContainsFunc(blocks.Parse(text, nil).Lines, func(l blocks.Line) bool { return blocks.HasArrow(l.Text, blocks.AnyArrow) })
}

// answersSurely leaves out a covering note in a file that has the exercise's name.
func (p part) answersSurely() bool { return p.heading != "" || p.Err == nil && p.mightAnswer() }

func (p part) hasContent() bool { return p.Err != nil || strings.TrimSpace(p.Text) != "" }

func (p part) place() string {
	if p.heading == "" {
		return p.File
	}
	return fmt.Sprintf("%s line %d", p.File, p.FirstLine)
}

func (p part) where() string {
	if p.heading == "" {
		return "in " + p.File
	}
	return fmt.Sprintf("under %q (%s)", p.heading, p.place())
}

func (p part) unmatchedNote() string {
	return p.String() + " matches no exercise, so it was not graded."
}

// String starts a sentence about p.
func (p part) String() string {
	switch p.heading {
	case "":
		return "The file " + p.File
	case preamble:
		return "The text above the first heading of " + p.File
	}
	return fmt.Sprintf("The heading %q (%s)", p.heading, p.place())
}

func (p part) mayHide(id string) error {
	if p.Err != nil {
		return fmt.Errorf("the answer may be in %s, but %w", p.File, p.Err)
	}
	return fmt.Errorf("no file or heading is named %s, but the answer may be in %s; name the file %s.txt, or put the line \"## %s\" above the answer",
		id, p.place(), id, id)
}

var (
	clutterNames      = []string{"__macosx", "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "__pycache__", "$recycle.bin"}
	clutterExtensions = []string{".swp", ".aux", ".fls", ".fdb_latexmk"}
)

// IsClutter reports whether a system or an editor made the file, not the student.
func IsClutter(name string) bool {
	name = strings.ToLower(strings.ReplaceAll(name, `\`, "/"))
	for element := range strings.SplitSeq(name, "/") {
		hidden := strings.HasPrefix(element, ".") && element != "." && element != ".." && element != ".txt"
		if hidden || strings.HasPrefix(element, "~$") || slices.Contains(clutterNames, element) {
			return true
		}
	}
	return strings.HasSuffix(name, "~") || strings.HasSuffix(name, ".synctex.gz") || slices.Contains(clutterExtensions, path.Ext(name))
}
