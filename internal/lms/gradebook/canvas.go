package gradebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

var (
	canvasAssignment = lazy.Regexp(`(?s)^(.*\S) *[(（](\d+)[)）]$`)
	canvasDecimalID  = lazy.Regexp(`^(\d+)[.,]0{1,2}$`)
	// Canvas's import takes any column with these words for a total, and skips it.
	canvasTotal = lazy.Regexp(`(Current|Final) (Score|Points|Grade)`)
)

type canvas struct {
	*spreadsheet.Table
	id, student, first, last, sisID, login, integration, root, section int
}

func newCanvas(t *spreadsheet.Table) *canvas {
	h := t.Header
	f := &canvas{
		Table: t, id: h.Find("ID"), student: h.Find("Student"), first: h.Find("FirstName"), last: h.Find("LastName"),
		sisID: h.Find("SIS User ID"), login: h.Find("SIS Login ID"), integration: h.Find("Integration ID"),
		root: h.Find("Root Account"), section: h.Find("Section"),
	}
	namesStudents := f.id >= 0 && f.section >= 0 && (f.student >= 0 || f.last >= 0)
	isFromCanvas := f.login >= 0 || slices.ContainsFunc(h.Cells, canvasAssignment.MatchString)
	if !namesStudents || !isFromCanvas {
		return nil
	}
	return f
}

func (f *canvas) isPointsPossible(row spreadsheet.Row) bool {
	return row.Cell(f.id) == "" && row.Find("Points Possible") >= 0
}

func (f *canvas) person(row spreadsheet.Row) (*person, error) {
	name := row.Joined(f.student, f.first, f.last)
	if f.isPointsPossible(row) || name+row.Cell(f.id) == "" { // the latter is the row of posting policies
		return nil, nil
	}
	// A data tool reads the column as decimals, since the row of maxima has no id.
	if whole := canvasDecimalID.FindStringSubmatch(row.Cell(f.id)); whole != nil {
		row.Cells[f.id] = whole[1]
	}
	if id := row.Cell(f.id); strings.Trim(id, "0123456789") != "" {
		return nil, fmt.Errorf("%q is not a Canvas user id; use the export as it was downloaded", id)
	}
	return &person{Row: row, id: row.Cell(f.id), name: name, aliases: row.Texts(f.sisID, f.login, f.integration)}, nil
}

func (f *canvas) column(want columnName) (*Column, error) {
	candidates := columnsLike(f.Table, canvasAssignment)
	c, err := want.choose(candidates)
	if err != nil {
		return nil, err
	}
	if words := canvasTotal.FindString(c.Title); words != "" {
		return nil, fmt.Errorf("the import skips a column with %q in its name; rename the assignment in Canvas and export again", words)
	}
	c.key, c.header = f.id, canvasAssignment.ReplaceAllString(c.header, "$1 ($2)")
	c.spellings = []string{"Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID", "Integration ID", "Root Account", "Section"}
	c.before = present(f.student, f.last, f.first, f.id, f.sisID, f.login, f.integration, f.root, f.section)
	if f.Dialect.Encoding != spreadsheet.UTF8 {
		c.dialect.Encoding = spreadsheet.MarkedUTF8
	}
	if f.Dialect.Separator == ';' {
		c.dialect.Separator = ';'
	}
	if at := slices.IndexFunc(f.Rows, f.isPointsPossible); at >= 0 {
		c.above = f.Rows[at : at+1]
		c.decimalComma = decimalComma.MatchString(f.Rows[at].Cell(c.index))
		return c, c.setMax(f.Rows[at].Cell(c.index))
	}
	return c, nil
}

var decimalComma = lazy.Regexp(`,\d{1,2}$`)
