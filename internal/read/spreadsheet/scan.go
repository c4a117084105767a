package spreadsheet

import (
	"errors"
	"strings"
)

// A scanner splits CSV into rows. It takes a quote inside an unquoted cell as
// text but refuses a quote that is never closed. encoding/csv either refuses
// both or lets the second swallow the rows that follow.
type scanner struct {
	text      string // what is left, with "\n" for every line ending
	line      int
	separator byte
}

func (s *scanner) findHeader(isHeader func(Row) bool) (Row, bool) {
	for seen := 0; seen < maxTitleRows && s.text != ""; {
		row, err := s.row()
		switch {
		case err != nil:
			return Row{}, false
		case allBlank(row.Cells):
		case isHeader(row):
			return row, true
		default:
			seen++
		}
	}
	return Row{}, false
}

func (s *scanner) row() (Row, error) {
	row := Row{Line: s.line}
	for {
		cell, err := s.cell()
		if err != nil {
			return row, err
		}
		row.Cells = append(row.Cells, cell)
		if s.text == "" {
			return row, nil
		}
		end := s.text[0]
		s.text = s.text[1:]
		if end == '\n' {
			s.line++
			return row, nil
		}
	}
}

// cell reads up to the next separator or line ending.
func (s *scanner) cell() (string, error) {
	rest, quoted := strings.CutPrefix(strings.TrimLeft(s.text, " "), `"`)
	if !quoted {
		return s.bare(), nil
	}
	var cell strings.Builder
	for {
		part, after, closed := strings.Cut(rest, `"`)
		if !closed {
			return "", errors.New(`a cell opens with " and never closes; add the closing quote`)
		}
		cell.WriteString(part)
		s.line += strings.Count(part, "\n")
		rest, quoted = strings.CutPrefix(after, `"`)
		if !quoted {
			break
		}
		cell.WriteByte('"')
	}
	s.text = rest
	if trim(s.bare()) != "" {
		return "", errors.New(`text follows a closing quote; inside quotes, write " as ""`)
	}
	return cell.String(), nil
}

func (s *scanner) bare() string {
	end := 0
	for end < len(s.text) && s.text[end] != s.separator && s.text[end] != '\n' {
		end++
	}
	cell := s.text[:end]
	s.text = s.text[end:]
	return cell
}
