// Package reports renders a [checker.Report] in each output format. It shows
// all that the report holds; [checker.Report.ForStudents] decides what that is.
package reports

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

// JSON writes the report as docs/json.md describes it.
func JSON(w io.Writer, report *checker.Report) error {
	if len(report.Students) == 0 {
		return display.JSON(w, report)
	}
	// Encoding a large class at once takes more memory than grading it, so the
	// students go one at a time into the record's last list.
	head := *report
	head.Students = []checker.Student{}
	var text bytes.Buffer
	if err := display.JSON(&text, head); err != nil {
		return err
	}
	out := bufio.NewWriter(w) // keeps the first error for Flush
	before := strings.TrimSuffix(text.String(), "]\n}\n")
	for _, s := range report.Students {
		text.Reset()
		if err := display.JSON(&text, s); err != nil {
			return err
		}
		fmt.Fprint(out, before, strings.ReplaceAll("\n"+strings.TrimSpace(text.String()), "\n", "\n    "))
		before = ","
	}
	fmt.Fprint(out, "\n  ]\n}\n")
	return out.Flush()
}
