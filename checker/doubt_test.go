package checker

import "testing"

func TestWhatWasNotReadNeverFails(t *testing.T) {
	const exercise = "solution: S -> a S b | ε"
	for answer, want := range map[string]Status{
		"S -> aSb":                      Fail,
		"S -> aSb\n\n![](rest.png)":     Review,
		"S -> aSb\n\nand then \ufffd":   Review,
		"S -> aSb | ε\n\n![](tree.png)": Pass,
		"[picture]":                     Unreadable,
	} {
		r := gradeText(t, exercise, answer)
		if r.Status != want || (want == Review) != (len(r.Readings) == 1) || r.Waiting() && r.Score != 0 {
			t.Errorf("%q: %s with score %v and readings %v, want %s", answer, r.Status, r.Score, r.Readings, want)
		}
	}
}

func TestANumberMatchedByPlaceAloneNeverFails(t *testing.T) {
	const assignment = "exercises:\n- {id: pairs, solution: S -> a S b | ε}\n- {id: bees, solution: S -> b S | ε}"
	for answer, want := range map[string]Status{
		"Exercise 1\nI drew it.\nExercise 2\nS -> aSb | ε":             Review,
		"## 1\na) S -> aSb | ε\nb) S -> bS | ε\n## 2\nS -> SS | a":     Review,
		"## 1. Grammars\nS -> aSb | ε\n## 2. Ambiguity\nS -> SS | a":   Review,
		"Exercise 1\nS -> aSb | ε\nExercise 2\nS -> SS | a":            Fail, // the first confirms the numbering
		"## pairs\nS -> ε\n## bees\nS -> SS | a":                       Fail,
		"## bees\nS -> bB | ε\n## More\nB -> bB | ε\n## pairs\nS -> ε": Review,
	} {
		c := verdictCase{File: "sheet.md", Answer: answer}
		c.Expect.Exercise = "bees"
		if r := c.grade(t, assignment); r.Status != want {
			t.Errorf("%q: %s, want %s. %s", answer, r.Status, want, r.Message)
		}
	}
}

func TestARivalCallsForAPersonAndEarnsNothing(t *testing.T) {
	const exercise = "solution: S -> a S b | ε"
	r := gradeText(t, exercise, "S -> aSb | ε\nor maybe\nS -> aS | Sb | ε")
	if r.Status != Review || r.Score != 0 || len(r.Readings) != 2 || r.Readings[0].Status != Fail {
		t.Fatalf("%s with score %v and readings %+v", r.Status, r.Score, r.Readings)
	}
	if again := gradeText(t, exercise, r.Readings[1].Text); again.Status != Pass {
		t.Errorf("the rival %q is graded as %s", r.Readings[1].Text, again.Status)
	}
	for answer, want := range map[string]Status{
		"S -> aSb | ab\nor maybe\nS -> aS | Sb | ε": Fail,
		"S -> aSb | ε\n\nBy cases:\nn = 0 -> ε":     Pass,
		"S -> aSb\n\nBy cases:\nn = 0 -> ε":         Unreadable,
	} {
		if r := gradeText(t, exercise, answer); r.Status != want {
			t.Errorf("%q: %s, want %s", answer, r.Status, want)
		}
	}
}
