package reports

import (
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/english"
	"github.com/cfgrade/cfgrade/internal/terminal"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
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
	Failure    *junitFault     `xml:"failure"`
	Error      *junitFault     `xml:"error"`
	Skipped    *junitFault     `xml:"skipped"`
	Output     string          `xml:"system-out,omitempty"`
}

type junitFault struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes a test suite for each student and a test case for each answer.
// A wrong or missing answer is a failure, an unreadable one an error, and one
// for review is skipped. An overridden one passes if it has full marks.
func JUnit(w io.Writer, report *checker.Report) error {
	all := junitSuites{Name: terminal.Line(report.Assignment)}
	for _, s := range report.Students {
		suite := junitSuite{
			Name: terminal.Line(whoIs(s)), Properties: junitScore(s.Score, s.Points),
			Notes: terminal.Clean(strings.Join(slices.Concat(s.Doubts, s.Notes), "\n")),
		}
		for _, r := range s.Results {
			c := newJUnitCase(s, r)
			suite.Cases = append(suite.Cases, c)
			suite.count(c)
			all.count(c)
		}
		all.Suites = append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err != nil {
		return err
	}
	// Attributes hold no line breaks, and elsewhere they read better unescaped.
	_, err = io.WriteString(w, xml.Header+strings.ReplaceAll(string(text), "&#xA;", "\n")+"\n")
	return err
}

func newJUnitCase(s checker.Student, r checker.Result) junitCase {
	c := junitCase{Name: terminal.Line(r.Exercise), Class: terminal.Line(s.ID), Properties: junitScore(r.Score, r.Points)}
	fault := &junitFault{terminal.Line(reason(r)), plainFeedback(r)}
	switch {
	case hasFullMarks(r):
		c.Output = fault.Text
	case !r.Waiting():
		c.Failure = fault
	case r.Status == checker.Unreadable:
		c.Error = fault
	default:
		c.Skipped = fault
	}
	return c
}

func junitScore(score, points float64) []junitProperty {
	return []junitProperty{{"score", english.Number(score)}, {"points", english.Number(points)}}
}

func (n *junitCounts) count(c junitCase) {
	n.Tests++
	switch {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}
