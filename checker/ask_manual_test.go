package checker

import (
	"os"
	"regexp"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
)

func TestSampleAnswersOfTheManualPass(t *testing.T) {
	page, err := os.ReadFile("../docs/questions.md")
	if err != nil {
		t.Fatal(err)
	}
	shown := map[string]bool{exercises.AskGrammar: true}
	for _, m := range regexp.MustCompile("(?s)```yaml\n(.*?)```\\s*```text\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		r := gradeText(t, m[1], m[2])
		if r.Status != Pass || len(r.Notes) > 0 {
			t.Fatalf("%s is %s: %s", m[2], r.Status, feedbackOf(r))
		}
		shown[r.Checks[0].Name] = true
	}
	for _, kind := range exercises.QuestionNames() {
		if !shown[kind] {
			t.Errorf("there is no sample answer for %s", kind)
		}
	}
}
