// Package gradebook joins submissions to the instructor's gradebook export,
// and writes the file that the same system imports.
//
// An upload holds only the students who get a mark, because an empty cell
// clears a grade in some systems. Everyone left out is listed with the reason.
package gradebook

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/internal/read/tablefile"
)

// A Roster is a gradebook export, or a plain list of students.
type Roster struct {
	System   submissions.System
	Warnings []string
	// MarksLateness says that the export shows, in a language that we know, who was late.
	MarksLateness bool

	table  *spreadsheet.Table
	format format
	people []*person
}

// A person is one student's row.
type person struct {
	spreadsheet.Row
	id      string   // what the system's import goes by
	aliases []string // student number, login, email
	name    string
	github  string // the end of a repository's name
	group   string
	late    bool
	draft   bool // the student has not yet pressed Submit
	// handedIn means that the export shows a submission.
	handedIn bool
}

// A format knows one system's export and import.
type format interface {
	// person reads a row, and returns nil for one that is not a student's.
	person(spreadsheet.Row) (*person, error)
	// column finds the column that the user named, or else the one with the
	// assignment's title.
	column(want columnName) (*Column, error)
}

// ReadRoster reads a roster, and tells the system from its header.
func ReadRoster(path string) (*Roster, error) {
	table, err := tablefile.Read(path, func(header spreadsheet.Row) bool {
		_, f := detect(&spreadsheet.Table{Header: header})
		return f != nil
	})
	if errors.Is(err, spreadsheet.ErrNoHeader) {
		return nil, unknownRoster(path)
	}
	if err != nil {
		return nil, err
	}
	table.DropSummaries()
	r := &Roster{table: table, Warnings: table.Warnings}
	r.System, r.format = detect(table)
	if r.format == nil {
		return nil, unknownRoster(path)
	}
	lines := map[string]int{}
	for _, row := range table.Rows {
		p, err := r.format.person(row)
		switch {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", table.At(row), err)
		case p == nil:
			continue
		case p.id == "":
			return nil, fmt.Errorf("%s: this row has no student id; fill it in or remove the row", table.At(row))
		case spreadsheet.IsRounded(p.id):
			return nil, fmt.Errorf("%s: a spreadsheet has rounded the student id to %s; use the export as it was downloaded", table.At(row), p.id)
		case lines[fold(p.id)] != 0:
			return nil, fmt.Errorf("%s: student %q is also on line %d; remove one of the rows", table.At(row), p.id, lines[fold(p.id)])
		}
		lines[fold(p.id)] = row.Line
		p.aliases = slices.DeleteFunc(p.aliases, func(alias string) bool { return alias == "" })
		r.MarksLateness = r.MarksLateness || p.handedIn
		r.people = append(r.people, p)
	}
	if at := slices.IndexFunc(r.people, func(p *person) bool { return strings.Contains(p.name, "?") }); at >= 0 && table.MayBeLossy {
		r.Warnings = append(r.Warnings, fmt.Sprintf(`%s: the name %q seems to have lost letters; use the export as it was downloaded, or save it as "CSV UTF-8"`,
			table.At(r.people[at].Row), r.people[at].name))
	}
	if len(r.people) == 0 {
		return nil, fmt.Errorf("%s: there are no students under the header", table.At(table.Header))
	}
	return r, nil
}

func unknownRoster(path string) error {
	return fmt.Errorf("%s: no header row that cfgrade knows; give a gradebook export from Canvas, Blackboard or Brightspace, "+
		"Moodle's grading worksheet, or a CSV file whose first line is id,name", path)
}

func detect(t *spreadsheet.Table) (submissions.System, format) {
	if f := newCanvas(t); f != nil {
		return submissions.Canvas, f
	}
	if f := newMoodle(t); f != nil {
		return submissions.Moodle, f
	}
	if f := newMoodleGradebook(t); f != nil {
		return submissions.MoodleGradebook, f
	}
	if f := newBlackboard(t); f != nil {
		return submissions.Blackboard, f
	}
	if f := newBrightspace(t); f != nil {
		return submissions.Brightspace, f
	}
	if f := newPlain(t); f != nil {
		return submissions.Plain, f
	}
	return "", nil
}

// present returns the columns that were found, each once.
func present(columns ...int) []int {
	var found []int
	for _, column := range columns {
		if column >= 0 && !slices.Contains(found, column) {
			found = append(found, column)
		}
	}
	return found
}
