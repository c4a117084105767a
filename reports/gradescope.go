package reports

import (
	"io"
	"strconv"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

type gradescopeResults struct {
	Score      float64    `json:"score"`
	Output     string     `json:"output,omitempty"`
	Visibility Visibility `json:"visibility,omitempty"`
	// By default Gradescope renders Output as HTML.
	OutputFormat     string           `json:"output_format"`
	TestOutputFormat string           `json:"test_output_format"`
	TestNameFormat   string           `json:"test_name_format"`
	Tests            []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Name     string   `json:"name"`
	Number   string   `json:"number"`
	Score    float64  `json:"score"`
	MaxScore float64  `json:"max_score"`
	Status   string   `json:"status"`
	Output   string   `json:"output"`
	Tags     []string `json:"tags"`

	Visibility Visibility `json:"visibility,omitempty"`
}

// A Visibility says when Gradescope shows students their scores and feedback.
type Visibility string

// The visibilities, as Gradescope spells them. The empty one means Visible.
const (
	Visible        Visibility = "visible"
	AfterDueDate   Visibility = "after_due_date"
	AfterPublished Visibility = "after_published"
	Hidden         Visibility = "hidden"
)

// Gradescope writes the results.json of a Gradescope autograder, for a report
// of one student.
func Gradescope(w io.Writer, report *checker.Report) error { return GradescopeWith(w, report, "") }

// GradescopeWith is like [Gradescope], with a visibility for every test.
func GradescopeWith(w io.Writer, report *checker.Report, visibility Visibility) error {
	s, err := onlyStudent(report)
	if err != nil {
		return err
	}
	results := gradescopeResults{Score: s.Score, Output: remarks(s), Visibility: visibility, OutputFormat: "text", TestOutputFormat: "text", TestNameFormat: "text"}
	for i, r := range s.Results {
		test := gradescopeTest{
			Name: r.Exercise, Number: strconv.Itoa(i + 1), Score: r.Score, MaxScore: r.Points, Status: "failed",
			Output: shorten(plainFeedback(r), maxFeedback/len(s.Results)), Tags: []string{string(r.Status)}, Visibility: visibility,
		}
		if hasFullMarks(r) {
			test.Status = "passed"
		}
		results.Tests = append(results.Tests, test)
	}
	return display.JSON(w, results)
}
