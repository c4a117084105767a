package overrides

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

type columns struct{ student, exercise, score, comment, text, judged int }

func findColumns(header spreadsheet.Row) columns {
	return columns{
		student:  header.Find("student", "student id", "id"),
		exercise: header.Find("exercise"),
		score:    header.Find("score"),
		comment:  header.Find("comment", "comments"),
		text:     header.Find("text"),
		judged:   header.Find("judged"),
	}
}

// The words that stand in place of a score.
const keepWord, lateWord, onTimeWord = "keep", "late", "on time"

type reader struct {
	columns
	table     *spreadsheet.Table
	exercises []Exercise
	ids       map[string]bool
	known     map[string][]string // folded id or alias to the ids that have it
}

func newReader(t *spreadsheet.Table, class Class) reader {
	r := reader{findColumns(t.Header), t, class.Exercises, map[string]bool{}, map[string][]string{}}
	for _, s := range class.Students {
		r.ids[s.ID] = true
		for _, name := range append([]string{s.ID, spreadsheet.Escape(s.ID)}, s.Aliases...) {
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

func (r reader) read(row spreadsheet.Row) (o Override, err error) {
	o = Override{Line: row.Line, typed: map[string]string{}}
	for i, header := range r.table.Header.Cells {
		o.typed[header] = row.Cells[i]
	}
	o.Student, err = r.findStudent(row.Cell(r.student))
	if err != nil {
		return o, err
	}
	if err := r.readTexts(row, &o.Decision); err != nil {
		return o, err
	}
	switch word := strings.ReplaceAll(fold(row.Cell(r.score)), "-", " "); word {
	case keepWord:
		o.Topic = Files
		err = errors.New("keep accepts all of a student's files; leave the exercise empty, or give a number")
	case lateWord, onTimeWord:
		o.Topic, o.Late = Lateness, word == lateWord
		err = fmt.Errorf("%q is said of a whole submission; leave the exercise empty, or give a number", word)
	default:
		return o, r.readAnswer(row, &o)
	}
	if row.Cell(r.exercise) != "" || o.Text != "" {
		return o, err
	}
	return o, nil
}

// readTexts reads the comment, the text and the tie.
func (r reader) readTexts(row spreadsheet.Row, d *Decision) error {
	d.Comment = row.Cell(r.comment)
	if row.Cell(r.text) != "" {
		d.Text = row.Cells[r.text] // a tree's indentation matters
	}
	tie, hadUnicode, ok := parseTie(row.Cell(r.judged))
	switch {
	case row.Cell(r.judged) == "" && r.table.MayHaveLost(d.Text):
		return errors.New(`the text has a ? that may have been ε or →; check it, and save the file as "CSV UTF-8"`)
	case row.Cell(r.judged) == "":
		return nil
	case !ok:
		return fmt.Errorf("judged is %q, which cfgrade did not write; empty the cell", row.Cell(r.judged))
	case hadUnicode && r.table.MayBeLossy:
		return errors.New(`the text had signs such as ε or →, which saving the file as plain CSV has lost; type them again and save it as "CSV UTF-8", or remove the row`)
	}
	// Only in a row of ours is an apostrophe known to be no part of the text.
	d.Judged, d.Comment, d.Text = tie, spreadsheet.Unescape(d.Comment), spreadsheet.Unescape(d.Text)
	return nil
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

func (r reader) readAnswer(row spreadsheet.Row, o *Override) error {
	e, err := r.findExercise(row.Cell(r.exercise))
	if err != nil {
		return err
	}
	o.Topic, o.Exercise = Answer, e.ID
	if row.Cell(r.score) == "" && o.Text != "" {
		return nil
	}
	if both := r.splitDecimal(row); both != "" && o.Judged == "" {
		return fmt.Errorf("%s could be one score, or a score and a comment; write decimals with a point, and comments with words", both)
	}
	o.Score, err = ParseScore(row.Cell(r.score), e)
	o.HasScore = true
	return err
}

var twoNumbers = lazy.Regexp(`^\d+,\d+$`)

// splitDecimal returns the score and the next cell, if the row may say 7,5 without quotes.
func (r reader) splitDecimal(row spreadsheet.Row) string {
	next := r.score + 1
	splitsAtCommas := r.table.Sheet == "" && r.table.Dialect.Separator == ','
	if !splitsAtCommas || next >= len(row.Cells) || next == r.student || next == r.exercise {
		return ""
	}
	return twoNumbers.FindString(row.Cell(r.score) + "," + row.Cell(next))
}

// ParseScore reads a score for e, with a decimal point or comma.
func ParseScore(text string, e Exercise) (float64, error) {
	score, ok := spreadsheet.ParseNumber(fold(text))
	if !ok || score < 0 || score > e.Points {
		return 0, fmt.Errorf("the score is %q; give a number from 0 to %g, the points of %s", text, e.Points, e.ID)
	}
	return max(math.Round(100*score)/100, 0), nil // as every report shows it; "-0" is 0
}
