package reports

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

func TestTableFitsAndKeepsEveryMarkAndWitness(t *testing.T) {
	for _, exercises := range []int{1, 5, 23} {
		s := checker.Student{ID: "1234567", Name: "王 Wolfeschlegelsteinhausenbergerdorff\x1b[2J\nx", Score: 100.25, Points: 230}
		for i := range exercises {
			s.Results = append(s.Results, checker.Result{
				Exercise: fmt.Sprint("left-recursion-", i), Status: checker.Fail, Score: 7.25,
				Checks: []checker.Check{{Status: checker.Failed, Summary: fmt.Sprint(i, strings.Repeat(" §", 60))}},
			})
		}
		for _, width := range []int{40, 80, 200} {
			t.Setenv("COLUMNS", strconv.Itoa(width))
			var out strings.Builder
			if err := Table(&out, &checker.Report{Assignment: "Homework", Students: []checker.Student{s}}); err != nil {
				t.Fatal(err)
			}
			text := out.String()
			for line := range strings.SplitSeq(text, "\n") {
				if terminal.Width(line) > width {
					t.Fatalf("%d exercises do not fit %d columns:\n%s", exercises, width, text)
				}
			}
			if strings.Count(text, "§") != 60*exercises || exercises > 1 && strings.Count(text, "7.25") != exercises || strings.Contains(text, "\x1b") {
				t.Errorf("%d exercises in %d columns:\n%s", exercises, width, text)
			}
		}
	}
}
