// Package reports renders a [checker.Report] in each output format. It shows
// all that the report holds; [checker.Report.ForStudents] decides what that is.
package reports

import (
	"io"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/display"
)

// JSON writes the report as docs/json.md describes it.
func JSON(w io.Writer, report *checker.Report) error { return display.JSON(w, report) }
