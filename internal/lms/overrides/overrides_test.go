package overrides

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
)

var class = Class{
	Students:  []Student{{"007", []string{"Jo Li", "jli"}}, {"008", []string{"Jo Li", "007"}}, {"=a", nil}},
	Exercises: []Exercise{{"cnf", 10}, {"gnf", 5}},
}

const tie = "v1-aaaaaaaaaaaa-bbbbbbbbbbbb"

type failer interface{ Fatal(...any) }

func must(t failer, err error) {
	if err != nil {
		t.Fatal(err)
	}
}

func write(t failer, text string) { must(t, os.WriteFile("o.csv", []byte(text), 0o666)) }

func TestRead(t *testing.T) {
	t.Chdir(t.TempDir())
	const header, wide = "student,exercise,score,comment\n", "student,exercise,score,comment,text,judged\n"
	for text, want := range map[string]string{
		header:                                       "[]",
		header + "007,cnf,7.5,fine\n008,GNF,0":       "[007 cnf 7.5 fine 008 gnf 0]",
		header + "JLi,cnf,\"7,5\",\n'=a,cnf,10,":     "[007 cnf 7.5 =a cnf 10]",
		"Score;Student;Exercise\n7,5;008;cnf":        "[008 cnf 7.5]",
		header + "007,cnf,2.5E+00,\n008,cnf,６,":      "[007 cnf 2.5 008 cnf 6]",
		header + "007,,Keep,\n007,cnf,3.333,":        "[007 keep 007 cnf 3.33]",
		header + "007,,On-time,\n008,,late,":         "[007 on time 008 late]",
		"student,exercise,text\n007,cnf,S -> a":      "[007 cnf S -> a]",
		wide + "007,cnf,,,\"'+', '-'\",":             "[007 cnf '+', '-']",
		wide + "007,cnf,7,5,," + tie:                 "[007 cnf 7 5]",
		wide + "007,cnf,,,S -> ?," + tie + "-u":      "o.csv:2: the text had signs such as ε",
		wide + "007,cnf,,,S -> ?,":                   "o.csv:2: the text has a ? that",
		wide + "007,cnf,1,,,yes":                     `o.csv:2: judged is "yes"`,
		header + "007,cnf,late,":                     `o.csv:2: "late" is said of a whole submission`,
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
		write(t, text)
		f, err := Read("o.csv", class)
		got := fmt.Sprint(err)
		if err == nil {
			var words []string
			for _, o := range f.Rows {
				words = append(words, strings.Fields(strings.Join([]string{o.Student, o.Exercise, o.scoreCell(), o.Comment, o.Text}, " "))...)
			}
			got = fmt.Sprint(words)
		}
		if !strings.Contains(got, want) || (err == nil) != strings.HasPrefix(want, "[") {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestSaveKeepsWhatAPersonTyped(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "Second marking\nStudent;Exercise;Score;By\njli;CNF;7,5;=A1\njli;gnf;1;me\n")
	f, err := Read("o.csv", class)
	must(t, err)
	typed, added := f.Rows[1], Override{Key: Key{"008", Answer, "cnf"}, Decision: Decision{Score: 2.5, HasScore: true, Comment: "- no", Judged: tie}}
	f, err = f.Save([]Edit{{typed.Key, nil}, {added.Key, &added}})
	must(t, err)
	_, err = f.Save([]Edit{{typed.Key, &typed}})
	must(t, err)
	const want = "Second marking\nStudent;Exercise;Score;By;comment;text;judged\njli;CNF;7,5;=A1;;;\n008;cnf;\"2,5\";;'- no;;" + tie + "\njli;gnf;1;me;;;\n"
	if got, _ := os.ReadFile("o.csv"); string(got) != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}

	// f is now out of date.
	if _, err := f.Save([]Edit{{added.Key, nil}}); !errors.Is(err, atomicfile.ErrChanged) {
		t.Errorf("saving over a change gave %v", err)
	}
	if got, _ := os.ReadFile("o.csv"); string(got) != want {
		t.Errorf("the change was overwritten with\n%s", got)
	}
}

func TestEveryDecisionReadsBack(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, errors.Join(Create("o.csv"), Create("o.xlsx")))
	rapid.Check(t, func(t *rapid.T) {
		path := rapid.SampledFrom([]string{"o.csv", "o.csv", "o.csv", "o.xlsx"}).Draw(t, "path") // a workbook is slow
		text := rapid.StringOf(rapid.RuneFrom([]rune("a1ε=-' \",;|\t\n_.")))
		o := Override{Key: Key{rapid.SampledFrom(class.Students).Draw(t, "student").ID, Answer, "cnf"}}
		o.Decision = Decision{
			Score: float64(rapid.IntRange(0, 1000).Draw(t, "score")) / 100, HasScore: true, Judged: tie,
			Comment: strings.TrimSpace(text.Draw(t, "comment")), Text: strings.TrimRight(text.Draw(t, "text"), " \t\n"),
		}
		f, err := Read(path, class)
		must(t, err)
		_, err = f.Save([]Edit{{o.Key, &o}})
		must(t, err)
		f, err = Read(path, class)
		must(t, err)
		if got := f.Find(o.Key); !Same(got, &o) {
			t.Fatalf("got %+v", got)
		}
	})
}
