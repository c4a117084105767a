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
