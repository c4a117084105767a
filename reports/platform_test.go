package reports

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/render/display"
)

func oneStudent(results ...checker.Result) *checker.Report {
	s := checker.Student{ID: "s", Name: "<Zoë> \"\x00\n", Results: results}
	for _, r := range results {
		s.Score, s.Points = s.Score+r.Score, s.Points+r.Points
	}
	return &checker.Report{Assignment: "hw", Students: []checker.Student{s}}
}

func TestJUnitOutcomes(t *testing.T) {
	var out bytes.Buffer
	err := JUnit(&out, oneStudent(
		checker.Result{Status: checker.Pass, ReadAs: "S -> ]]> & \x1b \uffff"}, checker.Result{Status: checker.Fail}, checker.Result{Status: checker.Missing},
		checker.Result{Status: checker.Unreadable}, checker.Result{Status: checker.Review},
		checker.Result{Status: checker.Review, Score: 2, Points: 2, Override: &checker.Override{}},
		checker.Result{Status: checker.Pass, Score: 1, Points: 2, Override: &checker.Override{}}))
	if err != nil {
		t.Fatal(err)
	}
	var got struct {
		junitCounts
		Suites []junitSuite `xml:"testsuite"`
	}
	if err := xml.Unmarshal(out.Bytes(), &got); err != nil {
		t.Fatal(err)
	}
	if want := (junitCounts{Tests: 7, Failures: 3, Errors: 1, Skipped: 1}); got.junitCounts != want || got.Suites[0].junitCounts != want {
		t.Errorf("want %+v in\n%s", want, &out)
	}
	var kinds []string
	for _, c := range got.Suites[0].Cases {
		if c.Fault != nil {
			kinds = append(kinds, c.Fault.XMLName.Local)
		}
	}
	if got := strings.Join(kinds, " "); got != "failure failure error skipped failure" {
		t.Errorf("the cases that do not pass are: %s", got)
	}
}

func TestJSONByStudent(t *testing.T) {
	report := oneStudent(checker.Result{Status: checker.Pass, ReadAs: "S -> a\nT -> b"})
	report.Students = append(report.Students, report.Students...)
	var got, want bytes.Buffer
	if err := errors.Join(JSON(&got, report), display.JSON(&want, report)); err != nil || got.String() != want.String() {
		t.Errorf("got %v and\n%s\nwant\n%s", err, &got, &want)
	}
}

func TestPrairieLearnScore(t *testing.T) {
	huge := checker.Result{Status: checker.Fail, Score: 1, Points: 4, ReadAs: strings.Repeat("\"\\\n", 1<<18), Arithmetic: "the end"}
	for _, c := range []struct {
		name     string
		results  []checker.Result
		gradable bool
		score    float64
	}{
		{"huge feedback", []checker.Result{huge, huge}, true, 0.25},
		{"no points", []checker.Result{{Status: checker.Pass}, {Status: checker.Fail}}, true, 0.5},
		{"nothing decided", []checker.Result{{Status: checker.Review, Points: 1}, {Status: checker.Missing, Points: 1}}, false, 0},
	} {
		var out bytes.Buffer
		var got prairieLearnResults
		if err := PrairieLearn(&out, oneStudent(c.results...)); err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(out.Bytes(), &got); err != nil {
			t.Fatal(err)
		}
		if got.Gradable != c.gradable || got.Score != c.score || out.Len() >= 1<<20 || !strings.Contains(got.Tests[0].Output, c.results[0].Arithmetic) {
			t.Errorf("%s: gradable %v, score %v, %d bytes", c.name, got.Gradable, got.Score, out.Len())
		}
	}
}
