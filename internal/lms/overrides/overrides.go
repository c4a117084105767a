// Package overrides reads and writes the file of what a person has decided: a
// table with the columns student, exercise, score, comment, text and judged.
package overrides

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/internal/read/tablefile"
)

// A Class is what a row can name.
type Class struct {
	Students  []Student
	Exercises []Exercise
}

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

// A Topic is what a row decides.
type Topic string

// The topics. Only an Answer has an exercise.
const (
	Answer   Topic = "answer"   // its score, its text, or both
	Files    Topic = "files"    // that the right ones were graded
	Lateness Topic = "lateness" // whatever the download says
)

// A Key has at most one row. The ids are as the class and the assignment spell them.
type Key struct {
	Student  string `json:"student"`
	Topic    Topic  `json:"topic"`
	Exercise string `json:"exercise"`
}

// A Decision is what a row says.
type Decision struct {
	Score    float64 `json:"score"`
	HasScore bool    `json:"has_score"`
	Comment  string  `json:"comment"`
	// Text is graded in place of what was handed in, unless it is empty.
	Text   string `json:"text"`
	Late   bool   `json:"late"`
	Judged Tie    `json:"judged"`
}

// An Override is one row.
type Override struct {
	Key
	Decision
	Line int

	// typed has the row's cells by header, so that it can be put back as it was.
	typed map[string]string
}

// A File is the overrides as they were on disk at one time.
type File struct {
	Path     string
	Rows     []Override
	Warnings []string

	class Class
	data  []byte
	table *spreadsheet.Table
}

// Read reads the file at path. Every row must name one student and one
// exercise; the error lists the rows that do not.
func Read(path string, class Class) (*File, error) {
	data, err := tablefile.Load(path)
	if err != nil {
		return nil, err
	}
	return parse(path, data, class)
}

// Find returns the row with that key, or nil.
func (f *File) Find(key Key) *Override {
	if i := slices.IndexFunc(f.Rows, func(o Override) bool { return o.Key == key }); i >= 0 {
		return &f.Rows[i]
	}
	return nil
}

// ByStudent returns each student's rows.
func (f *File) ByStudent() map[string][]Override {
	rows := map[string][]Override{}
	for _, o := range f.Rows {
		rows[o.Student] = append(rows[o.Student], o)
	}
	return rows
}

// maxErrors keeps the wrong file from filling the screen.
const maxErrors = 20

func parse(path string, data []byte, class Class) (*File, error) {
	t, err := tablefile.Parse(path, data, func(header spreadsheet.Row) bool {
		c := findColumns(header)
		return c.student >= 0 && (c.score >= 0 || c.text >= 0)
	})
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return nil, fmt.Errorf("%w; the first line must be student,exercise,score,comment", err)
	}
	if err != nil {
		return nil, err
	}
	r := newReader(t, class)
	if err := t.Unique(r.student, r.exercise, r.score, r.comment, r.text, r.judged); err != nil {
		return nil, err
	}
	f := &File{Path: path, class: class, data: data, table: t}
	var errs []error
	lines := map[Key]int{}
	for _, row := range t.Rows {
		o, err := r.read(row)
		if err == nil && lines[o.Key] != 0 {
			err = fmt.Errorf("line %d already %s; remove one of the rows", lines[o.Key], o.doing())
		}
		if err == nil {
			f.Rows, lines[o.Key] = append(f.Rows, o), row.Line
		} else {
			errs = append(errs, fmt.Errorf("%s: %w", t.At(row), err))
		}
		if len(errs) == maxErrors {
			break
		}
	}
	if errs != nil {
		return nil, errors.Join(errs...)
	}
	f.Warnings = t.Warnings
	return f, nil
}

func (k Key) doing() string {
	if k.Topic == Answer {
		return fmt.Sprintf("gives student %q a score for %s", k.Student, k.Exercise)
	}
	return fmt.Sprintf("decides on the %s of student %q", k.Topic, k.Student)
}
