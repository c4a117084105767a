package submissions

// A quiz or a form gives a table with a row for each attempt. Each answer's
// cell becomes a file that is named for its exercise.

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/internal/read/tablefile"
)

func isTable(n *node) bool {
	return !n.folder && slices.Contains([]string{".csv", ".tsv", ".xlsx", ".xls"}, strings.ToLower(path.Ext(n.name)))
}

// responses is a table that holds a class.
type responses struct {
	*spreadsheet.Table
	download
	people  People
	columns *answerColumns
}

// readResponses reports false for a file that may be one student's answer, such
// as a parsing table. If the file is all that was given, it must be readable.
func readResponses(n *node, a *assignment, alone bool) (download, bool, error) {
	name, sawHeader := cmp.Or(n.path, n.name), false
	data, err := n.open.read(tablefile.MaxBytes)
	if err != nil && alone {
		return download{}, false, fmt.Errorf("%s: %w", name, err)
	}
	t, err := tablefile.Parse(name, data, func(header spreadsheet.Row) bool {
		fits := mayHeadResponses(header, a)
		sawHeader = sawHeader || fits
		return fits
	})
	switch {
	case err == nil:
	case errors.Is(err, spreadsheet.ErrNoHeader), !sawHeader && !alone:
		return download{}, false, nil
	default:
		return download{}, false, err
	}
	t.DropSummaries()
	r := &responses{Table: t, people: findRespondents(t.Header), download: download{system: Form, warnings: t.Warnings}}
	r.columns = newAnswerColumns(t, r.people, a)
	if !r.columns.holdAnswers() {
		return download{}, false, nil
	}
	if r.columns.fromCanvas {
		r.system = Canvas
	}
	if err := r.readRows(); err != nil {
		return download{}, false, err
	}
	r.addLogins()
	r.warnings, r.byOrder = append(r.warnings, r.columns.warnings...), r.columns.byOrder
	return r.download, true, nil
}

// mayHeadResponses does not trust "id" alone, which is also a terminal.
func mayHeadResponses(header spreadsheet.Row, a *assignment) bool {
	people := findRespondents(header)
	columns := slices.Concat(people.IDs, people.Names)
	if slices.Equal(columns, []int{header.Find("id")}) {
		return slices.ContainsFunc(header.Cells, func(cell string) bool { return len(cell) > 1 && a.Find(cell) != none })
	}
	return len(columns) > 0 && len(header.Cells) > 1
}

func (r *responses) readRows() error {
	rows := map[*Student][]spreadsheet.Row{}
	spellings := map[string]string{} // ids are typed by hand in some forms
	for _, row := range r.Rows {
		id, name := r.whose(row)
		if spreadsheet.IsRounded(id) {
			return fmt.Errorf("%s: a spreadsheet has rounded the student id to %s; use the table as it was downloaded", r.At(row), id)
		}
		unsigned := id == ""
		if unsigned {
			id = fmt.Sprint("line-", row.Line)
		}
		key := strings.ToLower(id)
		spellings[key] = cmp.Or(spellings[key], id)
		s := r.student(spellings[key], cmp.Or(name, spellings[key]))
		if unsigned {
			s.Doubts = append(s.Doubts, fmt.Sprintf("%s has no id or name; fill one in", r.At(row)))
		}
		rows[s] = append(rows[s], row)
	}
	order := newAttemptOrder(r.Table)
	for _, s := range r.students {
		if err := r.fill(s, rows[s], order); err != nil {
			return err
		}
	}
	return nil
}

func (r *responses) whose(row spreadsheet.Row) (id, name string) {
	name = cleanName(row.Joined(r.people.Names...))
	for _, column := range r.people.IDs {
		if row.Cell(column) != "anonymous" { // Microsoft Forms, without signing in
			id = cmp.Or(id, row.Cell(column))
		}
	}
	return cmp.Or(id, name), name
}

// fill gives s the answers of their last attempt.
func (r *responses) fill(s *Student, rows []spreadsheet.Row, order attemptOrder) error {
	s.FromQuiz = true
	if !r.areOnePerson(rows) {
		s.Doubts = append(s.Doubts, fmt.Sprintf("lines %s of %s have the same id but other names or addresses", lineList(rows), r.Path))
	}
	rows, finished := order.finished(rows)
	if !finished {
		s.Notes = append(s.Notes, "the attempt was never finished")
	}
	last, known := order.last(rows)
	for _, id := range last.Texts(r.people.IDs...) {
		if strings.Contains(id, "@") {
			s.Email = id
		}
	}
	if r.system != Canvas {
		s.Aliases = last.Texts(r.people.IDs...)
	}
	answers, err := r.columns.answers(last)
	if err != nil {
		return err
	}
	for _, a := range answers {
		s.Files = append(s.Files, a.file())
		if r.MayHaveLost(a.text) {
			s.Doubts = append(s.Doubts, fmt.Sprintf(`%s has a ? that may have been ε or →, since %s is not Unicode; save it as .xlsx or "CSV UTF-8"`, stem(a.name), r.Path))
		}
	}
	differ := false
	for _, row := range rows {
		earlier, err := r.columns.answers(row)
		if err != nil {
			return err
		}
		differ = differ || !slices.Equal(earlier, answers)
		for _, a := range earlier {
			if !slices.ContainsFunc(answers, func(kept cellAnswer) bool { return kept.name == a.name }) {
				s.Superseded = append(s.Superseded, fmt.Sprintf("%s (line %d)", stem(a.name), row.Line))
			}
		}
	}
	switch {
	case differ && !known:
		s.Doubts = append(s.Doubts, fmt.Sprintf("lines %s of %s are attempts whose order is not known; line %d was graded", lineList(rows), r.Path, last.Line))
	case len(rows) > 1:
		s.Notes = append(s.Notes, fmt.Sprintf("%d attempts; the last one, on line %d, was graded", len(rows), last.Line))
	}
	return nil
}

func (r *responses) areOnePerson(rows []spreadsheet.Row) bool {
	signature := func(row spreadsheet.Row) string {
		if email := row.Cell(r.people.Email); strings.Contains(email, "@") {
			return strings.ToLower(email)
		}
		return strings.ToLower(row.Joined(r.people.Names...))
	}
	return !slices.ContainsFunc(rows, func(row spreadsheet.Row) bool { return signature(row) != signature(rows[0]) })
}

func lineList(rows []spreadsheet.Row) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = fmt.Sprint(row.Line)
	}
	return strings.Join(lines, ", ")
}

// formulaError is what a spreadsheet makes of an answer that starts with = or -.
var formulaError = lazy.Regexp(`^(#[A-ZÄÖÜ¿¡/0]+[?!]|#N/A|Err:\d+)$`)

// A cellAnswer is a cell that is not empty, with the name of its file.
type cellAnswer struct{ name, text string }

func (a cellAnswer) file() File {
	if formulaError.MatchString(a.text) {
		return File{Name: a.name, open: failing(fmt.Errorf("a spreadsheet took the answer for a formula, and left %s; use the table as it was downloaded", a.text))}
	}
	return File{Name: a.name, open: computed(func() ([]byte, error) { return []byte(a.text), nil })}
}
