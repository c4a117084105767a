package gradebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// blackboardItem matches "Lab 2 [Total Pts: 20 Score] |61234".
var blackboardItem = lazy.Regexp(`(?s)^(.*\S) *\[[^\[\]:]+: *([^\[\] ]+) *([^\[\]]*)\] *\|\d+$`)

type blackboard struct {
	*spreadsheet.Table
	username, first, last, studentID int
}

func newBlackboard(t *spreadsheet.Table) *blackboard {
	h := t.Header
	f := &blackboard{
		Table:     t,
		username:  h.Find("Username", "Benutzername", "Gebruikersnaam", "Nom d'utilisateur", "Nombre de usuario"),
		first:     h.Find("First Name", "Vorname", "Voornaam", "Prénom", "Nombre"),
		last:      h.Find("Last Name", "Nachname", "Achternaam", "Nom", "Apellidos"),
		studentID: h.Find("Student ID"),
	}
	hasItem := slices.ContainsFunc(h.Cells, func(cell string) bool { return blackboardItem.MatchString(strings.TrimSpace(cell)) })
	if f.username < 0 || (!hasItem && h.Find("Last Access") < 0) {
		return nil
	}
	return f
}

func (f *blackboard) person(row spreadsheet.Row) (*person, error) {
	return &person{Row: row, id: row.Cell(f.username), name: row.Joined(f.first, f.last), aliases: row.Texts(f.studentID)}, nil
}

func (f *blackboard) column(want columnName) (*Column, error) {
	candidates := columnsLike(f.Table, blackboardItem)
	c, err := want.choose(candidates)
	if err != nil {
		return nil, err
	}
	m := blackboardItem.FindStringSubmatch(c.header)
	if slices.Contains([]string{"percentage", "letter", "text", "complete/incomplete"}, fold(m[3])) {
		return nil, fmt.Errorf("column %q is shown as %s, so points might be misread; set its primary display to Score and export again", c.Title, m[3])
	}
	c.key, c.before = f.username, present(f.last, f.first, f.username, f.studentID)
	c.spellings = []string{"Last Name", "First Name", "Username", "Student ID", "Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"}
	// Comments are exported only when one item is downloaded alone.
	notes := []int{f.Header.Find("Grading Notes"), f.Header.Find("Notes Format"), f.Header.Find("Feedback to Learner"), f.Header.Find("Feedback Format")}
	if len(candidates) == 1 && notes[2] >= 0 && notes[3] >= 0 {
		c.after, c.comment, c.commentFormat, c.changesOnly = present(notes...), notes[2], notes[3], true
	}
	c.dialect = spreadsheet.Dialect{Encoding: f.Dialect.Encoding, Separator: ',', QuoteAll: true}
	if f.Dialect.Separator == '\t' {
		c.dialect.Separator = '\t'
	}
	return c, c.setMax(blackboardMax(c.header, m[2]))
}

var blackboardThousands = lazy.Regexp(`^[1-9]\d{0,2}[.,]\d{3}$`)

// blackboardMax drops the mark between thousands. The header's language says
// which that is in English, and elsewhere a last 0 does, as decimals drop theirs.
func blackboardMax(header, number string) string {
	switch {
	case strings.Contains(header, "Total Pts") && blackboardThousands.MatchString(number):
		return strings.Replace(number, ",", "", 1)
	case blackboardThousands.MatchString(number):
		return strings.Replace(number, ".", ",", 1) // which is thousands before a last 0, and refused otherwise
	}
	return number
}
