package reports

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuite struct {
	XMLName xml.Name `xml:"testsuite"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
	Notes      string          `xml:"system-out,omitempty"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name       string          `xml:"name,attr"`
	Class      string          `xml:"classname,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Fault      *junitFault     `xml:",any"`
	Output     string          `xml:"system-out,omitempty"`
}

type junitFault struct {
	XMLName xml.Name
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes a test suite for each student and a test case for each answer.
// A wrong or missing answer is a failure, an unreadable one an error, and one
// for review is skipped. An overridden one passes if it has full marks.
func JUnit(w io.Writer, report *checker.Report) error {
	var all junitCounts
	for _, s := range report.Students {
		all.count(s)
	}
	out := bufio.NewWriter(w) // keeps the first error for Flush
	var name strings.Builder
	_ = xml.EscapeText(&name, []byte(terminal.Line(report.Assignment))) // a Builder cannot fail
	fmt.Fprintf(out, `%s<testsuites name="%s" tests="%d" failures="%d" errors="%d" skipped="%d">`+"\n",
		xml.Header, &name, all.Tests, all.Failures, all.Errors, all.Skipped)
	for _, s := range report.Students { // one at a time, to keep a large class out of memory
		text, err := xml.MarshalIndent(newJUnitSuite(s), "  ", "  ")
		if err != nil {
			return err
		}
		// Attributes hold no line breaks, and elsewhere they read better unescaped.
		fmt.Fprintln(out, strings.ReplaceAll(string(text), "&#xA;", "\n"))
	}
	fmt.Fprintln(out, "</testsuites>")
	return out.Flush()
}

func newJUnitSuite(s checker.Student) junitSuite {
	suite := junitSuite{
		Name: terminal.Line(whoIs(s)), Properties: junitScore(s.Score, s.Points),
		Notes: terminal.Clean(strings.Join(slices.Concat(s.Doubts, s.Notes), "\n")),
	}
	suite.count(s)
	for _, r := range s.Results {
		c := junitCase{Name: terminal.Line(r.Exercise), Class: terminal.Line(s.ID), Properties: junitScore(r.Score, r.Points), Output: plainFeedback(r)}
		if kind := junitKind(r); kind != "" {
			c.Fault, c.Output = &junitFault{xml.Name{Local: kind}, terminal.Line(reason(r)), c.Output}, ""
		}
		suite.Cases = append(suite.Cases, c)
	}
	return suite
}

// junitKind names the element that says why a case did not pass, or is "".
func junitKind(r checker.Result) string {
	switch {
	case hasFullMarks(r):
		return ""
	case !r.Waiting():
		return "failure"
	case r.Status == checker.Unreadable:
		return "error"
	}
	return "skipped"
}

func junitScore(score, points float64) []junitProperty {
	return []junitProperty{{"score", phrase.Number(score)}, {"points", phrase.Number(points)}}
}

func (n *junitCounts) count(s checker.Student) {
	for _, r := range s.Results {
		n.Tests++
		switch junitKind(r) {
		case "failure":
			n.Failures++
		case "error":
			n.Errors++
		case "skipped":
			n.Skipped++
		}
	}
}
