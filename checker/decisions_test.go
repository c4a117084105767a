package checker_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

func TestCorrectionReachesThePartsAboutIt(t *testing.T) {
	grader := gradertest.Checker(t, `exercises:
- {id: g, prompt: p, solution: "S -> a S b | ε"}
- {id: d, about: g, ask: derivation, word: a b}`)
	student := gradertest.Student("s", "## g\nsee the photo\n## d\nT => a T b => a b\n")
	if s := gradertest.Grade(t, grader, student).Students[0]; !s.Results[0].Waiting() || !s.Results[1].Waiting() {
		t.Fatalf("without a correction: %+v", s)
	}
	student.Corrections = map[string]checker.Correction{"g": {Text: "T -> a T b | ε"}}
	s := gradertest.Grade(t, grader, student).Students[0]
	if s.Score != s.Points || s.Results[0].Correction == nil || s.Results[1].Correction != nil {
		t.Errorf("with a correction: %+v", s)
	}
}

func TestPenaltyFollowsTheTotal(t *testing.T) {
	s := checker.Student{Results: []checker.Result{{Exercise: "a", Score: 4, Points: 5}, {Exercise: "b", Score: 4.5, Points: 5}}}
	s.Penalize(0.5)
	s.Penalize(0.1)
	if s.Score != 7.65 || s.Penalty.Points != 0.85 {
		t.Errorf("got %v after a penalty of %+v", s.Score, s.Penalty)
	}
	s.Override("a", 0.5, "")
	if s.Score != 4.5 || s.Penalty.Points != 0.5 {
		t.Errorf("after an override, got %v and a penalty of %+v", s.Score, s.Penalty)
	}
}
