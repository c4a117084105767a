package pages

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

type classPage struct {
	Head       head
	Assignment string
	Points     float64
	Totals     spread
	Pupils     []*pupil
	Queue      []*pupil // those who wait for a person
	Exercises  []exerciseSummary
}

// A pupil is a student on the instructor's page.
type pupil struct {
	checker.Student
	Link   string
	Cells  []cell
	Queued []queued
}

// A cell is one mark in the table.
type cell struct{ Exercise, Mark, Tone, Why string }

// A queued answer waits for a person. One unreadable file can hold up several exercises.
type queued struct {
	Exercises     []string
	File, Message string
	Listing       listing
}

// longestExcerpt is how many lines of an answer the instructor's page shows.
const longestExcerpt = 40

// Class writes the instructor's page. link gives the address of the page of
// the student at that index in the report.
func Class(w io.Writer, a *exercises.Assignment, report *checker.Report, link func(student int) string) error {
	page := classPage{Head: head{classKit(), a.Title + ": class report"}, Assignment: a.Title}
	var totals []float64
	for i, s := range report.Students {
		p := &pupil{Student: s, Link: link(i), Queued: queueOf(s)}
		for _, r := range s.Results {
			p.Cells = append(p.Cells, cellOf(r))
		}
		page.Pupils = append(page.Pupils, p)
		if s.Waiting() {
			page.Queue = append(page.Queue, p)
		} else if slices.ContainsFunc(s.Results, isMarked) {
			totals = append(totals, s.Score)
		}
	}
	for i, e := range a.Exercises {
		page.Points += e.Points
		page.Exercises = append(page.Exercises, summarise(e, i, page.Pupils))
	}
	page.Totals = spreadOf(totals, page.Points)
	return render(w, "class.html", page)
}

// isMarked reports whether there is an answer and its score is settled.
func isMarked(r checker.Result) bool {
	return r.Override != nil || r.Status == checker.Pass || r.Status == checker.Fail
}

func cellOf(r checker.Result) cell {
	c := cell{Exercise: r.Exercise, Mark: phrase.Number(r.Score), Tone: toneOf(r)}
	switch {
	case r.Override != nil:
		c.Mark, c.Why = c.Mark+"*", cmp.Or(r.Override.Comment, "set by a person")
	case r.Waiting():
		c.Mark, c.Why = "?", string(r.Status)
	case r.Status == checker.Missing:
		c.Mark = "–"
	case r.Status == checker.Fail:
		var faults []string
		for _, check := range r.Checks {
			if check.Status == checker.Failed {
				faults = append(faults, cmp.Or(check.Summary, "fails "+check.Name))
			}
		}
		c.Why = strings.Join(faults, "; ")
	}
	return c
}

func queueOf(s checker.Student) (queue []queued) {
	for _, r := range s.Results {
		if !r.Waiting() {
			continue
		}
		// Without text, the fault is the file's, though the message may name the exercise.
		same := slices.IndexFunc(queue, func(q queued) bool {
			without := strings.NewReplacer(q.Exercises[0], "", r.Exercise, "").Replace
			return r.Text == "" && q.Listing.Lines == nil && q.File == r.File && without(q.Message) == without(r.Message)
		})
		if same >= 0 {
			queue[same].Exercises = append(queue[same].Exercises, r.Exercise)
		} else {
			queue = append(queue, queued{[]string{r.Exercise}, r.File, r.Message, listingOf(r, faultyLines(r), longestExcerpt)})
		}
	}
	return queue
}

type exerciseSummary struct {
	ID, Title                        string
	Points                           float64
	Correct, Wrong, Absent, Awaiting int
	Spread                           spread
	Mistakes                         []*mistake
	Rarer                            int // mistakes that are not listed
}

func summarise(e *exercises.Exercise, index int, pupils []*pupil) exerciseSummary {
	s := exerciseSummary{ID: e.ID, Title: cmp.Or(e.Title, e.ID), Points: e.Points}
	var scores []float64
	for _, p := range pupils {
		r := p.Results[index]
		switch {
		case r.Waiting():
			s.Awaiting++
			continue
		case !isMarked(r):
			s.Absent++
			continue
		case r.Status == checker.Pass && r.Override == nil, r.Override != nil && r.Score >= r.Points:
			s.Correct++
		default:
			s.Wrong++
		}
		scores = append(scores, r.Score)
	}
	s.Spread = spreadOf(scores, e.Points)
	s.Mistakes, s.Rarer = commonestMistakes(index, e.Terminals, pupils)
	return s
}
