package submissions

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// An Exercise is what a file's name or a column's header can refer to.
type Exercise struct{ ID, Title, Prompt string }

// none stands for no exercise or column, where others are given by their place.
const none = -1

// An assignment tells which exercise a name refers to.
type assignment struct {
	outline.Finder
	exercises []Exercise
	outline   []outline.Exercise
	ids       map[string]bool // in lower case
}

func newAssignment(exercises []Exercise) *assignment {
	a := &assignment{exercises: exercises, ids: map[string]bool{}}
	for _, e := range exercises {
		a.ids[strings.ToLower(e.ID)] = true
		a.outline = append(a.outline, outline.Exercise{ID: e.ID, Title: e.Title})
	}
	a.Finder = outline.NewFinder(a.outline)
	return a
}

// names reports whether a file has exactly an exercise's id for a name.
func (a *assignment) names(file string) bool { return a.ids[strings.ToLower(stem(file))] }
