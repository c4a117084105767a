package prove_test

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestBuiltinSolutionsAreProved(t *testing.T) {
	var languages, unambiguous prove.Score
	for _, e := range exercises.Builtin().Exercises {
		if e.Solution == nil || e.Solution.Grammar == nil {
			continue
		}
		if e.Language() != e.Solution && !forbidsChains(e) {
			languages.Prove(e.ID, e.Language().Grammar, e.Solution.Grammar)
		}
		if requiresUnambiguous(e) {
			unambiguous.ProveUnambiguous(e.ID, e.Solution.Grammar)
		}
	}
	languages.Require(t, 90)
	unambiguous.Require(t, 90)
}

func TestRealClassesAreProved(t *testing.T) {
	// In the first class, student b's answers serve as the solutions.
	for _, class := range []string{"racso-class", "focs-class"} {
		t.Run(class, func(t *testing.T) {
			dir := grammartest.Corpus(t, class)
			assignment, err := exercises.Load(filepath.Join(dir, "assignment.yaml"))
			if err != nil {
				t.Fatal(err)
			}
			var others, b, unambiguous prove.Score
			for _, row := range expected(t, dir) {
				student, e, status := row[0], assignment.Find(row[1]), row[2]
				if status != "pass" {
					continue
				}
				name, answer, score := student+" "+e.ID, read(t, filepath.Join(dir, "submissions", student, e.ID), e), &others
				if student == "b" {
					score = &b
				}
				score.Prove(name, e.Language().Grammar, answer)
				if requiresUnambiguous(e) {
					unambiguous.ProveUnambiguous(name, answer)
				}
			}
			others.Require(t, 90)
			if class == "racso-class" {
				b.Require(t, 100)
				unambiguous.Require(t, 90)
			}
		})
	}
}

func requiresUnambiguous(e *exercises.Exercise) bool {
	return slices.ContainsFunc(e.Require, func(r exercises.Requirement) bool { return r.Name == "unambiguous" })
}

// forbidsChains reports a precedence table that takes words out of the given language.
func forbidsChains(e *exercises.Exercise) bool {
	return slices.ContainsFunc(e.Require, func(r exercises.Requirement) bool {
		return slices.ContainsFunc(r.Levels, func(l exercises.Level) bool { return l.Associativity == exercises.None })
	})
}

func expected(t *testing.T, dir string) [][]string {
	file, err := os.Open(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	table := csv.NewReader(file)
	table.Comma = '\t'
	rows, err := table.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

// read returns the answer in the file of that name, whatever its extension.
func read(t *testing.T, name string, e *exercises.Exercise) *grammar.Grammar {
	paths, _ := filepath.Glob(name + ".*")
	if len(paths) != 1 {
		t.Fatalf("%d files are named %s", len(paths), name)
	}
	text, err := os.ReadFile(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	g, _, err := grammar.Read(string(text), e.Context())
	if err != nil {
		t.Fatalf("%s: %v", paths[0], err)
	}
	return g
}
