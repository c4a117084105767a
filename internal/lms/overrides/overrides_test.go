package overrides

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestRead(t *testing.T) {
	t.Chdir(t.TempDir())
	students := []Student{{"007", []string{"Jo Li", "jli"}}, {"008", []string{"Jo Li", "007"}}, {"=a", nil}}
	exercises := []Exercise{{"cnf", 10}, {"gnf", 5}}
	const header = "student,exercise,score,comment\n"
	for text, want := range map[string]string{
		header:                                       "[]",
		header + "007,cnf,7.5,fine\n008,GNF,0":       "[{007 cnf 7.5 fine false} {008 gnf 0  false}]",
		header + "JLi,cnf,\"7,5\",\n'=a,cnf,10,":     "[{007 cnf 7.5  false} {=a cnf 10  false}]",
		"Score;Student;Exercise\n7,5;008;cnf":        "[{008 cnf 7.5  false}]",
		header + "007,cnf,2.5E+00,\n008,cnf,６,":      "[{007 cnf 2.5  false} {008 cnf 6  false}]",
		header + "007,,Keep,\n007,cnf,3.333,":        "[{007  0  true} {007 cnf 3.33  false}]",
		header + "7,cnf,1,":                          `o.csv:2: no student is called "7"`,
		header + "Jo Li,cnf,1,":                      `o.csv:2: "Jo Li" could be any of the students ["007" "008"]`,
		header + "007,ll,1,":                         `o.csv:2: no exercise is called "ll"; give one of cnf, gnf`,
		header + "007,,1,":                           `o.csv:2: no exercise is called ""`,
		header + "007,gnf,6,":                        `o.csv:2: the score is "6"; give a number from 0 to 5`,
		header + "007,gnf,-1,":                       `o.csv:2: the score is "-1"`,
		header + "007,gnf,,later":                    `o.csv:2: the score is ""`,
		header + "007,cnf,7,5":                       `o.csv:2: 7,5 could be one score`,
		header + "007,cnf,1,\njli,cnf,2,":            `o.csv:3: line 2 already gives student "007" a score for cnf`,
		header + "x,cnf,1,\n007,cnf,1,\ny,cnf,1,":    "\no.csv:4: no student",
		"student,exercise,score,Score\n007,cnf,1,2.": `o.csv:1: two columns are called "score"`,
		"007,cnf,1,":                                 "the first line must be student,exercise,score,comment",
	} {
		if err := os.WriteFile("o.csv", []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		all, _, err := Read("o.csv", students, exercises)
		got := fmt.Sprint(all)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) || (err == nil) != strings.HasPrefix(want, "[") {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}
