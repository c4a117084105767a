package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const walkPage = "docs/start.md"

// TestWalk follows the manual's first page from top to bottom, in a copy of the examples.
func TestWalk(t *testing.T) {
	t.Setenv("COLUMNS", "100")
	t.Chdir("../..")
	page, err := os.ReadFile(walkPage)
	if err != nil {
		t.Fatal(err)
	}
	engine := engineFlags(t)
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("examples")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
	for _, block := range regexp.MustCompile("(?ms)^```(\\w+)\n(.*?)^```$").FindAllStringSubmatch(string(page), -1) {
		if block[1] == "csv" {
			if err := os.WriteFile("overrides.csv", []byte(block[2]), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		for _, e := range examplesIn(block[2]) {
			switch {
			case strings.HasPrefix(e.command, "cfgrade review"):
				e.command, e.stopAt = e.command+" --addr 127.0.0.1:0", "Open http"
			case strings.HasPrefix(e.command, "cfgrade export site") && engine == "":
				continue
			case strings.HasPrefix(e.command, "cfgrade export site"):
				e.command += engine
			}
			e.run(t, walkPage)
		}
	}
	if _, err := os.Stat("reports/index.html"); err != nil {
		t.Error(err)
	}
}

// engineFlags is empty unless CFGRADE_ENGINE names an engine's file, or says to compile one.
func engineFlags(t *testing.T) string {
	file := os.Getenv("CFGRADE_ENGINE")
	if file == "compile" {
		file = filepath.Join(t.TempDir(), "engine.wasm")
		// This is the command that export site advises.
		build := exec.CommandContext(t.Context(), "go", "build", "-buildmode=c-shared", "-trimpath", "-o", file, "./cmd/cfgrade-engine")
		build.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
		if output, err := build.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
	}
	if file == "" {
		return ""
	}
	return ` --engine "` + file + `"`
}
