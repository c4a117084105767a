package cfgrade_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/cfgrade/cfgrade"

// layers are the folders from top to bottom, as docs/developing.md lists them.
// A package belongs to the longest of these that holds it.
var layers = []string{
	"/internal/testkit",
	"/cmd",
	"", // the root package alone
	"/internal/app",
	"/internal/lms",
	"/reports",
	"/internal/render",
	"/checker",
	"/checker/internal/question",
	"/checker/internal/languagetask",
	"/checker/internal/require",
	"/checker/internal/finding",
	"/checker/internal/memo",
	"/exercises",
	"/equivalence",
	"/internal/rewrite",
	"/internal/language",
	"/internal/parse",
	"/internal/cfg",
	"/grammar",
	"/internal/read",
	"/internal/base",
}

// layerOf returns the place of a package in layers, or -1 if it has none.
func layerOf(importPath string) int {
	path := strings.TrimPrefix(importPath, module)
	if path == "/checker/internal/question" {
		path = "/checker/internal/require" // what the kinds share lies beneath them, and beneath the language task
	}
	found := slices.Index(layers, path)
	for i, layer := range layers {
		holds := layer != "" && strings.HasPrefix(path, layer+"/")
		if holds && (found < 0 || len(layer) > len(layers[found])) {
			found = i
		}
	}
	return found
}

func TestImportsPointDown(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		importer := paths[0]
		if layerOf(importer) < 0 {
			t.Errorf("%s is in no layer", importer)
		}
		for _, imported := range paths[1:] {
			if !strings.HasPrefix(imported, module) {
				continue
			}
			checked++
			if layerOf(imported) < layerOf(importer) {
				t.Errorf("%s imports %s, which is above it", importer, imported)
			}
		}
	}
	if checked == 0 {
		t.Error("no import was found")
	}
}
