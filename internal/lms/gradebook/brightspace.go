package gradebook

import (
	"cmp"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

const endOfLine = "End-of-Line Indicator"

var (
	// brightspaceItem matches "Lab 2 Points Grade <Numeric MaxPoints:20 Weight:5>".
	brightspaceItem = lazy.Regexp(`(?is)^(.*\S) Points Grade(?: *<(.*)>)?$`)
	brightspaceMax  = lazy.Regexp(`(?i)Max *Points: *(\S+)`)
)

type brightspace struct {
	*spreadsheet.Table
	orgID, username, first, last, email int
}

func newBrightspace(t *spreadsheet.Table) *brightspace {
	h := t.Header
	f := &brightspace{
		Table: t, orgID: h.Find("OrgDefinedId"), username: h.Find("Username"),
		first: h.Find("First Name"), last: h.Find("Last Name"), email: h.Find("Email"),
	}
	if f.orgID < 0 && (f.username < 0 || h.Find(endOfLine) < 0) {
		return nil
	}
	return f
}

func (f *brightspace) person(row spreadsheet.Row) (*person, error) {
	// The # only keeps a spreadsheet from dropping leading zeros.
	orgID, username := strings.TrimPrefix(row.Cell(f.orgID), "#"), strings.TrimPrefix(row.Cell(f.username), "#")
	return &person{
		Row: row, id: cmp.Or(orgID, username), name: row.Joined(f.first, f.last),
		aliases: []string{username, row.Cell(f.email)},
	}, nil
}

func (f *brightspace) column(want columnName) (*Column, error) {
	candidates := columnsLike(f.Table, brightspaceItem)
	c, err := want.choose(candidates)
	if err != nil {
		return nil, err
	}
	// The documented import has neither the annotation nor names.
	m := brightspaceItem.FindStringSubmatch(c.header)
	c.header, c.before, c.endOfLine = m[1]+" Points Grade", present(f.orgID, f.username), true
	c.key, c.spellings = c.before[0], []string{"OrgDefinedId", "Username"}
	if limit := brightspaceMax.FindStringSubmatch(m[2]); limit != nil {
		return c, c.setMax(limit[1])
	}
	return c, nil
}
