package reports

import (
	"io"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/pages"
)

// ClassHTML writes the instructor's page on a report that grader made. link
// gives the URL of the page of the student at that index in the report.
func ClassHTML(w io.Writer, grader *checker.Checker, report *checker.Report, link func(student int) string) error {
	return pages.Class(w, grader.Assignment(), report, link)
}

// StudentHTML writes a page that stands alone, to hand to one student. Unlike
// the other formats, it always leaves out what students may not see.
func StudentHTML(w io.Writer, grader *checker.Checker, s checker.Student) error {
	return pages.Student(w, grader, s)
}
