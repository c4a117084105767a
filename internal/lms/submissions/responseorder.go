package submissions

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

var (
	unfinished = lazy.Regexp(`(?i)^(in progress|overdue|never submitted|not started|in bearbeitung|nie abgegeben|en cours|jamais envoyé|en curso|nunca presentó)$`)
	// dateAndTime matches "3/4/31 9:07", "2031-03-04 21:07:55 UTC" and "4 March 2031  9:07 PM".
	dateAndTime = lazy.Regexp(`(?i)^(?:\pL+day,? +)?(\d+|\pL+)[-/. ]+(\d+|\pL+)[-/., ]+(\d+)[,T ]+(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s*(?:([ap])\.? ?m\b)?`)
)

// An attemptOrder tells which of a student's rows is the last. The order of the
// rows does not: systems differ, and people sort tables.
type attemptOrder struct {
	state int
	// ranks are the ways to order the attempts that the whole table allows. There
	// are two if 3/4/2031 may be in March or in April.
	ranks []func(spreadsheet.Row) (int64, bool)
}

func newAttemptOrder(t *spreadsheet.Table) attemptOrder {
	o := attemptOrder{state: t.Header.Find("state", "status", "état", "estado")}
	number := t.Header.Find("attempt", "attempt #", "versuch")
	when := t.Header.Find("timestamp", "submitted", "completion time", "started on", "started", "completed", "date", "time",
		"zeitstempel", "horodateur", "marca temporal", "begonnen am", "commencé le", "comenzado el")
	byNumber := func(row spreadsheet.Row) (int64, bool) {
		n, ok := spreadsheet.ParseNumber(row.Cell(number))
		return int64(n), ok
	}
	byTime := func(dayFirst bool) func(spreadsheet.Row) (int64, bool) {
		return func(row spreadsheet.Row) (int64, bool) { return parseTime(row.Cell(when), dayFirst) }
	}
	if number != none {
		o.ranks = append(o.ranks, byNumber)
		return o
	}
	fits := map[bool]int{}
	for _, dayFirst := range []bool{true, false} {
		for _, row := range t.Rows {
			if _, ok := byTime(dayFirst)(row); ok {
				fits[dayFirst]++
			}
		}
	}
	for _, dayFirst := range []bool{true, false} {
		if fits[dayFirst] >= fits[!dayFirst] {
			o.ranks = append(o.ranks, byTime(dayFirst))
		}
	}
	return o
}

// finished returns the attempts that were handed in, or all if there is none.
func (o attemptOrder) finished(rows []spreadsheet.Row) ([]spreadsheet.Row, bool) {
	done := slices.DeleteFunc(slices.Clone(rows), func(row spreadsheet.Row) bool { return unfinished.MatchString(row.Cell(o.state)) })
	if len(done) == 0 {
		return rows, false
	}
	return done, true
}

// last returns the attempt that every possible order puts last, or else the lowest row.
func (o attemptOrder) last(rows []spreadsheet.Row) (last spreadsheet.Row, known bool) {
	for _, row := range rows {
		if !slices.ContainsFunc(rows, func(other spreadsheet.Row) bool { return other.Line != row.Line && !o.before(other, row) }) {
			return row, true
		}
	}
	return rows[len(rows)-1], false
}

func (o attemptOrder) before(x, y spreadsheet.Row) bool {
	for _, rank := range o.ranks {
		first, ok1 := rank(x)
		second, ok2 := rank(y)
		if !ok1 || !ok2 || first >= second {
			return false
		}
	}
	return true
}

// parseTime returns seconds that are good only for comparing, as it ignores the zone.
func parseTime(cell string, dayFirst bool) (int64, bool) {
	if days, ok := spreadsheet.ParseNumber(cell); ok { // a spreadsheet's date that lost its format
		const daysBefore1970 = 25569
		return int64((days - daysBefore1970) * (24 * time.Hour).Seconds()), true
	}
	m := dateAndTime.FindStringSubmatch(strings.ReplaceAll(cell, "\u202f", " "))
	if m == nil {
		return 0, false
	}
	year, month, day := m[3], m[1], m[2]
	switch {
	case len(m[1]) == len("2031") && isNumber(m[1]):
		year, month, day = m[1], m[2], m[3]
	case !isNumber(m[2]), isNumber(m[1]) && (dayFirst || strings.HasPrefix(cell, m[1]+".")):
		month, day = m[2], m[1]
	}
	number := func(digits string) int {
		n, _ := strconv.Atoi(digits) // seconds may be absent
		return n
	}
	hour := number(m[4])
	if m[7] != "" {
		hour %= 12
	}
	if strings.EqualFold(m[7], "p") {
		hour += 12
	}
	inYear := time.Month(number(month))
	if named, err := time.Parse("Jan", month[:min(len(month), len("Jan"))]); err == nil {
		inYear = named.Month()
	}
	const century = 2000
	t := time.Date(century+number(year)%100, inYear, number(day), hour, number(m[5]), number(m[6]), 0, time.UTC)
	return t.Unix(), t.Month() == inYear && t.Day() == number(day)
}
