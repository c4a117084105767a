package reports

import (
	"io"
	"math"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

type prairieLearnResults struct {
	Gradable     bool               `json:"gradable"`
	Score        float64            `json:"score"` // from 0 to 1
	FormatErrors []string           `json:"format_errors,omitempty"`
	Message      string             `json:"message,omitempty"`
	Tests        []prairieLearnTest `json:"tests"`
}

type prairieLearnTest struct {
	Name      string  `json:"name"`
	Points    float64 `json:"points"`
	MaxPoints float64 `json:"max_points"`
	Output    string  `json:"output"`
}

// PrairieLearn writes the results.json of a PrairieLearn external grader, for a
// report of one student. Work in which no answer passed or failed is not
// gradable, which costs the student no attempt.
func PrairieLearn(w io.Writer, report *checker.Report) error {
	s, err := onlyStudent(report)
	if err != nil {
		return err
	}
	results := prairieLearnResults{Message: remarks(s)}
	passed, room := 0, maxFeedback/max(len(s.Results), 1)
	for _, r := range s.Results {
		results.Gradable = results.Gradable || !r.Waiting() && (r.Status != checker.Missing || r.Override != nil)
		results.Tests = append(results.Tests, prairieLearnTest{r.Exercise, r.Score, r.Points, shorten(plainFeedback(r), room)})
		if hasFullMarks(r) {
			passed++
		}
	}
	switch {
	case !results.Gradable:
		for _, r := range s.Results {
			results.FormatErrors = append(results.FormatErrors, shorten(terminal.Line(r.Exercise+": "+r.Message), room/8))
		}
	case s.Points > 0:
		results.Score = min(math.Round(s.Score/s.Points*1e12)/1e12, 1)
	default: // practice that is worth no points
		results.Score = float64(passed) / float64(len(s.Results))
	}
	return display.JSON(w, results)
}
