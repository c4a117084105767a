package cfgrade_test

import (
	"bytes"
	"encoding/json"
	"os"
	"testing"

	"github.com/cfgrade/cfgrade"
	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/reports"
)

// The files in testdata/released were written for a release, or by it. Never
// edit them: users have such files, and they must open in every later release.
const version1 = "testdata/released/v1/"

func storedResults(t *testing.T) (*checker.Report, []byte) {
	t.Helper()
	data, err := os.ReadFile(version1 + "results.json")
	if err != nil {
		t.Fatal(err)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	var report checker.Report
	if err := decoder.Decode(&report); err != nil {
		t.Fatal(err)
	}
	return &report, data
}

func TestVersion1ResultsOpenWhole(t *testing.T) {
	report, stored := storedResults(t)
	var again bytes.Buffer
	if err := reports.JSON(&again, report); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(again.Bytes(), stored) {
		t.Errorf("the results came back as\n%s", &again)
	}
}

// Partial scores may be corrected, so only statuses and overrides are compared.
func TestVersion1FilesGiveTheSameVerdicts(t *testing.T) {
	stored, _ := storedResults(t)
	for _, file := range []string{"assignment.yaml", "handout.yaml"} {
		class, err := cfgrade.Grade(t.Context(), version1+file, []string{version1 + "class"}, cfgrade.Options{Overrides: version1 + "overrides.csv"})
		if err != nil {
			t.Fatal(err)
		}
		overridden := 0
		for i, student := range stored.Students {
			for j, want := range student.Results {
				got := class.Report.Students[i].Results[j]
				if got.Exercise != want.Exercise || got.Status != want.Status || got.Points != want.Points {
					t.Errorf("%s: %s has %s for %s, want %s", file, student.ID, got.Status, got.Exercise, want.Status)
				}
				if want.Override == nil {
					continue
				}
				overridden++
				if got.Override == nil || got.Score != want.Score || got.Override.Comment != want.Override.Comment {
					t.Errorf("%s: %s lost the override of %s", file, student.ID, want.Exercise)
				}
			}
		}
		if overridden == 0 {
			t.Error("no override was compared")
		}
	}
}
