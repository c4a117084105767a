package reportdir

import (
	"archive/zip"
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

const anbn = "solution: S -> a S b | ε"

func write(ctx context.Context, dir string, grader *checker.Checker, report *checker.Report, class ...submissions.Student) error {
	f, err := Open(dir, nil, "")
	if err != nil {
		return err
	}
	defer f.Close()
	return f.Write(ctx, grader, report, class)
}

func contents(t *testing.T, folder fs.FS) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(folder, name)
		files[name] = string(data)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestPageNames(t *testing.T) {
	want := map[string]string{
		"s01": "s01", "Zoë O'Hara": "Zoë O'Hara", "李明": "李明", "a.b@uni.example": "a.b@uni.example", "console": "console",
		"../x": "_._x~", `a\b`: "a_b~", "a/b": "a_b~", "a_b": "a_b", "": "~", ".": "_~", "-rf": "_rf~", "a\x00\xff\u202e": "a___~", "x ": "x_~",
		"Bo": "Bo~", "bo": "bo~", "é": "é~", "e\u0301": "e\u0301~", "CON": "_CON~", "nul.x": "_nul.x~",
		"x" + strings.Repeat("é", 200): "x" + strings.Repeat("é", 49) + "~", "x" + strings.Repeat("é", 201): "x" + strings.Repeat("é", 49) + "~",
	}
	var students []checker.Student
	for id := range want {
		students = append(students, checker.Student{ID: id})
	}
	taken, ending := map[string]bool{}, regexp.MustCompile(`(?:(~)[0-9a-f]{12})?\.html$`)
	for i, name := range pageNames(students) {
		if id := students[i].ID; ending.ReplaceAllString(name, "$1") != want[id] || taken[strings.ToLower(name)] {
			t.Errorf("%q is named %q, want %q and a name of its own", id, name, want[id])
		}
		taken[strings.ToLower(name)] = true
	}
}

func TestFailureLeavesTheOldReport(t *testing.T) {
	dir, grader := t.TempDir(), gradertest.Checker(t, anbn)
	first := gradertest.Grade(t, grader, gradertest.Student("a", "S -> ab"))
	if err := write(t.Context(), dir, grader, first); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "feedback", "b.html"), []byte("mine"), 0o666); err != nil {
		t.Fatal(err)
	}
	before := contents(t, os.DirFS(dir))
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for id, ctx := range map[string]context.Context{"b": t.Context(), "c": cancelled} {
		err := write(ctx, dir, grader, gradertest.Grade(t, grader, gradertest.Student(id, "S -> ε")))
		if err == nil || !maps.Equal(contents(t, os.DirFS(dir)), before) {
			t.Errorf("the run for %s gave %v, and must fail and change nothing", id, err)
		}
	}
	if err := write(t.Context(), dir, grader, first); err != nil || !maps.Equal(contents(t, os.DirFS(dir)), before) {
		t.Errorf("the same report came out differently: %v", err)
	}
}

func TestMoodleGetsEachStudentsOwnPage(t *testing.T) {
	dir, grader := t.TempDir(), gradertest.Checker(t, anbn)
	report := gradertest.Grade(t, grader, gradertest.Student("9", "S -> ab"), gradertest.Student("10", "S -> ba"), gradertest.Student("absent", ""))
	class := []submissions.Student{{ID: "9", Name: "Al", System: submissions.Moodle}, {ID: "10", Name: "Bo", System: submissions.Moodle}, {ID: "absent"}}
	if err := write(t.Context(), dir, grader, report, class...); err != nil {
		t.Fatal(err)
	}
	z, err := zip.OpenReader(filepath.Join(dir, moodleName))
	if err != nil {
		t.Fatal(err)
	}
	zipped, files := contents(t, z), contents(t, os.DirFS(dir))
	z.Close()
	if !maps.Equal(zipped, map[string]string{
		"Al_9_assignsubmission_file/feedback.html": files["feedback/9.html"], "Bo_10_assignsubmission_file/feedback.html": files["feedback/10.html"],
	}) {
		t.Errorf("the zip holds %.40q", zipped)
	}
	if err := write(t.Context(), dir, grader, report); err != nil || exists(filepath.Join(dir, moodleName)) {
		t.Errorf("a stale zip is left: %v", err)
	}
}
