package checker

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/testkit/coursetest"
)

// A markedExercise has wrong answers, each with the mark that a teacher might give.
type markedExercise struct {
	Exercise yaml.Node
	Answers  []struct {
		Answer, Why string
		Mark        float64
	}
}

// TestScoresFollowMarks prints every score and the figures of docs/figures.md with -v.
func TestScoresFollowMarks(t *testing.T) {
	files, _ := filepath.Glob("testdata/marks/*.yaml")
	if len(files) == 0 {
		t.Fatal("no marks")
	}
	for _, file := range files {
		var marks, scores []float64
		far := 0
		for _, e := range readYAML[[]markedExercise](t, file) {
			text, _ := yaml.Marshal(&e.Exercise)
			for _, a := range e.Answers {
				r := gradeText(t, string(text), a.Answer)
				t.Logf("mark %v, score %v: %s: %s", a.Mark, r.Score, strings.ReplaceAll(a.Answer, "\n", "; "), r.Arithmetic)
				if r.Status != Fail || a.Mark <= 1 && r.Score > 3 {
					t.Errorf("%q is marked %v, but is %s with %v", a.Answer, a.Mark, r.Status, r.Score)
				}
				if math.Abs(r.Score-a.Mark) >= 3.5 {
					far++
				}
				marks, scores = append(marks, a.Mark), append(scores, r.Score)
			}
		}
		agreement := correlation(ranks(marks), ranks(scores))
		t.Logf("%s: %d answers, rank correlation %.3f, %d are 3.5 or more away", file, len(marks), agreement, far)
		if agreement < 0.8 || far*10 > len(marks) {
			t.Errorf("%s: the scores are too far from the marks", file)
		}
	}
}

// ranks gives equal values the mean of their places.
func ranks(values []float64) []float64 {
	ranked := make([]float64, len(values))
	for i, x := range values {
		for _, y := range values {
			if y < x {
				ranked[i]++
			} else if y == x {
				ranked[i] += 0.5
			}
		}
	}
	return ranked
}

// correlation is Pearson's, for ranks, whose mean is half their number.
func correlation(xs, ys []float64) float64 {
	mean := float64(len(xs)) / 2
	var xy, xx, yy float64
	for i := range xs {
		x, y := xs[i]-mean, ys[i]-mean
		xy, xx, yy = xy+x*y, xx+x*x, yy+y*y
	}
	return xy / math.Sqrt(xx*yy)
}

// TestManualsScores grades the examples in the table of docs/scoring.md.
func TestManualsScores(t *testing.T) {
	page, err := os.ReadFile("../docs/scoring.md")
	if err != nil {
		t.Fatal(err)
	}
	solution := regexp.MustCompile("examples are for `(.*)`").FindSubmatch(page)[1]
	rows := regexp.MustCompile("(?m)\\| ([\\d.]+) \\| `(.*)` \\|$").FindAllStringSubmatch(string(page), -1)
	if len(rows) < 7 {
		t.Fatalf("%d examples", len(rows))
	}
	for _, row := range rows {
		answer := strings.NewReplacer(`\|`, "|", "; ", "\n").Replace(row[2])
		if r := gradeText(t, "solution: "+string(solution), answer); fmt.Sprint(r.Score) != row[1] {
			t.Errorf("%s is said to earn %s. %s", row[2], row[1], r.Arithmetic)
		}
	}
}

// slipsFound grades that many typed slips in each course language. It counts the
// answers that fail, and those whose score rests on a change.
func slipsFound(t testing.TB, languages []coursetest.Language, each int) (failed, found int) {
	for _, language := range languages {
		a, err := exercises.Read("course.yaml", strings.NewReader(fmt.Sprintf("solution: %q", language.Given.String())))
		if err != nil {
			t.Fatal(err)
		}
		c, _ := New(t.Context(), a)
		for _, slip := range coursetest.Slips(language.Rewrite, coursetest.Typed, each, 1) {
			r, _ := c.Check(t.Context(), a.Exercises[0], Answer{Text: slip.Grammar.String()}, Options{})
			if r.Status != Fail {
				continue
			}
			failed++
			if r.Changes != nil {
				found++
			} else {
				t.Logf("%s, %s: %s", language.Name, slip.Edit, r.Arithmetic)
			}
		}
	}
	return failed, found
}

func TestSlipsInALargeGrammarAreFound(t *testing.T) {
	if failed, found := slipsFound(t, coursetest.Languages()[:1], 8); failed < 6 || found < failed-1 {
		t.Errorf("%d of %d slips were found", found, failed)
	}
}

func BenchmarkSlipsFound(b *testing.B) {
	for b.Loop() {
		failed, found := slipsFound(b, coursetest.Languages(), 30)
		b.ReportMetric(float64(failed), "slips")
		b.ReportMetric(float64(found), "found")
	}
}
