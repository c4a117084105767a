package submissions

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// A Canvas quiz names an upload NAMEUSER_question_QUESTION_ATTACHMENT_FILE.
var canvasQuizName = lazy.Regexp(`^([-a-z0-9_]*?)(\d+)_question_(\d+)_\d+_(.+)$`)

// An upload answers one of a quiz's questions.
type upload struct {
	student  *Student
	question string
	file     File
}

func readCanvasQuiz(nodes []*node, a *assignment) (download, bool) {
	d := download{system: Canvas}
	var uploads []upload
	var strays []*node
	for _, n := range nodes {
		m := canvasQuizName.FindStringSubmatch(n.name)
		if m == nil || n.folder {
			strays = append(strays, n)
			continue
		}
		s := d.student(m[2], cmp.Or(strings.TrimSpace(strings.ReplaceAll(m[1], "_", " ")), m[2]))
		s.FromQuiz = true
		uploads = append(uploads, upload{s, m[3], n.file(m[4])})
	}
	if len(uploads) <= len(strays) {
		return download{}, false
	}
	d.addUploads(uploads, a)
	d.addStrays(strays)
	return d, true
}

// addUploads puts a file whose name says nothing in a folder that is named for
// its question's exercise, or for the question.
func (d *download) addUploads(uploads []upload, a *assignment) {
	exerciseOf := d.questionExercises(uploads, a)
	for _, u := range uploads {
		e := exerciseOf[u.question]
		switch {
		case a.OfFile(u.file.Name) != none:
		case e != none:
			u.file.Name = a.exercises[e].ID + "/" + u.file.Name
		case len(exerciseOf) > 1:
			u.file.Name = "upload " + u.question + "/" + u.file.Name
		}
		u.student.Files = append(u.student.Files, u.file)
	}
}

// questionExercises takes a question for the exercise that it is named for, or
// that most of its files are. Failing that it goes by the questions' numbers.
func (d *download) questionExercises(uploads []upload, a *assignment) map[string]int {
	votes := map[string][]int{}
	for _, u := range uploads {
		if votes[u.question] == nil {
			votes[u.question] = make([]int, len(a.exercises))
		}
		if e := a.OfFile(u.file.Name); e != none {
			votes[u.question][e]++
		}
	}
	exerciseOf := map[string]int{}
	for question, counts := range votes {
		total := 0
		for _, n := range counts {
			total += n
		}
		// A question that takes files for several exercises belongs to none.
		exerciseOf[question] = slices.IndexFunc(counts, func(n int) bool { return 4*n > 3*total })
		if total == 0 && !isNumber(question) {
			exerciseOf[question] = a.Find(question)
		}
	}
	questions := slices.SortedFunc(maps.Keys(votes), compareNumbers)
	fitsOrder := len(questions) == len(a.exercises) && len(questions) > 1
	for i, question := range questions {
		fitsOrder = fitsOrder && isNumber(question) && (exerciseOf[question] == none || exerciseOf[question] == i)
	}
	for i, question := range questions {
		if fitsOrder && exerciseOf[question] == none {
			exerciseOf[question], d.byOrder = i, append(d.byOrder, a.exercises[i].ID)
			d.warnings = append(d.warnings, fmt.Sprintf("going by the order of the questions' ids, question %s is taken for %s", question, a.exercises[i].ID))
		}
	}
	return exerciseOf
}

// compareNumbers compares strings of digits of any length.
func compareNumbers(x, y string) int { return cmp.Or(len(x)-len(y), strings.Compare(x, y)) }
