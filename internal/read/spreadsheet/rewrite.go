package spreadsheet

import "strings"

// A Change sets cells in one row of a table, the header included, or removes the row.
type Change struct {
	Line   int // 0 adds a row at the end
	Cells  []Value
	Remove bool
}

// A Value is what a cell is to hold. A number has a decimal point.
type Value struct {
	Column   int
	Text     string
	IsNumber bool
}

// Rewrite returns the CSV file that t came from, with at most one change to
// each row. Other rows stay as they were typed, but for cells under new columns.
func (t *Table) Rewrite(changes []Change) ([]byte, error) {
	width, changed := len(t.Header.Cells), map[int]Change{}
	for _, c := range changes {
		changed[c.Line] = c
		for _, v := range c.Cells {
			width = max(width, v.Column+1)
		}
	}
	var text strings.Builder
	for s := (scanner{text: t.text, line: 1, separator: t.Dialect.Separator}); s.text != ""; {
		before := s.text
		row, err := s.row()
		if err != nil {
			return nil, err
		}
		typed := strings.TrimSuffix(before[:len(before)-len(s.text)], "\n")
		c, isChanged := changed[row.Line]
		switch {
		case c.Remove:
			continue
		case isChanged:
			typed = t.changedRow(padded(row.Cells, width), c)
		case row.Line > t.Header.Line && !allBlank(row.Cells):
			typed += strings.Repeat(string(s.separator), max(0, width-len(row.Cells)))
		}
		text.WriteString(typed + "\n")
	}
	for _, c := range changes {
		if c.Line == 0 {
			text.WriteString(t.changedRow(make([]string, width), c) + "\n")
		}
	}
	return t.encode(text.String())
}

func (t *Table) changedRow(cells []string, c Change) string {
	for _, v := range c.Cells {
		cells[v.Column] = v.Text
		// Semicolons come from a spreadsheet that would read 7.5 as a date.
		if v.IsNumber && t.Dialect.Separator == ';' {
			cells[v.Column] = strings.Replace(v.Text, ".", ",", 1)
		}
	}
	return t.Dialect.join(cells)
}

func (t *Table) encode(text string) ([]byte, error) {
	if t.crlf {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	// Without the mark, Excel would read the first ε in the machine's own code page.
	if t.Dialect.Encoding == UTF8 && t.MayBeLossy && !IsASCII(text) {
		return MarkedUTF8.encode(text)
	}
	return t.Dialect.Encoding.encode(text)
}
