package main

// These tests grade other people's collections, and skip without them.

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// output runs a command that must succeed, in this process.
func output(t testing.TB, args ...string) []byte {
	t.Helper()
	var out, messages bytes.Buffer
	app := newApp()
	app.Writer, app.ErrWriter = &out, &messages
	if err := app.RunContext(t.Context(), flagsFirst(app.Commands, append([]string{"cfgrade"}, args...))); err != nil {
		t.Fatal(args, err, messages.String())
	}
	return out.Bytes()
}

func decoded[Record any](t *testing.T, args ...string) (record Record) {
	t.Helper()
	if err := json.Unmarshal(output(t, append(args, "--format=json")...), &record); err != nil {
		t.Fatal(err)
	}
	return record
}

func expectedRows(t *testing.T, dir string) (rows [][]string) {
	text, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	return rows[1:]
}

func TestCorpusClasses(t *testing.T) {
	for _, name := range []string{"racso-class", "focs-class"} {
		dir := grammartest.Corpus(t, name)
		results := map[[2]string]checker.Result{}
		for _, s := range decoded[checker.Report](t, "grade", filepath.Join(dir, "assignment.yaml"), filepath.Join(dir, "submissions")).Students {
			for _, r := range s.Results {
				results[[2]string{s.ID, r.Exercise}] = r
			}
		}
		rows := expectedRows(t, dir)
		for _, row := range rows {
			r := results[[2]string(row)]
			if string(r.Status) != row[2] {
				t.Errorf("%s %v: %s %s", name, row, r.Status, r.Message)
			} else if r.Status == checker.Fail {
				witnesses := slices.DeleteFunc([]grammar.Word{r.Checks[0].Missing, r.Checks[0].Extra}, func(w grammar.Word) bool { return w == nil })
				if w := slices.MinFunc(witnesses, func(x, y grammar.Word) int { return len(x) - len(y) }); strconv.Itoa(len(w)) != row[3] {
					t.Errorf("%s %v: first wrong at %v", name, row, w)
				}
			}
		}
		t.Logf("%s: %d verdicts", name, len(rows))
	}
}

func TestCorpusAmbiguity(t *testing.T) {
	dir := grammartest.Corpus(t, "ambiguity")
	outcomes := map[string]int{}
	for _, row := range expectedRows(t, dir) {
		c := decoded[checker.Analysis](t, "analyze", filepath.Join(dir, row[0]), "--max-length=30", "--effort=10").Checks[0]
		covered, _ := strconv.Atoi(row[4])
		if row[3] != "" && (c.Status != checker.Failed || strconv.Itoa(len(c.Word)) != row[3]) || row[3] == "" && c.Word != nil && len(c.Word) <= covered ||
			c.Proved && strings.HasPrefix(row[1], "ambiguous") {
			t.Errorf("%v: %s", row, c.Message)
		}
		outcomes[row[1]+": "+string(c.Status)+", proved "+strconv.FormatBool(c.Proved)]++
	}
	t.Log(outcomes)
}
