package gradebook

import (
	"cmp"
	"slices"

	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// plain is any list of ids and names, Gradescope's roster among them.
type plain struct {
	*spreadsheet.Table
	ids   []int // the first is the id, the rest aliases
	names []int
}

func newPlain(t *spreadsheet.Table) *plain {
	h := t.Header
	f := &plain{Table: t}
	for _, name := range []string{"id", "student id", "sid", "student number", "id number", "user id", "username", "login", "netid", "email", "email address"} {
		f.ids = present(append(f.ids, h.Find(name))...)
	}
	student := h.Find("student")
	if len(f.ids) == 0 {
		f.ids, student = present(student), -1
	}
	if len(f.ids) == 0 {
		return nil
	}
	f.names = present(h.Find("name", "full name", "student name"))
	if f.names == nil {
		f.names = present(h.Find("first name", "given name"), h.Find("last name", "surname", "family name"))
	}
	if f.names == nil {
		f.names = present(student)
	}
	return f
}

func (f *plain) person(row spreadsheet.Row) (*person, error) {
	ids := cells(row, f.ids...)
	return &person{Row: row, id: cmp.Or(ids...), name: fullName(row, f.names...), aliases: ids}, nil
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
