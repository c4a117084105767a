package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestWriteIsWholeOrNothing(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "grades.csv")
	full := errors.New("disk full")
	for _, step := range []struct {
		text, want string
		err        error
	}{{"first", "first", nil}, {strings.Repeat("half", 5000), "first", full}, {"third", "third", nil}} {
		err := Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, step.text)
			return errors.Join(err, step.err)
		})
		got, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		if !errors.Is(err, step.err) || string(got) != step.want || len(entries) != 1 {
			t.Errorf("got %.20q in %d files and error %v, want %q alone and %v", got, len(entries), err, step.want, step.err)
		}
	}
}

func TestWriteNamesTheUsersPath(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, want := range map[string]string{"none/a.csv": "there is no folder none", ".": "it is a folder"} {
		if err := Write(path, func(io.Writer) error { return nil }); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Write(%q) = %v, want %q", path, err, want)
		}
	}
}

func TestWriteFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	fill := func(dir string) error { return os.WriteFile(filepath.Join(dir, "a"), nil, 0o666) }
	err := WriteFolder("out", func(dir string) error { return errors.Join(fill(dir), io.ErrShortWrite) })
	if entries, _ := os.ReadDir("."); err == nil || len(entries) != 0 {
		t.Errorf("a failure gave %v and left %v", err, entries)
	}
	must(t, os.Mkdir("out", 0o777))
	must(t, WriteFolder("out/", fill))
	if err := WriteFolder("out", func(string) error { return nil }); err == nil {
		t.Error("a folder with files was replaced")
	}
	_, err = os.Stat("out/a")
	must(t, err)
}

func TestGuard(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("class/ann", 0o777))
	must(t, os.WriteFile("roster.csv", nil, 0o666))
	cases := map[string]string{
		"upload.csv":          "",
		"class2/upload.csv":   "",
		"class/../upload.csv": "",
		"./roster.csv":        "would replace",
		"class":               "would replace",
		"class/new/out.csv":   "lies inside",
	}
	if os.Symlink("class/ann", "link") == nil && os.Link("roster.csv", "twin.csv") == nil {
		cases["link/out.csv"], cases["link/../out.csv"], cases["twin.csv"] = "lies inside", "lies inside", "would replace"
	}
	for output, want := range cases {
		err := Guard(output, "", "-", "class", "roster.csv")
		if (err == nil) != (want == "") || (err != nil && !strings.Contains(err.Error(), want)) {
			t.Errorf("Guard(%q) = %v, want %q", output, err, want)
		}
	}
}
