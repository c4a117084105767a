package checker

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

// A verdictCase is an exercise, an answer and what grading must find.
type verdictCase struct {
	Name     string
	Exercise yaml.Node
	File     string // if set, the answer is graded as a file of that name
	Answer   string
	Expect   struct {
		Exercise                  string // in an assignment of several
		Status                    Status
		Failed                    []string
		Missing, Extra, Ambiguous string
		Says                      string
		Lines                     []int
		AtMost                    *float64 `yaml:"score_at_most"`
		AtLeast                   float64  `yaml:"score_at_least"`
	}
}

// refused is the status of a case whose exercise must not load.
const refused Status = "error"

func TestVerdicts(t *testing.T) {
	files, _ := filepath.Glob("testdata/verdicts/*.yaml")
	if len(files) == 0 {
		t.Fatal("no cases")
	}
	for _, file := range files {
		for _, c := range readYAML[[]verdictCase](t, file) {
			t.Run(c.Name, c.run)
		}
	}
}

func readYAML[T any](t *testing.T, file string) (value T) {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	if err := decoder.Decode(&value); err != nil {
		t.Fatal(file, err)
	}
	return value
}

func (c verdictCase) run(t *testing.T) {
	text, err := yaml.Marshal(&c.Exercise)
	if err != nil {
		t.Fatal(err)
	}
	if c.Expect.Status == refused {
		a, err := exercises.Read("case.yaml", bytes.NewReader(text))
		if err == nil {
			_, err = New(t.Context(), a)
		}
		if err == nil || !strings.Contains(err.Error(), c.Expect.Says) {
			t.Errorf("got %v, want a refusal that says %q", err, c.Expect.Says)
		}
		return
	}
	r, want := c.grade(t, string(text)), c.Expect
	var failed, said []string
	var lines []int
	witnesses := map[string]grammar.Word{}
	for _, check := range r.Checks {
		said = append(said, check.Message+" "+strings.Join(check.Details, " "))
		if check.Status == Failed {
			failed, lines = append(failed, check.Name), append(lines, check.Lines...)
		}
		switch check.Name {
		case "language":
			witnesses["missing"], witnesses["extra"] = check.Missing, check.Extra
		case "unambiguous":
			witnesses["ambiguous"] = check.Word
		}
	}
	if r.Status != want.Status || !slices.Equal(slices.Sorted(slices.Values(failed)), slices.Sorted(slices.Values(want.Failed))) {
		t.Fatalf("%s, failing %v; want %s, failing %v\n%s %q", r.Status, failed, want.Status, want.Failed, r.Message, said)
	}
	for kind, shortest := range map[string]string{"missing": want.Missing, "extra": want.Extra, "ambiguous": want.Ambiguous} {
		if got := witnesses[kind]; shortest != "" && (got == nil || len(got) != len(strings.Fields(strings.TrimPrefix(shortest, "ε")))) {
			t.Errorf("%s word %#v, want one as long as %s", kind, got, shortest)
		}
	}
	if !strings.Contains(strings.Join(said, " "), want.Says) || want.Lines != nil && !slices.Equal(lines, want.Lines) {
		t.Errorf("says %q about lines %v, want %q about %v", said, lines, want.Says, want.Lines)
	}
	if (r.Score == r.Points) != (r.Status == Pass) || r.Score < want.AtLeast || want.AtMost != nil && r.Score > *want.AtMost {
		t.Errorf("score %v (%s)", r.Score, r.Arithmetic)
	}
}

func (c verdictCase) grade(t *testing.T, assignment string) Result {
	if c.File == "" {
		return gradeText(t, assignment, c.Answer)
	}
	a, err := exercises.Read("case.yaml", strings.NewReader(assignment))
	if err != nil {
		t.Fatal(err)
	}
	grader, err := New(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	file := File{c.File, func(int64) ([]byte, error) { return []byte(c.Answer), nil }}
	report, err := grader.Grade(t.Context(), []Submission{{ID: "student", Files: []File{file}}}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return report.Students[0].Results[max(0, slices.Index(a.Exercises, a.Find(c.Expect.Exercise)))]
}

func gradeText(t testing.TB, exercise, answer string) Result {
	t.Helper()
	a, err := exercises.Read("case.yaml", strings.NewReader(exercise))
	if err != nil {
		t.Fatal(err)
	}
	c, err := New(t.Context(), a)
	if err != nil {
		t.Fatal(err)
	}
	r, err := c.Check(t.Context(), a.Exercises[0], Answer{Text: answer}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEveryNameOfTheFormatIsRegistered(t *testing.T) {
	required := require.Names()
	var asked []string
	for _, q := range kinds {
		asked = append(asked, q.Name)
	}
	slices.Sort(required)
	if !slices.Equal(required, exercises.RequirementNames()) {
		t.Errorf("requirements %v, want %v", required, exercises.RequirementNames())
	}
	slices.Sort(asked)
	if !slices.Equal(asked, exercises.QuestionNames()) {
		t.Errorf("questions %v, want %v", asked, exercises.QuestionNames())
	}
}
