package reports

// What the formats for other people's web pages share.

import (
	"errors"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// feedbackWidth is fixed, as the reader is not at the terminal that we run in.
const feedbackWidth = 88

// plainFeedback returns what [Text] says about one answer, without colour.
func plainFeedback(r checker.Result) string {
	page := &terminal.Page{Screen: terminal.Screen{Width: feedbackWidth}}
	feedback(page, r)
	var text strings.Builder
	_ = page.Print(&text) // a Builder cannot fail
	return text.String()
}

// maxFeedback bounds the bytes of feedback in a results file. PrairieLearn
// refuses one over 1 MiB, and JSON can take two bytes for one.
const maxFeedback = 400 << 10

// shorten cuts the middle out of a text over limit bytes. The end of feedback
// has the verdicts, and the start may be a huge grammar.
func shorten(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return strings.ToValidUTF8(text[:limit/2]+"\n[some of the feedback is left out here]\n"+text[len(text)-limit/2:], "")
}

func hasFullMarks(r checker.Result) bool {
	if r.Override != nil {
		return r.Score >= r.Points
	}
	return r.Status == checker.Pass
}

func onlyStudent(report *checker.Report) (checker.Student, error) {
	if len(report.Students) != 1 {
		return checker.Student{}, errors.New("this format holds the results of exactly one student")
	}
	return report.Students[0], nil
}

// remarks returns what a student should know besides the feedback on each answer.
func remarks(s checker.Student) string {
	var lines []string
	for _, r := range s.Results {
		switch {
		case !r.Waiting():
		case r.Status == checker.Unreadable:
			lines = append(lines, r.Exercise+" could not be read, and counts 0 for now. Correct it and submit again.")
		default:
			lines = append(lines, r.Exercise+" could not be decided, and counts 0 for now. Ask your instructor to review it.")
		}
	}
	return shorten(terminal.Clean(strings.Join(slices.Concat(lines, s.Doubts, s.Notes), "\n")), maxFeedback/16)
}
