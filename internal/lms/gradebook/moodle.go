package gradebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

var (
	// The worksheet's headers are translated, but "Last modified (grade)"
	// names the grade column in brackets in most languages.
	moodleModified    = lazy.Regexp(`\S\s*[(（](.+)[)）]$`)
	moodleParticipant = lazy.Regexp(`^(\D+)(\d+)$`)
	moodleLate        = lazy.Regexp(`(?i)\blate\b|zu spät|en retard|después`)
	moodleDraft       = lazy.Regexp(`(?i)^(draft|entwurf|brouillon|borrador)`)
	moodleHandedIn    = lazy.Regexp(`(?i)^(submitted|draft|zur bewertung abgegeben|entwurf|remis|brouillon|enviado|borrador)`)
)

// moodle is an assignment's offline grading worksheet.
type moodle struct {
	*spreadsheet.Table
	id, name, email, status, group, grade, max, changeable, modified, comment int
}

func newMoodle(t *spreadsheet.Table) *moodle {
	h := t.Header
	f := &moodle{
		Table: t, grade: -1,
		id:         h.Find("Identifier", "Identifiant", "Identificador", "ID"),
		name:       h.Find("Full name", "Vollständiger Name", "Nom complet", "Nombre completo"),
		email:      h.Find("Email address", "E-Mail-Adresse", "Adresse de courriel", "Dirección de correo"),
		status:     h.Find("Status", "Statut", "Estado"),
		group:      h.Find("Group", "Gruppe", "Groupe", "Grupo"),
		max:        h.Find("Maximum grade", "Bestwertung", "Note maximale", "Calificación máxima"),
		changeable: h.Find("Grade can be changed", "Bewertung kann geändert werden", "La note peut être modifiée"),
		comment:    h.Find("Feedback comments", "Feedback als Kommentar", "Feedback par commentaires", "Comentarios de retroalimentación"),
	}
	for i := range h.Cells {
		if m := moodleModified.FindStringSubmatch(h.Cell(i)); m != nil && h.Find(m[1]) >= 0 {
			f.modified, f.grade = i, h.Find(m[1])
		}
	}
	if f.grade < 0 && !f.findGradeByPosition() {
		return nil
	}
	// In other languages, go by the order of the columns.
	if f.email < 0 {
		f.email = f.firstColumn(func(cell string) bool { return strings.Contains(cell, "@") })
	}
	if f.comment < 0 && f.id < 0 && f.modified == len(h.Cells)-2 {
		f.comment = f.modified + 1
	}
	f.id = max(f.id, 0)
	if f.max < 0 && f.grade+1 < f.modified {
		f.max = f.grade + 1
	}
	if f.name < 0 && f.status < 0 && f.grade > 3 {
		f.name = 1
	}
	return f
}

// findGradeByPosition is for a language whose headers do not give the grade
// away. Two columns that start alike hold the times of the last changes. Before
// them stands the maximum, which is one number in all rows, and before it the grade.
func (f *moodle) findGradeByPosition() bool {
	var times []int
	starts := map[string]int{}
	for i := range f.Header.Cells {
		start, _, bracketed := strings.Cut(fold(f.Header.Cell(i)), "(")
		if first, seen := starts[start]; bracketed && seen {
			times = []int{first, i}
		}
		starts[start] = i
	}
	const leastColumnsBefore = 4 // the identifier, the status, the grade and the maximum
	if times == nil || times[0] < leastColumnsBefore {
		return false
	}
	f.modified = times[1]
	if f.Rows == nil { // only the header has been read
		f.grade = 0
		return true
	}
	for i := times[0] - 1; i >= leastColumnsBefore-1; i-- {
		_, isNumber := spreadsheet.ParseNumber(f.Rows[0].Cell(i))
		misfits := func(row spreadsheet.Row) bool {
			return row.Cell(i) != f.Rows[0].Cell(i) || !moodleParticipant.MatchString(row.Cell(0))
		}
		if isNumber && !slices.ContainsFunc(f.Rows, misfits) {
			f.grade, f.max, f.changeable = i-1, i, times[0]-1
			// The maximum alone could be a list's column of equal marks.
			return i < times[0]-1
		}
	}
	return false
}

// firstColumn returns the first column before the grade whose first cell fits, or -1.
func (f *moodle) firstColumn(fits func(cell string) bool) int {
	if len(f.Rows) == 0 {
		return -1
	}
	return slices.IndexFunc(f.Rows[0].Cells[:f.grade], fits)
}

func (f *moodle) person(row spreadsheet.Row) (*person, error) {
	m := moodleParticipant.FindStringSubmatch(row.Cell(f.id))
	if m == nil {
		return nil, fmt.Errorf("%q is not a Moodle identifier such as \"Participant 7301\"; use the worksheet as it was downloaded", row.Cell(f.id))
	}
	return &person{
		Row: row, id: m[2], name: row.Cell(f.name), group: row.Cell(f.group),
		aliases: row.Texts(f.id, f.email, f.Header.Find("ID number"), f.Header.Find("Username")),
		late:    moodleLate.MatchString(row.Cell(f.status)), handedIn: moodleHandedIn.MatchString(row.Cell(f.status)),
		draft: moodleDraft.MatchString(row.Cell(f.status)),
	}, nil
}

func (f *moodle) column(want columnName) (*Column, error) {
	c := newColumn(f.Table, f.grade, f.Header.Cell(f.grade))
	if want.flag != "" && !sameTitle(want.flag, c.Title) && !sameTitle(want.flag, want.assignment) {
		return nil, fmt.Errorf("a Moodle worksheet has one column for marks, %q; leave out --column", c.Title)
	}
	c.key, c.comment, c.changesOnly = f.id, f.comment, true
	c.spellings = []string{"Identifier", "Grade", "Last modified (grade)", "Feedback comments"}
	c.before = present(f.id, f.name, f.email, f.status, f.group)
	c.after = present(f.max, f.modified, f.comment)
	c.locked = func(row spreadsheet.Row) string {
		if slices.Contains([]string{"no", "nein", "non", "não", "nee", "nie", "ne", "nej", "nei", "ei", "hayır", "нет", "ні", "όχι", "否", "いいえ", "아니오"}, fold(row.Cell(f.changeable))) {
			return "the grade is locked or overridden in Moodle's gradebook"
		}
		return ""
	}
	// The upload stays UTF-8 with commas and decimal points: the import form's
	// defaults, and the only numbers that every language reads alike.
	for _, row := range f.Rows {
		before := c.Max
		if err := c.setMax(row.Cell(f.max)); err != nil {
			return nil, fmt.Errorf("on line %d, %w", row.Line, err)
		}
		if before != 0 && c.Max != before {
			return nil, fmt.Errorf("the maximum grade is %g, but %g on line %d; use the worksheet as it was downloaded", before, c.Max, row.Line)
		}
	}
	return c, nil
}
