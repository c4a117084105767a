package exercises

import (
	"path/filepath"
	"testing"
)

func TestBuiltinsReadAloneAsTheyDoInTheirFiles(t *testing.T) {
	names, _ := filepath.Glob("builtin/*.yaml")
	found := 0
	for _, name := range names {
		whole, err := Load(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, want := range whole.Exercises {
			found++
			got := findBuiltin(want.ID)
			if got == nil || got != Builtin().Find(want.ID) || got.Line != want.Line || got.Prompt != want.Prompt || len(got.keys) != len(want.keys) {
				t.Errorf("%s: got %+v, want %+v", want.ID, got, want)
			}
		}
	}
	if found == 0 || found != len(Builtin().Exercises) {
		t.Errorf("the files have %d exercises, and Builtin %d", found, len(Builtin().Exercises))
	}
}
