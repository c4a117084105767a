package pages

import (
	"io"

	"github.com/cfgrade/cfgrade/checker"
)

type studentPage struct {
	Head       head
	Assignment string
	checker.Student
	Parts []part
}

// A part is one exercise on a student's page.
type part struct {
	Task     task
	Feedback feedback
}

// Student writes the page for one student, with only what they may see.
func Student(w io.Writer, grader *checker.Checker, s checker.Student) error {
	a := grader.Assignment()
	page := studentPage{Head: head{studentKit(), s.Name + ": " + a.Title}, Assignment: a.Title, Student: s.ForStudent(a)}
	for _, r := range page.Results {
		page.Parts = append(page.Parts, part{taskOf(grader, a.Find(r.Exercise)), feedbackOf(r)})
	}
	return render(w, "student.html", page)
}
