// Package overrides reads the scores that a person has set, from a CSV file
// with the columns student, exercise, score and comment.
package overrides

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/internal/read/tablefile"
)

// A Student is someone whom a row can name, by id or else by an alias that
// nobody shares.
type Student struct {
	ID      string
	Aliases []string
}

// An Exercise is something that a row can give a score for.
type Exercise struct {
	ID     string
	Points float64
}

// An Override is one row, with the ids as the class and the assignment spell them.
type Override struct {
	Student, Exercise string
	Score             float64
	Comment           string
	// Keep says that a person has found the right files graded. Such a row
	// has no Exercise and sets no Score.
	Keep bool
}

// maxErrors keeps the wrong file from filling the screen.
const maxErrors = 20

type columns struct{ student, exercise, score, comment int }

func findColumns(header spreadsheet.Row) columns {
	return columns{
		student:  header.Find("student", "student id", "id"),
		exercise: header.Find("exercise"),
		score:    header.Find("score"),
		comment:  header.Find("comment", "comments"),
	}
}

// Read reads the file at path. Every row must name one student and one
// exercise; the error lists the rows that do not.
func Read(path string, students []Student, exercises []Exercise) (all []Override, warnings []string, err error) {
	t, err := tablefile.Read(path, func(header spreadsheet.Row) bool {
		c := findColumns(header)
		return c.student >= 0 && c.score >= 0
	})
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return nil, nil, fmt.Errorf("%w; the first line must be student,exercise,score,comment", err)
	}
	if err != nil {
		return nil, nil, err
	}
	r := newReader(t, students, exercises)
	if err := t.Unique(r.student, r.exercise, r.score, r.comment); err != nil {
		return nil, nil, err
	}
	var errs []error
	lines := map[[2]string]int{}
	for _, row := range t.Rows {
		o, err := r.read(row)
		key := [2]string{o.Student, o.Exercise}
		if err == nil && lines[key] != 0 {
			err = fmt.Errorf("line %d already gives student %q a score for %s; remove one of the rows", lines[key], o.Student, cmp.Or(o.Exercise, "all exercises"))
		}
		if err == nil {
			all, lines[key] = append(all, o), row.Line
			continue
		}
		errs = append(errs, fmt.Errorf("%s: %w", t.At(row), err))
		if len(errs) == maxErrors {
			break
		}
	}
	if errs != nil {
		return nil, nil, errors.Join(errs...)
	}
	return all, t.Warnings, nil
}

type reader struct {
	columns
	separator byte
	exercises []Exercise
	ids       map[string]bool
	known     map[string][]string // folded id or alias to the ids that have it
}

func newReader(t *spreadsheet.Table, students []Student, exercises []Exercise) reader {
	r := reader{findColumns(t.Header), t.Dialect.Separator, exercises, map[string]bool{}, map[string][]string{}}
	for _, s := range students {
		r.ids[s.ID] = true
		for _, name := range append([]string{s.ID, spreadsheet.AsText(s.ID)}, s.Aliases...) {
			if key := fold(name); key != "" && !slices.Contains(r.known[key], s.ID) {
				r.known[key] = append(r.known[key], s.ID)
			}
		}
	}
	return r
}

func fold(s string) string {
	return strings.Join(strings.Fields(strings.ToLower(norm.NFKC.String(s))), " ")
}

func (r reader) read(row spreadsheet.Row) (Override, error) {
	student, err := r.findStudent(row.Cell(r.student))
	if err != nil {
		return Override{}, err
	}
	if fold(row.Cell(r.score)) == "keep" {
		if row.Cell(r.exercise) != "" {
			return Override{}, errors.New("keep accepts all of a student's files; leave the exercise empty, or give a number")
		}
		return Override{Student: student, Keep: true}, nil
	}
	exercise, err := r.findExercise(row.Cell(r.exercise))
	if err != nil {
		return Override{}, err
	}
	score, err := r.readScore(row, exercise)
	return Override{Student: student, Exercise: exercise.ID, Score: score, Comment: row.Cell(r.comment)}, err
}

func (r reader) findStudent(name string) (string, error) {
	ids := r.known[fold(name)]
	switch {
	case r.ids[name]:
		return name, nil
	case len(ids) == 1:
		return ids[0], nil
	case len(ids) > 1:
		return "", fmt.Errorf("%q could be any of the students %q; give one of these ids", name, ids)
	}
	return "", fmt.Errorf("no student is called %q; give an id as the results show it, with any leading zeros", name)
}

func (r reader) findExercise(name string) (Exercise, error) {
	if name == "" && len(r.exercises) == 1 {
		return r.exercises[0], nil
	}
	var ids []string
	for _, e := range r.exercises {
		if fold(e.ID) == fold(name) {
			return e, nil
		}
		ids = append(ids, e.ID)
	}
	return Exercise{}, fmt.Errorf("no exercise is called %q; give one of %s", name, strings.Join(ids, ", "))
}

// splitDecimal matches the score and the next cell of a row that says 7,5 without quotes.
var splitDecimal = regexp.MustCompile(`^\d+,\d+$`)

func (r reader) readScore(row spreadsheet.Row, e Exercise) (float64, error) {
	text := row.Cell(r.score)
	if r.separator == ',' && r.score+1 < len(row.Cells) && r.score+1 != r.student && r.score+1 != r.exercise {
		if both := text + "," + row.Cell(r.score+1); splitDecimal.MatchString(both) {
			return 0, fmt.Errorf("%s could be one score, or a score and a comment; write decimals with a point, and comments with words", both)
		}
	}
	score, ok := spreadsheet.ParseNumber(fold(text))
	if !ok || score < 0 || score > e.Points {
		return 0, fmt.Errorf("the score is %q; give a number from 0 to %g, the points of %s", text, e.Points, e.ID)
	}
	return max(math.Round(100*score)/100, 0), nil // as every report shows it; "-0" is 0
}
