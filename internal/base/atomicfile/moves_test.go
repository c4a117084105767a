package atomicfile

import (
	"os"
	"path/filepath"
	"testing"
)

func TestMoveAllGoesBack(t *testing.T) {
	dir := t.TempDir()
	at := func(name string) string { return filepath.Join(dir, name) }
	for _, name := range []string{"current", "new"} {
		if err := os.WriteFile(at(name), []byte(name), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if MoveAll([]Move{{at("current"), at("old")}, {at("new"), at("current")}, {at("absent"), at("other")}}) == nil {
		t.Fatal("moving an absent file succeeded")
	}
	for _, name := range []string{"current", "new"} {
		if text, err := os.ReadFile(at(name)); string(text) != name {
			t.Errorf("%s holds %q, %v", name, text, err)
		}
	}
}
