package reports

import (
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// CSV writes one row a student, for a spreadsheet. The cell of an answer that
// waits for a person is empty.
func CSV(w io.Writer, report *checker.Report) error {
	header := append([]string{"id", "name"}, exerciseIDs(report)...)
	rows := [][]string{append(header, "total", "points", "status", "reasons")}
	for _, s := range report.Students {
		row := []string{s.ID, s.Name}
		for _, r := range s.Results {
			if r.Waiting() {
				row = append(row, "")
			} else {
				row = append(row, spreadsheet.FormatNumber(r.Score))
			}
		}
		status := "final"
		if s.Waiting() {
			status = "waiting"
		}
		rows = append(rows, append(row, spreadsheet.FormatNumber(s.Score), spreadsheet.FormatNumber(s.Points), status, strings.Join(reasons(s), " | ")))
	}
	// Without the mark, Excel reads UTF-8 in the machine's own code page.
	return spreadsheet.Write(w, spreadsheet.Dialect{Encoding: spreadsheet.MarkedUTF8, Separator: ','}, rows)
}

func exerciseIDs(report *checker.Report) (ids []string) {
	if len(report.Students) > 0 {
		for _, r := range report.Students[0].Results {
			ids = append(ids, r.Exercise)
		}
	}
	return ids
}
