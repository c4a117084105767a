package gradebook

import (
	"cmp"
	"slices"

	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// plain is any list of ids and names, such as the rosters of Gradescope and GitHub Classroom.
type plain struct {
	*spreadsheet.Table
	ids    []int // the first is the id, the rest aliases
	names  []int
	github int
}

func newPlain(t *spreadsheet.Table) *plain {
	people := submissions.FindPeople(t.Header)
	if len(people.IDs) == 0 {
		return nil
	}
	return &plain{Table: t, ids: people.IDs, names: people.Names, github: t.Header.Find("github username")}
}

func (f *plain) person(row spreadsheet.Row) (*person, error) {
	ids := row.Texts(f.ids...)
	return &person{Row: row, id: cmp.Or(ids...), name: row.Joined(f.names...), aliases: ids, github: row.Cell(f.github)}, nil
}

func (f *plain) column(want columnName) (*Column, error) {
	identity := slices.Sorted(slices.Values(slices.Concat(f.ids, f.names)))
	name := cmp.Or(want.flag, want.assignment, "score")
	c := newColumn(f.Table, -1, name)
	c.header = name
	var found []*Column
	for i := range f.Header.Cells {
		if sameTitle(f.Header.Cell(i), name) && !slices.Contains(identity, i) {
			found = append(found, newColumn(f.Table, i, f.Header.Cell(i)))
		}
	}
	if found != nil {
		var err error
		c, err = (columnName{flag: name}).choose(found)
		if err != nil {
			return nil, err
		}
	}
	c.key, c.before, c.dialect = -1, identity, f.Dialect
	// Semicolons come from a spreadsheet that would read 7.5 as a date.
	c.decimalComma = f.Dialect.Separator == ';'
	return c, nil
}
